import type { PipelineLayout } from '../pipeline/layout.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { BoundSet } from './bound-set.ts';

export interface PushedConstants {
  readonly layout: PipelineLayout;
  /** From offset 0. Never changed, as dispatches keep it. */
  readonly bytes: Uint8Array;
}

/** What a command buffer has bound for compute at this point of its recording. */
export class ComputeState {
  pipeline?: Pipeline;
  /** By set number. Replaced and never changed, as dispatches keep it. */
  sets: readonly (BoundSet | undefined)[] = [];
  pushed?: PushedConstants;
  /** Whether a dispatch has been recorded with this pipeline and these sets, so that they need no second look. */
  isSettled = false;

  bindPipeline(pipeline: Pipeline): void {
    this.isSettled &&= pipeline === this.pipeline;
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
    this.isSettled = false;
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
    this.isSettled = false;
  }
}
