import type { OpenDevice } from '../../src/index.ts';
import type { Frame, Negotiation } from './contract.ts';
import { meet } from './meeting.ts';
import { createFilterPipeline, type Defer, type FilterPipeline } from './plane-filter.ts';
import type { Filter, Settings } from './settings.ts';
import { openStream } from './stream.ts';

/** One collection after another, on one device. */
export class Demo {
  private pipeline?: FilterPipeline;
  private stream?: (filter: Filter) => Promise<Frame>;
  private readonly undoing: (() => unknown)[] = [];
  private readonly defer: Defer = (undo) => this.undoing.push(undo);

  constructor(private readonly gpu: OpenDevice) {}

  async negotiate(settings: Settings): Promise<Negotiation> {
    const { gpu, defer } = this;
    this.stream = undefined;
    for (const undo of this.undoing.splice(0).reverse()) await undo();
    this.pipeline ??= await createFilterPipeline(gpu);
    const meeting = await meet(gpu, settings, defer);
    const { allocation } = meeting.negotiation;
    this.stream = allocation && openStream(gpu, this.pipeline, meeting, allocation, settings, defer);
    return meeting.negotiation;
  }

  async advance(filter: Filter): Promise<Frame> {
    if (!this.stream) throw new Error('There are no buffers to pass a frame through.');
    return this.stream(filter);
  }
}
