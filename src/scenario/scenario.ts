// A scenario that has been read and checked.
import type * as v from 'valibot';
import { quote, ScriptError } from '../capture/script-error.ts';
import type { Warning } from '../vulkan/errors.ts';
import { lineOf, spellPath, type JsonPath } from './json-places.ts';
import type { COMMANDS, RESOURCES } from './schema.ts';

type Schemas = typeof RESOURCES & typeof COMMANDS;

/** Where an entry is in the file. */
export interface Place {
  /** As in `resources[2].tensor`. */
  at: JsonPath;
  line: number;
}

export type Entry<Kind extends keyof Schemas> = Kind extends unknown
  ? v.InferOutput<Schemas[Kind]> & Place & { kind: Kind }
  : never;

export type ResourceKind = keyof typeof RESOURCES;
export type Resource = Entry<ResourceKind>;
export type Command = Entry<keyof typeof COMMANDS>;
export const MEMORY_KINDS = ['buffer', 'tensor', 'image'] as const;
export type MemoryResource = Entry<(typeof MEMORY_KINDS)[number]>;

export const hasMemory = (resource: Resource): resource is MemoryResource => 'shader_access' in resource;

/** As in `resources[2].tensor "weights"`. */
export function describeEntry(entry: Resource | Command): string {
  const name = 'uid' in entry ? entry.uid : 'shader_ref' in entry ? entry.shader_ref : undefined;
  return spellPath(entry.at) + (name === undefined ? '' : ` ${quote(name)}`);
}

export class Scenario {
  /** By uid, in the order of the file. */
  readonly resources = new Map<string, Resource>();
  readonly commands: Command[] = [];
  readonly warnings: { line: number; warning: Warning }[] = [];
  /** The paths of the specialisation constants that are written with a point or an exponent. */
  readonly floats = new Set<string>();

  constructor(private readonly text: string) {}

  get memoryResources(): MemoryResource[] {
    return [...this.resources.values()].filter(hasMemory);
  }

  /** For a reference that has been checked. */
  resource<Kind extends ResourceKind>(uid: string): Entry<Kind> {
    return this.resources.get(uid) as Entry<Kind>;
  }

  /** The resources of each allocation. One that has no `memory_group` is alone in its own. */
  memoryGroups(): MemoryResource[][] {
    const groups = new Map<unknown, MemoryResource[]>();
    for (const resource of this.memoryResources) {
      const key = resource.memory_group?.id ?? resource;
      if (!groups.get(key)?.push(resource)) groups.set(key, [resource]);
    }
    return [...groups.values()];
  }

  fail(at: JsonPath, problem: string, cause?: Error): never {
    const message = at.length > 0 ? `${spellPath(at)}: ${problem}` : problem;
    throw Object.assign(new ScriptError(message, lineOf(this.text, at)), { cause });
  }

  warn({ at, line }: Place, member: JsonPath, id: string, message: string): void {
    this.warnings.push({
      line,
      warning: { id: `WARNING-scenario-${id}`, path: spellPath([...at, ...member]), message },
    });
  }
}
