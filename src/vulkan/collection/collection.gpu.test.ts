import { describe, expect, test } from 'vitest';
import { receiveSysmemToken } from '../../sysmem/remote.ts';
import { contextOf } from '../call/context.ts';
import { objectOf } from '../call/object.ts';
import { shaderBuffer } from '../descriptor/testing/makers.ts';
import * as Type from '../descriptor/types.ts';
import { imageKernel } from '../dispatch/testing/image-kernel.ts';
import { readWords } from '../dispatch/testing/kernel.ts';
import { StallError } from '../errors.ts';
import {
  aspects,
  extent,
  GENERAL,
  imageFlags,
  makeSampler,
  makeView,
  NV12,
  transition,
} from '../image/testing/makers.ts';
import { failureOf } from '../testing/outcomes.ts';
import { profileWith } from '../testing/profiles.ts';
import { openScene } from '../testing/scene.ts';
import { collectionWaitsOf } from './sysmem.ts';
import {
  bindToken,
  element,
  feature,
  imageOf,
  importedBuffer,
  importFor,
  join,
  propertiesOf,
  tokens,
  wantBuffers,
  wantImages,
} from './testing/makers.ts';

const I420 = 'VK_FORMAT_G8_B8_R8_3PLANE_420_UNORM';
const CPU = { usage: ['cpu-read', 'cpu-write'] };
const idsOf = ({ warnings }) => warnings.map(({ id }) => id);
const map = (s, memory, range) => s.vk.vkMapMemory({ memory, size: 'VK_WHOLE_SIZE', ...range });

function layoutOf(s, image, aspect) {
  const { offset, rowPitch } = s.vk.vkGetImageSubresourceLayout({ image, pSubresource: aspects(aspect) });
  return [offset, rowPitch].map(Number);
}

/** A collection of Vulkan's elements and a camera's image entries. */
function withCamera(s, elements, ...images) {
  const [own, token] = tokens(s, 'GPU', 'camera');
  return { camera: join(token, { ...CPU, images }), collection: wantImages(s, bindToken(s, own), elements) };
}

