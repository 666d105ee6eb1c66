import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { MIB } from './alignment.ts';
import { Gpu } from './gpu.ts';
import { allocateNoise, expectHolds, expectSameBytes, noise, whole } from './testing/bytes.ts';
import { checkCopy, randomCopies } from './testing/copies.ts';
import { DEVICE_KINDS, requestDefaultDevice } from './testing/devices.ts';
import { copyBytes, copyElements, fillWords, updateBytes } from './transfers.ts';

describe.each(DEVICE_KINDS)('on $name', ({ open }) => {
  let gpu;
  beforeAll(async () => (gpu = await open()));
  afterAll(() => gpu.device.destroy());

  test('element copies match the reference on random layouts', async () => {
    const property = fc.asyncProperty(randomCopies, (copy) => checkCopy(gpu, copy, copyElements));
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });

  test('copies, fills and updates take effect in order, each time they are run', async () => {
    const HALF = 300_000;
    const place = fc.record({ memory: fc.nat(2), at: fc.nat(HALF / 2) });
    const step = fc.record({
      kind: fc.constantFrom('copy', 'copy', 'fill', 'update'),
      size: fc.oneof(fc.nat(9), fc.nat(HALF / 2)),
      word: fc.constantFrom(0, 0x7fc00001, 0xdeadbeef),
      upwards: fc.boolean(),
      from: place,
      to: place,
    });
    const property = fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 20 }), async (script) => {
      const memories = [2 * HALF, 2 * HALF, 2 * MIB].map((size, seed) => allocateNoise(gpu, size, seed));
      const steps = script.map(({ kind, size, word, upwards, from, to }) => {
        const align = (value) => (kind === 'copy' ? value : value & ~3);
        const locate = ({ memory, at }, half) => ({ ...memories[memory], offset: align(at + half), size: align(size) });
        const source = locate(from, upwards ? 0 : HALF);
        const target = locate(to, upwards ? HALF : 0);
        const data = {
          copy: source.bytes.subarray(source.offset, source.offset + size),
          fill: new Uint8Array(new Uint32Array(size >> 2).fill(word).buffer),
          update: noise(target.size, size),
        }[kind];
        const make = {
          copy: () => copyBytes(source, target),
          fill: () => fillWords(target, word),
          update: () => updateBytes(target, data),
        }[kind];
        return { work: make(), onHost: () => target.bytes.set(data, target.offset) };
      });
      for (let round = 0; round < 2; round++) {
        gpu.run(steps.map(({ work }) => work));
        for (const { onHost } of steps) onHost();
      }
      for (const memory of memories) await expectHolds(gpu, memory);
      for (const { allocation } of memories) gpu.free(allocation);
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });
});

describe('at scale, with default limits', () => {
  let gpu;
  beforeAll(async () => (gpu = Gpu.borrow(await requestDefaultDevice())));
  afterAll(() => gpu.device.destroy());

  test('a tensor larger than a binding is copied at odd offsets', () => {
    const source = { offset: 1, strides: [8191, 1] };
    const target = { offset: 2, strides: [8193, 1] };
    return checkCopy(gpu, { shape: [16_400, 8191], elementSize: 1, source, target }, copyElements);
  });

  test('10,000 small copies of many shapes share one pipeline', async () => {
    const compile = vi.spyOn(gpu.device, 'createComputePipeline');
    const [from, to] = [1, 2].map((seed) => allocateNoise(gpu, 4 * MIB, seed));
    const work = Array.from({ length: 10_000 }, (_, index) => {
      const [offset, shape] = [index * 401, [20 + (index % 50), 1 + (index % 3)]];
      for (let row = 0; row < shape[0]; row++) {
        to.bytes.set(from.bytes.subarray(offset + row * 3, offset + row * 3 + shape[1]), offset + row * 5);
      }
      const window = ({ allocation }, stride) => ({ allocation, offset, elementSize: 1, shape, strides: [stride, 1] });
      return copyElements(window(from, 3), window(to, 5));
    });
    gpu.run(work);
    await expectHolds(gpu, to);
    expect(compile).toHaveBeenCalledOnce();
  });

  test('an update may be larger than the upload buffer', async () => {
    const range = whole(gpu.allocate(MIB + 4));
    gpu.run([updateBytes(range, noise(range.size, 1))]);
    expectSameBytes(await gpu.read(range), noise(range.size, 1));
  });

  test('sides that differ in size are refused', () => {
    const [small, large] = [4, 8].map((size) => whole(gpu.allocate(size)));
    expect(() => copyBytes(small, large)).toThrow('Cannot copy [4] of 1 bytes to [8] of 1 bytes');
    expect(() => updateBytes(small, new Uint8Array(8))).toThrow('Cannot update 4 bytes with 8');
  });
});
