import { createInstance, createVulkan, openDevice, ResultError, UnsupportedError } from '../index.ts';
import type { OpenDevice, Vulkan, VulkanOptions } from '../index.ts';
import type { CommandSchema } from '../registry/index.ts';
import { sha256, toHex, type DataFiles } from './bytes.ts';
import { MAX_HEX_BYTES } from './limits.ts';
import { Names, NO_OUTPUT } from './names.ts';
import { isSame, type Numeric } from './numbers.ts';
import type { Step } from './reader.ts';
import type { StepReport } from './report.ts';
import { ScriptError } from './script-error.ts';
import { Values } from './values.ts';

export type Findings = Omit<StepReport, 'line'>;

type StepOf<Kind> = Extract<Step, { kind: Kind }>;
type Arguments = Record<string, unknown>;

/** A parameter of one of these types may be left out, and is then the value of this name. */
const IMPLIED = new Map([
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

/** One script's instance and named outputs. It reaches the library through its public calls alone. */
export class Session {
  readonly #names = new Names();
  readonly #values: Values;
  readonly #opened = new Map<unknown, OpenDevice>();

  private constructor(
    private readonly vk: Vulkan,
    files: DataFiles,
  ) {
    this.#values = new Values(this.#names, files);
    const instance = createInstance(vk);
    this.#names.set('instance', instance);
    this.#names.set('physicalDevice', vk.vkEnumeratePhysicalDevices({ instance })[0]);
  }

  static async start(files: DataFiles, options: VulkanOptions): Promise<Session> {
    // A script is one thread, so nobody can signal what it waits for in vain.
    const vk = await createVulkan({ ...options, onStall: 'throw' });
    try {
      return new Session(vk, files);
    } catch (error) {
      vk.destroy();
      throw error;
    }
  }

  destroy(): void {
    this.vk.destroy();
  }

  async play(step: Step): Promise<Findings> {
    switch (step.kind) {
      case 'open':
        return this.#open(step);
      case 'use':
        return this.#use(step);
      case 'call':
        return this.#reportingFailure(step, step.command, () => this.#call(step));
      case 'write':
        return this.#reportingFailure(step, 'vkMapMemory', () => this.#write(step));
      case 'read':
        return this.#reportingFailure(step, 'vkMapMemory', () => this.#read(step));
      case 'same': {
        const [a, b] = step.values.map((value, i) => this.#values.resolve(value, `same[${i}]`));
        return { same: isSame(a, b) };
      }
      case 'unsupported':
        throw new UnsupportedError(`tensorglass does not offer ${step.what}`);
    }
  }

  #name({ as }: Step, value: unknown): void {
    if (as !== undefined) this.#names.set(as, value);
  }

  #invoke(command: string, args: Arguments): unknown {
    return (this.vk as unknown as Record<string, (args: Arguments) => unknown>)[command]?.(args);
  }

  async #reportingFailure(step: Step, command: string, play: () => Promise<Findings>): Promise<Findings> {
    try {
      return await play();
    } catch (error) {
      if (!(error instanceof ResultError)) throw error;
      this.#name(step, step.kind === 'call' && !step.schema.output ? error.result : NO_OUTPUT);
      return { command, result: error.result, reason: error.message.replace(`${error.result}: `, '') };
    }
  }

  #open(step: StepOf<'open'>): Findings {
    const { extensions, features } = step;
    const instance = this.#names.resolve('$instance') as OpenDevice['instance'];
    const opened = openDevice(this.vk, { instance, extensions, features });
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
    for (const name of ['physicalDevice', 'device', 'queue', 'properties'] as const)
      this.#names.set(name, opened[name]);
  }

  async #call(step: StepOf<'call'>): Promise<Findings> {
    const { command, schema } = step;
    const { params, output } = schema;
    const count = countParameter(schema);
    const given = Object.fromEntries(Object.entries(step.args).filter(([name]) => name !== count));
    const args = this.#values.resolveMembers(given, '', output ? [...params, output] : params);
    for (const { name, type } of params) {
      const implied = IMPLIED.get(type);
      if (implied && !Object.hasOwn(args, name)) args[name] = this.#names.resolve(implied);
    }
    // The count is behind a pointer, so it may be written as a list of one.
    const [room = null] = count ? [step.args[count]].flat() : [];
    const limit = count && room !== null ? Number(this.#values.resolveCount(room, count)) : Infinity;

    const returned = await this.#invoke(command, args);
    const isCut = Array.isArray(returned) && returned.length > limit;
    this.#name(step, isCut ? returned.slice(0, limit) : returned);
    // The other commands that enumerate return no VkResult.
    if (isCut && command.startsWith('vkEnumerate')) return { command, result: 'VK_INCOMPLETE' };
    return !output && typeof returned === 'string' && returned !== 'VK_SUCCESS' ? { command, result: returned } : {};
  }

  async #write(step: StepOf<'write'>): Promise<Findings> {
    const data = this.#values.resolve(step.data, 'data');
    if (!(data instanceof Uint8Array)) {
      throw new ScriptError('"data" must be bytes: {"hex": ...}, {"file": ...} or the "$name" of earlier bytes');
    }
    await this.#withMapping(step, data.length, (mapped) => mapped.set(data));
    return {};
  }

  async #read(step: StepOf<'read'>): Promise<Findings> {
    const size = this.#values.resolveCount(step.size, 'size');
    const bytes = await this.#withMapping(step, size, (mapped) => mapped.slice());
    this.#name(step, bytes);
    const findings = { size: bytes.length, sha256: await sha256(bytes) };
    return bytes.length <= MAX_HEX_BYTES ? { ...findings, hex: toHex(bytes) } : findings;
  }

  /** Maps no more than the step touches, so that its cost does not depend on the size of the memory. */
  async #withMapping<T>(step: StepOf<'read' | 'write'>, size: Numeric, use: (mapped: Uint8Array) => T): Promise<T> {
    const memory = this.#values.resolve(step.memory, step.kind);
    const offset = this.#values.resolveCount(step.offset, 'offset');
    const target = { device: this.#names.resolve('$device'), memory };
    // Vulkan cannot map an empty range.
    const range = size === 0 ? { offset: 0, size: 1 } : { offset, size };
    const mapped = (await this.#invoke('vkMapMemory', { ...target, ...range })) as Uint8Array;
    const outcome = use(size === 0 ? new Uint8Array() : mapped);
    this.#invoke('vkUnmapMemory', target);
    return outcome;
  }
}
