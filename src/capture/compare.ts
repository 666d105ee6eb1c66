// Says in words how a line's outcome differs from the recorded one.
import { fromHex } from './bytes.ts';
import type { Expected } from './capture.ts';
import { jsonText } from './json-writer.ts';
import { isJsonObject, parseJson, type Json } from './json.ts';
import { describeBytes } from './memory-check.ts';
import type { Outcome } from './session.ts';

const MAX_SHOWN_LENGTH = 200;

function shown(value: Json | undefined): string {
  const text = jsonText(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}...` : text;
}

/** The bytes of a recorded output, if it is bytes. */
export function recordedBytes(output: Json | undefined): Uint8Array | undefined {
  return isJsonObject(output) && typeof output.hex === 'string' ? fromHex(output.hex) : undefined;
}

function describeValue(now: Json | undefined, recorded: Json, path: string): string | undefined {
  const [bytesNow, bytesThen] = [recordedBytes(now), recordedBytes(recorded)];
  if (bytesNow && bytesThen) {
    const difference = describeBytes(bytesNow, bytesThen);
    return difference && `in ${path}, ${difference}`;
  }
  const areLists = Array.isArray(now) && Array.isArray(recorded) && now.length === recorded.length;
  if (areLists || (isJsonObject(now) && isJsonObject(recorded))) {
    const members = new Map<string, Json>(Object.entries(now));
    for (const [key, member] of Object.entries<Json>(recorded as Record<string, Json>)) {
      const difference = describeValue(members.get(key), member, areLists ? `${path}[${key}]` : `${path}.${key}`);
      if (difference) return difference;
    }
    return undefined;
  }
  return now === recorded ? undefined : `${path} is ${shown(now)}, but was ${shown(recorded)}`;
}

/** A later release may offer more extensions, which takes nothing from the program. */
function describeExtensions(now: Json[], recorded: Json[], path: string): string | undefined {
  const nameOf = (entry: Json) => (isJsonObject(entry) ? entry.extensionName : entry);
  const offered = new Set(now.map(nameOf));
  const gone = recorded.map(nameOf).find((name) => !offered.has(name));
  return gone === undefined ? undefined : `${path} no longer lists ${shown(gone)}`;
}

function describeOutput({ output, call }: Outcome, recorded: Json): string | undefined {
  const now = parseJson(jsonText(output));
  const path = call?.schema.output?.name ?? 'the returned value';
  const listsExtensions = call?.schema.output?.type === 'VkExtensionProperties';
  if (listsExtensions && Array.isArray(now) && Array.isArray(recorded)) return describeExtensions(now, recorded, path);
  return describeValue(now, recorded, path);
}

const idsOf = ({ violations = [] }: Expected | Outcome) => [...new Set(violations.map(({ vuid }) => vuid))];

function describeEnd(end: Expected | Outcome, tense: 0 | 1): string {
  if (end.violations) return `${['breaks', 'broke'][tense]} ${idsOf(end).join(', ')}`;
  if (end.error !== undefined) return `${['fails', 'failed'][tense]} (${end.error})`;
  if (end.result !== undefined) return `${['returns', 'returned'][tense]} ${end.result}`;
  return tense === 0 ? 'succeeds' : 'succeeded';
}

/** Messages may be reworded, and more rules found broken in an invalid call, without that being a difference. */
function endsAlike(now: Outcome, recorded: Expected): boolean {
  if (now.violations || recorded.violations) {
    const broken = idsOf(now);
    return recorded.violations !== undefined && idsOf(recorded).every((vuid) => broken.includes(vuid));
  }
  return (now.error === undefined) === (recorded.error === undefined) && now.result === recorded.result;
}

export function describeDifference(now: Outcome, recorded: Expected): string | undefined {
  if (!endsAlike(now, recorded)) return `it ${describeEnd(now, 0)}, but ${describeEnd(recorded, 1)} when recorded`;
  return recorded.output === undefined ? undefined : describeOutput(now, recorded.output);
}
