// Which rows touch which objects. Bytes are matched by their ranges, so a write through an alias counts too.
import { overlap, type ByteRange } from '../../src/gpu/memory.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import type { ResolvedArray } from '../../src/vulkan/dispatch/bound-set.ts';
import type { Resource } from '../../src/vulkan/memory/resource.ts';
import { isAliveAt, objectsIn, type Life, type TracedCall, type TraceEvent } from '../../src/vulkan/trace/events.ts';
import { rangeBehind, resourceBehind } from '../../src/vulkan/trace/geometry.ts';
import type { Lives } from '../../src/vulkan/trace/lives.ts';
import type { Point, Use } from './contract.ts';

const MOST_TOUCHED = 256;
const MOST_REMEMBERED = 8;

export interface Touch {
  readonly event: TraceEvent;
  readonly role: Use['role'];
}

/** Many rows share one long list, which is then searched once. */
export function remembered<Key extends object, Answer>(test: (key: Key) => Answer): (key: Key) => Answer {
  const answers = new Map<Key, Answer>();
  return (key) => {
    const answer = answers.get(key) ?? test(key);
    answers.set(key, answer);
    return answer;
  };
}

export class Uses {
  private readonly named = new WeakMap<TracedCall, readonly VulkanObject[]>();
  private readonly recent = new Map<Life, readonly Touch[]>();

  constructor(
    private readonly events: readonly TraceEvent[],
    private readonly lives: Lives,
  ) {}

  /** The objects in a call's arguments and its result. */
  namedBy(call: TracedCall): readonly VulkanObject[] {
    const objects = this.named.get(call) ?? [...objectsIn(call.result, objectsIn(call.args ?? call.given))];
    this.named.set(call, objects);
    return objects;
  }

  of(life: Life): readonly Touch[] {
    const touches = this.recent.get(life) ?? this.search(life);
    if (this.recent.size === MOST_REMEMBERED) this.recent.clear();
    this.recent.set(life, touches);
    return touches;
  }

  /** The living resources in some ranges, those that the row itself names before their aliases. */
  touched(event: TraceEvent, ranges: readonly ByteRange[]): Resource[] {
    const found = new Set<Resource>();
    for (const range of ranges.slice(0, MOST_TOUCHED)) {
      for (const resource of this.lives.resourcesAt(range)) {
        if (found.size === MOST_TOUCHED) break;
        if (this.isBoundAt(resource, event.point)) found.add(resource);
      }
    }
    const named = new Set<unknown>(event.calls.flatMap((call) => this.namedBy(call)));
    for (const { resolutions } of event.arrays?.values() ?? []) {
      resolutions.slice(0, MOST_TOUCHED).forEach(({ resource }) => named.add(resource));
    }
    return [...found].sort((a, b) => Number(named.has(b)) - Number(named.has(a)));
  }

  /** A dispatch's ranges to read take in those that it only writes, and leave out its descriptor buffers. */
  readBy(event: TraceEvent): Resource[] {
    const [read, writtenOnly, tables] = [new Set<unknown>(), new Set<unknown>(), new Set<Resource>()];
    for (const [{ reads }, { resolutions, source }] of event.arrays ?? []) {
      resolutions.slice(0, MOST_TOUCHED).forEach(({ resource }) => (reads ? read : writtenOnly).add(resource));
      if (source) tables.add(source.buffer);
    }
    const touched = this.touched(event, event.reads).filter((one) => read.has(one) || !writtenOnly.has(one));
    return [...new Set([...touched, ...tables])];
  }

  private isBoundAt(resource: Resource, point: Point): boolean {
    const life = this.lives.of(resource);
    return isAliveAt(life, point) && (life.bound ?? Infinity) <= point;
  }

  private search(life: Life): Touch[] {
    const { object, created, bound, destroyed = Infinity } = life;
    const [range, resource] = [rangeBehind(object), resourceBehind(object)];
    const isInside = (ranges: readonly ByteRange[]) => range !== undefined && ranges.some((one) => overlap(one, range));
    const isInsideLong = remembered(isInside);
    const meets = (ranges: readonly ByteRange[]) => (ranges.length > 1 ? isInsideLong(ranges) : isInside(ranges));
    const isIn = remembered(
      ({ resolutions, source }: ResolvedArray) =>
        source?.buffer === object || resolutions.some(({ objects }) => objects.some((one) => one === object)),
    );
    const isBoundFor = ({ calls: [call], arrays }: TraceEvent) =>
      arrays !== undefined &&
      (call?.bound?.pipeline === object ||
        call?.bound?.sets.some((set) => set && 'set' in set && set.set === object) === true ||
        [...arrays.values()].some(isIn));
    const roleIn = (event: TraceEvent): Use['role'] | undefined => {
      const { point } = event;
      if (point === created || point === destroyed) return point === created ? 'create' : 'destroy';
      if (point === bound) return 'bind';
      const hasBytes = point < destroyed && (!resource || this.isBoundAt(resource, point));
      if (hasBytes && meets(event.writes)) return 'write';
      if (hasBytes && meets(event.reads)) return 'read';
      return isBoundFor(event) || event.calls.some((call) => this.namedBy(call).includes(object))
        ? 'argument'
        : undefined;
    };
    return this.events.slice(Math.max(created, 0)).flatMap((event) => {
      const role = roleIn(event);
      return role ? [{ event, role }] : [];
    });
  }
}
