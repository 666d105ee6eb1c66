// Watches one implementation, and keeps what is needed to show its state after any step or executed command.
import type { MemoryHistory } from '../../gpu/history.ts';
import type { ByteRange } from '../../gpu/memory.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Resource as Variable } from '../../spirv/reflection.ts';
import type { Args, CommandName } from '../call/command.ts';
import type { Context } from '../call/context.ts';
import type { Observer, WorkStep } from '../call/observer.ts';
import { decodeDescriptor } from '../descriptor-buffer/bytes.ts';
import { Device } from '../device/device.ts';
import { BoundSet, type ResolvedArray } from '../dispatch/bound-set.ts';
import type { Execution } from '../dispatch/dispatch.ts';
import type { Print, Violation, Warning } from '../errors.ts';
import type { Buffer } from '../memory/buffer.ts';
import { DeviceMemory } from '../memory/memory.ts';
import { CommandBuffer } from '../recording/command-buffer.ts';
import { asObject, type BoundState, type Labels, type Members, type TracedCall, type TraceEvent } from './events.ts';
import { Lives } from './lives.ts';
import { SetUpdates } from './set-updates.ts';

/** Something that a running shader had to say. */
export interface ShaderNote {
  readonly said: Violation | Warning | Print;
  /** The executed dispatch. */
  readonly point: number;
  /** The step that waited for it. */
  readonly step: number;
}

const NOTHING: readonly ByteRange[] = [];

/** Stands in a recording before each command's work, if it has any, so that every command is seen to run. */
class Marker implements GpuWork {
  readonly reads = NOTHING;
  readonly writes = NOTHING;
  readonly encode = () => undefined;

  constructor(
    readonly call: TracedCall,
    readonly depth: number,
  ) {}
}

function startsAsZeros({ context, imported }: DeviceMemory): boolean {
  return !imported && context.profile.quirks.freshMemory !== 'junk';
}

function boundStateOf({ recording: { compute } }: CommandBuffer): BoundState {
  return { pipeline: compute.pipeline, sets: compute.sets, pushed: compute.pushed };
}

/** Of aliases, the one that starts nearest. Afterwards, it would have to be found among all that ever lay there. */
function bufferBehind({ device }: Args<'vkGetDescriptorEXT'>, descriptor: Uint8Array): Buffer | undefined {
  const address = decodeDescriptor(descriptor)?.address;
  const buffers = address ? device.addresses.buffersAt(BigInt(address)) : [];
  return buffers.toSorted((a, b) => Number(a.address) - Number(b.address)).at(-1);
}

/** For a dispatch that was refused, perhaps because its sets do not fit its shader. */
function resolveWhatFits({ pipeline, sets }: BoundState): Map<Variable, ResolvedArray> {
  const arrays = new Map<Variable, ResolvedArray>();
  for (const variable of pipeline?.shader.resources ?? []) {
    const bound = sets[variable.set];
    if (!(bound instanceof BoundSet) || pipeline?.layout.incompatibilityWith(bound.layout, variable.set)) continue;
    arrays.set(variable, bound.resolve(variable));
  }
  return arrays;
}

export class Trace implements Observer {
  readonly events: TraceEvent[] = [];
  readonly lives = new Lives();
  readonly setUpdates = new SetUpdates();
  readonly shaderNotes: ShaderNote[] = [];
  private readonly devices: Device[] = [];
  private readonly awaited = new WeakMap<object, TracedCall>();
  private readonly executions = new WeakMap<Execution, number>();
  /** The lists of the latest event that are its own, and so may grow. */
  private readonly ownLists = new WeakSet<readonly ByteRange[]>();
  private stepEvent?: TraceEvent;
  private stepCount = 0;
  private current?: TracedCall;
  private labels?: Labels;

  /** Make it before the first call. Without a history, old contents are not kept. */
  constructor(
    private readonly context: Context,
    private readonly history?: MemoryHistory,
  ) {
    context.observers.add(this);
    context.intercept = (name, given, invoke) => this.intercept(name, given, invoke);
  }

  /** What happens until the next step belongs to this one. */
  beginStep(): TraceEvent {
    return (this.stepEvent = this.addEvent({ step: this.stepCount++, depth: 0, calls: [] }));
  }

  /** Work may be put off until the GPU has given descriptors back. This waits until all has started. */
  async drain(): Promise<void> {
    for (const device of this.devices) if (device.alive) await device.runner.drained();
  }

