// The objects of a replay: their names, life spans, creation and relations.
import { elementFormats, elementSize, isElementFormat } from '../../src/formats/element-formats.ts';
import { planesOf } from '../../src/formats/texel-formats.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { Image } from '../../src/vulkan/image/image.ts';
import { ImageView } from '../../src/vulkan/image/view.ts';
import { Resource } from '../../src/vulkan/memory/resource.ts';
import { DeviceMemory } from '../../src/vulkan/memory/memory.ts';
import { Tensor } from '../../src/vulkan/tensor/tensor.ts';
import { TensorView } from '../../src/vulkan/tensor/view.ts';
import { asObject, isAliveAt, objectsIn, type Life } from '../../src/vulkan/trace/events.ts';
import { rangeBehind, resourceBehind } from '../../src/vulkan/trace/geometry.ts';
import { Identities } from '../../src/vulkan/trace/identities.ts';
import type { Lives } from '../../src/vulkan/trace/lives.ts';
import type {
  Contents,
  ObjectDetail,
  ObjectFilter,
  ObjectRef,
  ObjectSummary,
  Page,
  PageRequest,
  Point,
} from './contract.ts';
import { factsOf, summaryOf } from './object-text.ts';
import type { Replay } from './replay.ts';
import { describeRef, matcherOf, pageOf } from './text.ts';
import { argumentTree, type TreeContext } from './value-tree.ts';

const MOST_RELATED = 256;

function contentsOf(object: VulkanObject): Contents {
  const resource = resourceBehind(object);
  if (resource instanceof Tensor) {
    const { format } = object instanceof TensorView ? object : resource.description;
    if (!isElementFormat(format)) return { kind: 'bytes' };
    const { shape, strides } = resource.window;
    const viewFormats = elementFormats.filter((other) => elementSize(other) === elementSize(format));
    return { kind: 'tensor', format, shape: [...shape], strides: [...strides], viewFormats };
  }
  if (!(resource instanceof Image)) return { kind: 'bytes' };
  const view = object instanceof ImageView ? object : undefined;
  const { mipLevels, arrayLayers } = resource.info;
  return {
    kind: 'image',
    format: (view ?? resource).format,
    layers: arrayLayers,
    base: { level: view?.range.baseMipLevel ?? 0, layer: view?.range.baseArrayLayer ?? 0 },
    planes: planesOf((view ?? resource).format).length,
    levels: Array.from({ length: mipLevels }, (_, level) => ({ ...resource.extentOf(level, view?.plane) })),
  };
}

function livedTogether(a: Life, b: Life): boolean {
  return a.created < (b.destroyed ?? Infinity) && b.created < (a.destroyed ?? Infinity);
}

export class Catalogue {
  readonly lives: Lives;
  readonly identities: Identities;
  private readonly scriptNames = new Map<VulkanObject, string>();
  private readonly searchTexts = new Map<Life, string>();

  constructor({ trace, steps, recipe }: Replay) {
    this.lives = trace.lives;
    this.identities = new Identities(trace.lives);
    // A recording's names are made up, and say no more than the type.
    for (const { played, event } of recipe.capture.recording ? [] : steps) {
      const { as: name, kind } = played.step;
      const output =
        kind === 'open' ? event.calls.find((call) => call.name === 'vkCreateDevice')?.result : played.output;
      if (name !== undefined) this.name(Array.isArray(output) ? output : [output], name);
    }
  }

  lifeOf(id: number): Life {
    const life = this.lives.withId(id);
    if (!life) throw new RangeError(`The replay has no object ${id}.`);
    return life;
  }

  readonly refOf = (object: VulkanObject): ObjectRef => {
    const { id, type } = object.handle;
    return { id, type, name: object.debugName || (this.scriptNames.get(object) ?? '') };
  };

  readonly refWithId = (id: number): ObjectRef | undefined => {
    const life = this.lives.withId(id);
    return life && this.refOf(life.object);
  };

