// The descriptors of one binding of one dispatch, from their bytes to what they refer to.
import { overlap, type ByteRange } from '../../src/gpu/memory.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { decodeDescriptor } from '../../src/vulkan/descriptor-buffer/bytes.ts';
import { describeDescriptorBytes } from '../../src/vulkan/descriptor-buffer/describe.ts';
import { readPart } from '../../src/vulkan/descriptor-buffer/lookup.ts';
import type { Part, SlotArray } from '../../src/vulkan/descriptor-buffer/slot-array.ts';
import { objectsOf, type Written } from '../../src/vulkan/descriptor/table.ts';
import { BoundSet } from '../../src/vulkan/dispatch/bound-set.ts';
import type { Resolution } from '../../src/vulkan/dispatch/resolve.ts';
import { isAliveAt } from '../../src/vulkan/trace/events.ts';
import { chainOf } from '../../src/vulkan/trace/geometry.ts';
import type { Catalogue } from './catalogue.ts';
import { sameAt } from './changes.ts';
import type { Page, Point, Slot, SlotRequest } from './contract.ts';
import type { Descriptors } from './descriptors.ts';
import type { Dispatches, UsedBinding } from './dispatches.ts';
import { withNames } from './mentions.ts';
import { summaryOf } from './object-text.ts';
import type { Past } from './past.ts';
import type { Replay } from './replay.ts';
import { plural, shortFormat, sliceOf } from './text.ts';
import { remembered } from './uses.ts';

/** Each costs a read-back, so only this many earlier writes are searched for the one that changed a slot. */
const MOST_WRITES_SEARCHED = 256;

type Verdict = Pick<Slot, 'state' | 'text'> & { readonly objects: readonly VulkanObject[] };

/** A slot's bytes, in each of the arrays that its binding is stored as. */
type Pieces = readonly { readonly part: Part; readonly offset: number; readonly bytes: Uint8Array }[];

/** A run of a descriptor buffer's slots, as they were at one point. */
class StoredSlots {
  private constructor(
    private readonly first: number,
    private readonly stored: readonly { readonly part: Part; readonly bytes: Uint8Array }[],
  ) {}

  static async read(past: Past, slots: SlotArray, first: number, end: number, point: Point): Promise<StoredSlots> {
    const read = async (part: Part) => ({
      part,
      bytes: await past.bytes(rangeOfSlots(slots, part, first, end), point),
    });
    return new StoredSlots(first, await Promise.all(slots.parts.map(read)));
  }

  at(element: number): Pieces {
    return this.stored.map(({ part, bytes }) => {
      const start = (element - this.first) * part.size;
      return { part, offset: part.offset + element * part.size, bytes: bytes.subarray(start, start + part.size) };
    });
  }

  differsFrom(other: StoredSlots, element: number): boolean {
    const others = other.at(element);
    return this.at(element).some(({ bytes }, index) => !sameAt(bytes, others[index]?.bytes ?? bytes, 0, bytes.length));
  }
}

/** Cut where the buffer ends. */
function rangeOfSlots({ set }: SlotArray, { offset, size }: Part, first: number, end: number): ByteRange {
  const { buffer } = set.bound;
  const byteOf = (element: number) => Math.min(offset + element * size, Number(buffer.size));
  return buffer.bytes(BigInt(byteOf(first)), BigInt(byteOf(end) - byteOf(first)));
}

/** Of the variables that share a binding, one that found a fault. Elements that the shader cannot reach have none. */
function resolutionOf({ arrays }: UsedBinding, element: number): Resolution | undefined {
  const all = arrays.flatMap(({ resolutions }) => resolutions[element] ?? []);
  return all.find(({ faults }) => faults.length > 0) ?? all[0];
}

const bad = (problem: string, objects: readonly VulkanObject[] = []): Verdict => ({
  state: 'bad',
  text: `It ${problem}.`,
  objects,
});

