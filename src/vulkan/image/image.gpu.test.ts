import { describe, expect, test } from 'vitest';
import { AFTER_BIND, shaderBuffer, tensorWrite, update } from '../descriptor/testing/makers.ts';
import * as Type from '../descriptor/types.ts';
import { combinedImage, imageKernel, storageImage } from '../dispatch/testing/image-kernel.ts';
import { makeKernel, readWords, wordsOf } from '../dispatch/testing/kernel.ts';
import { profileWith } from '../testing/profiles.ts';
import { LINEAR, openScene, OPTIMAL, SHADER } from '../testing/scene.ts';
import {
  ALIASING,
  aspects,
  extent,
  GENERAL,
  IMAGE_DST,
  IMAGE_INFO,
  LINEAR_TILING,
  makeBufferView,
  makeImage,
  makeSampler,
  makeView,
  NV12,
  STORAGE,
  transition,
  unboundImage,
  UNIFORM_TEXELS,
} from './testing/makers.ts';

const PADDED = { profile: { ...profileWith({}), tensorglass: { quirks: { linearRowAlignment: 64 } } } };
const TENSOR_ALIASING = 'VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM';
const idsOf = (warnings) => warnings.map(({ id }) => id);
const layoutOf = (s, image, subresource) =>
  s.vk.vkGetImageSubresourceLayout({ image, pSubresource: { ...aspects('COLOR'), ...subresource } });

describe('layouts', () => {
  test('padded subresources stay apart and inside the memory that the image asks for', async () => {
    const s = await openScene(PADDED);
    const info = { ...LINEAR_TILING, ...extent(21, 5), mipLevels: 3, arrayLayers: 2 };
    const image = unboundImage(s, info);
    const layouts = [0, 1, 2].flatMap((mipLevel) =>
      [0, 1].map((arrayLayer) => layoutOf(s, image, { mipLevel, arrayLayer })),
    );
    expect(layouts.map(({ offset, size, rowPitch }) => [offset, size, rowPitch].map(Number))).toEqual([
      [0, 640, 128],
      [640, 640, 128],
      [1280, 128, 64],
      [1408, 128, 64],
      [1536, 64, 64],
      [1600, 64, 64],
    ]);
    const needs = s.vk.vkGetImageMemoryRequirements({ image });
    expect(needs.size).toBe(1792n);
    const pInfo = { pCreateInfo: { ...IMAGE_INFO, ...info } };
    expect(s.vk.vkGetDeviceImageMemoryRequirements({ pInfo }).memoryRequirements).toEqual(needs);
  });

  test('the chroma plane of NV12 follows its luma plane', async () => {
    const s = await openScene();
    const image = unboundImage(s, { ...LINEAR_TILING, ...extent(6, 4), format: NV12, usage: IMAGE_DST });
    expect(layoutOf(s, image, aspects('PLANE_1'))).toMatchObject({ offset: 24n, size: 12n, rowPitch: 6n });
  });
});

describe('what the device can make', () => {
  const query = (s, info) => {
    const { format, tiling, usage } = IMAGE_INFO;
    return s.vk.vkGetPhysicalDeviceImageFormatProperties({ format, tiling, usage, type: 'VK_IMAGE_TYPE_3D', ...info });
  };

  test('a query gives the limits, or the reason that there is no such image', async () => {
    const s = await openScene();
    expect(query(s)).toMatchObject({ maxExtent: { depth: 2048 }, maxMipLevels: 12, maxArrayLayers: 1 });
    expect(() => query(s, { format: 'VK_FORMAT_R8G8B8A8_SRGB' })).toThrow(/FORMAT_NOT_SUPPORTED.*STORAGE_IMAGE_BIT/);
  });

  test('an image within the limits may still be too large', async () => {
    const s = await openScene();
    expect(() => unboundImage(s, { ...extent(8192, 8192), arrayLayers: 9 })).toThrow(
      /OUT_OF_DEVICE_MEMORY.*maxResourceSize/,
    );
  });

  test('a depth format that a profile offers is refused by name', async () => {
    const depth = { VkFormatProperties3: { optimalTilingFeatures: ['VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT'] } };
    const s = await openScene({ profile: profileWith({ formats: { VK_FORMAT_D16_UNORM: depth } }) });
    expect(() => unboundImage(s, { format: 'VK_FORMAT_D16_UNORM', usage: IMAGE_DST })).toThrow(
      /D16_UNORM is not emulated/,
    );
  });
});

