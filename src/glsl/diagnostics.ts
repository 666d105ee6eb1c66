// Reads glslang's log, and puts it in the user's terms.
import type { GlslProblem } from './errors.ts';
import { DOT_PRODUCT, needsExtension } from './extensions.ts';
import type { Row } from './listing.ts';
import { DOT_FUNCTIONS, MARKER } from './markers.ts';
import type { Argument, Role } from './rewrite.ts';
import { scalarNamed } from './scalar-types.ts';
import type { StandIns } from './stand-ins.ts';

export interface LoggedError {
  row?: Row;
  message: string;
}

export function readLog(log: readonly string[], rows: readonly Row[]): LoggedError[] {
  const errors = log.flatMap((text, i): LoggedError[] => {
    const [, line, message] = /^ERROR: (?:\d+:(\d+): )?(.*)/.exec(text) ?? [];
    if (!message || /compilation errors\./.test(message)) return [];
    // The linker names a function on the next line.
    const name = /^ {4}(\w+)\(/.exec(log[i + 1] ?? '')?.[1] ?? '';
    const row = line ? (rows[Number(line) - 1] ?? rows.at(-1)) : undefined;
    return [{ row, message: `${message} ${name}`.replace(/\s+/g, ' ').trim() }];
  });
  const causes = errors.filter(({ message }) => !message.includes('compilation terminated'));
  return causes.length > 0 ? causes : errors;
}

/** The argument that fits no overload of its marker, if that is the error. */
export function unmatchedArgument({ row, message }: LoggedError): Argument | undefined {
  return message.startsWith(`'${MARKER}`) && /no matching overloaded|ambiguous best/.test(message)
    ? row?.closes
    : undefined;
}

/** A type as glslang describes it, such as "temp 3-element array of highp int". */
export interface LoggedType {
  /** A GLSL name. */
  base: string;
  /** Outermost first; '' where there is no size. */
  lengths: string[];
}

export function readType(description: string): LoggedType {
  const outer = description.replace(/\{.*/, '');
  const lengths = [...outer.matchAll(/(?:(?:runtime-sized|unsized) (?:\d+-element )?|(\d+)-element )array of/g)];
  const name = /(\w+)\s*$/.exec(outer)?.[1] ?? outer;
  const vector = scalarNamed(name)?.vector;
  const size = /(\d)-component vector/.exec(outer)?.[1];
  const base = vector && size ? vector + size : outer.includes('matrix') ? `matrix of ${name}` : name;
  return { base, lengths: lengths.map(([, length]) => length ?? '') };
}

export function spellType({ base, lengths }: LoggedType, standIns: StandIns): string {
  const element = standIns.elementOf(base);
  const sizes = (element ? lengths.slice(0, -1) : lengths).map((length) => `[${length}]`).join('');
  if (!element) return base + sizes;
  return lengths.length > 0 ? `tensorARM<${element.name}, ${lengths.at(-1)}>${sizes}` : 'a subscripted tensor';
}

const EXPECTED: Record<Role, string> = {
  tensor: 'one tensor',
  coordinates: 'an array of uint, such as uint[](y, x)',
  value: "a scalar or a sized array of the tensor's element type",
  operands: 'a constant uint',
  'out-of-bounds value': "a constant of the tensor's element type",
  dimension: 'a constant uint',
  argument: 'a scalar or a vector',
};

export function wrongType(callee: string, role: Role, type: string): string {
  return `${callee}: the ${role} must be ${EXPECTED[role]}, not ${type}`;
}

export function explain({ row, message }: LoggedError, standIns: StandIns): GlslProblem {
  const text = reword(message, row, standIns);
  return row?.line === undefined ? { message: text } : { line: row.line, message: text };
}

function reword(message: string, row: Row | undefined, standIns: StandIns): string {
  const dropped = /^'(readonly|writeonly)' : argument cannot drop memory qualifier/.exec(message)?.[1];
  if (row?.starts?.role === 'tensor' && dropped) {
    const { callee, text } = row.starts;
    return `${callee.text}: ${text} is ${dropped}, so it cannot be ${dropped === 'readonly' ? 'written' : 'read'}`;
  }
  if (row?.origin === 'tensorReadARM' && /l-value/i.test(message)) {
    return 'tensorReadARM: the value must be something that can be assigned to';
  }
  if (row?.isRank && message.includes('array size')) return 'the rank of a tensor must be a positive constant integer';
  if (message.includes('Missing entry point')) return 'the shader has no function main()';
  const unknown = /^'(\w+)' : no matching overloaded/.exec(message)?.[1] ?? '';
  if (DOT_FUNCTIONS.includes(unknown)) return needsExtension(unknown, DOT_PRODUCT);

  let text = message.replace(/^'' : |^Linking compute stage: /, '').replaceAll(MARKER, '');
  for (const { name } of standIns.byElement.values()) {
    const type = new RegExp(`(?:(?:runtime-sized |unsized |\\d+-element )+array of )+(?:\\w+p )?${name}\\b`, 'g');
    text = text.replace(type, (description) => spellType(readType(description), standIns));
    text = text.replace(new RegExp(`\\b${name}\\b`, 'gi'), 'tensorARM');
  }
  if (standIns.byElement.size === 0) return text;
  return text.replace(/sampler\/(texture\/)?image/, (kinds) => `tensor/${kinds}`);
}
