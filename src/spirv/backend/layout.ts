import type { ImageResourceType, Resource, Shader, Site } from '../reflection.ts';
import type { Scalar } from '../types.ts';
import { IMAGE_WORDS, SAMPLER_WORDS } from './image-layout.ts';

/** The descriptors that some sites reach: one element of a resource, or all of a dynamically indexed array. */
export interface Target {
  readonly resource: Resource;
  readonly index: number | 'dynamic';
  readonly sites: Site[];
}

export const STATE = { valid: 0, null: 1, invalid: 2 } as const;

/**
 * A descriptor reaches the shader as a record of words: these, then each dimension's size, then each one's stride.
 * `start` is a byte in the storage binding `slot`. A buffer counts as a row of bytes. Images and samplers have more.
 */
export const FIELD = { state: 0, slot: 1, start: 2, shape: 3 } as const;

/** What a pipeline takes for granted about a target. */
export interface TargetLayout {
  /** For each word of the record, its value, or null if the shader has to read it. */
  readonly constants: readonly (number | null)[];
  /** The storage bindings in which its descriptors may lie. */
  readonly slots: readonly number[];
  /** Divides every start and every stride but a tensor's or buffer's innermost: 1, 2 or 4. */
  readonly alignment: number;
}

/** All that a shader's WGSL depends on, besides the shader. */
export interface PipelineLayout {
  /** In the order of `targetsOf`. */
  readonly targets: readonly TargetLayout[];
  /** For each storage binding of memory, whether the shader may write it. */
  readonly writableSlots: readonly boolean[];
  /** The length of each in words, where that is fixed. Otherwise WGSL works it out again for every access. */
  readonly slotWords?: readonly (number | null)[];
  /** The storage bindings in which device addresses may lead. */
  readonly addressSlots: readonly number[];
  /** The ids of the sites whose index must be uniform. */
  readonly uniformSites: readonly number[];
  /** The workgroup counts, if the pipeline serves only those. */
  readonly groups?: readonly [number, number, number];
  /** Whether to tune the code for an adapter that runs shaders on the CPU. */
  readonly isForCpu?: boolean;
}

/**
 * The uniform buffer holds these words, then the push constants, then an entry for each target: its record, or for an
 * array its length and the place of its records in the table.
 */
export const PARAMETER = {
  groups: 0,
  firstCell: 3,
  serial: 4,
  firstRange: 5,
  rangeCount: 6,
  pushConstants: 8,
} as const;
const ARRAY_ENTRY_WORDS = 2;

/** An addressable range in the table: the two words of its address, its size, its slot and its start. */
export const RANGE_WORDS = 5;

export interface ParameterLayout {
  /** The word at which each target's entry starts. */
  readonly entries: readonly number[];
  readonly pushConstantBytes: number;
  /** A multiple of four. */
  readonly words: number;
}

export function targetsOf({ sites }: Shader): Target[] {
  const byResource = new Map<Resource, Map<Target['index'], Target>>();
  for (const site of sites) {
    const { resource, index = 0 } = site;
    if (!resource) continue;
    const byIndex = byResource.get(resource) ?? new Map<Target['index'], Target>();
    const target = byIndex.get(index) ?? { resource, index, sites: [] };
    target.sites.push(site);
    byResource.set(resource, byIndex.set(index, target));
  }
  return [...byResource.values()].flatMap((byIndex) => [...byIndex.values()]);
}

export function parameterLayout({ pushConstants }: Shader, targets: readonly Target[]): ParameterLayout {
  const pushConstantBytes = pushConstants ? pushConstants.offset + pushConstants.size : 0;
  let words = PARAMETER.pushConstants + Math.ceil(pushConstantBytes / 4);
  const entries = targets.map(({ resource, index }) => {
    const entry = words;
    words += index === 'dynamic' ? ARRAY_ENTRY_WORDS : recordWords(resource);
    return entry;
  });
  return { entries, pushConstantBytes, words: 4 * Math.ceil((words + 1) / 4) };
}

export function rankOf({ type }: Resource): number {
  if (type.kind === 'tensor') return type.rank ?? 0;
  return isImage(type) ? 3 : type.kind === 'sampler' ? 0 : 1;
}

export function isImage(type: Resource['type']): type is ImageResourceType {
  return 'dimension' in type;
}

export function recordWords(resource: Resource): number {
  const { type } = resource;
  const hasSampler = type.kind === 'sampler' || type.kind === 'combined-image-sampler';
  return (isImage(type) ? IMAGE_WORDS : FIELD.shape + 2 * rankOf(resource)) + (hasSampler ? SAMPLER_WORDS : 0);
}

export function scalarBytes(scalar: Scalar): number {
  return scalar.kind === 'bool' ? 1 : scalar.bits / 8;
}

/** The size of an element in memory, which is also the innermost stride. */
export function elementBytes({ type }: Resource): number {
  return type.kind === 'tensor' ? scalarBytes(type.element) : 1;
}

export function isWritten({ sites }: Target): boolean {
  return sites.some(({ operation }) => changesMemory(operation));
}

export function writesThroughAddresses({ sites }: Shader): boolean {
  return sites.some(({ resource, operation }) => !resource && changesMemory(operation));
}

function changesMemory(operation: Site['operation']): boolean {
  return /(write|store|atomic)$/.test(operation);
}

/** Whether a pipeline may need the table: for dynamic indices, mip levels or device addresses. */
export function mayUseTable({ usesAddresses }: Shader, targets: readonly Target[]): boolean {
  return usesAddresses || targets.some(({ index, resource }) => index === 'dynamic' || hasLevels(resource));
}

export function hasLevels({ type }: Resource): boolean {
  return type.kind === 'sampled-image' || type.kind === 'combined-image-sampler';
}
