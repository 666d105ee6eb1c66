import type { Allocation, ByteRange } from '../../gpu/memory.ts';
import type { VulkanObject } from '../call/object.ts';
import { DeviceMemory } from '../memory/memory.ts';
import { Resource } from '../memory/resource.ts';
import { objectsIn, type Life, type TracedCall } from './events.ts';
import { SpanIndex } from './span-index.ts';

const MAKES_OBJECTS = /^vk(Create|Allocate|Enumerate|GetDeviceQueue)/;
const BINDS_MEMORY = /^vkBind\w+Memory/;

const spanOf = ({ offset, size }: ByteRange) => ({ start: offset, end: offset + size });

function withDescendants(object: VulkanObject): VulkanObject[] {
  return [object, ...[...object.children].flatMap(withDescendants)];
}

/** What may end with a call. A pool is searched only when all its children go, so this costs no more than the call. */
function endangeredBy({ name, args }: TracedCall): VulkanObject[] {
  if (name.startsWith('vkFree')) return [...objectsIn(args)];
  if (!name.startsWith('vkDestroy') && name !== 'vkResetDescriptorPool') return [];
  const [first, target] = objectsIn(args);
  const subject = name === 'vkDestroyDevice' || name === 'vkDestroyInstance' ? first : target;
  return subject ? withDescendants(subject) : [];
}

/** When each object was made, bound and destroyed. */
export class Lives {
  /** In order of creation. */
  readonly all: Life[] = [];
  private readonly byId = new Map<number, Life>();
  private readonly memories = new Map<Allocation, DeviceMemory[]>();
  private readonly bound = new Map<DeviceMemory, Resource[]>();
  private readonly indexes = new Map<Allocation, SpanIndex<Resource>>();
  private endangered: VulkanObject[] = [];

  withId(id: number): Life | undefined {
    return this.byId.get(id);
  }

  of(object: VulkanObject): Life {
    return this.byId.get(object.handle.id) ?? { object, created: -1 };
  }

  /** In order of creation. Several may import the same bytes. */
  memoriesOf(allocation: Allocation): readonly DeviceMemory[] {
    return this.memories.get(allocation) ?? [];
  }

  /** All that was ever bound to it. */
  resourcesIn(memory: DeviceMemory): readonly Resource[] {
    return this.bound.get(memory) ?? [];
  }

  /** All that was ever bound to any of these bytes, by offset. */
  resourcesAt(range: ByteRange): Iterable<Resource> {
    const { allocation } = range;
    const all = () => this.memoriesOf(allocation).flatMap((memory) => this.resourcesIn(memory));
    const index = this.indexes.get(allocation) ?? new SpanIndex(all(), (one) => spanOf(one.bytes()));
    this.indexes.set(allocation, index);
    return index.overlapping(spanOf(range));
  }

  /** Gives the memory that the call is about to free. */
  willCall(call: TracedCall): DeviceMemory[] {
    this.endangered = endangeredBy(call);
    return this.endangered.filter((object) => object instanceof DeviceMemory);
  }

  didCall(call: TracedCall): void {
    for (const object of this.endangered) if (!object.alive) this.of(object).destroyed ??= call.point;
    if (MAKES_OBJECTS.test(call.name)) for (const object of objectsIn(call.result)) this.add(object, call);
    if (BINDS_MEMORY.test(call.name)) for (const object of objectsIn(call.args)) this.bind(object, call.point);
  }

  private add(object: VulkanObject, call: TracedCall): void {
    if (this.byId.has(object.handle.id)) return;
    const life = { object, createdBy: call, created: call.point };
    this.all.push(life);
    this.byId.set(object.handle.id, life);
    if (object instanceof DeviceMemory)
      this.memories.set(object.allocation, [...this.memoriesOf(object.allocation), object]);
  }

  private bind(object: VulkanObject, point: number): void {
    if (!(object instanceof Resource) || !object.binding) return;
    this.of(object).bound = point;
    const { memory } = object.binding;
    const resources = this.bound.get(memory) ?? [];
    resources.push(object);
    this.bound.set(memory, resources);
    this.indexes.delete(memory.allocation);
  }
}
