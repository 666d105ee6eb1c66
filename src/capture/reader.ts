import { commandNames, commandSchema, enumByName, isVulkanCommand, type CommandSchema } from '../registry/index.ts';
import { isJsonObject, parseJson, type Json, type JsonObject } from './json.ts';
import { MAX_TOKENS } from './limits.ts';
import { quote, refuseUnknownKeys, ScriptError, suggest } from './script-error.ts';
import { SYSMEM_SYNTAX, type SysmemAction } from './sysmem-syntax.ts';

/** How the bytes of an `assign` step are read. */
export const VALUE_ARRAYS = { float64: Float64Array, int64: BigInt64Array, uint64: BigUint64Array };
export type ValueType = keyof typeof VALUE_ARRAYS;

type Action =
  | { kind: 'open'; extensions: string[]; features: string[]; physicalDevices: number }
  | { kind: 'use'; device: Json }
  | { kind: 'call'; command: string; schema: CommandSchema; args: JsonObject; task?: string; fail?: string }
  | { kind: 'await'; task: string }
  | { kind: 'assign'; view: Json; region: Json; type: ValueType; data: Json }
  | { kind: 'write'; memory: Json; offset: Json; data: Json }
  | { kind: 'read'; memory: Json; offset: Json; size: Json }
  | { kind: 'same'; values: [Json, Json] }
  | SysmemAction
  /** Well-formed, but beyond us. It is an error only if the script gets that far. */
  | { kind: 'unsupported'; what: string };

export type Step = Action & {
  line: number;
  as: string | undefined;
  /** The data files that the step refers to. */
  files: readonly string[];
};

const NO_FILES: readonly string[] = [];

interface StepSyntax {
  otherKeys: string[];
  read(step: JsonObject): Action;
}

function required(step: JsonObject, key: string, kind: string): Json {
  const value = step[key];
  if (value === undefined) throw new ScriptError(`"${kind}" needs "${key}"`);
  return value;
}

function readNames(request: JsonObject, key: string): string[] {
  const names = request[key] ?? [];
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  throw new ScriptError(`"${key}" must be a list of names`);
}

function readOpen({ open }: JsonObject): Action {
  if (!isJsonObject(open)) throw new ScriptError('"open" takes an object, with "extensions" and "features"');
  refuseUnknownKeys(open, ['extensions', 'features', 'physicalDevices'], '"open"');
  const count = open.physicalDevices ?? 1;
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1) {
    throw new ScriptError('"physicalDevices" must be a whole number, 1 or more');
  }
  const [extensions, features] = [readNames(open, 'extensions'), readNames(open, 'features')];
  return { kind: 'open', extensions, features, physicalDevices: count };
}

function readTask(task: Json | undefined, schema: CommandSchema): string | undefined {
  if (task !== undefined && !schema.waits) throw new ScriptError('only a command that waits or maps can be a "task"');
  return readName(task, 'task');
}

function readFailure(fail: Json | undefined): string | undefined {
  if (fail === undefined) return undefined;
  const known = typeof fail === 'string' ? enumByName(fail) : undefined;
  if (known?.type === 'VkResult' && known.value < 0n) return known.name;
  throw new ScriptError('"fail" takes the name of an error code, such as "VK_ERROR_OUT_OF_HOST_MEMORY"');
}

function readAssign(step: JsonObject): Action {
  const [view, region, type, data] = ['assign', 'region', 'type', 'data'].map((key) => required(step, key, 'assign'));
  if (typeof type !== 'string' || !Object.hasOwn(VALUE_ARRAYS, type)) {
    throw new ScriptError(`"type" is one of ${Object.keys(VALUE_ARRAYS).join(', ')}`);
  }
  return { kind: 'assign', view: view ?? null, region: region ?? null, type: type as ValueType, data: data ?? null };
}

function readCall({ call, args, task, fail }: JsonObject): Action {
  if (typeof call !== 'string') throw new ScriptError('"call" takes the name of a Vulkan command');
  args ??= {};
  if (!isJsonObject(args)) throw new ScriptError('"args" must be an object, keyed by parameter name');
  const schema = commandSchema(call);
  if (schema)
    return { kind: 'call', command: call, schema, args, task: readTask(task, schema), fail: readFailure(fail) };
  if (isVulkanCommand(call)) return { kind: 'unsupported', what: `the command ${call}` };
  throw new ScriptError(`unknown command ${quote(call)}${suggest(call, commandNames)}`);
}

