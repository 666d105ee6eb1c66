// The steps of a script that act on Sysmem.
import type { Json, JsonObject } from './json.ts';
import { refuseUnknownKeys, ScriptError } from './script-error.ts';

const MOST_TOKENS = 1024;

/** The keys of each thing that a participant can do: those that it needs, then the others. */
const DEEDS = {
  bind: [[], []],
  constrain: [['constraints'], []],
  wait: [[], ['as']],
  write: [['buffer', 'data'], ['offset']],
  read: [['buffer'], ['offset', 'size', 'as']],
} satisfies Record<string, [string[], string[]]>;

export type SysmemAction =
  | { kind: 'tokens'; names: (string | undefined)[] }
  | { kind: 'duplicate'; token: Json; name?: string }
  | { kind: 'release' | 'drop'; token: Json }
  | { kind: 'participant'; token: Json; deed: keyof typeof DEEDS; details: JsonObject };

const isName = (name: Json): name is string => typeof name === 'string' && name !== '';

function readTokens({ tokens, as }: JsonObject): SysmemAction {
  const count = Array.isArray(tokens) && tokens.every(isName) ? tokens.length : tokens;
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1 || count > MOST_TOKENS)
    throw new ScriptError(
      `"tokens" takes a number of participants, from 1 to ${MOST_TOKENS}, or a list of their names`,
    );
  if (Array.isArray(tokens)) return { kind: 'tokens', names: tokens.filter(isName) };
  const names = Array.from({ length: count }, (_, index) => (typeof as === 'string' ? `${as}.${index}` : undefined));
  return { kind: 'tokens', names };
}

function readDuplicate({ duplicate: token = null, as, name = as }: JsonObject): SysmemAction {
  if (name !== undefined && !isName(name)) throw new ScriptError('"name" takes the name of the new participant');
  return { kind: 'duplicate', token, name };
}

function readParticipant(step: JsonObject): SysmemAction {
  if (typeof step.do !== 'string' || !Object.hasOwn(DEEDS, step.do))
    throw new ScriptError(`"participant" needs "do", one of ${Object.keys(DEEDS).join(', ')}`);
  const deed = step.do as keyof typeof DEEDS;
  const [needed, optional] = DEEDS[deed];
  refuseUnknownKeys(step, ['participant', 'do', ...needed, ...optional], `a participant's "${deed}"`);
  const missing = needed.find((key) => step[key] === undefined);
  if (missing) throw new ScriptError(`a participant's "${deed}" needs "${missing}"`);
  return { kind: 'participant', token: step.participant ?? null, deed, details: step };
}

const leaving = (kind: 'release' | 'drop') => ({
  otherKeys: [],
  read: (step: JsonObject): SysmemAction => ({ kind, token: step[kind] ?? null }),
});

export const SYSMEM_SYNTAX = {
  tokens: { otherKeys: ['as'], read: readTokens },
  duplicate: { otherKeys: ['name', 'as'], read: readDuplicate },
  release: leaving('release'),
  drop: leaving('drop'),
  participant: { otherKeys: ['do', ...new Set(Object.values(DEEDS).flat(2))], read: readParticipant },
};