describe('properties', () => {
  test('the lowest format wins, with a stride that suits both divisors', async () => {
    const s = await openScene({ profile: { ...profileWith({}), tensorglass: { quirks: { linearRowAlignment: 64 } } } });
    const elements = ['B8G8R8A8', 'R8G8B8A8'].map((name) =>
      element({ format: `VK_FORMAT_${name}_UNORM`, ...extent(100, 50) }),
    );
    const { collection } = withCamera(s, elements, {
      pixelFormat: 'DO_NOT_CARE',
      colorSpaces: ['SRGB'],
      bytesPerRowDivisor: 48,
    });
    expect(await propertiesOf(s, collection)).toMatchObject({ createInfoIndex: 1, sysmemPixelFormat: 1n });
    const image = imageOf(s, collection, 0, extent(100, 50));
    expect(layoutOf(s, image, 'COLOR')).toEqual([0, 576]);
    expect(s.vk.vkGetImageMemoryRequirements({ image }).size).toBe(32768n);
  });

  test.each([
    ['REC709', 6, 'YCBCR_709', 'ITU_NARROW'],
    ['REC601_PAL_FULL_RANGE', 5, 'YCBCR_601', 'ITU_FULL'],
  ])('every member is filled in for NV12 in %s', async (name, colorSpace, model, range) => {
    const s = await openScene();
    const elements = [
      element({ format: 'VK_FORMAT_R32_SFLOAT' }),
      element({ format: NV12 }, { colorSpaces: [2] }),
      element({ format: NV12 }, { colorSpaces: [5, 6] }),
    ];
    const { collection } = withCamera(s, elements, { pixelFormat: 'NV12', colorSpaces: [name] });
    expect(await propertiesOf(s, collection)).toMatchObject({
      memoryTypeBits: 3,
      bufferCount: 2,
      createInfoIndex: 2,
      sysmemPixelFormat: 104n,
      formatFeatures: expect.arrayContaining([feature('SAMPLED_IMAGE'), feature('TRANSFER_SRC')]),
      sysmemColorSpaceIndex: { colorSpace },
      samplerYcbcrConversionComponents: { r: 'VK_COMPONENT_SWIZZLE_IDENTITY', a: 'VK_COMPONENT_SWIZZLE_IDENTITY' },
      suggestedYcbcrModel: `VK_SAMPLER_YCBCR_MODEL_CONVERSION_${model}`,
      suggestedYcbcrRange: `VK_SAMPLER_YCBCR_RANGE_${range}`,
      suggestedXChromaOffset: 'VK_CHROMA_LOCATION_COSITED_EVEN',
      suggestedYChromaOffset: 'VK_CHROMA_LOCATION_MIDPOINT',
    });
    expect(idsOf(s)).toEqual(['WARNING-collection-format-skipped']);
  });

  test('an element that takes any colour space does not hide one that names its own', async () => {
    const s = await openScene();
    const collection = wantImages(s, bindToken(s), [element(), element({}, { colorSpaces: [0xfffffffe] })]);
    const properties = await propertiesOf(s, collection);
    expect(properties).toMatchObject({ createInfoIndex: 0, sysmemColorSpaceIndex: { colorSpace: 1 } });
  });

  test('a failure carries its explanation', async () => {
    const s = await openScene();
    const { collection } = withCamera(s, [element()], { pixelFormat: 'NV12', colorSpaces: ['REC709'] });
    const error = await failureOf(() => propertiesOf(s, collection));
    expect(error.message).toMatch(/^VK_ERROR_INITIALIZATION_FAILED.*"GPU" has pixelFormat R8G8B8A8; "camera" has/);
    expect(error.cause.explanation.failure.conflict).toHaveLength(2);
  });

  test('constraints that are not sent leave the collection waiting', async () => {
    const s = await openScene();
    const collection = bindToken(s);
    expect(() => wantImages(s, collection, [element({}, { sysmemPixelFormat: 104 })])).toThrow(/FORMAT_NOT_SUPPORTED/);
    expect(() => wantImages(s, collection, Array(65).fill(element()))).toThrow(/INITIALIZATION_FAILED.*limit is 64/);
    expect(await propertiesOf(s, wantImages(s, collection))).toMatchObject({ bufferCount: 2 });
  });

  test('a collection that has failed says why at every later call', async () => {
    const s = await openScene();
    const [own, camera] = tokens(s, 'GPU', 'camera');
    camera.drop();
    const collection = bindToken(s, own);
    expect(() => wantBuffers(s, collection)).toThrow(/INITIALIZATION_FAILED.*"camera" closed/);
    await expect(propertiesOf(s, collection)).rejects.toThrow(/INITIALIZATION_FAILED.*"camera" closed/);
  });
});

describe('waiting', () => {
  test('an idle participant is named', async () => {
    const s = await openScene();
    const [own, camera] = tokens(s, 'GPU', 'camera');
    const collection = wantBuffers(s, bindToken(s, own));
    const error = await failureOf(() => propertiesOf(s, collection));
    expect(error).toBeInstanceOf(StallError);
    expect(error.message).toContain('"camera" has neither bound nor released');
    camera.release();
    expect(await propertiesOf(s, collection)).toMatchObject({ bufferCount: 2, createInfoIndex: 0 });
  });

  test('a wait behind a port goes on, until a tool gives it up or the implementation is destroyed', async () => {
    const s = await openScene();
    const camera = join(receiveSysmemToken(tokens(s, 'GPU', 'camera')[1].toPort()), CPU);
    const [first, second] = [failureOf(() => camera.wait()), failureOf(() => camera.wait())];
    await camera.explain();
    collectionWaitsOf(contextOf(s.api, 'test'))[0]();
    expect((await first).message).toContain('can never end: "GPU" has neither bound nor released');
    s.api.destroy();
    expect((await second).explanation.failure.message).toContain('has been destroyed');
  });

  test('a participant behind a port is waited for, until the implementation is destroyed', async () => {
    const s = await openScene();
    const waitFor = () => {
      const [own, far] = tokens(s, 'GPU', 'camera');
      return [receiveSysmemToken(far.toPort()), propertiesOf(s, wantBuffers(s, bindToken(s, own)))];
    };
    const [[token, answered], [silent, unanswered]] = [waitFor(), waitFor()];
    join(token, { ...CPU, minBufferCount: 5 });
    expect(await answered).toMatchObject({ bufferCount: 5 });
    s.api.destroy();
    await expect(unanswered).rejects.toThrow(/DEVICE_LOST/);
    await expect(join(silent, CPU).wait()).rejects.toThrow(/has been destroyed/);
  });
});

