import { expect, test } from 'vitest';
import { encodeTexel } from '../../formats/texel-codec.ts';
import { floatBits, range } from '../../spirv/testing/run.ts';
import { noise } from '../testing/bytes.ts';
import { colourAt, makeImage, makeSampler, swizzled, texelOffset } from './testing/images.ts';
import { contentsOf, INVALID, lineOf, NULL, programOf, useRig } from './testing/rig.ts';

const rig = useRig();

const FLOAT_FORMATS =
  `R8_UNORM R8G8_SNORM R8G8B8_UNORM B8G8R8A8_UNORM R8G8B8A8_SNORM B8G8R8A8_SRGB R8_USCALED R8G8_SSCALED A8_UNORM
  R4G4_UNORM_PACK8 R5G6B5_UNORM_PACK16 A1R5G5B5_UNORM_PACK16 A2B10G10R10_UNORM_PACK32 A2R10G10B10_SNORM_PACK32 R10X6_UNORM_PACK16
  R16G16_UNORM R16G16B16_SNORM R16_SFLOAT R16G16B16A16_SFLOAT R32_SFLOAT R32G32B32_SFLOAT R32G32B32A32_SFLOAT
  B10G11R11_UFLOAT_PACK32 E5B9G9R9_UFLOAT_PACK32`.split(/\s+/);
const UINT_FORMATS = ['R8_UINT', 'R8G8B8A8_UINT', 'A2B10G10R10_UINT_PACK32', 'R16G16_UINT', 'R32G32B32A32_UINT'];
const SINT_FORMATS = ['R8G8_SINT', 'R16G16B16A16_SINT', 'R32G32_SINT'];

const [WIDTH, HEIGHT] = [15, 8];
const TEXELS = range(WIDTH * HEIGHT, (at) => [at % WIDTH, Math.floor(at / WIDTH)]);

/** Swaps each texel of each image with a colour of the buffer. */
const swapper = (prefix) =>
  programOf(`
    layout(local_size_x = ${WIDTH}) in;
    layout(binding = 0) uniform ${prefix}image2D images[];
    layout(binding = 1) buffer Colours { ${prefix}vec4 colours[]; };
    void main() {
      uvec3 at = gl_GlobalInvocationID;
      uint index = (at.z * ${HEIGHT} + at.y) * ${WIDTH} + at.x;
      ${prefix}vec4 old = imageLoad(images[at.z], ivec2(at.xy));
      imageStore(images[at.z], ivec2(at.xy), colours[index]);
      colours[index] = old;
    }`);

async function expectSwapped(program, images, colours, Type, storable = (_, colour) => colour) {
  const buffer = rig.buffer(new Uint32Array(colours.buffer));
  expect(await rig.run(program, [images, buffer], { groups: [1, HEIGHT, images.length] })).toEqual([]);
  const loaded = await rig.words(buffer, Type);
  for (const [index, image] of images.entries()) {
    const { name, numeric } = image.format;
    const own = (all) => all.slice(4 * index * TEXELS.length, 4 * (index + 1) * TEXELS.length);
    const wanted = [...Type.from(TEXELS.flatMap((at) => colourAt(image, at)))];
    // A power is not exact.
    const isNear = (value, at) => numeric === 'SRGB' && Math.abs(value / wanted[at] - 1) < 1e-6;
    expect(
      own(loaded).map((value, at) => (isNear(value, at) ? wanted[at] : value)),
      name,
    ).toEqual(wanted);

    const given = own(colours);
    for (const [at, texel] of TEXELS.entries()) {
      const colour = storable(image.format, [...given.subarray(4 * at, 4 * at + 4)]);
      image.bytes.set(encodeTexel(image.format, colour), texelOffset(image, texel));
    }
    expect([...(await contentsOf(rig, image))], name).toEqual([...image.bytes]);
  }
}

/** Of at most 8 bits, so that no product with a format's largest code is rounded; from far too small to far too large. */
function floatColours(images) {
  const bytes = noise(8 * images * TEXELS.length, 5);
  const special = [0, 1, -1, Infinity, -Infinity, 65504, 65520, 1 + 2 ** -11, 1 + 3 * 2 ** -11, 1.5 * 2 ** -24, 1.999];
  return Float32Array.from({ length: bytes.length / 2 }, (_, at) => {
    const [digits, scale] = [bytes[2 * at], bytes[2 * at + 1]];
    const value = (scale & 1 ? digits : -digits) * 2 ** (scale & 2 ? -8 : (scale >> 2) - 40);
    return at % 7 === 0 ? special[digits % special.length] : value;
  });
}

