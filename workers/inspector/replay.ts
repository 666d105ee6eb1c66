// Plays a capture once under a trace, and keeps what each step gave.
import type { Capture } from '../../src/capture/capture.ts';
import { Player, vulkanOptionsFor, type PlayedStep } from '../../src/capture/step-player.ts';
import { MemoryHistory } from '../../src/gpu/history.ts';
import { contexts, type Context } from '../../src/vulkan/call/context.ts';
import { objectOf } from '../../src/vulkan/call/object.ts';
import { createVulkan, type Vulkan } from '../../src/vulkan/create-vulkan.ts';
import type { Warning } from '../../src/vulkan/errors.ts';
import { DeviceMemory } from '../../src/vulkan/memory/memory.ts';
import { asObject, type TracedCall, type TraceEvent } from '../../src/vulkan/trace/events.ts';
import { rangeBehind } from '../../src/vulkan/trace/geometry.ts';
import { Trace } from '../../src/vulkan/trace/trace.ts';
import { CollectionLog } from './collections.ts';
import type { OnProgress, Variation } from './contract.ts';

/** How long the replay runs before it lets messages in, such as a request to cancel. */
const TURN_MS = 40;
/** A short capture may submit a long command buffer again and again, and each execution takes memory. */
const MOST_ROWS = 2_000_000;
/** Of what a script reads. The rest is in the history. */
const MOST_BYTES_KEPT = 64;

export interface Recipe {
  readonly capture: Capture;
  readonly variation: Variation;
  /** What a variation may name besides the named profiles. */
  readonly profiles?: ReadonlyMap<string, unknown>;
  /** Without one, each replay requests its own. */
  readonly gpuDevice?: GPUDevice;
  /** No step is begun once there are this many rows. */
  readonly mostRows?: number;
}

export interface ReplayOptions {
  /** Without it, no old contents are kept. With a focus, the replay ends once it has gone far enough past that point. */
  readonly history?: { readonly budget: number; readonly focus?: number };
  readonly signal: AbortSignal;
  readonly onProgress?: OnProgress;
}

export interface StepRecord {
  readonly event: TraceEvent;
  readonly played: PlayedStep;
  /** But for those of running shaders, which the trace has. */
  readonly warnings: readonly Warning[];
}

const NO_WARNINGS: readonly Warning[] = [];

export class Replay {
  readonly steps: StepRecord[] = [];
  readonly collections = new CollectionLog();
  readonly context: Context;
  readonly history?: MemoryHistory;
  readonly trace: Trace;
  /** The limit of rows, if the replay ended at it. */
  cutAt?: number;

  private constructor(
    readonly recipe: Recipe,
    private readonly vk: Vulkan,
    private readonly warnings: Warning[],
    { history }: ReplayOptions,
  ) {
    const context = contexts.get(vk);
    if (!context) throw new Error('The implementation has no context.');
    this.context = context;
    this.history = history && new MemoryHistory(context.gpu, history.budget, history.focus);
    this.trace = new Trace(context, this.history);
  }

  static async run(recipe: Recipe, options: ReplayOptions): Promise<Replay> {
    const { capture, variation, profiles, gpuDevice } = recipe;
    const warnings: Warning[] = [];
    const vk = await createVulkan({
      ...vulkanOptionsFor(capture),
      ...(variation.profile !== undefined && { profile: profiles?.get(variation.profile) ?? variation.profile }),
      gpuDevice,
      onWarning: (warning) => void (warning.shader ?? warnings.push(warning)),
      onPrint: () => undefined,
    });
    try {
      const replay = new Replay(recipe, vk, warnings, options);
      await replay.playAll(options);
      return replay;
    } catch (error) {
      vk.destroy();
      throw error;
    }
  }

  eventAt(point: number): TraceEvent {
    const { events } = this.trace;
    const event = events[point];
    if (!event) throw new RangeError(`There is no row ${point}: the replay has ${events.length}.`);
    return event;
  }

