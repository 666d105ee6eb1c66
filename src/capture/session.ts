import { createInstance, openDevice, type OpenDevice } from '../helpers/open-device.ts';
import type { VkResult, VkTensorViewARM } from '../registry/generated/names.ts';
import type { CommandSchema, Handle } from '../registry/index.ts';
import type { Collection } from '../sysmem/collection.ts';
import { contextOf, type Context } from '../vulkan/call/context.ts';
import { sysmemServerOf, withoutStalling } from '../vulkan/collection/sysmem.ts';
import type { Vulkan } from '../vulkan/create-vulkan.ts';
import { ResultError, StallError, UnsupportedError, ValidationError } from '../vulkan/errors.ts';
import { inspectTensorView, type TensorViewInspector } from '../vulkan/inspect.ts';
import { sha256, toHex, type DataFiles } from './bytes.ts';
import { MAX_HEX_BYTES, MAX_ROOM_BYTES } from './limits.ts';
import { isStruct, Names, NO_OUTPUT } from './names.ts';
import { isSame, numericValue, type Numeric } from './numbers.ts';
import { VALUE_ARRAYS, type Step } from './reader.ts';
import type { StepReport } from './report.ts';
import { describeFailure, quote, ScriptError } from './script-error.ts';
import { SysmemSteps } from './sysmem-steps.ts';
import type { SysmemAction } from './sysmem-syntax.ts';
import { STARTS_WORK, Task } from './task.ts';
import { Values } from './values.ts';

export type Arguments = Record<string, unknown>;
type StepOf<Kind> = Extract<Step, { kind: Kind }>;
type Findings = Omit<StepReport, 'line' | 'warnings' | 'prints' | 'ms'>;

export interface Call {
  readonly command: string;
  readonly schema: CommandSchema;
  /** As the library got them: references followed, and implied handles added. */
  readonly args: Arguments;
}

export interface MappedRange {
  readonly memory: Handle;
  /** In the memory. */
  readonly offset: number;
  readonly size: number;
}

/** What one step did. */
export interface Outcome extends Findings {
  /** For a call, also one that was refused, and for the `await` of one. */
  call?: Call;
  /** What the call returned, or the bytes that were read. */
  output?: unknown;
  wrote?: MappedRange;
  /** The one that a Sysmem step is about. */
  collection?: Collection;
  /** The name of the one that acts in such a step. */
  participant?: string;
  /** Why the step could not be played. */
  error?: string;
  /** The error is in the script itself, and not the library's answer to a call. */
  isMalformed?: boolean;
}

export interface SessionOptions {
  /** A recording makes its own. */
  withInstance: boolean;
  alterArguments(command: string, args: Arguments): Arguments;
  withoutFeatures: readonly string[];
}

/** A parameter of one of these types may be left out, and is then the value of this name. */
export const IMPLIED = new Map([
  ['VkInstance', '$instance'],
  ['VkPhysicalDevice', '$physicalDevice'],
  ['VkDevice', '$device'],
  ['VkQueue', '$queue'],
]);

/** The parameter through which a C caller limits an enumeration. The library has none: it gives the whole list. */
function countParameter({ params, output }: CommandSchema): string | undefined {
  const count = output?.count;
  return count && !count.includes('->') && !params.some(({ name }) => name === count) ? count : undefined;
}

const isScriptsFault = (error: unknown) => !(error instanceof UnsupportedError || error instanceof StallError);

/** Opaque data fills only the start of a larger buffer. */
function filling(room: unknown, bytes: unknown): unknown {
  const size = isStruct(room) ? Number(numericValue(room.size)) : 0;
  if (!(bytes instanceof Uint8Array) || !(size > bytes.length)) return bytes;
  if (size > MAX_ROOM_BYTES) throw new ScriptError(`"size" is ${size}, and the limit is ${MAX_ROOM_BYTES}`);
  const filled = new Uint8Array(size);
  filled.set(bytes);
  return filled;
}

async function describeRead(bytes: Uint8Array<ArrayBuffer>): Promise<Findings> {
  const findings = { size: bytes.length, sha256: await sha256(bytes) };
  return bytes.length <= MAX_HEX_BYTES ? { ...findings, hex: toHex(bytes) } : findings;
}

/** One script's named outputs, and what its steps mean. It reaches Vulkan through its public calls alone. */
export class Session {
  readonly names = new Names();
  /** Where each array that `vkMapMemory` returned lies. */
  readonly mappings = new WeakMap<object, MappedRange>();
  readonly #values: Values;
  readonly #context: Context;
  readonly #sysmem: SysmemSteps;
  readonly #opened = new Map<unknown, OpenDevice>();
  readonly #tasks = new Map<string, { task: Task; step: StepOf<'call'>; call: Call; giveUp?: () => void }>();
  /** The step being played fills this in as it goes, so that a failure keeps what came before it. */
  #outcome: Outcome = {};