export class Slots {
  private lastSearch?: { readonly key: string; readonly bad: readonly number[] };

  constructor(
    private readonly replay: Replay,
    private readonly catalogue: Catalogue,
    private readonly dispatches: Dispatches,
    private readonly descriptors: Descriptors,
    private readonly past: Past,
  ) {}

  async page(request: SlotRequest): Promise<Page<Slot>> {
    const { point, set, binding, start, count, onlyBad } = request;
    const used = this.dispatches.binding(this.dispatches.at(point), set, binding);
    if (!used) throw new RangeError(`The dispatch uses nothing at set ${set}, binding ${binding}.`);
    const chosen = onlyBad ? await this.badElements(used, request) : undefined;
    const length = Math.max(Math.min(count, used.count - start), 0);
    const elements = chosen ? sliceOf(chosen, request) : Array.from({ length }, (_, index) => start + index);
    const items = used.slots
      ? await this.fromBuffer(used, used.slots, elements, point)
      : elements.map((element) => this.fromSet(used, element, point));
    return { total: chosen?.length ?? used.count, items };
  }

  private async badElements(used: UsedBinding, { point, set, binding }: SlotRequest): Promise<readonly number[]> {
    const key = `${point} ${set} ${binding}`;
    if (this.lastSearch?.key === key) return this.lastSearch.bad;
    const { slots, count } = used;
    const stored = slots && (await StoredSlots.read(this.past, slots, 0, count, point - 1));
    const isBad = (element: number) =>
      slots && stored
        ? this.judgeBytes(used, slots, element, stored.at(element), point).state === 'bad'
        : Boolean(resolutionOf(used, element)?.faults.length);
    this.lastSearch = { key, bad: Array.from({ length: count }, (_, element) => element).filter(isBad) };
    return this.lastSearch.bad;
  }

  private fromSet(used: UsedBinding, element: number, point: Point): Slot {
    const { bound, arrays } = used;
    const binding = arrays[0]?.binding;
    let [written, writtenAt]: [Written | undefined, Point | undefined] = [undefined, undefined];
    if (bound instanceof BoundSet && binding) {
      const update = this.replay.trace.setUpdates.find(bound.table, binding, element, point);
      // Only a set's table is ever changed.
      [written, writtenAt] = [bound.set ? update?.written : bound.table.at(binding, element), update?.point];
    }
    const resolution = resolutionOf(used, element);
    const verdict = resolution ? this.judgeResolution(resolution, objectsOf(written)) : bad('is not in the set');
    return { ...this.show(used, element, verdict), parts: [], writtenAt };
  }

  private async fromBuffer(used: UsedBinding, slots: SlotArray, elements: readonly number[], point: Point) {
    const [first = 0, last = -1] = [elements[0], elements.at(-1)];
    // A dispatch may write to its own descriptors.
    const stored = await StoredSlots.read(this.past, slots, first, last + 1, point - 1);
    const writers = await this.lastWriters(slots, elements, stored, point);
    return elements.map((element): Slot => {
      const pieces = stored.at(element);
      const parts = pieces.map(({ part, offset, bytes }) => {
        return { offset, bytes: bytes.slice(), fields: describeDescriptorBytes(part.type, bytes).fields };
      });
      const madeAt = this.descriptors.makerOf(pieces, point);
      const verdict = this.judgeBytes(used, slots, element, pieces, point);
      return { ...this.show(used, element, verdict), parts, madeAt, writtenAt: writers.get(element) };
    });
  }