describe('images', () => {
  test.each([
    ['I420', 0, [0, 80, 2560, 40, 3200, 40]],
    ['YV12', 107, [0, 80, 3200, 40, 2560, 40]],
  ])('the planes of %s lie where Sysmem puts them', async (pixelFormat, sysmemPixelFormat, expected) => {
    const s = await openScene();
    const elements = [element({ format: I420 }, { colorSpaces: [6], sysmemPixelFormat })];
    const { collection } = withCamera(s, elements, { pixelFormat, colorSpaces: ['REC709'], bytesPerRowDivisor: 40 });
    const image = imageOf(s, collection, 0, { format: I420 });
    expect([0, 1, 2].flatMap((plane) => layoutOf(s, image, `PLANE_${plane}`))).toEqual(expected);
  });

  test('an image that is too large gets a warning, and no memory', async () => {
    const s = await openScene();
    const collection = wantImages(s, bindToken(s));
    const image = imageOf(s, collection, 0, extent(64, 33));
    expect(idsOf(s)).toEqual(['WARNING-collection-image-size']);
    expect(() => importFor(s, image, collection)).toThrow(/INVALID_EXTERNAL_HANDLE: 8448 bytes.*8192/);
  });

  test("a view has the collection's format features, not those of its own format", async () => {
    const s = await openScene();
    const info = { format: NV12, ...imageFlags('MUTABLE_FORMAT', 'EXTENDED_USAGE') };
    const collection = wantImages(s, bindToken(s), [element(info, { colorSpaces: [6] })]);
    const lumaView = (usage) => {
      const image = imageOf(s, collection, 0, { ...info, usage: `VK_IMAGE_USAGE_${usage}_BIT` });
      s.vk.vkBindImageMemory({ image, memory: importFor(s, image, collection) });
      return makeView(s, image, { format: 'VK_FORMAT_R8_UNORM', range: aspects('PLANE_0') });
    };
    expect(objectOf(lumaView('SAMPLED')).features).toContain('VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT');
    expect(() => lumaView('STORAGE')).toThrow(/VUID-VkImageViewCreateInfo-usage-02275/);
  });

  test("a shader reads a camera's NV12 frame plane by plane, after everyone has left", async () => {
    const s = await openScene();
    const info = { format: NV12, ...extent(6, 4), ...imageFlags('MUTABLE_FORMAT') };
    const entry = { pixelFormat: 'NV12', colorSpaces: ['REC709'], bytesPerRowDivisor: 10 };
    const { camera, collection } = withCamera(s, [element(info, { colorSpaces: [6] })], entry);
    const { sizeBytes } = await camera.wait();
    await camera.write(
      1,
      Uint8Array.from({ length: sizeBytes }, (_, index) => index),
    );
    const image = imageOf(s, collection, 1, info);
    s.vk.vkBindImageMemory({ image, memory: importFor(s, image, collection, 1) });
    s.vk.vkDestroyBufferCollectionFUCHSIA({ collection });
    camera.release();

    const plane = (index, format) => () => {
      const imageView = makeView(s, image, { format, range: aspects(`PLANE_${index}`) });
      const pImageInfo = [{ imageView, sampler: makeSampler(s), imageLayout: GENERAL }];
      return { type: Type.COMBINED_IMAGE_SAMPLER, write: { pImageInfo } };
    };
    const memory = s.memory(1024);
    const pBufferInfo = [{ buffer: shaderBuffer(s, {}, { memory }), range: 16 }];
    const kernel = await imageKernel(
      s,
      `layout(binding = 0) uniform sampler2D luma;
       layout(binding = 1) uniform sampler2D chroma;
       layout(binding = 2) buffer Result { uvec3 pixel; };
       void main() {
         pixel = uvec3(round(255.0 * vec3(texelFetch(luma, ivec2(5, 3), 0).r, texelFetch(chroma, ivec2(2, 1), 0).rg)));
       }`,
      [
        plane(0, 'VK_FORMAT_R8_UNORM'),
        plane(1, 'VK_FORMAT_R8G8_UNORM'),
        () => ({ type: 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER', write: { pBufferInfo } }),
      ],
    );
    await s.run(() => transition(s, image));
    await kernel.run();
    expect(await readWords(s, memory, 3)).toEqual([35, 54, 55]);
  });
});

describe('shared memory', () => {
  async function threeParties() {
    const first = await openScene();
    const second = first.otherDevice();
    const [a, b, token] = tokens(first, 'first', 'second', 'camera');
    const camera = join(token, CPU);
    const collections = [wantBuffers(first, bindToken(first, a)), wantBuffers(second, bindToken(second, b))];
    const sides = [first, second].map((s, index) => {
      const collection = collections[index];
      return { s, collection, ...importedBuffer(s, collection, 1) };
    });
    return [...sides, camera];
  }

  test("each participant sees the others' writes, through mappings that stay open", async () => {
    const [a, b, camera] = await threeParties();
    const whole = await map(a.s, a.memory);
    whole[9] = 1;
    const part = await map(b.s, b.memory, { offset: 8, size: 16 });
    part[2] = 2;
    await camera.write(1, Uint8Array.of(3), 11);
    await b.s.run(() => b.s.fill(b.buffer, 0x04040404, { dstOffset: 12, size: 4 }));
    const expected = [0, 1, 2, 3, 4, 4, 4, 4];
    expect([...whole.subarray(8, 16)]).toEqual(expected);
    expect([...part.subarray(0, 8)]).toEqual(expected);
    expect([...(await camera.read(1, 8, 8))]).toEqual(expected);
    expect([...(await camera.read(0, 8, 8))]).toEqual(Array(8).fill(0));

    whole[100] = 5;
    b.s.vk.vkUnmapMemory({ memory: b.memory });
    const memory = b.s.memory(256);
    const dstBuffer = b.s.buffer({}, { memory });
    await b.s.run(() => b.s.vk.vkCmdCopyBuffer({ srcBuffer: b.buffer, dstBuffer, pRegions: [{ size: 256 }] }));
    expect((await b.s.read(memory))[100]).toBe(5);
  });

  test('a participant that reads and writes without a pause holds up no mapping, and loses no write', async () => {
    const [{ s, memory }, , camera] = await threeParties();
    const patience = 50;
    let [mapped, frames] = [undefined, 0];
    const mapping = map(s, memory).then((bytes) => (mapped = bytes));
    while (!mapped && frames < patience) {
      await camera.write(1, Uint8Array.of(++frames), 500);
      await camera.read(1, 0, 4);
    }
    await mapping;
    expect(frames).toBeLessThan(patience);
    expect(mapped[500]).toBe(frames);
  });

  test('it is freed when its last holder lets go, and no sooner', async () => {
    const [a, b, camera] = await threeParties();
    const { allocation, context } = objectOf(a.memory);
    const read = () => context.gpu.read({ allocation, offset: 0, size: 1 });
    (await map(a.s, a.memory))[0] = 7;
    a.s.vk.vkFreeMemory({ memory: a.memory });
    for (const { s, collection } of [a, b]) s.vk.vkDestroyBufferCollectionFUCHSIA({ collection });
    camera.drop();
    expect([...(await read())]).toEqual([7]);
    b.s.vk.vkFreeMemory({ memory: b.memory });
    await expect(read()).rejects.toThrow(/freed/);
  });
});