describe('a tensor and an image in the same memory', () => {
  const IMAGE = { format: 'VK_FORMAT_R16G16_UINT', ...extent(5, 3), usage: [STORAGE] };
  const TENSOR = { format: 'VK_FORMAT_R16_UINT', pDimensions: [3, 5, 2], usage: [SHADER] };
  const OPTIMAL_IMAGE = { usage: [STORAGE, ALIASING] };
  const OPTIMAL_TENSOR = { tiling: OPTIMAL, usage: [SHADER, TENSOR_ALIASING] };
  const EXCHANGE = `layout(binding = 0, rg16ui) uniform uimage2D image;
    layout(binding = 1) uniform tensorARM<uint16_t, 3> tensor;
    layout(binding = 2) buffer Out { uint seen[]; };
    layout(push_constant) uniform P { uint step; };
    layout(local_size_x = 5, local_size_y = 3) in;
    void main() {
      uvec2 at = gl_LocalInvocationID.xy;
      uint16_t green;
      if (step == 0) imageStore(image, ivec2(at), uvec4(0, 10 * at.y + at.x, 0, 0));
      if (step == 1) { tensorReadARM(tensor, uint[](at.y, at.x, 1), green); tensorWriteARM(tensor, uint[](at.y, at.x, 0), green + 100us); }
      if (step == 2) seen[gl_LocalInvocationIndex] = imageLoad(image, ivec2(at)).r;
    }`;

  function alias(s, imageInfo, tensorInfo) {
    const place = { memory: s.memory(4096), memoryOffset: 256 };
    const image = makeImage(s, { ...IMAGE, ...imageInfo }, place);
    return { image, tensor: s.tensor({ ...TENSOR, ...tensorInfo }, {}, place) };
  }

  test.each([
    ['optimal', OPTIMAL_IMAGE, OPTIMAL_TENSOR, 'VK_IMAGE_LAYOUT_TENSOR_ALIASING_ARM'],
    ['linear', LINEAR_TILING, { tiling: LINEAR, pStrides: [64, 4, 2] }, GENERAL],
  ])('each sees what the other wrote, in %s tiling', async (_, imageInfo, tensorInfo, imageLayout) => {
    const s = await openScene(PADDED);
    const { image, tensor } = alias(s, imageInfo, tensorInfo);
    const memory = s.memory();
    const kernel = await makeKernel(s, EXCHANGE, [{ type: Type.STORAGE_IMAGE }, {}, { type: Type.STORAGE_BUFFER }]);
    const imageView = makeView(s, image, { format: IMAGE.format });
    update(
      s,
      kernel.set,
      { descriptorType: Type.STORAGE_IMAGE, pImageInfo: [{ imageView, imageLayout }] },
      tensorWrite([s.view(tensor)], { dstBinding: 1 }),
      {
        descriptorType: Type.STORAGE_BUFFER,
        dstBinding: 2,
        pBufferInfo: [{ buffer: shaderBuffer(s, {}, { memory }), range: 60 }],
      },
    );
    await s.run(() => {
      transition(s, image, imageLayout);
      for (const step of [0, 1, 2]) kernel.record(1, [step]);
    });
    expect(await readWords(s, memory, 15)).toEqual(
      [100, 110, 120].flatMap((row) => [0, 1, 2, 3, 4].map((x) => row + x)),
    );
    expect(s.warnings).toEqual([]);
  });

  test.each([
    ["stride 0 is 20 bytes, but the image's rowPitch is 64", LINEAR_TILING, {}],
    ['the image has optimal tiling, and the tensor has not', OPTIMAL_IMAGE, {}],
    [`needs ${ALIASING}`, {}, OPTIMAL_TENSOR],
    [`needs ${TENSOR_ALIASING}`, OPTIMAL_IMAGE, { tiling: OPTIMAL }],
    ['needs the shape [3, 5, 2]', OPTIMAL_IMAGE, { ...OPTIMAL_TENSOR, pDimensions: [5, 3, 2] }],
  ])('a warning says: %s', async (text, imageInfo, tensorInfo) => {
    const s = await openScene(PADDED);
    alias(s, imageInfo, tensorInfo);
    expect(s.warnings).toMatchObject([{ id: 'WARNING-tensor-image-aliasing', message: expect.stringContaining(text) }]);
  });

  test('a dispatch that uses the tensor while the image is in another layout is warned of', async () => {
    const s = await openScene();
    const { image, tensor } = alias(s, OPTIMAL_IMAGE, OPTIMAL_TENSOR);
    const source =
      'layout(binding = 0) uniform tensorARM<uint16_t, 3> t; void main() { tensorWriteARM(t, uint[](0, 0, 0), 1us); }';
    const kernel = await makeKernel(s, source);
    kernel.write([s.view(tensor)]);
    transition(s, image, GENERAL);
    kernel.record();
    expect(s.warnings).toMatchObject([{ message: expect.stringMatching(/TENSOR_ALIASING_ARM, but .*_GENERAL/) }]);
  });

  test('an unlike tensor may take its turn in the memory', async () => {
    const s = await openScene(PADDED);
    alias(s, LINEAR_TILING, { pDimensions: [100] });
    expect(s.warnings).toEqual([]);
  });
});

