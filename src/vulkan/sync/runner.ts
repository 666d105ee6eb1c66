import { GpuFailure } from '../../gpu/gpu.ts';
import { overlap, type ByteRange } from '../../gpu/memory.ts';
import type { WorkStep } from '../call/observer.ts';
import type { Device } from '../device/device.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { HostRead } from '../recording/recording.ts';
import type { Batch } from './batch.ts';
import { Fifo } from './fifo.ts';
import { RunningLayouts } from './queue-layouts.ts';

/** A command buffer, and the next entry of its recording to be run. */
interface Cursor {
  readonly commandBuffer: CommandBuffer;
  readonly batch: Batch;
  next: number;
}

/**
 * Hands a device's started command buffers to the GPU, in order and together. A dispatch whose descriptors the GPU has
 * written holds up all that follows, until they have been read back.
 */
export class Runner {
  private readonly waiting = new Fifo<Cursor>();
  /** Prepared, and not yet with the GPU. */
  private ready: WorkStep[] = [];
  /** What `ready` writes of descriptor buffers. Dispatches with the same descriptors share a list. */
  private readonly noted = new Set<readonly ByteRange[]>();
  private pendingWrites: ByteRange[] = [];
  /** The host is sure of these until something more is written. */
  private readonly known = new Set<HostRead>();
  private readonly layouts = new RunningLayouts();
  private readingBack?: Promise<void>;
  private failure?: Error;

  constructor(private readonly device: Device) {}

  /** Whether started work is waiting for a read-back. */
  get isBehind(): boolean {
    return this.readingBack !== undefined;
  }

  /** The work sees what the host has written to mapped memory. */
  run(batches: readonly Batch[]): void {
    if (batches.every(({ commandBuffers }) => commandBuffers.length === 0)) return;
    for (const batch of batches)
      for (const commandBuffer of batch.commandBuffers) this.waiting.push({ commandBuffer, batch, next: 0 });
    if (!this.isBehind) this.proceed();
    if (this.isBehind) this.device.mappings.beforeDelay();
  }

  /** Resolves once all that was started is with the GPU. */
  async drained(): Promise<void> {
    while (this.readingBack) await this.readingBack;
    const { failure } = this;
    if (!(failure instanceof GpuFailure)) this.failure = undefined;
    if (failure) throw failure;
  }

  private proceed(): void {
    try {
      const unknown = this.prepareWhileKnown();
      this.flush();
      if (unknown.length > 0) this.readingBack = this.readBack(unknown).catch((error: Error) => this.giveUp(error));
    } catch (error) {
      this.dropAll();
      throw error;
    }
  }

  /** Returns what has to be read back before the next entry can be prepared. */
  private prepareWhileKnown(): HostRead[] {
    this.known.clear();
    for (let cursor = this.waiting.at(0); cursor; this.waiting.shift(), cursor = this.waiting.at(0)) {
      const { commandBuffer, batch } = cursor;
      const { work } = commandBuffer.recording;
      for (let recorded = work[cursor.next]; recorded; recorded = work[++cursor.next]) {
        this.layouts.reach(commandBuffer, cursor.next);
        const unknown = 'prepare' in recorded && this.unknownAmong(recorded.hostReads());
        if (unknown && unknown.length > 0) return unknown;
        const prepared =
          'prepare' in recorded ? this.device.shaderLog.prepare(recorded, batch.lastObjectId) : { work: recorded };
        if (prepared) this.add({ commandBuffer, recorded, ...prepared });
      }
      this.layouts.reach(commandBuffer, work.length);
    }
    return [];
  }

  private add(step: WorkStep): void {
    this.ready.push(step);
    if (step.execution) this.layouts.warnOf(step.execution);
    const { writes } = step.work;
    if (this.noted.has(writes)) return;
    this.noted.add(writes);
    for (const range of writes) {
      if (!this.device.context.gpu.hostCopies.covers(range)) continue;
      this.pendingWrites.push(range);
      this.known.clear();
    }
  }

  private unknownAmong(reads: readonly HostRead[]): HostRead[] | undefined {
    if (reads.every((read) => this.known.has(read))) return undefined;
    const ranges = reads.map(({ copy, span }) => copy.rangeOf(span));
    const mustFlush =
      this.pendingWrites.length > MOST_PENDING_WRITES ||
      this.pendingWrites.some((written) => ranges.some((range) => overlap(written, range)));
    if (mustFlush) this.flush();
    this.device.mappings.before([{ reads: ranges, writes: [] }]);
    const unknown = reads.flatMap(({ copy, span }) => copy.unknownIn(span).map((part) => ({ copy, span: part })));
    if (unknown.length === 0) for (const read of reads) this.known.add(read);
    return unknown;
  }

  private takeReady(): WorkStep[] {
    const steps = this.ready;
    this.ready = [];
    this.pendingWrites = [];
    this.noted.clear();
    return steps;
  }

  private flush(): void {
    const { context, mappings } = this.device;
    const steps = this.takeReady();
    if (steps.length === 0) return;
    const work = steps.map((step) => step.work);
    mappings.before(work);
    const watchers = [...context.observers].filter((observer) => 'willRun' in observer || 'didRun' in observer);
    if (watchers.length === 0) return context.gpu.run(work);
    context.gpu.together(() => {
      for (const step of steps) {
        for (const watcher of watchers) watcher.willRun?.(step);
        context.gpu.run([step.work]);
        for (const watcher of watchers) watcher.didRun?.(step);
      }
    });
  }

  private async readBack(unknown: readonly HostRead[]): Promise<void> {
    const { gpu } = this.device.context;
    await Promise.all(
      [...oneForEachBuffer(unknown)].map(({ copy, span }) => copy.refresh(span, (range) => gpu.read(range))),
    );
    this.readingBack = undefined;
    this.proceed();
  }

  /** The wait that follows throws the error. */
  private giveUp(error: Error): void {
    this.failure ??= error;
    this.readingBack = undefined;
    this.dropAll();
  }

  private dropAll(): void {
    while (this.waiting.shift());
    this.takeReady();
  }
}

/** Past this many, handing the work over costs less than comparing each with every dispatch's descriptors. */
const MOST_PENDING_WRITES = 256;

/** A read-back takes a millisecond whatever its size, so later dispatches' descriptors come along. */
const READ_AHEAD = 65536;

function oneForEachBuffer(reads: readonly HostRead[]): Iterable<HostRead> {
  const byCopy = new Map<HostRead['copy'], HostRead>();
  for (const { copy, span } of reads) {
    const earlier = byCopy.get(copy)?.span ?? span;
    const end = Math.max(earlier.end, Math.min(span.end + READ_AHEAD, copy.bytes.length));
    byCopy.set(copy, { copy, span: { start: Math.min(earlier.start, span.start), end } });
  }
  return byCopy.values();
}
