import { describe, expect, test } from 'vitest';
import { objectOf } from '../call/object.ts';
import { BUFFER_LAYOUT, bufferWrite, PUSH_LAYOUT, setLayout, wordTensor } from '../descriptor/testing/makers.ts';
import * as Type from '../descriptor/types.ts';
import { BIND_POINT, firstWords, readWords, tensorAt, wordsOf, wordTensors } from '../dispatch/testing/kernel.ts';
import { GENERAL, makeImage, makeSampler, makeView, transition, WHOLE_IMAGE } from '../image/testing/makers.ts';
import { violationsOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';
import { HOLDS_RESOURCES, HOLDS_SAMPLERS, HOLDS_PUSHED } from './addresses.ts';
import {
  addressableMemory,
  addressedBuffer,
  bindBuffers,
  bufferKernel,
  descriptorBuffer,
  EMBEDDED_LAYOUT,
  getDescriptor,
  setOffsets,
  sizeOfType,
  tensorDescriptor,
} from './testing/makers.ts';

const PUSHED = 'layout(push_constant) uniform P { uint word; };';
const BUMP_ANY = `${PUSHED} ${tensorAt(0, 'ts[]')}
  void main() { uint v; tensorReadARM(ts[word], uint[](0), v); tensorWriteARM(ts[word], uint[](0), v + 1); }`;

const storageDescriptor = (s, { address }, range = 256) =>
  getDescriptor(s, Type.STORAGE_BUFFER, { pStorageBuffer: { address, range } });
const copy = (s, from, to, region) =>
  s.vk.vkCmdCopyBuffer({ srcBuffer: from.buffer, dstBuffer: to.buffer, pRegions: [region] });

/** A kernel that bumps the tensor in its one slot, and three tensors with their descriptors in another buffer. */
async function staged(options) {
  const s = await openScene(options);
  const [kernel, tensors, stage] = [await bufferKernel(s), wordTensors(s, 3), addressedBuffer(s)];
  const descriptors = tensors.map(({ view }) => tensorDescriptor(s, view));
  for (const [at, { memory }] of tensors.entries()) {
    await s.write(memory, wordsOf(0));
    await s.write(stage.memory, descriptors[at], 256 * at);
  }
  const select = (at) =>
    copy(s, stage, kernel.table, { srcOffset: 256 * at, dstOffset: kernel.offsetOf(), size: descriptors[at].length });
  return { s, kernel, tensors, descriptors, select };
}

describe('a dispatch uses the bytes that are there when it executes', () => {
  test('written through a mapping that stays open, between two submissions of one recording', async () => {
    const { s, kernel, tensors, descriptors } = await staged();
    const mapped = await s.vk.vkMapMemory({ memory: kernel.table.memory, size: 'VK_WHOLE_SIZE' });
    const commandBuffer = s.recorded(kernel.record);
    for (const at of [0, 2, 2]) {
      mapped.set(descriptors[at]);
      s.submit(commandBuffer);
      await s.idle();
    }
    expect(await firstWords(s, tensors)).toEqual([1, 0, 2]);
  });

  test('written by the host while the submission waits for a semaphore', async () => {
    const { s, kernel, tensors, descriptors } = await staged();
    const semaphore = s.timeline();
    await kernel.write(descriptors[0]);
    const pSubmits = [
      {
        pWaitSemaphoreInfos: [{ semaphore, value: 1 }],
        pCommandBufferInfos: [{ commandBuffer: s.recorded(kernel.record) }],
      },
    ];
    s.vk.vkQueueSubmit2({ pSubmits });
    await kernel.write(descriptors[1]);
    s.vk.vkSignalSemaphore({ pSignalInfo: { semaphore, value: 1 } });
    await s.idle();
    expect(await firstWords(s, tensors)).toEqual([0, 1, 0]);
  });

  test.each(['default', 'awkward'])(
    'copied over between dispatches, and over a mapped write, on the %s device',
    async (profile) => {
      const { s, kernel, tensors, descriptors, select } = await staged({ profile });
      const mapped = await s.vk.vkMapMemory({ memory: kernel.table.memory, size: 'VK_WHOLE_SIZE' });
      mapped.set(descriptors[0], kernel.offsetOf());
      s.submit(
        s.recorded(() => {
          kernel.record();
          for (const at of [1, 2, 1]) {
            select(at);
            kernel.dispatch();
          }
        }),
      );
      // This one is queued behind the read-backs of the first.
      await s.run(kernel.record);
      expect(await firstWords(s, tensors)).toEqual([1, 3, 1]);
      expect(mapped.slice(kernel.offsetOf(), kernel.offsetOf() + descriptors[1].length)).toEqual(descriptors[1]);
    },
  );

  test('written by a shader, in memory that holds other things too', async () => {
    const s = await openScene();
    const memory = addressableMemory(s, 8192);
    const table = descriptorBuffer(s, [HOLDS_RESOURCES, 'VK_BUFFER_USAGE_STORAGE_BUFFER_BIT'], 4096, { memory });
    const [tensors, stage] = [wordTensors(s, 2), addressedBuffer(s, undefined, 1024, { memory, memoryOffset: 4096 })];
    const writer = await bufferKernel(
      s,
      `${PUSHED} layout(local_size_x = 16) in;
       layout(binding = 0) buffer From { uint from[]; }; layout(binding = 1) buffer To { uint to[]; };
       void main() { to[256 + gl_LocalInvocationIndex] = from[16 * word + gl_LocalInvocationIndex]; }`,
      [{ type: Type.STORAGE_BUFFER }, { type: Type.STORAGE_BUFFER }],
      { table },
    );
    const kernel = await bufferKernel(s, undefined, undefined, { table });
    await writer.write(storageDescriptor(s, stage), 0);
    await writer.write(storageDescriptor(s, table, 4096), 1);
    for (const [at, { view }] of tensors.entries()) await s.write(memory, tensorDescriptor(s, view), 4096 + 64 * at);
    await s.run(() => {
      for (const at of [1, 0, 1]) {
        writer.record(at);
        kernel.record(0, 1024);
      }
    });
    expect(await firstWords(s, tensors)).toEqual([1, 2]);
  });

  test('only what the GPU wrote is read back', async () => {
    const { s, kernel, descriptors, select } = await staged();
    const { runner } = objectOf(s.device);
    const isHeldUp = async (record) => {
      s.submit(s.recorded(record));
      const held = runner.isBehind;
      await s.idle();
      return held;
    };
    await kernel.write(descriptors[0]);
    expect(await isHeldUp(kernel.record)).toBe(false);
    expect(await isHeldUp(() => (s.fill(kernel.table.buffer, 7, { dstOffset: 64 }), kernel.record()))).toBe(false);
    expect(await isHeldUp(() => (select(1), kernel.record()))).toBe(true);
    expect(await isHeldUp(kernel.record)).toBe(false);
  });

  test('through an alias, after the buffer that gave the address is destroyed', async () => {
    const { s, kernel, tensors, descriptors } = await staged();
    descriptorBuffer(s, undefined, 2048, { memory: kernel.table.memory });
    const commandBuffer = s.recorded(kernel.record);
    s.vk.vkDestroyBuffer({ buffer: kernel.table.buffer });
    await kernel.write(descriptors[2]);
    s.submit(commandBuffer);
    await s.idle();
    expect(await firstWords(s, tensors)).toEqual([0, 0, 1]);
  });
});

describe('a bad slot', () => {
  /** Slot 0 is good, and 5 is left as zeros. */
  async function table() {
    const s = await openScene();
    const kernel = await bufferKernel(s, BUMP_ANY, [{ count: 12 }]);
    const [good, gone, ofBytes, freed] = [
      wordTensor(s),
      wordTensor(s),
      wordTensor(s, [4], 'VK_FORMAT_R8_UINT'),
      wordTensor(s),
    ];
    const [bytes, ...others] = [good, gone, ofBytes, freed].map(({ view }) => tensorDescriptor(s, view));
    const contents = [
      bytes,
      others[0],
      Uint8Array.of(1, 2, 3),
      storageDescriptor(s, addressedBuffer(s)),
      bytes.slice(0, 32),
      undefined,
      others[1],
      others[2],
      tensorDescriptor(s, null),
    ];
    for (const [element, slot] of contents.entries()) if (slot) await kernel.write(slot, 0, element);
    await s.write(kernel.table.memory, bytes, kernel.offsetOf(0, 10) + 24);
    s.vk.vkSetDebugUtilsObjectNameEXT({
      pNameInfo: { objectType: 'VK_OBJECT_TYPE_TENSOR_VIEW_ARM', objectHandle: gone.view, pObjectName: 'old' },
    });
    s.vk.vkDestroyTensorViewARM({ tensorView: gone.view });
    s.vk.vkFreeMemory({ memory: freed.memory });
    return { s, kernel, good };
  }

  test('is no fault unless it is reached, and a null descriptor never is', async () => {
    const { s, kernel, good } = await table();
    await s.run(() => [0, 8].forEach((element) => kernel.record(element)));
    expect(await firstWords(s, [good])).toEqual([1]);
    expect(s.warnings).toEqual([]);
  });

  test('is named with its place, what was expected and what is there', async () => {
    const { kernel } = await table();
    const expected = [
      [1, '08116', /refers to VkTensorViewARM \d+ "old", which has been destroyed/],
      [2, '08116', /holds bytes that vkGetDescriptorEXT did not make \(01 02 03 00 /],
      [3, '08116', /holds a VK_DESCRIPTOR_TYPE_STORAGE_BUFFER descriptor/],
      [4, '08116', /holds only the first 32 of a descriptor's 64 bytes/],
      [5, '08116', /is all zeros/],
      [6, '09906', /of VK_FORMAT_R8_UINT/],
      [7, '08116', /refers to VkDeviceMemory \d+, which has been destroyed/],
      [10, '08116', /Such a descriptor does start at byte 664, 24 bytes later/],
    ];
    for (const [element, number, says] of expected) {
      const [{ vuid, message, shader }] = await violationsOf(() => kernel.run(element));
      expect(vuid).toMatch(new RegExp(`^VUID-vkCmdDispatch-.*-${number}$`));
      expect(shader).toMatchObject({ line: 2, set: 0, binding: 0, element });
      expect(message).toContain(`line 2 of the shader reads element ${element} of "ts" (set 0, binding 0)`);
      expect(message).toContain(
        `a ${Type.TENSOR} descriptor at byte ${64 * element} of descriptor buffer 0, VkBuffer ${kernel.table.buffer.id} `,
      );
      expect(message).toMatch(says);
    }
  });

  test('of a variable-count binding may lie past the end of the buffer', async () => {
    const s = await openScene();
    const bindings = [{ count: 1000, flags: ['VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT'] }];
    const kernel = await bufferKernel(s, BUMP_ANY, bindings, { table: descriptorBuffer(s, undefined, 160) });
    await kernel.write(tensorDescriptor(s, wordTensor(s).view), 0, 1);
    await kernel.run(1);
    const [{ message }] = await violationsOf(() => kernel.run(2));
    expect(message).toContain("ends past the buffer's 160 bytes");
    const [pastTheArray] = await violationsOf(() => kernel.run(1000));
    expect(pastTheArray).toMatchObject({
      vuid: 'VUID-vkCmdDispatch-None-10068',
      message: expect.stringContaining('has 1000 descriptors'),
    });
  });

  test('is warned of if its view goes while the dispatch is in flight', async () => {
    const { s, kernel, tensors, descriptors } = await staged();
    await kernel.write(descriptors[0]);
    s.submit(s.recorded(kernel.record));
    s.vk.vkDestroyTensorViewARM({ tensorView: tensors[0].view });
    await s.idle();
    expect(s.warnings.map(({ id }) => id)).toEqual(['WARNING-descriptor-destroyed-in-flight']);
  });
});

describe.each(['default', 'awkward'])('on the %s device', (profile) => {
  const EVERY_TYPE = `
    layout(binding = 0) buffer Results { uint results[]; };
    layout(binding = 1) uniform Uniform { uint fromUniform; };
    layout(binding = 2) uniform usamplerBuffer uniformTexels;
    layout(binding = 3, r32ui) uniform uimageBuffer storageTexels;
    layout(binding = 4) uniform sampler2D combined[2];
    layout(binding = 5) uniform texture2D picture;
    layout(binding = 6) uniform sampler repeating;
    layout(binding = 7, rgba8) uniform image2D stored;
    layout(set = 1, binding = 0) uniform sampler embedded;
    layout(set = 2, binding = 0) buffer Pushed { uint fromPushed; };
    uint red(vec4 colour) { return uint(round(255 * colour.r)); }
    void main() {
      const vec2 outside = vec2(1.5);
      results[0] = fromUniform;
      results[1] = texelFetch(uniformTexels, 1).r;
      results[2] = imageLoad(storageTexels, 2).r;
      results[3] = red(textureLod(combined[0], outside, 0));
      results[4] = red(textureLod(combined[1], outside, 0));
      results[5] = red(textureLod(sampler2D(picture, repeating), outside, 0));
      results[6] = red(textureLod(sampler2D(picture, embedded), outside, 0));
      results[7] = red(imageLoad(stored, ivec2(0)));
      results[8] = fromPushed;
    }`;

  test('every type of descriptor works, beside embedded samplers and push descriptors', async () => {
    const s = await openScene({ profile });
    const border = 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER';
    const [repeating, white] = [
      makeSampler(s),
      makeSampler(s, { addressModeU: border, addressModeV: border, borderColor: 'VK_BORDER_COLOR_FLOAT_OPAQUE_WHITE' }),
    ];
    const types = [
      Type.STORAGE_BUFFER,
      Type.UNIFORM_BUFFER,
      Type.UNIFORM_TEXEL_BUFFER,
      Type.STORAGE_TEXEL_BUFFER,
      Type.COMBINED_IMAGE_SAMPLER,
      Type.SAMPLED_IMAGE,
      Type.SAMPLER,
      Type.STORAGE_IMAGE,
    ];
    const laterSets = [
      setLayout(s, [{ type: Type.SAMPLER, samplers: [white] }], { flags: EMBEDDED_LAYOUT }),
      setLayout(s, [{ type: Type.STORAGE_BUFFER }], { flags: [BUFFER_LAYOUT, PUSH_LAYOUT] }),
    ];
    const needsPushBuffer = !s.properties.bufferlessPushDescriptors;
    const table = descriptorBuffer(s, [HOLDS_RESOURCES, HOLDS_SAMPLERS, ...(needsPushBuffer ? [HOLDS_PUSHED] : [])]);
    const bindings = types.map((type) => ({ type, count: type === Type.COMBINED_IMAGE_SAMPLER ? 2 : 1 }));
    const kernel = await bufferKernel(s, EVERY_TYPE, bindings, { table, laterSets });
    const [results, data, image] = [addressedBuffer(s), addressedBuffer(s), makeImage(s)];
    await s.write(data.memory, wordsOf(10, 11, 12), 256);
    const window = { address: data.address + 256n, range: 16, format: 'VK_FORMAT_R32_UINT' };
    const picture = { imageView: makeView(s, image), imageLayout: GENERAL };
    const members = [
      { pStorageBuffer: { address: results.address, range: 36 } },
      { pUniformBuffer: window },
      { pUniformTexelBuffer: window },
      { pStorageTexelBuffer: window },
      undefined,
      { pSampledImage: picture },
      { pSampler: repeating },
      { pStorageImage: picture },
    ];
    for (const [binding, data] of members.entries())
      if (data) await kernel.write(getDescriptor(s, types[binding], data), binding);
    for (const [element, sampler] of [repeating, white].entries()) {
      const bytes = getDescriptor(s, types[4], { pCombinedImageSampler: { ...picture, sampler } });
      const [imageSize, samplerSize] = [Type.SAMPLED_IMAGE, Type.SAMPLER].map((type) => sizeOfType(s, type));
      if (s.properties.combinedImageSamplerDescriptorSingleArray) await kernel.write(bytes, 4, element);
      else {
        await s.write(table.memory, bytes.subarray(0, imageSize), kernel.offsetOf(4) + element * imageSize);
        await s.write(
          table.memory,
          bytes.subarray(imageSize),
          kernel.offsetOf(4) + 2 * imageSize + element * samplerSize,
        );
      }
    }
    const bound = { pipelineBindPoint: BIND_POINT, layout: kernel.layout };
    const handle = {
      sType: 'VK_STRUCTURE_TYPE_DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT',
      buffer: table.buffer,
    };
    await s.run(() => {
      transition(s, image);
      s.vk.vkCmdClearColorImage({ image, imageLayout: GENERAL, pColor: { float32: [0.2] }, pRanges: [WHOLE_IMAGE] });
      bindBuffers(s, { ...table, pNext: needsPushBuffer ? [handle] : [] });
      setOffsets(s, kernel.layout);
      s.vk.vkCmdBindDescriptorBufferEmbeddedSamplersEXT({ ...bound, set: 1 });
      const pDescriptorWrites = [bufferWrite(Type.STORAGE_BUFFER, [{ buffer: data.buffer, offset: 256 }])];
      s.vk.vkCmdPushDescriptorSetKHR({ ...bound, set: 2, pDescriptorWrites });
      kernel.bindPipeline();
      kernel.dispatch();
    });
    expect(await readWords(s, results.memory, 9)).toEqual([10, 11, 12, 51, 255, 51, 255, 51, 10]);
  });

  test('bindings do not overlap, fit the layout, and one with a variable count comes last', async () => {
    const s = await openScene({ profile });
    const bindings = [
      { count: 3 },
      { type: Type.SAMPLER },
      { type: Type.STORAGE_BUFFER, count: 2, flags: ['VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT'] },
    ];
    const layout = setLayout(s, bindings, { flags: BUFFER_LAYOUT });
    const spans = bindings.map(({ type = Type.TENSOR, count = 1 }, binding) => {
      const start = Number(s.vk.vkGetDescriptorSetLayoutBindingOffsetEXT({ layout, binding }));
      return { binding, start, end: start + count * sizeOfType(s, type) };
    });
    spans.sort((a, b) => a.start - b.start);
    expect(spans.map(({ binding }) => binding)).toEqual(profile === 'awkward' ? [1, 0, 2] : [0, 1, 2]);
    expect(spans[0].start > 0).toBe(profile === 'awkward');
    expect(spans.slice(1).every(({ start }, at) => start >= spans[at].end)).toBe(true);
    expect(s.vk.vkGetDescriptorSetLayoutSizeEXT({ layout })).toBe(BigInt(spans[2].end));
  });
});
