import type { Violation, Warning } from '../errors.ts';

const REFERENCE_PAGES = 'https://docs.vulkan.org/refpages/latest/refpages/source';

/** What a rule reports. */
export type Finding = Violation | Warning;
export type Findings = Iterable<Finding>;

type Key = string | number;

/** A place in a call's arguments. It is spelt out only when something is wrong there. */
export class Path {
  /** On the root only: what is wrong with members that have no implicit rule, under each path that leads to them. */
  private held?: Map<string, Violation[]>;

  private constructor(
    private readonly key: Key,
    private readonly parent?: Path,
  ) {}

  static of(command: string): Path {
    return new Path(command);
  }

  field(key: Key, ...deeper: Key[]): Path {
    let path = new Path(key, this);
    for (const next of deeper) path = new Path(next, path);
    return path;
  }

  /** Each item of the list at this path, with its own path. */
  each<Item>(items: readonly Item[] | null | undefined): [item: Item, at: Path, index: number][] {
    const placed: [Item, Path, number][] = [];
    // Unlike map, this does not pass over the holes of a sparse array.
    for (const item of items ?? []) placed.push([item, new Path(placed.length, this), placed.length]);
    return placed;
  }

  breaks(vuid: string, message: string): Violation {
    const [kind, owner = ''] = vuid.split('-');
    const page = /^(vk|Vk)|Spirv$/.test(owner) ? owner : this.root.key;
    const url = `${REFERENCE_PAGES}/${page}.html${kind === 'VUID' ? `#${vuid}` : ''}`;
    return { vuid, path: this.toString(), message, url };
  }

  warns(id: string, message: string): Warning {
    return { id, path: this.toString(), message };
  }

  /** Keeps a violation back until an explicit rule says that the member is not ignored. */
  hold(violation: Violation): void {
    const byPath = (this.root.held ??= new Map<string, Violation[]>());
    const held = byPath.get(this.toString()) ?? [];
    byPath.set(this.toString(), held);
    held.push(violation);
    this.parent?.hold(violation);
  }

  /** What was held back at or below this path, as breaches of the rule `vuid`, or else under their own IDs. */
  *release(vuid?: string): Iterable<Violation> {
    for (const held of this.root.held?.get(this.toString()) ?? []) {
      yield vuid === undefined ? held : { ...this.breaks(vuid, held.message), path: held.path };
    }
  }

  toString(): string {
    if (!this.parent) return `${this.key}`;
    if (typeof this.key === 'number') return `${this.parent.toString()}[${this.key}]`;
    return `${this.parent.toString()}${this.parent.parent ? '.' : ' -> '}${this.key}`;
  }

  private get root(): Path {
    return this.parent?.root ?? this;
  }
}