  constructor(
    private readonly vk: Vulkan,
    files: DataFiles,
    private readonly options: SessionOptions,
  ) {
    this.#values = new Values(this.names, files);
    this.#context = contextOf(vk, 'Session');
    this.#sysmem = new SysmemSteps(sysmemServerOf(this.#context), this.#values);
    if (!options.withInstance) return;
    const instance = createInstance(vk);
    this.names.set('instance', instance);
    this.names.set('physicalDevice', vk.vkEnumeratePhysicalDevices({ instance })[0]);
  }

  get hasTasks(): boolean {
    return this.#tasks.size > 0;
  }

  /** Never rejects: the outcome says what failed. */
  async play(step: Step): Promise<Outcome> {
    const outcome: Outcome = (this.#outcome = {});
    try {
      return Object.assign(outcome, await this.#play(step));
    } catch (error) {
      if (error instanceof ValidationError) return { ...outcome, violations: error.violations };
      return { ...outcome, error: describeFailure(error), isMalformed: isScriptsFault(error) };
    }
  }

  #play(step: Step): Findings | Promise<Findings> {
    switch (step.kind) {
      case 'open':
        return this.#open(step);
      case 'use':
        return this.#use(step);
      case 'call':
        return this.#reportingFailure(step, step.command, () => this.#call(step));
      case 'await':
        return this.#await(step);
      case 'write':
        return this.#reportingFailure(step, 'vkMapMemory', () => this.#write(step));
      case 'read':
        return this.#reportingFailure(step, 'vkMapMemory', () => this.#read(step));
      case 'assign':
        return this.#assign(step);
      case 'same': {
        const [a, b] = step.values.map((value, i) => this.#values.resolve(value, `same[${i}]`));
        return { same: isSame(a, b) };
      }
      case 'unsupported':
        throw new UnsupportedError(`tensorglass does not offer ${step.what}`);
      default:
        return this.#playSysmem(step);
    }
  }

  async #playSysmem(step: Step & SysmemAction): Promise<Findings> {
    const outcome = this.#outcome;
    const { named, output, bytes, failure } = await this.#sysmem.play(step, ({ collection, member }) =>
      Object.assign(outcome, { collection, participant: member.name }),
    );
    this.#name(step, named);
    outcome.output = output;
    return bytes ? await describeRead(bytes) : { ...failure };
  }

