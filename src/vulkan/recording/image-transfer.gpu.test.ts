import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  aspects,
  extent,
  GENERAL,
  IMAGE_DST,
  IMAGE_SRC,
  LINEAR_TILING,
  makeImage,
  transition,
  unboundImage,
  WHOLE_IMAGE,
} from '../image/testing/makers.ts';
import { imageBarrier, layout, recordBarriers } from '../sync/testing/image-barriers.ts';
import { profileWith } from '../testing/profiles.ts';
import { openScene } from '../testing/scene.ts';
import { copy, layers, PLANAR, size } from './testing/image-copies.ts';

const TEXEL_SIZES = {
  R8_UINT: 1,
  R8G8_UINT: 2,
  R8G8B8_UINT: 3,
  R8G8B8A8_UINT: 4,
  R16G16B16A16_UINT: 8,
  R32G32B32A32_UINT: 16,
};
const TRANSFERS = ['VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT', 'VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT'];
const FEATURES = { VkFormatProperties3: { linearTilingFeatures: TRANSFERS, optimalTilingFeatures: TRANSFERS } };
const profile = profileWith({ formats: { VK_FORMAT_R8G8B8_UINT: FEATURES, VK_FORMAT_R64G64_UINT: FEATURES } });
const usage = [IMAGE_SRC, IMAGE_DST];

const range = (length) => [...Array(length).keys()];
const noise = (length, seed) => Uint8Array.from({ length }, (_, index) => Math.imul(index + seed, 2654435761) >>> 24);

/** Gives the next of some random numbers, from `min` to `max`. */
function chooser(numbers) {
  let next = 0;
  return (min, max) => min + (numbers[next++ % numbers.length] % (max - min + 1));
}

/** An image whose model is a list of texels for each slice of each level, so that it knows nothing of memory. */
function modelledImage(s, name, isVolume, choose) {
  const [width, height, slices] = [choose(2, 21), choose(1, 9), choose(1, 3)];
  const mipLevels = choose(1, 2);
  const shape = isVolume
    ? { imageType: 'VK_IMAGE_TYPE_3D', ...extent(width, height, slices) }
    : { ...extent(width, height), arrayLayers: slices };
  const image = makeImage(s, { format: `VK_FORMAT_${name}`, usage, mipLevels, ...shape });
  const levels = range(mipLevels).map((level) => {
    const halved = (count) => Math.max(count >> level, 1);
    return { level, sizes: [halved(width), halved(height), isVolume ? halved(slices) : slices], texels: new Map() };
  });
  /** The Vulkan form of a box of x, y and slice. */
  const boxIn = ({ level: mipLevel }, [x, y, slice], [columns, rows, count]) => ({
    imageSubresource: layers(isVolume ? { mipLevel } : { mipLevel, baseArrayLayer: slice, layerCount: count }),
    imageOffset: { x, y, z: isVolume ? slice : 0 },
    imageExtent: size(columns, rows, isVolume ? count : 1),
  });
  return { image, levels, boxIn, isVolume };
}

const pointsOf = ([columns, rows, slices]) =>
  range(slices).flatMap((z) => range(rows).flatMap((y) => range(columns).map((x) => [x, y, z])));
const keyOf = (point, start = [0, 0, 0]) => point.map((value, axis) => value + start[axis]).join();

