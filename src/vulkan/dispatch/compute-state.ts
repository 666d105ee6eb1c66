import { BufferSet, type BoundBuffer } from '../descriptor-buffer/buffer-set.ts';
import type { DescriptorTable } from '../descriptor/table.ts';
import type { PipelineLayout } from '../pipeline/layout.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { BoundSet, ResolvedArray } from './bound-set.ts';

export type Sets = readonly (BoundSet | BufferSet | undefined)[];

export interface PushedConstants {
  readonly layout: PipelineLayout;
  /** From offset 0. Never changed, as dispatches keep it. */
  readonly bytes: Uint8Array;
}

function addIfNew<Item extends object>(
  set: Pick<WeakSet<Item>, 'has'> & { add(item: Item): unknown },
  item: Item,
): boolean {
  if (set.has(item)) return false;
  set.add(item);
  return true;
}

export function isPushed(bound: Sets[number]): bound is BoundSet {
  return bound !== undefined && !(bound instanceof BufferSet) && bound.table.layout.isForPushing;
}

/** What a command buffer has bound for compute at this point of its recording. */
export class ComputeState {
  pipeline?: Pipeline;
  /** By set number. Replaced and never changed, as dispatches keep it. */
  sets: Sets = [];
  buffers: readonly BoundBuffer[] = [];
  /** Descriptor sets and descriptor buffers exclude each other. Push descriptors go with either. */
  mode?: 'sets' | 'buffers';
  pushed?: PushedConstants;
  dispatchCount = 0;
  private readonly seen = new WeakSet<object>();
  private readonly inFlight = new Set<ResolvedArray>();

  /** True only the first time, so that many dispatches with one long array cost no more than their sum. */
  isNew(descriptors: DescriptorTable | ResolvedArray): boolean {
    return addIfNew(this.seen, descriptors);
  }

  /** The same for one execution of the recording, which `startExecution` begins. */
  isNewInFlight(array: ResolvedArray): boolean {
    return addIfNew(this.inFlight, array);
  }

  startExecution(): void {
    this.inFlight.clear();
  }

  bindPipeline(pipeline: Pipeline): void {
    this.pipeline = pipeline;
  }

  switchTo(mode: 'sets' | 'buffers'): void {
    if (this.mode && this.mode !== mode) this.sets = this.sets.map((bound) => (isPushed(bound) ? bound : undefined));
    this.mode = mode;
  }

  /** Offsets into the earlier buffers end here, and so do push descriptors if one of the new buffers is to hold them. */
  bindBuffers(buffers: readonly BoundBuffer[]): void {
    const endsPushed = buffers.some(({ holdsPushed }) => holdsPushed);
    const ends = (bound: Sets[number]) => bound instanceof BufferSet || (endsPushed && isPushed(bound));
    this.sets = this.sets.map((bound) => (ends(bound) ? undefined : bound));
    this.buffers = buffers;
  }

  /** Also disturbs the sets that were bound with a layout that does not agree. */
  bindSet(number: number, bound: BoundSet | BufferSet): void {
    const agrees = (other: Sets[number], upTo: number) => !other?.layout.incompatibilityWith(bound.layout, upTo);
    const keepsHigher = agrees(this.sets[number], number);
    const sets = this.sets.map((other, index) =>
      (index < number ? agrees(other, index) : keepsHigher) ? other : undefined,
    );
    sets[number] = bound;
    this.sets = sets;
  }

  pushConstants(layout: PipelineLayout, offset: number, values: Uint8Array): void {
    const kept = this.pushed?.layout.hasSameRanges(layout) ? this.pushed.bytes : undefined;
    const bytes = kept?.slice() ?? new Uint8Array(layout.device.properties.maxPushConstantsSize);
    bytes.set(values, offset);
    this.pushed = { layout, bytes };
  }

  /** Executing a secondary command buffer leaves all state undefined. */
  forget(): void {
    this.pipeline = undefined;
    this.sets = [];
    this.buffers = [];
    this.mode = undefined;
    this.pushed = undefined;
  }
}