const imagesOf = (names, options = (seed) => ({ offset: seed % 4, padding: seed % 3 })) =>
  names.map((name, seed) => makeImage(rig, name, [WIDTH, HEIGHT, 1], { seed: seed + 1, ...options(seed) }));

test('float formats are read and written exactly, mixed in one array or alone, and no other byte changes', async () => {
  const program = await swapper('');
  const alone = ['R8G8B8A8_UNORM', 'R16_SFLOAT', 'R32G32B32A32_SFLOAT'].map((name) => imagesOf([name], () => ({})));
  for (const images of [imagesOf(FLOAT_FORMATS), ...alone]) {
    await expectSwapped(program, images, floatColours(images.length), Float32Array);
  }
});

test.each([
  ['u', UINT_FORMATS, Uint32Array],
  ['i', SINT_FORMATS, Int32Array],
])('%simage formats are read exactly, and clamp what is written', async (prefix, names, Type) => {
  const colours = new Type(noise(16 * names.length * TEXELS.length, 3).buffer).map((word, at) => word >> (at % 31));
  const clamped = ({ channels }, colour) =>
    channels.map(({ component, bits }) => {
      const count = 2 ** (prefix === 'i' ? bits - 1 : bits);
      return Math.min(Math.max(colour[component], -count), count - 1);
    });
  await expectSwapped(await swapper(prefix), imagesOf(names), colours, Type, clamped);
});

test('every 16-bit code of a texel buffer gives the nearest float, also in a pipeline for any size', async () => {
  const program = await programOf(`
    layout(local_size_x = 64) in;
    layout(binding = 0) uniform samplerBuffer codes;
    layout(binding = 1) buffer Values { vec4 values[]; };
    void main() {
      for (int at = int(gl_LocalInvocationIndex); at < textureSize(codes); at += 64) values[at] = texelFetch(codes, at);
    }`);
  const fill = Uint16Array.from(range(65536));
  const names = ['UNORM', 'SNORM', 'SFLOAT', 'USCALED', 'SSCALED', 'UNORM'];
  for (const [index, numeric] of names.entries()) {
    const count = 16384 - index;
    const image = makeImage(rig, `R16G16B16A16_${numeric}`, [count, 1, 1], {
      fill: fill.subarray(0, 4 * count).slice(),
    });
    const values = rig.buffer(4 * count);
    expect(await rig.run(program, [image, values])).toEqual([]);
    const wanted = Float32Array.from(range(count).flatMap((x) => colourAt(image, [x])));
    const got = await rig.words(values, Float32Array);
    expect(
      got.filter((value, at) => !Object.is(value, wanted[at])),
      numeric,
    ).toEqual([]);
  }
});