test('uploads, clears, copies and downloads of random regions agree with a model', async () => {
  const s = await openScene({ profile });
  const [source, target] = [s.memory(1 << 16), s.memory(1 << 17)];
  const [srcBuffer, dstBuffer] = [
    s.buffer({ size: 1 << 16 }, { memory: source }),
    s.buffer({ size: 1 << 17 }, { memory: target }),
  ];
  const uploaded = noise(1 << 16, 1);
  await s.write(source, uploaded);

  const numbers = fc.noBias(fc.array(fc.nat(), { minLength: 97, maxLength: 97 }));
  const property = fc.asyncProperty(
    fc.constantFrom(...Object.entries(TEXEL_SIZES)),
    numbers,
    async ([name, texelSize], random) => {
      const choose = chooser(random);
      const pick = (items) => items[choose(0, items.length - 1)];
      const images = range(2).map(() => modelledImage(s, name, pick([false, true]), choose));
      const startIn = (level, sizes) => sizes.map((count, axis) => choose(0, level.sizes[axis] - count));
      /** A padded place in a buffer, and the offset of each texel there. */
      const inBuffer = ([columns, rows], first) => {
        const [bufferRowLength, bufferImageHeight] = [
          pick([0, columns + choose(0, 3)]),
          pick([0, rows + choose(0, 2)]),
        ];
        const offsetOf = ([x, y, z]) =>
          (first + (z * (bufferImageHeight || rows) + y) * (bufferRowLength || columns) + x) * texelSize;
        return { members: { bufferOffset: first * texelSize, bufferRowLength, bufferImageHeight }, offsetOf };
      };
      const upload = ({ image, boxIn }, level, sizes) => {
        const [start, { members, offsetOf }] = [startIn(level, sizes), inBuffer(sizes, choose(0, 2000))];
        copy(s, 'CopyBufferToImage', pick(['', '2']), {
          srcBuffer,
          dstImage: image,
          pRegions: [{ ...boxIn(level, start, sizes), ...members }],
        });
        for (const point of pointsOf(sizes))
          level.texels.set(keyOf(point, start), uploaded.subarray(offsetOf(point), offsetOf(point) + texelSize));
      };
      const clear = ({ image, isVolume }, level) => {
        const [columns, rows, slices] = level.sizes;
        const first = isVolume ? 0 : choose(0, slices - 1);
        const pRanges = [{ ...WHOLE_IMAGE, baseMipLevel: level.level, levelCount: 1, baseArrayLayer: first }];
        s.vk.vkCmdClearColorImage({ image, imageLayout: GENERAL, pColor: { uint32: [1, 2, 3, 4] }, pRanges });
        const channelSize = Math.ceil(texelSize / 4);
        const texel = Uint8Array.from(range(texelSize), (byte) => (byte % channelSize ? 0 : 1 + byte / channelSize));
        for (const point of pointsOf([columns, rows, slices - first]))
          level.texels.set(keyOf(point, [0, 0, first]), texel);
      };
      const copyAcross = ([from, to]) => {
        const [read, written] = [pick(from.levels), pick(to.levels)];
        const sizes = read.sizes.map((count, axis) => choose(1, Math.min(count, written.sizes[axis])));
        const [readStart, writtenStart] = [startIn(read, sizes), startIn(written, sizes)];
        const [a, b] = [from.boxIn(read, readStart, sizes), to.boxIn(written, writtenStart, sizes)];
        const region = {
          srcSubresource: a.imageSubresource,
          srcOffset: a.imageOffset,
          dstSubresource: b.imageSubresource,
          dstOffset: b.imageOffset,
          extent: (from.isVolume ? a : b).imageExtent,
        };
        copy(s, 'CopyImage', pick(['', '2']), { srcImage: from.image, dstImage: to.image, pRegions: [region] });
        for (const point of pointsOf(sizes))
          written.texels.set(keyOf(point, writtenStart), read.texels.get(keyOf(point, readStart)));
      };

      const expected = new Uint8Array(1 << 17).fill(0xaa);
      await s.run(() => {
        s.fill(dstBuffer, 0xaaaaaaaa);
        for (const model of images) {
          transition(s, model.image);
          for (const level of model.levels) upload(model, level, level.sizes);
          clear(model, pick(model.levels));
          const level = pick(model.levels);
          upload(
            model,
            level,
            level.sizes.map((count) => choose(1, count)),
          );
        }
        copyAcross(images);
        copyAcross(images.toReversed());
        let first = 0;
        for (const { image, levels, boxIn } of images) {
          const pRegions = levels.map((level) => {
            const { members, offsetOf } = inBuffer(level.sizes, first + choose(0, 3));
            for (const point of pointsOf(level.sizes)) expected.set(level.texels.get(keyOf(point)), offsetOf(point));
            first = offsetOf([0, 0, level.sizes[2]]) / texelSize;
            return { ...boxIn(level, [0, 0, 0], level.sizes), ...members };
          });
          copy(s, 'CopyImageToBuffer', pick(['', '2']), { srcImage: image, dstBuffer, pRegions });
        }
      });
      const actual = await s.read(target);
      expect(actual.findIndex((byte, index) => byte !== expected[index])).toBe(-1);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 60, endOnFailure: true });
});

/** An image in memory that starts as 0xaa. */
async function imageInJunk(s, info) {
  const image = unboundImage(s, { usage, ...info });
  const memory = s.memory(s.vk.vkGetImageMemoryRequirements({ image }).size);
  s.vk.vkBindImageMemory({ image, memory });
  await s.write(memory, (await s.read(memory)).fill(0xaa));
  return { image, memory };
}

const clearWith = (s, image, pColor) =>
  s.vk.vkCmdClearColorImage({ image, imageLayout: GENERAL, pColor, pRanges: [WHOLE_IMAGE] });