  stepAt(index: number): StepRecord {
    const record = this.steps[index];
    if (!record) throw new RangeError(`There is no step ${index}: the replay has ${this.steps.length}.`);
    return record;
  }

  /** The call that a row stands for. A step such as `open` or `write` makes calls, but is none. */
  callOf({ depth, calls, step: index }: TraceEvent): TracedCall | undefined {
    if (depth > 0) return calls[0];
    const { step } = this.stepAt(index).played;
    return step.kind === 'call' ? calls.find(({ name }) => name === step.command) : undefined;
  }

  /** The step that a row is or, for an execution, the step that recorded its command. */
  originOf(event: TraceEvent): StepRecord {
    const recordedAt = event.depth > 0 ? event.calls[0]?.point : undefined;
    return this.stepAt(this.eventAt(recordedAt ?? event.point).step);
  }

  nameOf(event: TraceEvent): string {
    const { step } = this.originOf(event).played;
    return step.kind === 'call' ? step.command : step.kind;
  }

  destroy(): void {
    this.vk.destroy();
  }

  private async playAll({ signal, onProgress }: ReplayOptions): Promise<void> {
    const { capture, variation, mostRows = MOST_ROWS } = this.recipe;
    const { withoutBlobs, featuresOff: withoutFeatures } = variation;
    const player = new Player(this.vk, capture, { withoutBlobs, withoutFeatures });
    const total = capture.steps.length;
    let turnEnds = 0;
    while (!player.done && (this.history?.keptUntil ?? Infinity) === Infinity) {
      if (this.trace.events.length >= mostRows) {
        this.cutAt = mostRows;
        break;
      }
      if (performance.now() > turnEnds) {
        onProgress?.({ done: player.position, total });
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
        turnEnds = performance.now() + TURN_MS;
      }
      await this.playStep(player);
    }
    await this.trace.collect();
    signal.throwIfAborted();
    onProgress?.({ done: total, total });
  }

  private async playStep(player: Player): Promise<void> {
    const event = this.trace.beginStep();
    const step = player.capture.steps[player.position];
    if (step?.kind === 'assign') this.willAssign(player, step.view);
    const played = await player.next();
    this.collections.didPlay(played, event.point);
    if (played.wrote) flush(played.wrote);
    if (step?.kind === 'read') this.didRead(event, played);
    await this.trace.drain();
    this.steps.push({ event, played, warnings: this.warnings.length > 0 ? this.warnings.splice(0) : NO_WARNINGS });
  }

  /** Values that are assigned to a view reach the GPU by no path that an observer sees. */
  private willAssign(player: Player, reference: unknown): void {
    let view;
    try {
      view = asObject(player.resolve(String(reference)));
    } catch {
      // The step itself says what is wrong with the reference.
      return;
    }
    const range = view && rangeBehind(view);
    if (range && this.trace.lives.memoriesOf(range.allocation).some(({ alive }) => alive)) this.trace.willWrite(range);
  }

  private didRead({ calls: [map] }: TraceEvent, played: PlayedStep): void {
    if (played.output instanceof Uint8Array) played.output = played.output.slice(0, MOST_BYTES_KEPT);
    const { memory, offset, size } = map?.args ?? {};
    if (!(memory instanceof DeviceMemory)) return;
    const length = Math.min(Number(size), Number(memory.size) - Number(offset));
    this.trace.willAccess([{ allocation: memory.allocation, offset: Number(offset), size: length }], []);
  }
}

/** Writes to a mapping that stays open would otherwise reach the GPU, and the history, at some later row. */
function flush({ memory: handle, offset, size }: NonNullable<PlayedStep['wrote']>): void {
  const memory = objectOf(handle);
  if (!(memory instanceof DeviceMemory)) return;
  memory.device.mappings.before([{ reads: [{ allocation: memory.allocation, offset, size }], writes: [] }]);
}