test('fetches and queries follow the levels, layers and swizzle of a view', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform utexture2DArray layers;
    layout(binding = 1) uniform usampler3D volume;
    layout(binding = 2, r8ui) uniform uimage1DArray rows;
    layout(binding = 3, r8ui) uniform uimageCubeArray cubes;
    layout(binding = 4) buffer Results { uvec4 results[]; };
    uvec4 inner(utexture2DArray image, int level) { return texelFetchOffset(image, ivec3(2, 0, 2), level, ivec2(-1, 1)); }
    void main() {
      results[0] = inner(layers, 1);
      results[1] = uvec4(textureSize(layers, 2), textureQueryLevels(layers));
      results[2] = texelFetch(volume, ivec3(1, 0, 2), 1);
      results[3] = uvec4(textureSize(volume, 1), imageLoad(rows, ivec2(3, 1)).x);
      results[4] = uvec4(imageSize(rows), imageSize(cubes).z, imageLoad(cubes, ivec3(1, 0, 8)).x);
    }`);
  const layers = makeImage(rig, 'R8G8_UINT', [9, 5, 3], { levels: 3, swizzle: ['g', 'b', 'a', 'r'] });
  const volume = makeImage(rig, 'R16G16B16A16_UINT', [4, 3, 6], {
    levels: 2,
    is3D: true,
    sampler: makeSampler(),
    swizzle: ['one', 'a', 'zero', 'b'],
  });
  const [rows, cubes] = [makeImage(rig, 'R8_UINT', [5, 1, 2]), makeImage(rig, 'R8_UINT', [2, 2, 12])];
  const results = rig.buffer(20);
  expect(await rig.run(program, [layers, volume, rows, cubes, results])).toEqual([]);
  expect(await rig.words(results)).toEqual([
    ...swizzled(layers, colourAt(layers, [1, 1, 2], 1)),
    ...[2, 1, 3, 3],
    ...swizzled(volume, colourAt(volume, [1, 0, 2], 1)),
    ...[2, 1, 3, colourAt(rows, [3, 0, 1])[0]],
    ...[5, 2, 2, colourAt(cubes, [1, 0, 8])[0]],
  ]);
});

test('atomics work on the texels of images and texel buffers', async () => {
  const program = await programOf(`
    layout(local_size_x = 64) in;
    layout(binding = 0, r32i) uniform iimage2D image;
    layout(binding = 1, r32ui) uniform uimageBuffer texels;
    void main() {
      int id = int(gl_GlobalInvocationID.x);
      imageAtomicAdd(image, ivec2(id & 1, 1), id);
      imageAtomicMin(image, ivec2(0, 0), 5 - id);
      if (imageAtomicCompSwap(texels, 0, 0u, 9u) == 0u) imageAtomicAdd(texels, 1, 1u);
    }`);
  const image = makeImage(rig, 'R32_SINT', [2, 2, 1], { fill: new Int32Array(4) });
  const texels = makeImage(rig, 'R32_UINT', [2, 1, 1], { fill: new Int32Array(2), offset: 4 });
  expect(await rig.run(program, [image, texels], { groups: [2, 1, 1] })).toEqual([]);
  expect([...new Int32Array((await contentsOf(rig, image)).buffer, 0, 4)]).toEqual([-122, 0, 63 * 64, 64 * 64]);
  expect([...new Int32Array((await contentsOf(rig, texels)).buffer, 4, 2)]).toEqual([9, 1]);
});

test('what is outside an image, or behind a bad descriptor, reads as zero and is reported', async () => {
  const program = await programOf(`
    layout(binding = 0, rg8) uniform image2D images[3];
    layout(binding = 1) uniform texture2D mipped;
    layout(binding = 2) uniform sampler samplers[2];
    layout(binding = 3) buffer Results { vec4 results[]; };
    layout(push_constant) uniform Push { int one; };
    void main() {
      results[0] = imageLoad(images[0], ivec2(-1, 1));
      imageStore(images[0], ivec2(2, 0), vec4(1));
      results[1] = imageLoad(images[1], ivec2(0)) + imageSize(images[1]).x;
      results[2] = imageLoad(images[one + 1], ivec2(0));
      results[3] = texelFetch(mipped, ivec2(0), 2);
      results[4] = texture(sampler2D(mipped, samplers[one]), vec2(0));
      results[5] = texture(sampler2D(mipped, samplers[one + 1]), vec2(0));
    }`);
  const image = makeImage(rig, 'R8G8_UNORM', [2, 2, 1]);
  const mipped = makeImage(rig, 'R8G8B8A8_UNORM', [2, 2, 1], { levels: 2 });
  const results = rig.buffer(floatBits(Array(24).fill(7)));
  const samplers = [{ kind: 'sampler', sampler: makeSampler() }, INVALID];
  const reports = await rig.run(program, [[image, NULL, INVALID], mipped, samplers, results], { push: [1] });
  const summary = (report) => [
    lineOf(report),
    report.kind,
    report.site.resource.name,
    report.element,
    report.coordinates,
  ];
  expect(reports.map(summary).sort(([a], [b]) => a - b)).toEqual([
    [8, 'image-out-of-bounds', 'images', 0, [-1, 1, 0, 0]],
    [9, 'image-out-of-bounds', 'images', 0, [2, 0, 0, 0]],
    [11, 'invalid-descriptor', 'images', 2, undefined],
    [12, 'image-out-of-bounds', 'mipped', 0, [0, 0, 0, 2]],
    [13, 'invalid-descriptor', 'samplers', 1, undefined],
    [14, 'index-out-of-bounds', 'samplers', 2, undefined],
  ]);
  // A format without alpha has it filled in even so.
  expect(await rig.words(results, Float32Array)).toEqual(Array(24).fill(0).with(3, 1));
  expect(await contentsOf(rig, image)).toEqual(image.bytes);
});
