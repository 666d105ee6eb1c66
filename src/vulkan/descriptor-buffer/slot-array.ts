import type { HostCopy } from '../../gpu/host-copies.ts';
import type { Descriptor } from '../../gpu/shader/dispatch.ts';
import { mergeSpans, type Span } from '../../gpu/spans.ts';
import type { VkDescriptorType } from '../../registry/generated/names.ts';
import type { Resource, Shader, Site } from '../../spirv/reflection.ts';
import { samplerDefinition, takesSamplers, type Binding } from '../descriptor/set-layout.ts';
import { SAMPLER } from '../descriptor/types.ts';
import type { Device } from '../device/device.ts';
import type { ResolvedArray } from '../dispatch/bound-set.ts';
import { unavoidableMisuses } from '../dispatch/image-misuses.ts';
import { faulty, resolveDescriptor, type Resolution } from '../dispatch/resolve.ts';
import type { HostRead } from '../recording/recording.ts';
import { HOLDS_RESOURCES, HOLDS_SAMPLERS } from './addresses.ts';
import { RANGE_RULES } from './bind-rules.ts';
import type { BufferSet } from './buffer-set.ts';
import { ALL_ZEROS, GARBAGE, lookUp } from './lookup.ts';
import { descriptorSize, partTypesOf, placementOf } from './placement.ts';
import { SlotSource } from './slot-source.ts';

/** One of the arrays that a binding is stored as. */
export interface Part {
  readonly type: VkDescriptorType;
  /** Of element 0, in the buffer. */
  readonly offset: number;
  readonly size: number;
}

/** Why a slot cannot be used, whatever it holds. Without a `vuid`, it is simply no valid descriptor. */
export interface Obstacle {
  readonly vuid?: string;
  readonly problem: string;
}

const invalid = (problem: string) => faulty({ rule: 'None-08114', problem });

const BLANKS = new Map([ALL_ZEROS, GARBAGE].map((problem) => [problem, invalid(problem)]));
const OBSTRUCTED = invalid('cannot be reached');

/** The slots that one variable of a shader finds in a descriptor buffer, decoded again only where something changed. */
export class SlotArray {
  readonly device: Device;
  readonly binding: Binding;
  readonly parts: readonly Part[];
  readonly length: number;
  readonly copy: HostCopy;
  /** All the bytes that `resolve` looks at. */
  readonly reads: readonly HostRead[];
  /** The elements that the shader names, unless it computes its index. */
  readonly named?: readonly number[];
  /** The elements from here on have an obstacle. */
  private readonly usableLength: number;
  /** The instructions that use the variable. */
  private readonly sites: readonly Site[];
  private last?: { readonly stamp: number; readonly array: ResolvedArray & { readonly source: SlotSource } };

  constructor(
    readonly set: BufferSet,
    readonly shader: Shader,
    readonly variable: Resource,
  ) {
    const { setLayout, bound } = set;
    const [binding, copy] = [setLayout.declared(variable.binding), bound.buffer.hostCopy];
    if (!binding || !copy) throw new Error(`${setLayout} in ${bound.buffer} has no binding ${variable.binding}.`);
    [this.device, this.binding, this.copy] = [setLayout.device, binding, copy];
    let offset = Number(bound.start + set.offset) + (placementOf(setLayout).offsets.get(binding) ?? 0);
    this.parts = partTypesOf(this.device, binding.type).map((type) => {
      const part = { type, offset, size: descriptorSize(this.device, type) };
      offset += binding.count * part.size;
      return part;
    });
    this.length = Math.min(binding.count, variable.arrayLength === 'runtime' ? Infinity : (variable.arrayLength ?? 1));
    this.usableLength = this.firstObstructed();
    this.sites = shader.sites.filter(({ resource }) => resource === variable);
    const indices = new Set(this.sites.map(({ index = 0 }) => index));
    if (!indices.has('dynamic')) this.named = [...indices].map(Number).filter((element) => element < this.length);
    const runs = this.named?.map((element) => [element, element + 1]) ?? [[0, this.length]];
    const spans = this.parts.flatMap(({ offset, size }) =>
      runs.map(([first = 0, end = 0]): Span => ({
        start: offset + first * size,
        end: offset + Math.min(end, this.usableLength) * size,
      })),
    );
    this.reads = mergeSpans(spans).map((span) => ({ copy, span }));
  }

  /** How many elements `resolve` decodes. */
  get decodedCount(): number {
    return this.named?.length ?? this.usableLength;
  }