describe('in a dispatch', () => {
  const OUT = 'layout(binding = 0) buffer Out { uvec4 seen[]; };';

  /** Runs a kernel whose binding 0 takes its results, and whose other descriptors are pushed. */
  async function pushAndRun(s, source, bindings, writes, count) {
    const memory = s.memory();
    const out = { type: Type.STORAGE_BUFFER };
    const kernel = await makeKernel(s, `${OUT} ${source}`, [out, ...bindings], { isPushed: true });
    const pBufferInfo = [{ buffer: shaderBuffer(s, {}, { memory }), range: 1024 }];
    await s.run(() => {
      kernel.pushSet({ descriptorType: out.type, pBufferInfo }, ...writes);
      kernel.record();
    });
    return readWords(s, memory, count);
  }

  test('a view picks its level, layer, format and swizzle, and immutable samplers need no write', async () => {
    const s = await openScene();
    const memory = s.memory(4096);
    const info = { ...LINEAR_TILING, mipLevels: 2, arrayLayers: 3, flags: 'VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT' };
    const image = makeImage(s, info, { memory });
    await s.run(() => transition(s, image));
    const { offset } = layoutOf(s, image, { mipLevel: 1, arrayLayer: 2 });
    await s.write(memory, Uint8Array.of(1, 2, 3, 4), offset);
    const components = { r: 'VK_COMPONENT_SWIZZLE_B', a: 'VK_COMPONENT_SWIZZLE_ZERO' };
    const range = { baseMipLevel: 1, baseArrayLayer: 2 };
    const imageView = makeView(s, image, { format: 'VK_FORMAT_R8G8B8A8_UINT', components, range });
    const white = {
      addressModeU: 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER',
      borderColor: 'VK_BORDER_COLOR_INT_OPAQUE_WHITE',
    };
    const source = `layout(binding = 1) uniform usampler2D repeating; layout(binding = 2) uniform utexture2D plain;
      layout(binding = 3) uniform sampler bordered;
      void main() { seen[0] = textureLod(repeating, vec2(1.1), 0); seen[1].x = textureLod(usampler2D(plain, bordered), vec2(1.1), 0).g; }`;
    const bindings = [
      { type: Type.COMBINED_IMAGE_SAMPLER, samplers: [makeSampler(s)] },
      { type: Type.SAMPLED_IMAGE },
      { type: Type.SAMPLER, samplers: [makeSampler(s, white)] },
    ];
    const pImageInfo = [{ imageView, imageLayout: GENERAL, sampler: makeSampler(s, white) }];
    const writes = [1, 2].map((dstBinding) => ({
      descriptorType: bindings[dstBinding - 1].type,
      dstBinding,
      pImageInfo,
    }));
    expect(await pushAndRun(s, source, bindings, writes, 5)).toEqual([3, 2, 3, 0, 1]);
  });

  test('a texel buffer starts at its offset, and null descriptors are empty', async () => {
    const s = await openScene();
    const memory = s.memory();
    const buffer = s.buffer({ size: 270, usage: UNIFORM_TEXELS }, { memory });
    await s.write(memory, wordsOf(7, 8, 9), 256);
    const source = `layout(binding = 1) uniform usamplerBuffer texels[2]; layout(binding = 2, r32ui) uniform uimage2D none;
      void main() { seen[0] = uvec4(texelFetch(texels[0], 2).r, textureSize(texels[0]), textureSize(texels[1]), imageLoad(none, ivec2(0)).r); }`;
    const bindings = [{ type: Type.UNIFORM_TEXEL_BUFFER, count: 2 }, { type: Type.STORAGE_IMAGE }];
    const view = makeBufferView(s, { buffer, offset: 256, format: 'VK_FORMAT_R32_UINT' });
    const writes = [
      { descriptorType: Type.UNIFORM_TEXEL_BUFFER, dstBinding: 1, pTexelBufferView: [view, null] },
      { descriptorType: Type.STORAGE_IMAGE, dstBinding: 2, pImageInfo: [{}] },
    ];
    expect(await pushAndRun(s, source, bindings, writes, 4)).toEqual([9, 3, 0, 0]);
  });

  test('a store as another format and outside the image is warned of', async () => {
    const s = await openScene();
    const source = 'layout(binding = 0, r32f) uniform image2D t; void main() { imageStore(t, ivec2(8, 1), vec4(1)); }';
    await (await imageKernel(s, source, [storageImage()])).run();
    expect(idsOf(s.warnings)).toEqual(['WARNING-image-format-mismatch', 'WARNING-image-out-of-bounds']);
    expect(s.warnings[1].message).toMatch(/writes "t".* at \(8, 1, 0\), outside its 8 × 4 × 1 texels/);
  });

  test('a filter that a late descriptor does not support is warned of once', async () => {
    const s = await openScene();
    const source =
      'layout(binding = 0) uniform usampler2D t; shared uvec4 v; void main() { v = textureLod(t, vec2(0), 0); }';
    const integers = combinedImage({ format: 'R8_UINT', sampler: { magFilter: 'VK_FILTER_LINEAR' } });
    const kernel = await imageKernel(s, source, [integers], { flags: AFTER_BIND });
    await kernel.run();
    await kernel.run();
    expect(s.warnings).toMatchObject([
      { id: 'WARNING-image-misuse', message: expect.stringContaining('magFilter-04553') },
    ]);
  });
});