  #name({ as }: Step, value: unknown): void {
    if (as !== undefined) this.names.set(as, value);
  }

  #invoke(command: string, args: Arguments): unknown {
    return (this.vk as unknown as Record<string, (args: Arguments) => unknown>)[command]?.(args);
  }

  async #reportingFailure(step: Step, command: string, play: () => Promise<Findings>): Promise<Findings> {
    try {
      return await play();
    } catch (error) {
      if (!(error instanceof ResultError)) throw error;
      const givesResult = step.kind === 'call' && !step.schema.output;
      this.#name(step, givesResult ? error.result : NO_OUTPUT);
      return { command, result: error.result, reason: error.message.replace(`${error.result}: `, '') };
    }
  }

  #open(step: StepOf<'open'>): Findings {
    const { extensions, physicalDevices } = step;
    const features = step.features.filter((name) => !this.options.withoutFeatures.includes(name));
    const instance = this.names.resolve('$instance') as OpenDevice['instance'];
    const opened = openDevice(this.vk, { instance, extensions, features, physicalDevices });
    this.#opened.set(opened.device, opened);
    this.#makeCurrent(opened);
    this.#name(step, opened.device);
    return {};
  }

  #use(step: StepOf<'use'>): Findings {
    const opened = this.#opened.get(this.#values.resolve(step.device, 'use'));
    if (!opened) throw new ScriptError('"use" takes a "$name" that an "open" step gave with "as"');
    this.#makeCurrent(opened);
    return {};
  }

  #makeCurrent(opened: OpenDevice): void {
    for (const name of ['physicalDevice', 'device', 'queue', 'properties'] as const) this.names.set(name, opened[name]);
  }

  #resolveCall({ command, schema, args: written }: StepOf<'call'>): Call {
    const { params, output } = schema;
    const count = countParameter(schema);
    const given = count ? Object.fromEntries(Object.entries(written).filter(([name]) => name !== count)) : written;
    const args = this.#values.resolveMembers(given, '', output ? [...params, output] : params);
    for (const { name, type } of params) {
      const implied = IMPLIED.get(type);
      if (implied && !Object.hasOwn(args, name)) args[name] = this.names.resolve(implied);
    }
    return { command, schema, args: this.options.alterArguments(command, args) };
  }

  /** How many elements an enumeration may give. */
  #limitOf({ schema, args }: StepOf<'call'>): number {
    const count = countParameter(schema);
    // The count is behind a pointer, so it may be written as a list of one.
    const [room = null] = count ? [args[count]].flat() : [];
    return count && room !== null ? Number(this.#values.resolveCount(room, count)) : Infinity;
  }

  async #call(step: StepOf<'call'>): Promise<Findings> {
    const call = (this.#outcome.call = this.#resolveCall(step));
    if (step.fail) throw new ResultError(step.fail as VkResult, 'the fault was injected.');
    const invoke = () => this.#invoke(call.command, call.args);
    if (step.task !== undefined) {
      if (this.#tasks.has(step.task)) throw new ScriptError(`the task ${quote(step.task)} has not been awaited yet`);
      const { started: task, giveUp } = withoutStalling(this.#context, () => new Task(invoke));
      this.#tasks.set(step.task, { task, step, call, giveUp });
      return {};
    }
    const limit = this.#limitOf(step);
    const returned = await invoke();
    if (STARTS_WORK.has(call.command)) for (const { task } of this.#tasks.values()) task.retry();
    return this.#finishCall(step, call, returned, limit);
  }

  #await({ task: name }: StepOf<'await'>): Promise<Findings> {
    const started = this.#tasks.get(name);
    if (!started) throw new ScriptError(`no task ${quote(name)} is under way`);
    this.#tasks.delete(name);
    const { task, step, call, giveUp } = started;
    giveUp?.();
    this.#outcome.call = call;
    return this.#reportingFailure(step, call.command, async () => this.#finishCall(step, call, await task.outcome()));
  }

  #finishCall(step: Step, { command, schema, args }: Call, returned: unknown, limit = Infinity): Findings {
    const isCut = Array.isArray(returned) && returned.length > limit;
    const output = (this.#outcome.output = isCut ? returned.slice(0, limit) : returned);
    if (step.as !== undefined) this.#name(step, schema.output?.name === 'pData' ? filling(args.pData, output) : output);
    if (command === 'vkMapMemory' && returned instanceof Uint8Array) {
      const offset = Number(numericValue(args.offset));
      this.mappings.set(returned, { memory: args.memory as Handle, offset, size: returned.length });
    }
    // The other commands that enumerate return no VkResult.
    if (isCut && command.startsWith('vkEnumerate')) return { command, result: 'VK_INCOMPLETE' };
    const isResult = !schema.output && typeof returned === 'string';
    return isResult && returned !== 'VK_SUCCESS' ? { command, result: returned } : {};
  }

  async #write(step: StepOf<'write'>): Promise<Findings> {
    const data = this.#values.resolveBytes(step.data);
    await this.#withMapping(step, data.length, (mapped, range) => {
      mapped.set(data);
      this.#outcome.wrote = range;
    });
    return {};
  }

  async #read(step: StepOf<'read'>): Promise<Findings> {
    const size = this.#values.resolveCount(step.size, 'size');
    const bytes = await this.#withMapping(step, size, (mapped) => mapped.slice());
    this.#name(step, (this.#outcome.output = bytes));
    return await describeRead(bytes);
  }

  async #assign(step: StepOf<'assign'>): Promise<Findings> {
    const view = inspectTensorView(this.#values.resolve(step.view, 'assign') as VkTensorViewARM);
    const region = this.#values.resolve(step.region, 'region');
    if (!isStruct(region) || ![region.origin, region.extent, region.step ?? []].every(Array.isArray)) {
      throw new ScriptError('"region" takes the lists "origin", "extent" and perhaps "step"');
    }
    const { buffer } = this.#values.resolveBytes(step.data).slice();
    if (buffer.byteLength % 8 !== 0) throw new ScriptError('"data" must have 8 bytes for each value');
    const values = new VALUE_ARRAYS[step.type](buffer);
    await view.write(region as unknown as Parameters<TensorViewInspector['write']>[0], values);
    return {};
  }

  /** Maps no more than the step touches, so that its cost does not depend on the size of the memory. */
  async #withMapping<T>(
    step: StepOf<'read' | 'write'>,
    size: Numeric,
    use: (mapped: Uint8Array, range: MappedRange) => T,
  ): Promise<T> {
    const memory = this.#values.resolve(step.memory, step.kind);
    const offset = this.#values.resolveCount(step.offset, 'offset');
    if (memory instanceof Uint8Array) return use(...this.#partOf(memory, Number(offset), size));
    const target = { device: this.names.resolve('$device'), memory };
    // Vulkan cannot map an empty range.
    const range = size === 0 ? { offset: 0, size: 1 } : { offset, size };
    const mapped = (await this.#invoke('vkMapMemory', { ...target, ...range })) as Uint8Array;
    const part = size === 0 ? new Uint8Array() : mapped;
    const outcome = use(part, { memory: memory as Handle, offset: Number(offset), size: part.length });
    this.#invoke('vkUnmapMemory', target);
    return outcome;
  }

  /** Part of a mapping that the script keeps open. */
  #partOf(mapped: Uint8Array, offset: number, wanted: Numeric): [Uint8Array, MappedRange] {
    const whole = this.mappings.get(mapped);
    if (!whole) throw new ScriptError('these bytes are not a mapping: name a VkDeviceMemory, or a vkMapMemory');
    if (mapped.length === 0) throw new ScriptError('the memory is no longer mapped');
    const size = isSame(wanted, 'VK_WHOLE_SIZE') ? Math.max(mapped.length - offset, 0) : Number(wanted);
    if (offset + size > mapped.length) {
      throw new ScriptError(`the mapping has ${mapped.length} bytes, so ${size} at offset ${offset} are past its end`);
    }
    return [mapped.subarray(offset, offset + size), { memory: whole.memory, offset: whole.offset + offset, size }];
  }
}
