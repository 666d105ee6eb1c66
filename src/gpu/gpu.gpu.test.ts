import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { KIB, MIB } from './alignment.ts';
import { Gpu, GpuFailure } from './gpu.ts';
import { allocateNoise, expectHolds, expectSameBytes, noise, whole } from './testing/bytes.ts';
import { requestDefaultDevice } from './testing/devices.ts';
import { copyBytes, fillWords } from './transfers.ts';

let device, gpu, liveBytes;

beforeEach(async () => {
  device = await requestDefaultDevice();
  gpu = Gpu.borrow(device);
  const created = vi.spyOn(device, 'createBuffer');
  const destroyed = vi.spyOn(GPUBuffer.prototype, 'destroy');
  liveBytes = () =>
    created.mock.results.reduce(
      (sum, { value }) => sum + (destroyed.mock.contexts.includes(value) ? 0 : value.size),
      0,
    );
});

afterEach(() => {
  vi.restoreAllMocks();
  device.destroy();
});

describe('memory', () => {
  test('writes and reads at any alignment leave the neighbours alone', async () => {
    const memory = allocateNoise(gpu, 67, 1);
    const span = fc.tuple(fc.nat(40), fc.nat(27));
    const property = fc.asyncProperty(span, span, fc.nat(), async ([at, length], [offset, size], seed) => {
      const bytes = noise(length + 1, seed).subarray(1);
      gpu.write(memory.allocation, at, bytes);
      memory.bytes.set(bytes, at);
      expectSameBytes(await gpu.read({ ...memory, offset, size }), memory.bytes.subarray(offset, offset + size));
      await expectHolds(gpu, memory);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('many writes, small and large, land in order, from an array that is reused at once', async () => {
    const memory = allocateNoise(gpu, 9000, 1);
    for (let index = 0; index < 1000; index++) {
      const bytes = noise(index % 300 === 0 ? 5001 : index % 23, index);
      const offset = (index * 7) % 3000;
      gpu.write(memory.allocation, offset, bytes);
      memory.bytes.set(bytes, offset);
      bytes.fill(0);
    }
    await expectHolds(gpu, memory);
  });

  test('a write to memory that is then freed does not reach its next owner', async () => {
    gpu.free(allocateNoise(gpu, 16, 1).allocation);
    await expectHolds(gpu, { allocation: gpu.allocate(16), bytes: new Uint8Array(16) });
  });

  test('a large unaligned range crosses in pieces', async () => {
    const allocation = gpu.allocate(20 * MIB);
    const bytes = noise(17 * MIB + 2, 1);
    gpu.write(allocation, 3, bytes);
    expectSameBytes(await gpu.read({ allocation, offset: 3, size: bytes.length }), bytes);
  });

  test('reused space reads as zeros, and keeps what is written to it at once', async () => {
    const old = allocateNoise(gpu, 1000, 1).allocation;
    const neighbour = allocateNoise(gpu, 1000, 2);
    await expectHolds(gpu, neighbour);
    gpu.free(old);
    const allocation = gpu.allocate(999);
    expect([allocation.buffer, allocation.bufferOffset]).toEqual([old.buffer, old.bufferOffset]);
    gpu.write(allocation, 4, new Uint8Array([1, 2, 3, 4]));
    await expectHolds(gpu, {
      allocation,
      bytes: Uint8Array.from({ length: 999 }, (_, i) => (i >> 2 === 1 ? i - 3 : 0)),
    });
    await expectHolds(gpu, neighbour);
  });

  test.each([100, 2 * MIB])('%i bytes may be freed, and their space reused, under a run and a read', async (size) => {
    const { allocation, bytes } = allocateNoise(gpu, size, 1);
    const target = gpu.allocate(size);
    gpu.run([copyBytes(whole(allocation), whole(target))]);
    const reading = gpu.read(whole(allocation));
    gpu.run([fillWords(whole(allocation), 7)]);
    gpu.free(allocation);
    allocateNoise(gpu, size, 2);
    expectSameBytes(await reading, bytes);
    await expectHolds(gpu, { allocation: target, bytes });
  });

  test('a thousand allocations share a few buffers, which go when they are freed', () => {
    const allocations = Array.from({ length: 1000 }, () => gpu.allocate(200 * KIB));
    expect(new Set(allocations.map(({ buffer }) => buffer)).size).toBeLessThanOrEqual(5);
    for (const allocation of allocations) gpu.free(allocation);
    expect(liveBytes()).toBe(4 * MIB);
  });

  test('few staging buffers outlive a burst of reads, and nothing outlives destroy', async () => {
    const allocation = gpu.allocate(3 * MIB);
    await Promise.all(Array.from({ length: 40 }, (_, i) => gpu.read({ allocation, offset: 0, size: i * 70_000 })));
    expect(liveBytes()).toBeLessThanOrEqual(11 * MIB);
    allocateNoise(gpu, 5, 1);
    const reading = gpu.read(whole(allocation));
    gpu.destroy();
    await expect(reading).rejects.toThrow(GpuFailure);
    expect(liveBytes()).toBe(0);
  });

  test('the largest buffer can be allocated and used to its end, and nothing larger', async () => {
    const size = device.limits.maxBufferSize;
    expect(gpu.allocate(size + 1)).toBeUndefined();
    const allocation = gpu.allocate(size);
    gpu.write(allocation, size - 3, new Uint8Array([1, 2, 3]));
    gpu.run([copyBytes({ allocation, offset: size - 3, size: 3 }, { allocation, offset: 1, size: 3 })]);
    expect([...(await gpu.read({ allocation, offset: 0, size: 5 }))]).toEqual([0, 1, 2, 3, 0]);
  });

  test('a range outside a live allocation is refused', async () => {
    const allocation = gpu.allocate(8);
    expect(() => gpu.write(allocation, 6, new Uint8Array(3))).toThrow('3 bytes at offset 6 do not fit');
    gpu.free(allocation);
    expect(() => gpu.run([fillWords(whole(allocation), 1)])).toThrow('was freed');
    await expect(gpu.read(whole(allocation))).rejects.toThrow('was freed');
  });
});

describe('failures', () => {
  const broken = { label: 'broken', code: 'not WGSL', storageBuffers: 0 };
  const brokenWork = {
    reads: [],
    writes: [],
    encode: (encoder) => encoder.dispatch(broken, { parameters: new Uint32Array(1), buffers: [], workgroups: [1] }),
  };
  const waits = { idle: () => gpu.idle(), read: (allocation) => gpu.read(whole(allocation)) };

  describe.each(Object.keys(waits))('%s', (name) => {
    test('rejects with the first error that WebGPU raised for our work, from then on', async () => {
      const allocation = gpu.allocate(4);
      gpu.run([brokenWork]);
      await expect(waits[name](allocation)).rejects.toThrow(/parsing WGSL/);
      await expect(waits[name](allocation)).rejects.toThrow(GpuFailure);
    });

    test('rejects when the device was lost before it', async () => {
      const allocation = gpu.allocate(4);
      device.destroy();
      gpu.run([fillWords(whole(allocation), 1)]);
      await expect(waits[name](allocation)).rejects.toThrow(GpuFailure);
    });

    test('rejects when the device is lost under it', async () => {
      const allocation = gpu.allocate(64 * MIB);
      gpu.run([fillWords(whole(allocation), 1)]);
      const waiting = waits[name](allocation);
      device.destroy();
      await expect(waiting).rejects.toThrow(GpuFailure);
    });
  });

  test('an error on a device of its own is reported too, whatever is run after it', async () => {
    const owner = await Gpu.request();
    await owner.idle();
    owner.run([brokenWork]);
    owner.run([fillWords(whole(owner.allocate(4)), 1)]);
    await expect(owner.idle()).rejects.toThrow(/parsing WGSL/);
    owner.destroy();
  });

  test("the lender's errors stay the lender's", async () => {
    device.pushErrorScope('validation');
    device.createBuffer({ size: 4, usage: 0 });
    await expectHolds(gpu, allocateNoise(gpu, 7, 1));
    expect(await device.popErrorScope()).toBeInstanceOf(GPUValidationError);
  });

  test('destroy ends a device of its own, but not a borrowed one', async () => {
    gpu.destroy();
    expect(() => gpu.allocate(4)).toThrow(GpuFailure);
    const next = Gpu.borrow(device);
    await expectHolds(next, allocateNoise(next, 7, 1));

    const owner = await Gpu.request();
    owner.destroy();
    expect((await owner.device.lost).reason).toBe('destroyed');
  });
});
