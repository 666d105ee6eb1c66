import { alignDown, alignUp, BINDING_ALIGNMENT, MIB, WORD } from './alignment.ts';
import { placeOf } from './copy/rows.ts';
import { Encoder } from './encoder.ts';
import { FailureMonitor, GpuFailure } from './failures.ts';
import { DeferredWrites, writeBytes } from './host-writes.ts';
import { footprint, Heap, type Allocation, type ByteRange } from './memory.ts';
import { requestDevice } from './request-device.ts';
import { StagingPool } from './staging.ts';
import type { GpuWork } from './work.ts';

export { GpuFailure } from './failures.ts';
export { WebGpuUnavailableError } from './request-device.ts';

/** Bytes cross to and from the GPU in pieces no larger than this: browsers limit each piece of shared memory. */
const LARGEST_TRANSFER = 8 * MIB;

const DESTROYED = 'The device was destroyed.';

/** Memory on a WebGPU device, and one queue on which everything happens in the order of the calls. */
export class Gpu {
  private readonly monitor: FailureMonitor;
  private readonly heap: Heap;
  private readonly encoder: Encoder;
  private readonly staging: StagingPool;
  private readonly deferred = new DeferredWrites();
  private destroyed = false;

  /** Makes a device of its own, with the adapter's largest buffer limits. */
  static async request(): Promise<Gpu> {
    return new Gpu(await requestDevice(), true);
  }

  /** Works on the caller's device, whatever its limits, and never destroys it. */
  static borrow(device: GPUDevice): Gpu {
    return new Gpu(device, false);
  }

  private constructor(
    readonly device: GPUDevice,
    private readonly ownsDevice: boolean,
  ) {
    const usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    this.monitor = new FailureMonitor(device, ownsDevice);
    this.encoder = new Encoder(device);
    this.staging = new StagingPool(device);
    this.heap = new Heap(largestBuffer(device), (label, size) =>
      this.monitor.guard(() => device.createBuffer({ label: `tensorglass ${label}`, size, usage })),
    );
  }

  /** Bytes that read as zeros, or undefined if no buffer of this device can hold that many. */
  allocate(size: number): Allocation | undefined {
    this.check([]);
    return this.heap.allocate(size);
  }

  /** The same, in a GPUBuffer of its own, so that no binding of other allocations can overlap it. */
  allocateApart(size: number): Allocation | undefined {
    this.check([]);
    return this.heap.allocate(size, true);
  }

  /** Safe at any time: work that was run and reads that were started still see the allocation. */
  free(allocation: Allocation): void {
    this.deferred.forget(allocation);
    this.heap.free(allocation);
  }

  /** The bytes as they are after all that was run or written before this call. */
  async read(range: ByteRange): Promise<Uint8Array<ArrayBuffer>> {
    this.check([range]);
    const { buffer, offset: first } = placeOf(range);
    const end = first + range.size;
    const pieces: { staging: GPUBuffer; from: number; size: number }[] = [];
    this.submit(({ commands }) => {
      for (let from = alignDown(first, WORD); from < end; from += LARGEST_TRANSFER) {
        const size = Math.min(LARGEST_TRANSFER, alignUp(end, WORD) - from);
        const staging = this.staging.take(size);
        commands.copyBufferToBuffer(buffer, from, staging, 0, size);
        pieces.push({ staging, from, size });
      }
    });
    try {
      const mapAll = () => Promise.all(pieces.map(({ staging, size }) => staging.mapAsync(GPUMapMode.READ, 0, size)));
      await this.monitor.settle(this.monitor.guard(mapAll));
      const bytes = new Uint8Array(range.size);
      for (const { staging, from, size } of pieces) {
        if (staging.mapState !== 'mapped') throw new GpuFailure('The GPU device was lost during a read.');
        const mapped = new Uint8Array(staging.getMappedRange(0, size));
        bytes.set(mapped.subarray(Math.max(first - from, 0), end - from), Math.max(from - first, 0));
      }
      return bytes;
    } finally {
      for (const { staging } of pieces) this.staging.give(staging);
      if (this.destroyed) this.staging.destroy();
    }
  }

  /** Writes at any alignment. `bytes` may be changed as soon as this returns. */
  write(allocation: Allocation, offset: number, bytes: Uint8Array): void {
    this.check([{ allocation, offset, size: bytes.length }]);
    if (this.deferred.offer(allocation, offset, bytes)) return;
    this.submit((encoder) => {
      // writeBuffer would overtake the commands that are recorded but not yet submitted.
      encoder.submit();
      writeBytes(encoder, placeOf({ allocation, offset }), bytes, (words, target) => {
        for (let done = 0; done < words.length; done += LARGEST_TRANSFER) {
          this.device.queue.writeBuffer(
            target.buffer,
            target.offset + done,
            words.subarray(done, done + LARGEST_TRANSFER),
          );
        }
      });
    });
  }

  /** Starts the work, in order. */
  run(work: readonly GpuWork[]): void {
    // Dispatches with the same descriptors share their lists, which may be long.
    this.check([...new Set(work.flatMap(({ reads, writes }) => [reads, writes]))].flat());
    this.submit((encoder) => work.forEach((item) => item.encode(encoder)));
  }

  /** Resolves when all that was run so far is done. Rejects with a GpuFailure if any of it failed. */
  idle(): Promise<void> {
    return this.monitor.settle(this.device.queue.onSubmittedWorkDone());
  }

  /** Releases every buffer. Waits and reads that have not ended reject with a GpuFailure. */
  destroy(): void {
    this.destroyed = true;
    this.monitor.fail(DESTROYED);
    this.heap.destroy();
    this.encoder.destroy();
    this.staging.destroy();
    if (this.ownsDevice) this.device.destroy();
  }

  private submit(record: (encoder: Encoder) => void): void {
    this.monitor.guard(() => {
      try {
        for (const { buffer, bufferOffset, size } of this.heap.takeDirty()) {
          this.encoder.commands.clearBuffer(buffer, bufferOffset, footprint(size));
        }
        this.deferred.flush(this.encoder);
        record(this.encoder);
      } finally {
        this.encoder.submit();
      }
    });
  }

  private check(ranges: readonly ByteRange[]): void {
    if (this.destroyed) throw new GpuFailure(DESTROYED);
    for (const range of ranges) this.heap.check(range);
  }
}

/** Chrome pads each buffer, so SwiftShader runs out of memory on one of exactly the 1 GiB that it advertises. */
function largestBuffer({ limits, adapterInfo }: GPUDevice): number {
  const isTooTight = adapterInfo?.architecture === 'swiftshader' && limits.maxBufferSize >= 1024 * MIB;
  return limits.maxBufferSize - (isTooTight ? BINDING_ALIGNMENT : 0);
}
