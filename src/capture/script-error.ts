import { nearestName } from '../registry/nearest-name.ts';
import { UnsupportedError } from '../vulkan/errors.ts';

/** The script cannot be played. A call that breaks a Vulkan rule is not this, but a violation. */
export class ScriptError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const describeFailure = (error: unknown): string =>
  (error instanceof UnsupportedError ? 'unsupported: ' : '') + messageOf(error);

const MAX_QUOTED_LENGTH = 120;

/** Text pasted from a web page has these, and a name with one would look just like the right name. */
const INVISIBLE = /(?! )[\p{Separator}\p{Format}]/gu;
const escaped = (text: string) =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function quote(text: string): string {
  const shortened = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text;
  return JSON.stringify(shortened).replace(INVISIBLE, escaped);
}

/** The end of a message about an unknown name; empty if no candidate is near. */
export function suggest(name: string, candidates: Iterable<string>, prefix = ''): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : `; did you mean ${quote(prefix + nearest)}?`;
}

export function refuseUnknownKeys(object: object, known: readonly string[], where: string): void {
  const unknown = Object.keys(object).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const help = suggest(unknown, known) || `; it takes ${known.map(quote).join(', ')}`;
  throw new ScriptError(`unknown key ${quote(unknown)} in ${where}${help}`);
}
