import { contexts, type Context } from '../vulkan/call/context.ts';
import { objectOf } from '../vulkan/call/object.ts';
import type { Vulkan, VulkanOptions } from '../vulkan/create-vulkan.ts';
import { MOST_PHYSICAL_DEVICES } from '../vulkan/device/device-group.ts';
import { DeviceMemory } from '../vulkan/memory/memory.ts';
import { dropFeatures, Unpinner } from './alterations.ts';
import { DataFiles } from './bytes.ts';
import type { Capture, Expected, MemoryCheck } from './capture.ts';
import { describeDifference } from './compare.ts';
import { describeMemory } from './memory-check.ts';
import type { Step } from './reader.ts';
import { describeFailure, quote } from './script-error.ts';
import { Session, type Arguments, type Outcome } from './session.ts';

export interface PlayerOptions {
  /** Leaves out opaque blobs, opaque addresses and recorded identities, and shifts all addresses and slots. */
  withoutBlobs?: boolean;
  /** Features, by member name, that no device gets. */
  withoutFeatures?: readonly string[];
  /** Gives data files in place of the capture's. Called once for each path. */
  readFile?(path: string): Promise<Uint8Array>;
}

export interface PlayedStep extends Outcome {
  step: Step;
  /** What the line gave when it was recorded. A plain script has none. */
  expected?: Expected;
  /** How this time differs from that, as a clause. */
  difference?: string;
  /** Without the time to read data files, or to compare. */
  ms: number;
}

/** The options of the implementation that a capture is to be played on. */
export function vulkanOptionsFor({ steps, profile, recording }: Capture): VulkanOptions {
  let physicalDevices = recording?.physicalDevices ?? 1;
  for (const step of steps) {
    const isLarger = step.kind === 'open' && step.physicalDevices > physicalDevices;
    if (isLarger) physicalDevices = Math.min(step.physicalDevices, MOST_PHYSICAL_DEVICES);
  }
  // A script is one thread, so nobody can signal what it waits for in vain.
  return { profile, physicalDevices, onStall: 'throw' };
}

/** Plays a capture one step at a time, on a `vk` that was made with `vulkanOptionsFor` and has not been used. */
export class Player {
  /** The index of the next step. */
  position = 0;
  #stopped = false;
  readonly #context: Context;
  readonly #files: DataFiles;
  readonly #session: Session;
  readonly #unpinner?: Unpinner;

  constructor(
    vk: Vulkan,
    readonly capture: Capture,
    private readonly options: PlayerOptions = {},
  ) {
    const context = contexts.get(vk);
    if (!context) throw new TypeError('A player needs the object that createVulkan returned.');
    this.#context = context;
    if (options.withoutBlobs) {
      context.numbering.shift();
      this.#unpinner = new Unpinner();
    }
    this.#files = new DataFiles((path) => this.#readFile(path));
    this.#session = new Session(vk, this.#files, {
      withInstance: !capture.recording,
      withoutFeatures: options.withoutFeatures ?? [],
      alterArguments: (command, args) => this.#alter(command, args),
    });
  }

  /** After the last step, or after a violation or an error that the recorded program did not meet too. */
  get done(): boolean {
    return this.#stopped || this.position >= this.capture.steps.length;
  }

  /** What a reference such as "$needs.size" stands for now. Throws a ScriptError if nothing. */
  resolve(reference: string): unknown {
    return this.#session.names.resolve(reference);
  }

  /** Plays one step. What goes wrong in it is in the answer, and is not thrown. */
  async next(): Promise<PlayedStep> {
    const step = this.capture.steps[this.position];
    if (!step || this.#stopped) throw new RangeError('The player has no step left.');
    this.position++;
    const played = await this.#play(step);
    const { recording } = this.capture;
    if (recording && !played.isMalformed) {
      const expected = (played.expected = recording.expected.get(step.line) ?? {});
      played.difference = describeDifference(played, expected);
      if (expected.memory) played.difference ??= await this.#compareMemory(expected.memory);
      this.#noteAddress(played);
    }
    const { violations, error, expected } = played;
    this.#stopped = Boolean(violations && !expected?.violations) || (error !== undefined && !expected?.error);
    return played;
  }

  async #play(step: Step): Promise<PlayedStep> {
    try {
      for (const path of step.files) await this.#files.load(path);
    } catch (error) {
      return { step, error: describeFailure(error), isMalformed: true, ms: 0 };
    }
    const started = performance.now();
    if (!this.#unpinner) this.#context.pinned = this.capture.recording?.identities.get(step.line);
    const outcome = await this.#session.play(step);
    this.#context.pinned = undefined;
    return { ...outcome, step, ms: performance.now() - started };
  }

  async #readFile(path: string): Promise<Uint8Array> {
    const bytes = await (this.options.readFile?.(path) ?? this.capture.files.get(path));
    if (!bytes) throw new Error('it is not among the files that came with the script');
    return bytes;
  }

  #alter(command: string, args: Arguments): Arguments {
    const { withoutFeatures } = this.options;
    if (withoutFeatures && command === 'vkCreateDevice') return dropFeatures(args, withoutFeatures);
    return this.#unpinner?.alter(args) ?? args;
  }

  #noteAddress({ call, output, expected }: PlayedStep): void {
    if (call?.command !== 'vkGetBufferDeviceAddress' || typeof output !== 'bigint') return;
    if (Number.isSafeInteger(expected?.output)) this.#unpinner?.noteMove(BigInt(expected?.output as number), output);
  }

  async #compareMemory(checks: readonly MemoryCheck[]): Promise<string | undefined> {
    for (const check of checks) {
      const mapped = this.#session.names.get(check.mapping);
      const range = mapped instanceof Uint8Array ? this.#session.mappings.get(mapped) : undefined;
      const memory = range && objectOf(range.memory);
      if (!range || !(memory instanceof DeviceMemory)) return `there is no mapping ${quote(check.mapping)}`;
      // Of several waits that were under way, another may have been the one to fetch these bytes.
      if (this.#session.hasTasks) await memory.mapping?.refresh().catch(() => undefined);
      const difference = describeMemory(check, mapped as Uint8Array, range.offset);
      if (difference) return `in ${memory}, ${difference}`;
    }
    return undefined;
  }
}
