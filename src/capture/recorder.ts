import { encodeElement, type ElementValue } from '../formats/codec.ts';
import { hasBigIntValues, isElementFormat, isTwosComplement } from '../formats/element-formats.ts';
import { bytesOf, type FileError } from '../formats/tensor-data.ts';
import type { Region } from '../gpu/elements.ts';
import { addSpan, type Span } from '../gpu/spans.ts';
import type { CommandSchema, Handle } from '../registry/index.ts';
import type { Deed } from '../sysmem/server.ts';
import { contextOf, type Context } from '../vulkan/call/context.ts';
import { objectOf } from '../vulkan/call/object.ts';
import { isRecord } from '../vulkan/call/read-values.ts';
import { sysmemServerOf } from '../vulkan/collection/sysmem.ts';
import type { Vulkan } from '../vulkan/create-vulkan.ts';
import { ArgumentError, InjectedFault, ResultError, ValidationError } from '../vulkan/errors.ts';
import { identityOf, type Identity } from '../vulkan/identity/pin.ts';
import { hostWatchers, type HostWatcher } from '../vulkan/memory/host-watcher.ts';
import type { Mapping } from '../vulkan/memory/mapping.ts';
import { DeviceMemory } from '../vulkan/memory/memory.ts';
import type { Runner } from '../vulkan/sync/runner.ts';
import type { TensorView } from '../vulkan/tensor/view.ts';
import { tokenOf } from './byte-log.ts';
import type { Expected, MemoryCheck } from './capture.ts';
import { describeSize } from './format.ts';
import { jsonPieces, JsonWriter } from './json-writer.ts';
import { MAX_CAPTURE_BYTES, MAX_CAPTURE_LINES, MAX_SCRIPT_BYTES } from './limits.ts';
import { checkOf } from './memory-check.ts';
import type { ValueType } from './reader.ts';
import { describeFailure } from './script-error.ts';
import { ScriptWriter, type CallForm, type WrittenLine } from './script-writer.ts';
import { digestOf } from './sysmem-steps.ts';
import { resultOfDeed, writeDeed } from './sysmem-writer.ts';
import { PackedText, tooLargeToRecord, writeCapture } from './write-capture.ts';

export interface CaptureRecording {
  /**
   * Stops recording, and gives the bytes of a .tgcap file. It may be called at any time, also after `vk.destroy()`, and
   * again for the same bytes. It rejects with a FileError if the program went past a limit of the format.
   */
  finish(): Promise<Uint8Array<ArrayBuffer>>;
}

type Invoke = (args: unknown) => unknown;
/** The recorder writes outputs as they come, and only a reader sees them as JSON. */
type Result = Omit<Expected, 'output'> & { output?: unknown };

function resultOfFailure(error: unknown): Result {
  if (error instanceof ResultError) return { result: error.result };
  if (!(error instanceof ValidationError)) return { error: describeFailure(error) };
  return { violations: error.violations.map(({ vuid, path, message }) => ({ vuid, path, message })) };
}

function resultOfReturn({ output }: CommandSchema, returned: unknown): Result | undefined {
  if (returned === undefined || returned === 'VK_SUCCESS' || output?.kind === 'handle') return undefined;
  return !output && typeof returned === 'string' ? { result: returned } : { output: returned };
}

const ENTRY_START = tokenOf('{"line":');

function addEntry(log: JsonWriter, line: number, entry: Result | Identity): void {
  log.token(ENTRY_START).digits(line).members(entry).endLine();
}

const SLOT_KEY = tokenOf(',"slot":');

/** Nearly every identity is a slot alone, which is written in half the time if its form is known. */
function addIdentity(log: JsonWriter, line: number, identity: Identity): void {
  if (identity.slot === undefined || identity.address !== undefined) addEntry(log, line, identity);
  else log.token(ENTRY_START).digits(line).token(SLOT_KEY).value(identity.slot).endLine();
}

const taskName = ({ line }: Wait) => `task${line}`;