  /** Gives the same object while the bytes and what they refer to are the same. The host must know `reads`. */
  resolve(): ResolvedArray {
    const { device, copy, last } = this;
    // Each of these only ever rises.
    const stamp = copy.version + device.resourcesDestroyed + device.slots.version + device.addresses.version;
    if (last?.stamp === stamp) return last.array;
    const array = this.resolveAfresh(last?.array);
    this.last = { stamp, array };
    return array;
  }

  obstacleAt(element: number): Obstacle | undefined {
    const { buffer, start } = this.set.bound;
    if (!buffer.alive) return { problem: 'is in a buffer that has been destroyed' };
    for (const { type, offset, size } of this.parts) {
      const end = offset + (element + 1) * size;
      const needs = [
        [
          takesSamplers(type),
          HOLDS_SAMPLERS,
          'VUID-vkCmdBindDescriptorBuffersEXT-pBindingInfos-08053',
          RANGE_RULES.sampler,
        ],
        [
          type !== SAMPLER,
          HOLDS_RESOURCES,
          'VUID-vkCmdBindDescriptorBuffersEXT-pBindingInfos-08054',
          RANGE_RULES.resource,
        ],
      ] as const;
      if (end > buffer.size) return { problem: `ends past the buffer's ${buffer.size} bytes` };
      for (const [applies, bit, usageRule, [property, rangeRule]] of needs) {
        const limit = this.device.properties[property];
        if (applies && !buffer.usage.includes(bit))
          return { vuid: usageRule, problem: `is in a buffer without ${bit}` };
        if (applies && end - Number(start) > limit)
          return { vuid: rangeRule, problem: `is further from the bound address than ${property}, ${limit}` };
      }
    }
    return undefined;
  }

  /** What an element would be with these bytes for its parts. */
  resolveBytes(element: number, parts: readonly Uint8Array[]): Resolution {
    if (element >= this.usableLength || !this.set.bound.buffer.alive) return OBSTRUCTED;
    const written = lookUp(this.device, this.binding.type, parts);
    if (typeof written === 'string') return BLANKS.get(written) ?? invalid(written);
    const [given, immutable] = ['sampler' in written && written.sampler, this.binding.immutableSamplers?.[element]];
    if (given && immutable && samplerDefinition(given) !== samplerDefinition(immutable))
      return invalid(`holds ${given}, whose parameters are not those of the layout's immutable ${immutable}`);
    const resolution = resolveDescriptor(this.variable, written, 0);
    if (resolution.descriptor.kind !== 'image') return resolution;
    const reaching = this.sites.filter(({ index = 0 }) => index === 'dynamic' || index === element);
    const faults = unavoidableMisuses(reaching, written).map(({ rule, problem }) => ({
      rule,
      problem: `is used ${problem}`,
    }));
    return faults.length > 0 ? faulty(...faults) : resolution;
  }

  private firstObstructed(): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.obstacleAt(middle)) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private resolveAfresh(before?: ResolvedArray & { readonly source: SlotSource }) {
    if (!this.set.bound.buffer.alive) before = undefined;
    const isUnchanged = before?.source.isCurrent() ?? false;
    if (before && isUnchanged && this.everyElement((element) => stillHolds(before.resolutions[element]))) return before;
    const source = before && isUnchanged ? before.source : new SlotSource(this);
    // Elements that the shader cannot name, or that lie past the buffer, are left out, so that they cost nothing.
    const [resolutions, descriptors] = [[] as Resolution[], [] as Descriptor[]];
    let differs = !isUnchanged;
    this.everyElement((element) => {
      const earlier = before?.resolutions[element];
      const isSame = before && stillHolds(earlier) && (isUnchanged || before.source.isCurrentAt(element));
      const resolution = earlier && isSame ? earlier : this.resolveBytes(element, source.partsAt(element));
      differs ||=
        !isSame && (resolution.faults.length === 0 || resolution.faults[0]?.problem !== earlier?.faults[0]?.problem);
      [resolutions[element], descriptors[element]] = [resolution, resolution.descriptor];
      return true;
    });
    return before && !differs ? before : { binding: this.binding, resolutions, descriptors, faults: [], source };
  }

  private everyElement(test: (element: number) => boolean): boolean {
    if (this.named) return this.named.every(test);
    for (let element = 0; element < this.usableLength; element++) if (!test(element)) return false;
    return true;
  }
}

/** Whether the same bytes still mean the same. One that refers to nothing may come true when an object is replayed. */
function stillHolds(resolution: Resolution | undefined): boolean {
  if (!resolution) return false;
  const [fault] = resolution.faults;
  return fault
    ? resolution === OBSTRUCTED || BLANKS.has(fault.problem)
    : resolution.objects.every(({ alive }) => alive);
}