  /** A write's range only bounds what it changes, so the bytes before it are compared with those that the dispatch found. */
  private async lastWriters(slots: SlotArray, elements: readonly number[], found: StoredSlots, point: Point) {
    const writers = new Map<number, Point>();
    const [first = 0, last = -1] = [elements[0], elements.at(-1)];
    const wanted = slots.parts.map((part) => rangeOfSlots(slots, part, first, last + 1));
    const { events } = this.replay.trace;
    const nearby = remembered((writes: readonly ByteRange[]) =>
      writes.filter((range) => wanted.some((one) => overlap(one, range))),
    );
    let open = elements;
    let searched = 0;
    for (let at = point - 1; at >= 0 && open.length > 0 && searched < MOST_WRITES_SEARCHED; at--) {
      const writes = nearby(events[at]?.writes ?? []);
      const isWritten = (element: number) =>
        slots.parts.some((part) =>
          writes.some((range) => overlap(range, rangeOfSlots(slots, part, element, element + 1))),
        );
      const suspects = writes.length > 0 ? open.filter(isWritten) : [];
      if (suspects.length === 0) continue;
      if (!this.past.isKept(at - 1)) break;
      searched++;
      const before = await StoredSlots.read(this.past, slots, suspects[0] ?? 0, (suspects.at(-1) ?? 0) + 1, at - 1);
      for (const element of suspects) if (before.differsFrom(found, element)) writers.set(element, at);
      open = open.filter((element) => !writers.has(element));
    }
    return writers;
  }

  private judgeBytes(used: UsedBinding, slots: SlotArray, element: number, pieces: Pieces, point: Point): Verdict {
    const { identities, lives } = this.catalogue;
    const named = pieces.flatMap(({ bytes }) => {
      const contents = decodeDescriptor(bytes);
      return contents ? identities.namedBy(contents, point, slots.device) : [];
    });
    const objects = named.flatMap((object) => (object ? chainOf(object) : []));
    const obstacle = slots.obstacleAt(element);
    if (obstacle) return bad(obstacle.problem, objects);
    const resolution = resolutionOf(used, element);
    if (resolution) return this.judgeResolution(resolution, objects);
    const problem = pieces
      .map(({ part, bytes }) => readPart(part.type, bytes))
      .find((read) => typeof read === 'string');
    if (problem !== undefined) return bad(problem, objects);
    if (named.includes(undefined)) return bad('refers to a slot or an address that no object has', objects);
    const gone = objects.find((object) => !isAliveAt(lives.of(object), point));
    return gone ? bad(`refers to ${gone}, which has been destroyed`, objects) : this.good(objects);
  }

  /** `known` is what the descriptor refers to, which a resolution keeps only if it is valid. */
  private judgeResolution({ faults, objects, written }: Resolution, known: readonly VulkanObject[]): Verdict {
    if (faults.length > 0) return bad(faults.map(({ problem }) => problem).join(', and '), known);
    return this.good(objects.length > 0 ? objects : known, written);
  }

  private good(objects: readonly VulkanObject[], written?: Written): Verdict {
    const [first, resource] = objects;
    if (!first) return { state: 'null', text: 'A null descriptor', objects };
    const { labelOf } = this.catalogue;
    const parts = [summaryOf(first, labelOf)];
    if (written?.kind === 'buffer' || written?.kind === 'texels') {
      const size = written.range > (written.buffer?.size ?? 0n) ? 'All' : plural(written.range, 'byte');
      parts[0] = `${size} from ${written.offset} of ${labelOf(written.buffer ?? first)}`;
    }
    if (written?.kind === 'texels') parts.push(shortFormat(written.format));
    if (written?.kind === 'image') parts.push(written.layout.replace('VK_IMAGE_LAYOUT_', ''));
    if (written?.kind === 'tensor' && resource)
      parts[0] += ` [${written.view?.tensor.description.pDimensions.join(', ')}]`;
    return { state: 'valid', text: parts.join(', '), objects };
  }

  private show({ faulted }: UsedBinding, element: number, { state, text, objects }: Verdict) {
    const { refOf, refWithId, lives } = this.catalogue;
    const refs = objects.map((object) => ({ ...refOf(object), destroyed: lives.of(object).destroyed }));
    return { element, state, text: withNames(text, refWithId), faulted: faulted.has(element), objects: refs };
  }
}