  /** Hears from the shaders that the program never waited for. */
  async collect(): Promise<void> {
    for (const device of this.devices) if (device.alive) await device.settle();
  }

  willCall(name: CommandName, args: object): void {
    const call = this.current;
    if (!call) return;
    call.args = args as Members;
    this.awaited.set(args, call);
    for (const { allocation } of this.lives.willCall(call)) this.history?.willFree(allocation, call.point);
    if (name.startsWith('vkCmd')) this.mark(call);
  }

  didCall(name: CommandName, args: object, result: unknown): void {
    const call = this.awaited.get(args);
    if (!call) return;
    this.awaited.delete(args);
    call.result = result;
    this.lives.didCall(call);
    if (name === 'vkBeginCommandBuffer') this.mark(call);
    if (name === 'vkUpdateDescriptorSets') this.setUpdates.didUpdate(args as Args<typeof name>, call.point);
    if (name === 'vkGetDescriptorEXT') call.addressed = bufferBehind(args as Args<typeof name>, result as Uint8Array);
    if (result instanceof Device) this.devices.push(result);
    if (result instanceof DeviceMemory && startsAsZeros(result)) this.history?.startsAsZeros(result.allocation);
  }

  willWrite(range: ByteRange): void {
    this.willAccess(NOTHING, [range]);
  }

  willRun({ work, execution }: WorkStep): void {
    if (work instanceof Marker) return this.beginExecution(work);
    const event = this.events.at(-1);
    if (event && execution) {
      event.arrays = execution.arrays;
      this.executions.set(execution, event.point);
    }
    this.willAccess(work.reads, work.writes);
  }

  didReport(execution: Execution, said: ShaderNote['said']): void {
    const point = this.executions.get(execution);
    if (point !== undefined) this.shaderNotes.push({ said, point, step: this.stepCount - 1 });
  }

  /** Notes bytes that the latest event is about to read and write. */
  willAccess(reads: readonly ByteRange[], writes: readonly ByteRange[]): void {
    const event = this.events.at(-1);
    if (!event) return;
    event.reads = this.joined(event.reads, reads);
    event.writes = this.joined(event.writes, writes);
    this.history?.willWrite(writes, event.point);
  }

  private joined(list: readonly ByteRange[], more: readonly ByteRange[]): readonly ByteRange[] {
    if (list.length === 0 || more.length === 0) return list.length === 0 ? more : list;
    const own = this.ownLists.has(list) ? (list as ByteRange[]) : [...list];
    this.ownLists.add(own);
    for (const range of more) own.push(range);
    return own;
  }

  private intercept(name: CommandName, given: unknown, invoke: (args: unknown) => unknown): unknown {
    const call: TracedCall = { name, given, point: this.stepEvent?.point ?? -1 };
    this.stepEvent?.calls.push(call);
    const target = name.startsWith('vkCmdDispatch') && asObject((given as Members | undefined)?.commandBuffer);
    if (target instanceof CommandBuffer) call.bound = boundStateOf(target);
    this.current = call;
    try {
      return invoke(given);
    } catch (error) {
      if (this.stepEvent && call.bound?.pipeline) this.stepEvent.arrays = resolveWhatFits(call.bound);
      throw error;
    } finally {
      this.current = undefined;
    }
  }

  private mark(call: TracedCall): void {
    const commandBuffer = call.args?.commandBuffer;
    if (!(commandBuffer instanceof CommandBuffer)) return;
    commandBuffer.recording.work.push(new Marker(call, commandBuffer.isSecondary ? 2 : 1));
  }

  private beginExecution({ call, depth }: Marker): void {
    const { point } = this.addEvent({ step: this.stepCount - 1, depth, calls: [call], labels: this.labels });
    (call.executions ??= []).push(point);
    if (call.name === 'vkCmdEndDebugUtilsLabelEXT') this.labels = this.labels?.outer;
    if (call.name !== 'vkCmdBeginDebugUtilsLabelEXT') return;
    const { pLabelInfo } = call.args as Args<typeof call.name>;
    this.labels = { name: pLabelInfo.pLabelName, outer: this.labels };
  }

  private addEvent(start: Pick<TraceEvent, 'step' | 'depth' | 'calls' | 'labels'>): TraceEvent {
    const { step, depth, calls, labels } = start;
    const event = { point: this.events.length, step, depth, calls, labels, reads: NOTHING, writes: NOTHING };
    this.events.push(event);
    return event;
  }
}