function excessSoFar(steps: number, textSize: number, dataSize: number): string | undefined {
  if (steps > MAX_CAPTURE_LINES) return `it has more than ${MAX_CAPTURE_LINES} steps`;
  if (textSize > MAX_SCRIPT_BYTES) return `its text has ${describeSize(textSize, MAX_SCRIPT_BYTES)}`;
  return dataSize > MAX_CAPTURE_BYTES ? `its data has ${describeSize(dataSize, MAX_CAPTURE_BYTES)}` : undefined;
}

/** As `inspectTensorView` takes them: doubles, unless a bigint meets a 64-bit integer format. */
function packValues(format: string, given: ArrayLike<ElementValue>): { type: ValueType; values: ArrayBufferView } {
  const isExact =
    isElementFormat(format) && hasBigIntValues(format) && Array.from(given).some((value) => typeof value === 'bigint');
  if (!isExact) return { type: 'float64', values: Float64Array.from(given, Number) };
  const values = BigUint64Array.from(given, (value) => BigInt(encodeElement(format, value)));
  return { type: isTwosComplement(format) ? 'int64' : 'uint64', values };
}

/** One wait that has begun. */
interface Wait extends WrittenLine {
  readonly line: number;
}

/** What has been written down and not yet packed. */
interface Logs {
  readonly script: ScriptWriter;
  readonly identities: JsonWriter;
  readonly results: JsonWriter;
}

/** Few enough to stay in the processor's cache, and in one chunk that is used again and again. */
const BYTES_PER_PACKING = 100_000;

