import { IMAGE_FIELD } from '../../spirv/backend/image-layout.ts';
import {
  FIELD,
  isImage,
  PARAMETER,
  RANGE_WORDS,
  recordWords,
  STATE,
  type ParameterLayout,
  type Target,
  type TargetLayout,
} from '../../spirv/backend/layout.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { WORD } from '../alignment.ts';
import { mergeRanges, type ByteRange, type StridedWindow } from '../memory.ts';
import { ShaderBindingError, type AddressableRange, type Descriptor } from './dispatch.ts';
import { bind, entryMaker, type Bound, type Entry } from './entries.ts';
import { packSpans, type BindingLimits, type Slot, type Span } from './packing.ts';

/** How one combination of descriptors reaches a shader. It serves every dispatch that has them. */
export interface BindingPlan {
  readonly slots: readonly Slot<GPUBuffer>[];
  readonly writableSlots: readonly boolean[];
  readonly slotWords: readonly (number | null)[];
  readonly addressSlots: readonly number[];
  /** With everything constant that can be. */
  readonly targets: readonly TargetLayout[];
  /** The uniform buffer, with the targets' entries filled in. */
  readonly parameters: Uint32Array<ArrayBuffer>;
  /** The records of the dynamically indexed arrays, the mip levels and the addressable ranges. Never empty. */
  readonly table: Uint32Array;
  readonly arrayLengths: ReadonlyMap<Resource, number>;
  readonly reads: readonly ByteRange[];
  readonly writes: readonly ByteRange[];
}

/** Any of it may be reached by a shader that uses device addresses. */
export interface Addressable {
  readonly ranges: readonly AddressableRange[];
  readonly isWritten: boolean;
}

type Place = readonly [slot: number, start: number];

export function planBindings(
  targets: readonly Target[],
  layout: ParameterLayout,
  descriptors: ReadonlyMap<Resource, readonly Descriptor[]>,
  limits: BindingLimits,
  addressable?: Addressable,
): BindingPlan {
  const lengthOf = (resource: Resource) => arrayLength(resource, descriptors.get(resource) ?? []);
  const entries = targets.map((target) => {
    const { resource, index } = target;
    const length = lengthOf(resource);
    const entryFor = entryMaker(target);
    const entryAt = (at: number) => entryFor(at < length ? descriptors.get(resource)?.[at] : undefined);
    // An index past the end reads the first record, so even an empty array has one.
    return index === 'dynamic' ? Array.from({ length: Math.max(length, 1) }, (_, at) => entryAt(at)) : [entryAt(index)];
  });
  const addressed = (addressable?.ranges ?? []).map(({ address, range }) => ({
    address,
    bound: bind([range], addressable?.isWritten === true, true),
  }));
  const bound = [...entries.flat(), ...addressed].flatMap((entry) => entry.bound ?? []);
  const slots = pack(bound, limits, addressed.length > 0);
  const placeOf = placesIn(slots);

  const parameters = new Uint32Array(layout.words);
  const table: number[] = [];
  const targetLayouts = targets.map((target, at) => {
    const own = entries[at] ?? [];
    const records = own.map((entry) => recordOf(target.resource, entry, placeOf(entry.bound), table));
    const isArray = target.index === 'dynamic';
    parameters.set(isArray ? [lengthOf(target.resource), table.length] : (records[0] ?? []), layout.entries[at]);
    if (isArray) for (const record of records) table.push(...record);
    return describe(target, own, records);
  });
  parameters[PARAMETER.firstRange] = table.length;
  parameters[PARAMETER.rangeCount] = addressed.length;
  for (const { address, bound } of addressed) {
    table.push(Number(BigInt.asUintN(32, address)), Number(address >> 32n), bound.end - bound.first, ...placeOf(bound));
  }
  // A search among no ranges reads one all the same.
  if (addressed.length === 0) table.push(...Array<number>(RANGE_WORDS).fill(0));
  return {
    slots,
    writableSlots: slots.map(({ pieces }) => pieces.some(({ piece }) => piece.isWritten)),
    slotWords: slots.map(fixedWords),
    addressSlots: distinctSlots(addressed.map(({ bound }) => placeOf(bound)[0])),
    targets: targetLayouts,
    parameters,
    table: Uint32Array.from(table),
    arrayLengths: new Map(targets.map(({ resource }) => [resource, lengthOf(resource)])),
    reads: mergeRanges(bound.flatMap(({ ranges }) => ranges)),
    writes: mergeRanges(bound.flatMap(({ isWritten, ranges }) => (isWritten ? ranges : []))),
  };
}