function readSame({ same }: JsonObject): Action {
  if (!Array.isArray(same) || same.length !== 2) throw new ScriptError('"same" takes a list of two values');
  return { kind: 'same', values: same as [Json, Json] };
}

function readMemoryRange(step: JsonObject, kind: string) {
  return { memory: required(step, kind, kind), offset: step.offset ?? 0 };
}

const SYNTAX = new Map<string, StepSyntax>(
  Object.entries({
    open: { otherKeys: ['as'], read: readOpen },
    use: { otherKeys: [], read: (step) => ({ kind: 'use', device: required(step, 'use', 'use') }) },
    call: { otherKeys: ['args', 'as', 'task', 'fail'], read: readCall },
    await: { otherKeys: [], read: (step) => ({ kind: 'await', task: readName(step.await, 'await') ?? '' }) },
    assign: { otherKeys: ['region', 'type', 'data'], read: readAssign },
    write: {
      otherKeys: ['offset', 'data'],
      read: (step) => ({ kind: 'write', ...readMemoryRange(step, 'write'), data: required(step, 'data', 'write') }),
    },
    read: {
      otherKeys: ['offset', 'size', 'as'],
      read: (step) => ({ kind: 'read', ...readMemoryRange(step, 'read'), size: required(step, 'size', 'read') }),
    },
    same: { otherKeys: [], read: readSame },
    ...SYSMEM_SYNTAX,
  } satisfies Record<string, StepSyntax>),
);

function describeKindless(keys: string[]): string {
  const secondaryKeys = [...SYNTAX.values()].flatMap(({ otherKeys }) => otherKeys);
  const stranger = keys.find((key) => !secondaryKeys.includes(key));
  const choices = `a step has one of the keys ${[...SYNTAX.keys()].join(', ')}`;
  if (stranger === undefined) return choices;
  return `unknown step ${quote(stranger)}${suggest(stranger, SYNTAX.keys()) || `; ${choices}`}`;
}

function readName(name: Json | undefined, key: string): string | undefined {
  if (name === undefined) return undefined;
  if (typeof name === 'string' && /^[^$.][^.]*$/.test(name)) return name;
  throw new ScriptError(`"${key}" takes a name that has no "." and does not start with "$"`);
}

function collectFiles(node: Json, files: string[]): string[] {
  if (typeof node !== 'object' || node === null) return files;
  if (isJsonObject(node) && typeof node.file === 'string') files.push(node.file);
  for (const child of Object.values(node)) collectFiles(child, files);
  return files;
}

function readStep(text: string, line: number): Step {
  const step = parseJson(text);
  if (!isJsonObject(step)) throw new ScriptError('a step must be a JSON object, on one line');
  const keys = Object.keys(step);
  const [kind = '', secondKind] = keys.filter((key) => SYNTAX.has(key));
  const syntax = SYNTAX.get(kind);
  if (!syntax) throw new ScriptError(describeKindless(keys));
  if (secondKind) throw new ScriptError(`a line holds one step, but this has both "${kind}" and "${secondKind}"`);
  refuseUnknownKeys(step, [kind, ...syntax.otherKeys], `a "${kind}" step`);
  const mayNameFiles = text.includes('file') || text.includes('\\');
  const files = mayNameFiles ? collectFiles(step, []) : NO_FILES;
  // Much faster than spreading objects of so many shapes.
  return Object.assign(syntax.read(step), { line, as: readName(step.as, 'as'), files });
}

/** Reads each line that is not blank. A ScriptError gets the line's number. */
export function readLines<Item>(text: string, read: (source: string, line: number) => Item): Item[] {
  const items: Item[] = [];
  const lineEnd = /\r\n?|\n|$/g;
  for (let start = 0, line = 1; start < text.length; start = lineEnd.lastIndex, line++) {
    const source = text.slice(start, lineEnd.exec(text)?.index);
    try {
      if (source.trim()) items.push(read(source, line));
    } catch (error) {
      throw error instanceof ScriptError ? new ScriptError(error.message, line) : error;
    }
  }
  return items;
}

/** Checks the form of the whole script, so that a slip on its last line shows before any of it has run. */
export function readScript(text: string): Step[] {
  let tokenCount = 0;
  return readLines(text, (source, line) => {
    const step = readStep(source, line);
    if (step.kind === 'tokens') tokenCount += step.names.length;
    if (tokenCount <= MAX_TOKENS) return step;
    throw new ScriptError(`"tokens" steps have asked for ${tokenCount} so far, and the limit is ${MAX_TOKENS}`);
  });
}