class Recorder implements HostWatcher {
  #logs?: Logs;
  readonly #packed = {
    profile: new PackedText(),
    script: new PackedText(),
    identities: new PackedText(),
    results: new PackedText(),
  };
  readonly #mappings = new Map<Mapping, { name: string; host: Uint8Array; runner: Runner }>();
  /** What the GPU has brought to each mapping since the last wait ended. */
  readonly #received = new Map<Mapping, Span[]>();
  readonly #waits = new Set<Wait>();
  /** Reads by participants, whose bytes are still on their way. */
  readonly #reads = new Set<Promise<unknown>>();
  #excess?: FileError;
  #file?: Promise<Uint8Array<ArrayBuffer>>;

  constructor(private readonly context: Context) {
    this.#logs = { script: new ScriptWriter(context), identities: new JsonWriter(), results: new JsonWriter() };
    // As it is now: the program may change its object later.
    this.#packed.profile.add(jsonPieces(context.profileJson));
    context.intercept = (command, args, invoke) => this.#intercept(command, args, invoke);
    hostWatchers.set(context, this);
    sysmemServerOf(context).witness = (deed) => this.#addDeed(deed);
  }

  finish(): Promise<Uint8Array<ArrayBuffer>> {
    return (this.#file ??= this.#write());
  }

  didWrite(mapping: Mapping, start: number, bytes: Uint8Array, isGift: boolean): void {
    const [known, script] = [this.#mappings.get(mapping), this.#logs?.script];
    if (!known || !script) return;
    script.begin('write').string(`$${known.name}`).key('offset').value(start).key('data');
    script.bytes(bytes, isGift);
    this.#endStep(script);
  }

  didReceive(mapping: Mapping, span: Span): void {
    const spans = this.#received.get(mapping) ?? [];
    addSpan(spans, span, 0);
    this.#received.set(mapping, spans);
  }

  didClose(mapping: Mapping): void {
    this.#mappings.delete(mapping);
    this.#received.delete(mapping);
  }

  didAssign(view: TensorView, { origin, extent, step }: Region, given: ArrayLike<ElementValue>): void {
    const script = this.#logs?.script;
    if (!script) return;
    const { type, values } = packValues(view.format, given);
    const region = { origin: [...origin], extent: [...extent], step: step && [...step] };
    script.begin('assign');
    script.reference(view.handle);
    script.json.members({ region, type }).key('data');
    script.bytes(bytesOf(values));
    this.#endStep(script);
  }

  #addDeed(deed: Deed): void {
    if (!this.#logs || this.context.closed.aborted) return;
    const { script, results } = this.#logs;
    writeDeed(script, deed);
    const line = this.#endStep(script, resultOfDeed(deed));
    if (deed.kind !== 'read') return;
    const reading = deed.bytes
      .then((bytes) => addEntry(results, line, { output: digestOf(bytes) }))
      // The participant hears of that. The line is replayed without a check.
      .catch(() => undefined)
      .finally(() => this.#reads.delete(reading));
    this.#reads.add(reading);
  }

  async #write(): Promise<Uint8Array<ArrayBuffer>> {
    this.#flushMappings();
    const logs = this.#logs;
    if (!logs) throw this.#excess ?? new Error('The recording has stopped.');
    for (const wait of this.#waits) logs.script.addKey(wait, 'task', taskName(wait));
    this.#stop();
    await Promise.all(this.#reads);
    this.#pack(logs);
    return writeCapture({ ...this.#packed, physicalDevices: this.context.physicalDeviceCount, data: logs.script.data });
  }

  #pack({ script, identities, results }: Logs): void {
    this.#packed.script.add(script.take());
    this.#packed.identities.add(identities.take());
    this.#packed.results.add(results.take());
  }

  #stop(): void {
    this.context.intercept = undefined;
    hostWatchers.delete(this.context);
    sysmemServerOf(this.context).witness = undefined;
    this.#logs = undefined;
    for (const collection of [this.#mappings, this.#received, this.#waits]) collection.clear();
  }

  /** Gives the step's line. Past a limit, the program goes on and the recording ends. */
  #endStep(script: ScriptWriter, result?: Result): number {
    const line = script.end();
    this.#expect(line, result);
    const excess = excessSoFar(line, Math.max(script.json.size, this.#logs?.results.size ?? 0), script.data.size);
    if (excess) {
      this.#excess = tooLargeToRecord(excess);
      this.#stop();
    }
    return line;
  }

  #expect(line: number, result: Result | undefined): void {
    if (result && this.#logs) addEntry(this.#logs.results, line, result);
  }

  /** Host writes are otherwise noticed only when the GPU needs them. */
  #flushMappings(): void {
    if (!this.context.closed.aborted) for (const mapping of this.#mappings.keys()) mapping.flush();
  }

  #intercept(command: string, args: unknown, invoke: Invoke): unknown {
    const form = this.#logs?.script.formOf(command);
    if (!form) return invoke(args);
    return form.schema.waits ? this.#wait(command, form, args, invoke) : this.#call(form, args, invoke);
  }

  /** The line is added after the call, and so after the host writes that the call has brought to light. */
  #call(form: CallForm, args: unknown, invoke: Invoke): unknown {
    const { schema } = form;
    let returned;
    try {
      returned = invoke(args);
    } catch (error) {
      // Such a call could not be written in C either, and has had no effect.
      if (!(error instanceof ArgumentError) && !this.context.closed.aborted) this.#addFailure(form, args, error);
      throw error;
    }
    if (!this.#logs) return returned;
    const { script, identities } = this.#logs;
    script.beginCall(form, args);
    if (schema.output) script.nameOutput(schema.output, returned);
    const line = this.#endStep(script, resultOfReturn(schema, returned));
    const made = schema.output?.kind === 'handle' && objectOf(returned as Handle);
    const identity = made && identityOf(made);
    if (identity) addIdentity(identities, line, identity);
    // The line of an open wait may still be changed.
    const isDue = script.json.size - script.json.takenSize > BYTES_PER_PACKING && this.#waits.size === 0;
    if (isDue && this.#logs) this.#pack(this.#logs);
    return returned;
  }

  #addFailure(form: CallForm, args: unknown, error: unknown): void {
    if (error instanceof ValidationError) this.#flushMappings();
    const script = this.#logs?.script;
    if (!script) return;
    script.beginCall(form, args);
    if (error instanceof InjectedFault) script.json.key('fail').string(error.result);
    this.#endStep(script, resultOfFailure(error));
  }

  #wait(command: string, form: CallForm, args: unknown, invoke: Invoke): Promise<unknown> {
    const waiting = invoke(args) as Promise<unknown>;
    const script = this.#logs?.script;
    if (!script || this.context.closed.aborted) return waiting;
    const start = script.json.size;
    script.beginCall(form, args);
    const memory = command === 'vkMapMemory' && isRecord(args) ? objectOf(args.memory as Handle) : undefined;
    const name = `mapping${script.lineCount + 1}`;
    if (memory) script.json.key('as').string(name);
    const wait = { start, end: script.json.size, line: this.#endStep(script) };
    this.#waits.add(wait);
    script.data.catchUpSoon();

    const succeed = (returned: unknown) => {
      if (memory instanceof DeviceMemory) this.#addMapping(name, memory, returned as Uint8Array);
      const result = memory ? undefined : resultOfReturn(form.schema, returned);
      const timedOut = result?.result !== undefined;
      const checks = timedOut ? [] : this.#checkReceived(returned);
      this.#endWait(wait, checks.length > 0 ? { ...result, memory: checks } : result, !timedOut);
      return returned;
    };
    return waiting.then(succeed, (error: unknown) => {
      this.#failWait(wait, error);
      throw error;
    });
  }

  /** A wait is one line, unless other steps came before it had its effect: then it is a task, which ends in an `await`. */
  #endWait(wait: Wait, result: Result | undefined, hadEffect: boolean): void {
    this.#waits.delete(wait);
    const script = this.#logs?.script;
    if (!script || !hadEffect || script.lineCount === wait.line) return this.#expect(wait.line, result);
    script.addKey(wait, 'task', taskName(wait));
    script.begin('await').string(taskName(wait));
    this.#endStep(script, result);
  }

  #failWait(wait: Wait, error: unknown): void {
    if (error instanceof ArgumentError) {
      this.#waits.delete(wait);
      this.#logs?.script.blank(wait);
    } else if (error instanceof InjectedFault) {
      this.#logs?.script.addKey(wait, 'fail', error.result);
      this.#endWait(wait, resultOfFailure(error), false);
    } else if (!this.context.closed.aborted) {
      // What a faulty shader has left in memory is not defined.
      this.#received.clear();
      this.#endWait(wait, resultOfFailure(error), true);
    }
  }

  #addMapping(name: string, { mapping, device }: DeviceMemory, host: Uint8Array): void {
    if (!mapping || !this.#logs) return;
    this.#mappings.set(mapping, { name, host, runner: device.runner });
    this.didReceive(mapping, { start: 0, end: host.length });
  }

  /** The program has not seen `returned` yet, so if that is a mapping, it cannot have written to it. */
  #checkReceived(returned: unknown): MemoryCheck[] {
    const checks: MemoryCheck[] = [];
    for (const [mapping, spans] of this.#received) {
      const known = this.#mappings.get(mapping);
      // Bytes that later work is changing, or may be about to, are checked when that work is waited for.
      if (!known?.host.length || known.runner.isBehind) continue;
      const current = mapping.currentParts(spans);
      if (known.host !== returned) mapping.flush(current);
      const isBlank = known.host === returned && mapping.hasReceivedOnlyZeros;
      for (const { start, end } of current)
        checks.push(checkOf(known.name, start, known.host.subarray(start, end), isBlank));
    }
    this.#received.clear();
    return checks;
  }
}

/** Records all that a program does with `vk` from now on. Call it before the first object is made. */
export function recordCapture(vk: Vulkan): CaptureRecording {
  const context = contextOf(vk, 'recordCapture');
  if (context.lastObjectId > 0 || sysmemServerOf(context).connections.size > 0) {
    throw new ArgumentError('recordCapture', 'objects have been made already. Call it right after createVulkan.');
  }
  if (context.intercept) throw new ArgumentError('recordCapture', 'this is being recorded already.');
  const recorder = new Recorder(context);
  return { finish: () => recorder.finish() };
}
