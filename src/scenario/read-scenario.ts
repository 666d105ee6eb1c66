import * as v from 'valibot';
import { isJsonObject, parseJson, type Json, type JsonObject } from '../capture/json.ts';
import { quote, ScriptError, suggest } from '../capture/script-error.ts';
import { checkScenario } from './check-scenario.ts';
import { spellPath, walkJson, type JsonPath } from './json-places.ts';
import { MAX_ENTRIES, MAX_LISTED, MAX_SCENARIO_BYTES } from './limits.ts';
import { Scenario, type Command, type Place, type Resource } from './scenario.ts';
import { COMMANDS, expecting, REFUSED, RESOURCES } from './schema.ts';

type List = 'resources' | 'commands';
type Schemas = Readonly<Record<string, v.GenericSchema<unknown, object> & { entries: object }>>;

interface RawEntry extends Place {
  kind: string;
  body: JsonObject;
}

function parse(text: string): Json {
  if (text.length > MAX_SCENARIO_BYTES)
    throw new ScriptError(`the scenario has ${text.length} characters, and the limit is ${MAX_SCENARIO_BYTES}`);
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw new ScriptError(error.message.slice(0, 400), Number(/at line (\d+), column/.exec(error.message)?.[1]) || 1);
  }
}

function listEntries(scenario: Scenario, root: JsonObject, list: List, lines: Map<string, number>): RawEntry[] {
  const items = root[list];
  if (!Array.isArray(items)) return scenario.fail([list], expecting('a list')({ input: items }));
  if (items.length > MAX_ENTRIES) scenario.fail([list], `has ${items.length} entries, and the limit is ${MAX_ENTRIES}`);
  return items.map((item, index) => {
    const [[kind, body] = [], ...others] = isJsonObject(item) ? Object.entries(item) : [];
    if (kind === undefined || kind.length > 100 || others.length > 0) {
      const example = list === 'resources' ? 'tensor' : 'dispatch_compute';
      return scenario.fail([list, index], `must be an object with one key, as in {"${example}": {...}}`);
    }
    const at = [list, index, kind];
    if (!isJsonObject(body)) return scenario.fail(at, expecting('an object')({ input: body }));
    return { kind, body, at, line: lines.get(spellPath([list, index])) ?? 1 };
  });
}

function refusedPart({ kind, body }: RawEntry): string | undefined {
  if (Object.hasOwn(REFUSED, kind)) return REFUSED[kind];
  if (kind !== 'shader') return undefined;
  if (body.stage === 'fragment' || body.stage === 'vertex') return `${body.stage} shaders`;
  return body.type === 'HLSL' ? 'HLSL' : undefined;
}

/** Names all that is beyond us, so that the user does not meet it piece by piece. */
function refuseUnsupported(scenario: Scenario, entries: readonly RawEntry[]): void {
  const refused = entries.filter(refusedPart);
  const parts = [...new Set(refused.map(refusedPart))];
  if (!refused[0]) return;
  const advice = parts.includes('HLSL') ? ' Compile HLSL to SPIR-V first, with dxc -spirv.' : '';
  const cause = `unsupported: the scenario uses ${parts.join(' and ')}.`;
  scenario.fail(refused[0].at, `${cause} Only compute shaders in GLSL or SPIR-V can be played.${advice}`);
}

function* unknownKeys(given: Json | undefined, kept: unknown, path: JsonPath = []): Iterable<JsonPath> {
  if (typeof given !== 'object' || given === null || typeof kept !== 'object' || kept === null) return;
  if (Array.isArray(given) !== Array.isArray(kept)) return;
  for (const [key, value] of Object.entries(given)) {
    const inner = [...path, Array.isArray(given) ? Number(key) : key.slice(0, 100)];
    if (Object.hasOwn(kept, key)) yield* unknownKeys(value, Reflect.get(kept, key), inner);
    else yield inner;
  }
}

function readEntry(scenario: Scenario, { kind, body, ...place }: RawEntry, schemas: Schemas) {
  const schema = Object.hasOwn(schemas, kind) ? schemas[kind] : undefined;
  if (!schema) {
    const help = suggest(kind, Object.keys(schemas)) || `; there are ${Object.keys(schemas).join(', ')}`;
    return scenario.fail(place.at.slice(0, 2), `there is no kind ${quote(kind)}${help}`);
  }
  const { success, output, issues } = v.safeParse(schema, body, { abortEarly: true });
  if (!success) {
    const [{ path = [], message }] = issues;
    return scenario.fail([...place.at, ...path.map(({ key }) => key as string | number)], message);
  }
  for (const path of unknownKeys(body, output)) {
    if (scenario.warnings.length >= MAX_LISTED) break;
    const help = path.length === 1 ? suggest(String(path[0]), Object.keys(schema.entries)) : '';
    scenario.warn(place, path, 'unknown-key', `is not a known key, and is ignored${help || '.'}`);
  }
  return { ...output, ...place, kind };
}

/** Checks all that needs no other file. Throws a `ScriptError` that has the line and the JSON path. */
export function readScenario(text: string): Scenario {
  const root = parse(text);
  const scenario = new Scenario(text);
  if (!isJsonObject(root)) return scenario.fail([], 'a scenario is an object with "resources" and "commands"');
  const lines = new Map<string, number>();
  for (const { path, line, token } of walkJson(text)) {
    if (path.length === 2 && Number(path[1]) < MAX_ENTRIES) lines.set(spellPath(path), line);
    if (path.length === 6 && path[5] === 'value' && /\d[.eE]/.test(token)) scenario.floats.add(spellPath(path));
  }
  const resources = listEntries(scenario, root, 'resources', lines);
  const commands = listEntries(scenario, root, 'commands', lines);
  refuseUnsupported(scenario, [...resources, ...commands]);

  for (const entry of resources) {
    const resource = readEntry(scenario, entry, RESOURCES) as Resource;
    const twin = scenario.resources.get(resource.uid);
    if (twin) scenario.fail([...entry.at, 'uid'], `${quote(resource.uid)} is also the uid of ${spellPath(twin.at)}`);
    scenario.resources.set(resource.uid, resource);
  }
  for (const entry of commands) scenario.commands.push(readEntry(scenario, entry, COMMANDS) as Command);
  checkScenario(scenario);
  return scenario;
}