/** The length of a binding that one descriptor fills, which follows from its shape. Any other depends on addresses. */
function fixedWords({ size, pieces }: Slot<GPUBuffer>): number | null {
  const [only, ...others] = pieces.flatMap(({ piece }) => piece.spans);
  const isAlone = others.every(({ first, end }) => first === only?.first && end === only.end);
  return only && isAlone && !only.isInArray && pieces[0]?.start === 0 && only.first % WORD === 0 ? size / WORD : null;
}

/** An element that the shader declares and the caller does not give is invalid, not past the end. */
function arrayLength({ arrayLength = 1 }: Resource, descriptors: readonly Descriptor[]): number {
  return arrayLength === 'runtime' ? descriptors.length : arrayLength;
}

function pack(bound: readonly Bound[], limits: BindingLimits, hasAddresses: boolean): Slot<GPUBuffer>[] {
  try {
    return packSpans(bound, limits);
  } catch (error) {
    if (!hasAddresses || !(error instanceof ShaderBindingError)) throw error;
    const reason = 'The shader follows device addresses, so every buffer that has one counts as a descriptor.';
    throw new ShaderBindingError(`${error.message} ${reason}`);
  }
}

function placesIn(slots: readonly Slot<GPUBuffer>[]): (bound: Bound | undefined) => Place {
  const places = new Map<Span<GPUBuffer>, Place>();
  for (const [slot, { pieces }] of slots.entries()) {
    for (const { piece, start } of pieces)
      for (const span of piece.spans) places.set(span, [slot, start - piece.first]);
  }
  return (bound) => {
    const [slot, shift] = (bound && places.get(bound)) ?? [0, 0];
    return [slot, shift + (bound?.origin ?? 0)];
  };
}

/** Adds an image's further mip levels to the table. */
function recordOf(resource: Resource, entry: Entry, place: Place, table: number[]): number[] {
  const { state, windows = [], format, sampler = [] } = entry;
  if (state !== STATE.valid) return [state, ...Array<number>(recordWords(resource) - 1).fill(0)];
  const [first, ...further] = windows;
  if (!first) return [state, ...place, ...sampler];
  const record = [state, ...place, ...first.shape, ...stridesOf(first)];
  if (!format) return record;
  record.push(...format, windows.length, further.length > 0 ? table.length : 0, ...sampler);
  for (const level of further)
    table.push(level.offset - first.offset, ...level.shape, ...stridesOf(level).slice(0, -1));
  return record;
}

/** The stride of an outer axis of size 1 is never used, and may be too large for a word. */
function stridesOf({ shape, strides }: StridedWindow): number[] {
  return strides.map((stride, axis) => (shape[axis] === 1 && axis < shape.length - 1 ? 0 : stride));
}

function describe({ resource, sites }: Target, entries: readonly Entry[], records: readonly number[][]): TargetLayout {
  const valid = records.filter((record) => record[FIELD.state] === STATE.valid);
  const constants = Array.from({ length: recordWords(resource) }, (_, field) => {
    const among = field === FIELD.state ? records : valid;
    const value = among[0]?.[field] ?? 0;
    return among.every((record) => record[field] === value) ? value : null;
  });
  // Only zero is worth a pipeline of its own: any other start belongs to one address.
  const hasTexels = isImage(resource.type);
  for (const field of hasTexels ? [FIELD.start, IMAGE_FIELD.levelTable] : [FIELD.start]) {
    if (constants[field] !== 0) constants[field] = null;
  }

  // Allocations and bindings start on words, so a window's offset has the low bits of its start.
  let lowBits = WORD;
  for (const window of entries.flatMap(({ windows = [] }) => windows)) {
    const strides = hasTexels ? stridesOf(window) : stridesOf(window).slice(0, -1);
    lowBits = strides.reduce((all, stride) => all | stride, lowBits | window.offset);
  }
  const alignment = lowBits & -lowBits;
  if (alignment < WORD && sites.some(({ operation }) => operation === 'atomic')) {
    throw new ShaderBindingError(
      `WebGPU has no atomics for ${resource.name}, which does not start on a multiple of 4 bytes.`,
    );
  }
  const slots = resource.type.kind === 'sampler' ? [] : distinctSlots(valid.map((record) => record[FIELD.slot] ?? 0));
  return { constants, slots, alignment };
}

function distinctSlots(slots: readonly number[]): number[] {
  return [...new Set(slots)].sort((a, b) => a - b);
}
