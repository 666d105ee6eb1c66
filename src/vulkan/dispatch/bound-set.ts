import type { Descriptor } from '../../gpu/shader/dispatch.ts';
import type { Resource } from '../../spirv/reflection.ts';
import type { SlotSource } from '../descriptor-buffer/slot-source.ts';
import type { Binding } from '../descriptor/set-layout.ts';
import type { DescriptorSet } from '../descriptor/set.ts';
import type { DescriptorTable } from '../descriptor/table.ts';
import { isDynamic } from '../descriptor/types.ts';
import type { PipelineLayout } from '../pipeline/layout.ts';
import { resolveDescriptor, type Fault, type Resolution } from './resolve.ts';

/** What a shader's variable finds in a set: one entry for each element of its array. */
export interface ResolvedArray {
  readonly binding: Binding;
  readonly resolutions: readonly Resolution[];
  readonly descriptors: readonly Descriptor[];
  /** The first element to break each rule, which is enough to say what is wrong with a long array. */
  readonly faults: readonly (Fault & { readonly element: number })[];
  /** For a descriptor buffer. Then `faults` is empty, and elements that the shader cannot reach are holes. */
  readonly source?: SlotSource;
}

type Cache = WeakMap<Resource, { stamp: number; array: ResolvedArray }>;

/** Sets without dynamic offsets resolve alike wherever they are bound. */
const sharedCaches = new WeakMap<DescriptorTable, Cache>();

function firstFaults(resolutions: readonly Resolution[]): ResolvedArray['faults'] {
  const first = new Map<string, ResolvedArray['faults'][number]>();
  for (const [element, { faults }] of resolutions.entries()) {
    for (const fault of faults) if (!first.has(fault.rule)) first.set(fault.rule, { ...fault, element });
  }
  return [...first.values()];
}

/** The descriptors that are bound to one set number. */
export class BoundSet {
  private readonly cache: Cache;

  constructor(
    readonly layout: PipelineLayout,
    readonly table: DescriptorTable,
    /** Nothing for push descriptors. */
    readonly set?: DescriptorSet,
    private readonly dynamicOffsets: readonly number[] = [],
  ) {
    this.cache = (dynamicOffsets.length === 0 && sharedCaches.get(table)) || new WeakMap();
    if (dynamicOffsets.length === 0) sharedCaches.set(table, this.cache);
  }

  /** Gives the same object for as long as no descriptor was written and no resource destroyed. */
  resolve(resource: Resource): ResolvedArray {
    // Both only rise, so their sum changes whenever either does.
    const stamp = this.table.version + this.layout.device.resourcesDestroyed;
    const cached = this.cache.get(resource);
    if (cached?.stamp === stamp) return cached.array;
    const array = this.resolveAfresh(resource, cached?.array);
    this.cache.set(resource, { stamp, array });
    return array;
  }

  private resolveAfresh(resource: Resource, before?: ResolvedArray): ResolvedArray {
    const { table } = this;
    const binding = table.layout.declared(resource.binding);
    if (!binding) throw new Error(`${table.layout} has no binding ${resource.binding}.`);
    const declared = resource.arrayLength === 'runtime' ? Infinity : (resource.arrayLength ?? 1);
    const offsets = this.offsetsOf(binding);
    const resolutions = Array.from({ length: Math.min(declared, table.countOf(binding)) }, (_, element) =>
      resolveDescriptor(resource, table.at(binding, element), offsets[element] ?? 0, before?.resolutions[element]),
    );
    if (before?.resolutions.every((resolution, element) => resolution === resolutions[element])) return before;
    return {
      binding,
      resolutions,
      descriptors: resolutions.map(({ descriptor }) => descriptor),
      faults: firstFaults(resolutions),
    };
  }

  private offsetsOf(wanted: Binding): readonly number[] {
    if (!isDynamic(wanted.type)) return [];
    const earlier = this.table.layout.bindings.filter(({ type, number }) => isDynamic(type) && number < wanted.number);
    return this.dynamicOffsets.slice(earlier.reduce((total, { count }) => total + count, 0));
  }
}