test('a clear and a copy leave the padding of linear rows alone', async () => {
  const s = await openScene({ profile: 'awkward' });
  const { image, memory } = await imageInJunk(s, { format: 'VK_FORMAT_R8_UINT', ...extent(3, 5), ...LINEAR_TILING });
  const rowPitch = Number(s.vk.vkGetImageSubresourceLayout({ image, pSubresource: aspects('COLOR') }).rowPitch);
  expect(rowPitch).toBeGreaterThan(3);
  const srcBuffer = s.buffer();
  await s.run(() => {
    transition(s, image);
    clearWith(s, image, { uint32: [7, 0, 0, 0] });
    s.fill(srcBuffer, 0x04030201);
    copy(s, 'CopyBufferToImage', '', {
      srcBuffer,
      dstImage: image,
      pRegions: [{ imageSubresource: layers(), imageOffset: { x: 1, y: 3 }, imageExtent: size(2, 2) }],
    });
  });
  const bytes = await s.read(memory);
  const expected = bytes.map(() => 0xaa);
  [
    [7, 7, 7],
    [7, 7, 7],
    [7, 7, 7],
    [7, 1, 2],
    [7, 3, 4],
  ].forEach((row, y) => expected.set(row, y * rowPitch));
  expect(bytes).toEqual(expected);
});

test.each(
  [
    ['B8G8R8A8_SRGB', { float32: [1, 0.5, 0, 0.5] }, [0, 188, 255, 128]],
    ['R8G8_SINT', { int32: [-2, 3, 0, 0] }, [254, 3]],
    ['R8G8B8_UINT', { uint32: [1, 2, 3, 4] }, [1, 2, 3]],
    ['R32_SFLOAT', { uint32: [0x7f800001, 0, 0, 0] }, [1, 0, 0x80, 0x7f], 'float32'],
    ['R64G64_UINT', { uint32: [1, 2, 3, 4] }, [1, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 4, 0, 0, 0]],
  ].map(([name, colour, texel, member]) => ({ name, colour, texel, member })),
)('a large image of $name is cleared', async ({ name, colour, texel, member }) => {
  const s = await openScene({ profile });
  const { image, memory } = await imageInJunk(s, { format: `VK_FORMAT_${name}`, ...extent(131, 101) });
  await s.run(() => {
    transition(s, image);
    clearWith(s, image, colour);
  });
  const expectedAt = (index) => (index < 131 * 101 * texel.length ? texel[index % texel.length] : 0xaa);
  expect((await s.read(memory)).findIndex((byte, index) => byte !== expectedAt(index))).toBe(-1);
  expect(s.warnings.map(({ message }) => message)).toEqual(member ? [expect.stringContaining(member)] : []);
});

test('each plane is copied on its own', async () => {
  const s = await openScene();
  const [frame, chroma] = [
    makeImage(s, { ...PLANAR, ...extent(4, 2) }),
    await imageInJunk(s, { format: 'VK_FORMAT_R8G8_UNORM', ...extent(2) }),
  ];
  const memory = s.memory();
  const buffer = s.buffer({}, { memory });
  await s.write(memory, Uint8Array.from(range(12)));
  const [first, second] = ['PLANE_0', 'PLANE_1'].map((name) => layers(aspects(name)));
  const luma = { imageSubresource: first, imageExtent: size(4, 2) };
  await s.run(() => {
    for (const image of [frame, chroma.image]) transition(s, image);
    copy(s, 'CopyBufferToImage', '', {
      srcBuffer: buffer,
      dstImage: frame,
      pRegions: [luma, { imageSubresource: second, imageExtent: size(2), bufferOffset: 8 }],
    });
    copy(s, 'CopyImage', '', {
      srcImage: frame,
      dstImage: chroma.image,
      pRegions: [{ srcSubresource: second, dstSubresource: layers(), extent: size(2) }],
    });
    copy(s, 'CopyImageToBuffer', '', { srcImage: frame, dstBuffer: buffer, pRegions: [{ ...luma, bufferOffset: 13 }] });
  });
  expect([...(await s.read(chroma.memory, 0, 4))]).toEqual([8, 9, 10, 11]);
  expect([...(await s.read(memory, 13, 8))]).toEqual(range(8));
});

test('a transition keeps the bytes, and one to the aliasing layout without its usage is a warning', async () => {
  const s = await openScene();
  const { image, memory } = await imageInJunk(s);
  await s.run(() => recordBarriers(s, imageBarrier(image, { newLayout: layout('TENSOR_ALIASING_ARM') })));
  expect(new Set(await s.read(memory))).toEqual(new Set([0xaa]));
  expect(s.warnings).toMatchObject([{ id: 'WARNING-VkImageMemoryBarrier-tensor-aliasing' }]);
});