  /** For a line with little room. */
  readonly labelOf = (object: VulkanObject): string => {
    const { id, type, name } = this.refOf(object);
    return name || `${type.replace(/^Vk|(ARM|EXT|KHR|FUCHSIA)$/g, '')} ${id}`;
  };

  treeContext(point: Point, wanted?: readonly string[]): TreeContext {
    const bufferAt = (address: bigint) => {
      const buffer = this.identities.bufferAt(Number(address), point);
      return buffer && this.refOf(buffer);
    };
    return { refOf: this.refOf, bufferAt, wanted };
  }

  types(): { type: string; count: number }[] {
    const counts = new Map<string, number>();
    for (const { object } of this.lives.all) counts.set(object.handle.type, (counts.get(object.handle.type) ?? 0) + 1);
    return [...counts].map(([type, count]) => ({ type, count }));
  }

  page(page: PageRequest, { text, type, aliveAt }: ObjectFilter = {}): Page<ObjectSummary> {
    const matches = matcherOf(text);
    const passes = (life: Life) =>
      (type === undefined || life.object.handle.type === type) &&
      (aliveAt === undefined || isAliveAt(life, aliveAt)) &&
      (!text || matches(this.searchText(life)));
    return pageOf(this.lives.all.filter(passes), page, (life) => this.summary(life));
  }

  detail(id: number): Omit<ObjectDetail, 'useCount'> {
    const life = this.lifeOf(id);
    const { object, createdBy, created } = life;
    const [resource, range] = [resourceBehind(object), rangeBehind(object)];
    const point = (resource && this.lives.of(resource).bound) ?? created;
    const memory = resource?.binding?.memory;
    return {
      ...this.summary(life),
      info: createdBy ? argumentTree(createdBy, this.treeContext(created)) : [],
      facts: factsOf(object),
      binding: memory && range && { memory: this.refOf(memory), offset: range.offset, size: range.size, point },
      related: this.related(life),
      contents: range && { ...contentsOf(object), size: range.size, from: point },
    };
  }

  private name(outputs: readonly unknown[], name: string): void {
    for (const [index, output] of outputs.entries()) {
      const object = asObject(output);
      if (object && !this.scriptNames.has(object))
        this.scriptNames.set(object, outputs.length > 1 ? `${name}.${index}` : name);
    }
  }

  private summary({ object, created, destroyed }: Life): ObjectSummary {
    return { ...this.refOf(object), summary: summaryOf(object, this.labelOf), created, destroyed };
  }

  private searchText(life: Life): string {
    let text = this.searchTexts.get(life);
    text ??= `${describeRef(this.refOf(life.object))} ${summaryOf(life.object, this.labelOf)}`.toLowerCase();
    this.searchTexts.set(life, text);
    return text;
  }

  private related(life: Life): ObjectDetail['related'] {
    const found = new Map<VulkanObject, string>();
    for (const [other, relation] of this.relationsOf(life)) {
      if (found.size === MOST_RELATED) break;
      if (other !== life.object && !found.has(other)) found.set(other, relation);
    }
    return [...found].map(([other, relation]) => ({ relation, object: this.refOf(other) }));
  }

  private *relationsOf(life: Life): Iterable<[VulkanObject, string]> {
    const { object } = life;
    const resource = resourceBehind(object);
    if (resource) yield [resource, 'view of'];
    if (object instanceof DeviceMemory) for (const bound of this.lives.resourcesIn(object)) yield [bound, 'holds'];
    if (object instanceof Resource) {
      for (const other of this.lives.all) if (resourceBehind(other.object) === object) yield [other.object, 'view'];
    }
    for (const other of resource?.binding ? this.lives.resourcesAt(resource.bytes()) : []) {
      if (livedTogether(life, this.lives.of(other))) yield [other, 'aliases'];
    }
    if (object.parent) yield [object.parent, 'child of'];
    for (const other of objectsIn(life.createdBy?.args)) {
      if (other.handle.type !== 'VkDevice') yield [other, 'made with'];
    }
  }
}
