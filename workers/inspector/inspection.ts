// One finished replay, and all that answers questions about it.
import { Device } from '../../src/vulkan/device/device.ts';
import { PROFILE_NAMES } from '../../src/vulkan/profile/named.ts';
import type { TraceEvent } from '../../src/vulkan/trace/events.ts';
import { Blobs } from './blobs.ts';
import { Catalogue } from './catalogue.ts';
import type { Overview, Point } from './contract.ts';
import { Descriptors } from './descriptors.ts';
import { Dispatches } from './dispatches.ts';
import { Findings } from './findings.ts';
import { Past } from './past.ts';
import type { Replay } from './replay.ts';
import { Slots } from './slots.ts';
import { Tensors } from './tensors.ts';
import { Timeline } from './timeline.ts';
import { Uses } from './uses.ts';

export class Inspection {
  readonly past: Past;
  readonly catalogue: Catalogue;
  readonly findings: Findings;
  readonly uses: Uses;
  readonly timeline: Timeline;
  readonly tensors: Tensors;
  readonly dispatches: Dispatches;
  readonly descriptors: Descriptors;
  readonly slots: Slots;
  readonly blobs: Blobs;

  /** `signal` gives what cancels a replay that starts now. */
  constructor(
    readonly replay: Replay,
    signal: () => AbortSignal,
  ) {
    const past = (this.past = new Past(replay, signal));
    const catalogue = (this.catalogue = new Catalogue(replay));
    this.findings = new Findings(replay, catalogue);
    this.uses = new Uses(replay.trace.events, replay.trace.lives);
    this.timeline = new Timeline(replay, catalogue, this.findings, this.uses);
    this.tensors = new Tensors(catalogue, past);
    this.dispatches = new Dispatches(replay, catalogue, this.findings, past);
    this.descriptors = new Descriptors(replay, catalogue);
    this.slots = new Slots(replay, catalogue, this.dispatches, this.descriptors, past);
    this.blobs = new Blobs(replay, catalogue, this.descriptors);
  }

  overview(name: string): Overview {
    const { recipe, trace, steps, history, context } = this.replay;
    const { capture, variation } = recipe;
    const files = [...(recipe.profiles?.keys() ?? [])].map((name) => ({ name, description: 'From a profile file' }));
    const enabled = trace.lives.all.flatMap(({ object }) => (object instanceof Device ? [...object.features] : []));
    return {
      name,
      kind: capture.recording ? 'capture' : 'script',
      variation,
      deviceName: context.profile.properties.deviceName,
      rowCount: trace.events.length,
      stepsPlayed: steps.length,
      stepCount: capture.steps.length,
      endedBy: this.endedBy(),
      dispatchCount: trace.events.filter(({ depth, arrays }) => depth > 0 && arrays).length,
      findingCounts: this.findings.counts(),
      start: this.start(),
      objectTypes: this.catalogue.types(),
      blobCount: this.blobs.count,
      collectionCount: this.replay.collections.count,
      features: [...new Set([...enabled, ...(variation.featuresOff ?? [])])].sort(),
      profiles: [...Object.entries(PROFILE_NAMES).map(([name, description]) => ({ name, description })), ...files],
      history: { bytes: history?.bytes ?? 0, budget: history?.budget ?? 0, keptFrom: history?.keptFrom ?? -1 },
    };
  }

  close(): void {
    this.past.close();
    this.replay.destroy();
  }

  private endedBy(): Overview['endedBy'] {
    const { steps, recipe, cutAt } = this.replay;
    if (steps.length === recipe.capture.steps.length) return undefined;
    if (cutAt !== undefined) return 'row-limit';
    return steps.at(-1)?.played.violations ? 'violation' : 'error';
  }

  private start(): Point {
    const { events } = this.replay.trace;
    const [worst] = this.findings.all;
    if (worst && worst.severity !== 'print') return worst.point;
    // A participant may fill a buffer that Vulkan has yet to import, where no panel could show it.
    const writesResource = (event: TraceEvent) =>
      event.writes.length > 0 && this.uses.touched(event, event.writes).length > 0;
    const work = events.findLast(({ arrays }) => arrays) ?? events.findLast(writesResource);
    return work?.point ?? events.length - 1;
  }
}
