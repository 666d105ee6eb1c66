import { GpuFailure, OutOfMemory } from '../../gpu/gpu.ts';
import { commandSchema, describeRequirement, isMet, type CommandSchema } from '../../registry/index.ts';
import { ArgumentError, ResultError, ValidationError, type Violation, type Warning } from '../errors.ts';
import { checkRecording } from '../recording/command-buffer-rules.ts';
import { CommandBuffer } from '../recording/command-buffer.ts';
import { checkAllocator, type Allocator } from './allocator-rules.ts';
import { answer } from './answer.ts';
import { ArgumentReader } from './argument-reader.ts';
import type { Args, Command, CommandName } from './command.ts';
import type { Context } from './context.ts';
import { VulkanObject } from './object.ts';
import { Path, type Finding, type Findings } from './path.ts';
import { isRecord, readList } from './read-values.ts';

function notAvailable(requires: string, at: Path): Violation {
  const needed = describeRequirement(requires);
  return requires.includes('VK_VERSION')
    ? at.breaks('UNASSIGNED-API-Version-Violation', `needs ${needed}: ask for it in VkApplicationInfo.apiVersion.`)
    : at.breaks('UNASSIGNED-GeneralParameterError-ExtensionNotEnabled', `needs ${needed}, which is not enabled.`);
}

/** The chains that a query asks for: one for each struct that it will return. */
function readRequests(reader: ArgumentReader, { output }: CommandSchema, args: unknown, at: Path): string[][] {
  const given = output?.kind === 'struct' && isRecord(args) ? args[output.name] : undefined;
  if (!output || given === undefined || given === null) return [];
  const here = at.field(output.name);
  if (output.count === undefined) return [reader.readRequest(output.type, given, here)];
  return readList(given).map((request, index) => reader.readRequest(output.type, request, here.field(index)));
}

/** Throws if any finding is a violation, and otherwise passes the warnings on. */
function judge(command: string, findings: Findings, context: Context): void {
  const violations: Violation[] = [];
  const warnings: Warning[] = [];
  for (const finding of findings) {
    if ('vuid' in finding) violations.push(finding);
    else warnings.push(finding);
  }
  if (violations.length > 0) throw new ValidationError(command, violations);
  for (const warning of warnings) context.warn(warning);
}

/** An error as the program should get it. */
export function forCaller(error: unknown): unknown {
  if (error instanceof GpuFailure) return new ResultError('VK_ERROR_DEVICE_LOST', error.message);
  if (error instanceof OutOfMemory) {
    const result = error.place === 'host' ? 'VK_ERROR_OUT_OF_HOST_MEMORY' : 'VK_ERROR_OUT_OF_DEVICE_MEMORY';
    return new ResultError(result, error.message);
  }
  // A stack that starts deep in the arguments would be cut off before it reached the program's own line.
  if (error instanceof ArgumentError) Error.captureStackTrace?.(error);
  return error;
}

/** The public function for one command: read the arguments, check the rules, run, and answer. */
export function bindCommand<Name extends CommandName>(name: Name, command: Command<Name>, context: Context) {
  const schema = commandSchema(name);
  if (!schema) throw new Error(`The registry has no command ${name}.`);
  const { output, queues, requires, waits } = schema;
  const ruleOwner = schema.aliasOf ?? name;

  function findingsOf(reader: ArgumentReader, args: Args<Name>, allocator: Allocator | undefined, at: Path): Finding[] {
    const { target, violations } = reader;
    const isMissing = target && requires && !isMet(requires, target.enabled);
    const findings: Finding[] = isMissing ? [notAvailable(requires, at), ...violations] : violations;
    const add = (more: Findings) => {
      for (const finding of more) findings.push(finding);
    };
    if (queues && target instanceof CommandBuffer) add(checkRecording(ruleOwner, queues, target, at));
    if (allocator) add(checkAllocator(allocator, at.field('pAllocator')));
    if (reader.usable && command.check) add(command.check(args, at, context));
    return findings;
  }

  const call = (given: unknown): unknown => {
    context.closed.throwIfAborted();
    const at = Path.of(name);
    const reader = new ArgumentReader(context);
    const values = reader.readCall(name, schema, given, at);
    const chains = readRequests(reader, schema, given, at);
    // The reader follows the schema that these types were generated from.
    const args = values as Args<Name>;
    const allocator = (values.pAllocator ?? undefined) as Allocator | undefined;

    const findings = findingsOf(reader, args, allocator, at);
    if (findings.length > 0) judge(name, findings, context);
    context.faults.strike(name);

    const finish = (result: unknown) => {
      for (const made of allocator ? [result].flat() : []) if (made instanceof VulkanObject) made.hasAllocator = true;
      for (const observer of context.observers) observer.didCall?.(name, args, result);
      return output ? answer(output, result, chains) : result;
    };
    for (const observer of context.observers) observer.willCall?.(name, args);
    const result: unknown = command.run(args, context);
    return result instanceof Promise ? result.then(finish) : finish(result);
  };

  function invoke(args: unknown): unknown {
    try {
      return call(args);
    } catch (error) {
      throw forCaller(error);
    }
  }
  async function invokeAndWait(args: unknown): Promise<unknown> {
    try {
      return await call(args);
    } catch (error) {
      throw forCaller(error);
    }
  }
  const bound = waits ? invokeAndWait : invoke;
  return (args: unknown) => (context.intercept ? context.intercept(name, args, bound) : bound(args));
}
