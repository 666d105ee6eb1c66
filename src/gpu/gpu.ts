import { alignDown, alignUp, MIB, WORD } from './alignment.ts';
import { copyRows } from './copy/plan.ts';
import { Encoder } from './encoder.ts';
import { FailureMonitor, GpuFailure } from './failures.ts';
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
    this.monitor = new FailureMonitor(device);
    this.encoder = new Encoder(device);
    this.staging = new StagingPool(device);
    this.heap = new Heap(device.limits.maxBufferSize, (label, size) =>
      this.monitor.guard(() => device.createBuffer({ label: `tensorglass ${label}`, size, usage })),
    );
  }

  /** Bytes that read as zeros, or undefined if no buffer of this device can hold that many. */
  allocate(size: number): Allocation | undefined {
    this.checkAlive();
    return this.heap.allocate(size);
  }

  /** Safe at any time: work that was run and reads that were started still see the allocation. */
  free(allocation: Allocation): void {
    this.heap.free(allocation);
  }

  /** The bytes as they are after all that was run or written before this call. */
  async read(range: ByteRange): Promise<Uint8Array<ArrayBuffer>> {
    const { buffer, bufferOffset } = range.allocation;
    const first = bufferOffset + range.offset;
    const end = first + range.size;
    const pieces: { staging: GPUBuffer; from: number; size: number }[] = [];
    this.submit([range], ({ commands }) => {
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
    const { buffer } = allocation;
    const first = allocation.bufferOffset + offset;
    const headSize = Math.min(alignUp(first, WORD) - first, bytes.length);
    const tailStart = headSize + alignDown(bytes.length - headSize, WORD);
    this.submit([{ allocation, offset, size: bytes.length }], (encoder) => {
      // writeBuffer would overtake the clears that are recorded but not yet submitted.
      encoder.submit();
      for (let done = headSize; done < tailStart; done += LARGEST_TRANSFER) {
        const piece = bytes.subarray(done, Math.min(done + LARGEST_TRANSFER, tailStart));
        this.device.queue.writeBuffer(buffer, first + done, piece);
      }
      writePartOfWord(encoder, buffer, first, bytes.subarray(0, headSize));
      writePartOfWord(encoder, buffer, first + tailStart, bytes.subarray(tailStart));
    });
  }

  /** Starts the work, in order. */
  run(work: readonly GpuWork[]): void {
    this.submit(
      work.flatMap(({ reads, writes }) => [...reads, ...writes]),
      (encoder) => work.forEach((item) => item.encode(encoder)),
    );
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

  private submit(ranges: readonly ByteRange[], record: (encoder: Encoder) => void): void {
    this.checkAlive();
    for (const range of ranges) this.heap.check(range);
    this.monitor.guard(() => {
      try {
        for (const { buffer, bufferOffset, size } of this.heap.takeDirty()) {
          this.encoder.commands.clearBuffer(buffer, bufferOffset, footprint(size));
        }
        record(this.encoder);
      } finally {
        this.encoder.submit();
      }
    });
  }

  private checkAlive(): void {
    if (this.destroyed) throw new GpuFailure(DESTROYED);
  }
}

/** WebGPU writes only whole words, so up to three bytes are uploaded elsewhere and copied in. */
function writePartOfWord(encoder: Encoder, buffer: GPUBuffer, offset: number, bytes: Uint8Array): void {
  if (bytes.length === 0) return;
  const word = new Uint8Array(WORD);
  word.set(bytes);
  const source = { buffer: encoder.scratchWord, offset: 0 };
  encoder.upload(word, source);
  copyRows(encoder, { source, target: { buffer, offset }, rowSize: bytes.length, axes: [] });
}
