import type { VkResult } from '../../registry/generated/names.ts';
import { commandNames, commandSchema, enumByName, suggestion } from '../../registry/index.ts';
import { ArgumentError, InjectedFault } from '../errors.ts';
import type { CommandName } from './command.ts';
import { Path } from './path.ts';
import { isRecord, mismatch, readString } from './read-values.ts';

/** Makes valid calls of one command fail. */
export interface Fault {
  command: CommandName;
  /** One of the failure codes that the command lists. */
  result: VkResult | (string & {});
  /** How many valid calls of the command come first. By default none. */
  after?: number;
  /** How many fail then. By default one, and it may be `Infinity`. */
  times?: number;
}

const MEMBERS = ['command', 'result', 'after', 'times'];

const canonical = (result: string) => enumByName(result)?.name ?? result;

function readCount(value: unknown, at: Path): number {
  if (typeof value === 'number' && value >= 0 && Math.floor(value) === value) return value;
  throw mismatch(at, 'a number of calls', value);
}

function readFault(fault: unknown, at: Path) {
  if (!isRecord(fault)) throw mismatch(at, 'an object with a command and a result', fault);
  const refuse = (member: string, problem: string) => new ArgumentError(at.field(member).toString(), problem);
  const stray = Object.keys(fault).find((name) => !MEMBERS.includes(name));
  if (stray !== undefined) throw refuse(stray, `a fault has only ${MEMBERS.join(', ')}.`);
  const command = readString(fault.command, at.field('command'));
  const schema = commandSchema(command);
  if (!schema) throw refuse('command', `there is no command ${command} here.${suggestion(command, commandNames)}`);
  const result = canonical(readString(fault.result, at.field('result')));
  const listed = schema.errorCodes?.map(canonical) ?? [];
  if (listed.length === 0) throw refuse('command', `${command} has no failure codes.`);
  if (!listed.includes(result))
    throw refuse('result', `${command} cannot fail with ${result}, only with ${listed.join(', ')}.`);
  const first = readCount(fault.after ?? 0, at.field('after'));
  return { command, result: result as VkResult, first, end: first + readCount(fault.times ?? 1, at.field('times')) };
}

/** The failures that a program has asked for, and how far each command has come. */
export class Faults {
  private readonly faults: readonly ReturnType<typeof readFault>[];
  private readonly callCounts: Map<string, number>;

  constructor(faults: unknown = []) {
    const at = Path.of('faults');
    if (!Array.isArray(faults)) throw mismatch(at, 'a list', faults);
    this.faults = at.each<unknown>(faults).map(([fault, here]) => readFault(fault, here));
    this.callCounts = new Map(this.faults.map(({ command }) => [command, 0]));
  }

  /** Counts a valid call, and throws if it is to fail. */
  strike(name: CommandName): void {
    const count = this.callCounts.get(name);
    if (count === undefined) return;
    this.callCounts.set(name, count + 1);
    const fault = this.faults.find(({ command, first, end }) => command === name && count >= first && count < end);
    if (fault) throw new InjectedFault(fault.result, `the faults option made call ${count + 1} of ${name} fail.`);
  }
}
