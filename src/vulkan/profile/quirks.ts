import { suggestion } from '../../registry/index.ts';
import type { Path } from '../call/path.ts';
import { mismatch } from '../call/read-values.ts';
import { ArgumentError } from '../errors.ts';
import type { Quirks } from './profile.ts';
import { asRecord } from './read-struct.ts';

const NONE: Quirks = { bindingOffsets: 'packed', linearRowAlignment: 1, freshMemory: 'zeros' };
const LARGEST_ROW_ALIGNMENT = 4096;

/** An object with none but these keys. */
function readSection(value: unknown, keys: readonly string[], at: Path): Record<string, unknown> {
  const section = asRecord(value, at);
  const stray = Object.keys(section).find((key) => !keys.includes(key));
  if (stray === undefined) return section;
  throw new ArgumentError(at.toString(), `has no member ${JSON.stringify(stray)}.${suggestion(stray, keys)}`);
}

function readChoice<Choice extends string>(value: unknown, choices: readonly Choice[], at: Path): Choice {
  const choice = choices.find((each) => each === value);
  if (choice === undefined) throw mismatch(at, choices.map((each) => `"${each}"`).join(' or '), value);
  return choice;
}

function readAlignment(value: unknown, at: Path): number {
  if (typeof value === 'number' && value >= 1 && value <= LARGEST_ROW_ALIGNMENT && Number.isInteger(Math.log2(value)))
    return value;
  throw mismatch(at, `a power of two from 1 to ${LARGEST_ROW_ALIGNMENT}`, value);
}

/** Reads what a Vulkan Profiles file has under its top-level key `tensorglass`. */
export function readQuirks(extras: unknown, extrasAt: Path): Quirks {
  const at = extrasAt.field('quirks');
  const given = { ...NONE, ...readSection(readSection(extras, ['quirks'], extrasAt).quirks, Object.keys(NONE), at) };
  return {
    bindingOffsets: readChoice(given.bindingOffsets, ['packed', 'scattered'], at.field('bindingOffsets')),
    linearRowAlignment: readAlignment(given.linearRowAlignment, at.field('linearRowAlignment')),
    freshMemory: readChoice(given.freshMemory, ['zeros', 'junk'], at.field('freshMemory')),
  };
}
