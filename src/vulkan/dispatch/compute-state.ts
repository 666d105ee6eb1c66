import type { DescriptorTable } from '../descriptor/table.ts';
import type { PipelineLayout } from '../pipeline/layout.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { BoundSet, ResolvedArray } from './bound-set.ts';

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

/** What a command buffer has bound for compute at this point of its recording. */
export class ComputeState {
  pipeline?: Pipeline;
  /** By set number. Replaced and never changed, as dispatches keep it. */
  sets: readonly (BoundSet | undefined)[] = [];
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

  /** Also disturbs the sets that were bound with a layout that does not agree. */
  bindSet(number: number, bound: BoundSet): void {
    const agrees = (other: BoundSet | undefined, upTo: number) =>
      !other?.layout.incompatibilityWith(bound.layout, upTo);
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
    this.pushed = undefined;
  }
}
