import { alignDown, alignUp, BINDING_ALIGNMENT, MIB, WORD } from './alignment.ts';
import { placeOf } from './copy/rows.ts';
import { Encoder } from './encoder.ts';
import { FailureMonitor, GpuFailure } from './failures.ts';
import { HostCopies } from './host-copies.ts';
import { DeferredWrites, writeBytes } from './host-writes.ts';
import { footprint, Heap, type Allocation, type ByteRange } from './memory.ts';
import { requestDevice } from './request-device.ts';
import { onHost, type Shortages } from './shortages.ts';
import { StagingPool } from './staging.ts';
import type { GpuWork } from './work.ts';

export { GpuFailure } from './failures.ts';
export { WebGpuUnavailableError } from './request-device.ts';
export { OutOfMemory } from './shortages.ts';

/** Bytes cross to and from the GPU in pieces no larger than this: browsers limit each piece of shared memory. */
const LARGEST_TRANSFER = 8 * MIB;

const DESTROYED = 'The device was destroyed.';

/** Memory on a WebGPU device, and one queue on which everything happens in the order of the calls. */
export class Gpu {
  readonly hostCopies = new HostCopies();
  readonly largestAllocation: number;
  readonly shortages: Shortages;
  /** Rises with each submit that WebGPU may drop, after which what it uploaded cannot be counted on. */
  doubtfulSubmits = 0;
  private readonly monitor: FailureMonitor;
  private readonly heap: Heap;
  private readonly encoder: Encoder;
  private readonly staging: StagingPool;
  private readonly deferred = new DeferredWrites();
  private destroyed = false;
  private holdsSubmits = false;
  private hasDeferredWrites = false;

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
    const monitor = (this.monitor = new FailureMonitor(device, ownsDevice));
    this.shortages = monitor.shortages;
    this.largestAllocation = largestBuffer(device);
    this.encoder = new Encoder(device);
    this.staging = new StagingPool((descriptor) =>
      monitor.createBuffer(descriptor, ({ size }) => `the ${size} bytes through which memory is read`),
    );
    this.heap = new Heap(this.largestAllocation, {
      create: (label, size, describe) => monitor.createBuffer({ label: `tensorglass ${label}`, size, usage }, describe),
      destroy: (buffer) => monitor.destroyBuffer(buffer),
      isRefused: (buffer) => monitor.shortages.isRefused(buffer),
    });
  }

  /** Aborted once the device is known to be lost or destroyed. */
  get lost(): AbortSignal {
    return this.monitor.failed;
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

  /** The bytes as they are after all that was run or written before this call. Rejects if any of that is missing. */
  async read(range: ByteRange): Promise<Uint8Array<ArrayBuffer>> {
    this.check([range]);
    const { buffer, offset: first } = placeOf(range);
    const end = first + range.size;
    const { droppedWork } = this.shortages;
    this.shortages.throwIfRefused([buffer]);
    const pieces: { staging: GPUBuffer; from: number; size: number }[] = [];
    for (let from = alignDown(first, WORD); from < end; from += LARGEST_TRANSFER) {
      const size = Math.min(LARGEST_TRANSFER, alignUp(end, WORD) - from);
      pieces.push({ staging: this.staging.take(size), from, size });
    }
    this.submit(({ commands }) => {
      for (const { staging, from, size } of pieces) commands.copyBufferToBuffer(buffer, from, staging, 0, size);
    });
    try {
      const mapAll = () => Promise.all(pieces.map(({ staging, size }) => staging.mapAsync(GPUMapMode.READ, 0, size)));
      const mapping = this.monitor.guard(mapAll);
      // Later work is no concern of this read, and its own wait must hear if it is dropped.
      const droppedBefore = this.monitor.droppedSoFar();
      await this.monitor.settle(mapping, [buffer, ...pieces.map(({ staging }) => staging)]);
      const dropped = await droppedBefore;
      if (dropped !== droppedWork) this.shortages.tell(dropped);
      const bytes = onHost(range.size, () => new Uint8Array(range.size));
      for (const { staging, from, size } of pieces) {
        if (staging.mapState !== 'mapped') throw new GpuFailure('The GPU device was lost during a read.');
        const mapped = new Uint8Array(onHost(size, () => staging.getMappedRange(0, size)));
        bytes.set(mapped.subarray(Math.max(first - from, 0), end - from), Math.max(from - first, 0));
      }
      return bytes;
    } finally {
      for (const { staging } of pieces) {
        if (this.shortages.doubts(staging)) this.monitor.destroyBuffer(staging);
        else this.staging.give(staging);
      }
      if (this.destroyed) this.staging.destroy();
    }
  }

  /** Writes at any alignment. `bytes` may be changed as soon as this returns. */
  write(allocation: Allocation, offset: number, bytes: Uint8Array): void {
    this.check([{ allocation, offset, size: bytes.length }]);
    this.hostCopies.hostWrote(allocation, offset, bytes);
    if (!this.shortages.doubts(allocation.buffer) && this.deferred.offer(allocation, offset, bytes)) {
      this.hasDeferredWrites = true;
      return;
    }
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
    for (const range of [...new Set(work.map(({ writes }) => writes))].flat()) this.hostCopies.gpuWrote(range);
    this.submit((encoder) => work.forEach((item) => item.encode(encoder)), true);
  }

  /** Hands over all that `act` runs at once: a submit costs more than a small command. It must not read or wait. */
  together(act: () => void): void {
    this.holdsSubmits = true;
    try {
      act();
    } finally {
      this.holdsSubmits = false;
      this.monitor.guard(() => this.handOver(), true);
    }
  }

  /** Resolves when all that was run so far is done. Rejects with a GpuFailure if any of it failed. */
  idle(): Promise<void> {
    return this.monitor.settle(this.device.queue.onSubmittedWorkDone());
  }

  /** Waits until `shortages` and `lost` are up to date, but not for any work. Rejects as `idle` does. */
  catchUp(): Promise<void> {
    return this.monitor.catchUp();
  }

  throwIfLost(): void {
    this.monitor.throwIfFailed();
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

  private submit(record: (encoder: Encoder) => void, isWork = false): void {
    this.monitor.guard(() => {
      try {
        this.doChores();
        record(this.encoder);
      } finally {
        if (!this.holdsSubmits) this.handOver();
      }
    }, isWork);
  }

  private handOver(): void {
    this.encoder.submit();
    if (this.shortages.isInDoubt) this.doubtfulSubmits++;
  }

  /** Clears reused space and sends small writes. These must not be dropped with a submit that uses a refused buffer. */
  private doChores(): void {
    const { encoder, shortages } = this;
    const dirty = this.heap.takeDirty();
    if (dirty.length === 0 && !this.hasDeferredWrites) return;
    if (shortages.isInDoubt) this.handOver();
    const clear = ({ buffer, bufferOffset, size }: Allocation) =>
      encoder.commands.clearBuffer(buffer, bufferOffset, footprint(size));
    for (const allocation of dirty) if (!shortages.doubts(allocation.buffer)) clear(allocation);
    this.deferred.flush(encoder);
    this.hasDeferredWrites = false;
    if (!shortages.isInDoubt) return;
    encoder.submit();
    for (const allocation of dirty.filter(({ buffer }) => shortages.doubts(buffer))) {
      clear(allocation);
      encoder.submit();
    }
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
