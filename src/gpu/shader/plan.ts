import {
  elementBytes,
  FIELD,
  isWritten,
  rankOf,
  recordWords,
  STATE,
  type ParameterLayout,
  type Target,
  type TargetLayout,
} from '../../spirv/backend/layout.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { WORD } from '../alignment.ts';
import { placeOf } from '../copy/rows.ts';
import { rangeOf, type ByteRange, type StridedWindow } from '../memory.ts';
import { ShaderBindingError, type Descriptor } from './dispatch.ts';
import { packSpans, type BindingLimits, type Slot, type Span } from './packing.ts';

/** How one combination of descriptors reaches a shader. It serves every dispatch that has them. */
export interface BindingPlan {
  readonly slots: readonly Slot<GPUBuffer>[];
  readonly writableSlots: readonly boolean[];
  /** With everything constant that can be. */
  readonly targets: readonly TargetLayout[];
  /** The uniform buffer, with the targets' entries filled in. */
  readonly parameters: Uint32Array<ArrayBuffer>;
  /** The records of the dynamically indexed arrays. */
  readonly table: Uint32Array;
  readonly arrayLengths: ReadonlyMap<Resource, number>;
  readonly reads: readonly ByteRange[];
  readonly writes: readonly ByteRange[];
}

interface Bound extends Span<GPUBuffer> {
  readonly window: StridedWindow;
  readonly range: ByteRange;
}

/** A descriptor with memory behind it, or else its state. */
type Entry = Bound | typeof STATE.null | typeof STATE.invalid;

export function planBindings(
  targets: readonly Target[],
  layout: ParameterLayout,
  descriptors: ReadonlyMap<Resource, readonly Descriptor[]>,
  limits: BindingLimits,
): BindingPlan {
  const lengthOf = (resource: Resource) => arrayLength(resource, descriptors.get(resource) ?? []);
  const entries = targets.map((target) => {
    const { resource, index } = target;
    const length = lengthOf(resource);
    const written = isWritten(target);
    const entryAt = (at: number) =>
      entryFor(target, written, at < length ? descriptors.get(resource)?.[at] : undefined);
    // An index past the end reads the first record, so even an empty array has one.
    return index === 'dynamic' ? Array.from({ length: Math.max(length, 1) }, (_, at) => entryAt(at)) : [entryAt(index)];
  });
  const bound = entries.flat().filter((entry) => typeof entry !== 'number');
  const slots = packSpans(bound, limits);
  const places = new Map<Span<GPUBuffer>, [slot: number, start: number]>();
  for (const [slot, { pieces }] of slots.entries()) {
    for (const { piece, start } of pieces) {
      for (const span of piece.spans) places.set(span, [slot, start + span.first - piece.first]);
    }
  }

  const parameters = new Uint32Array(layout.words);
  const table: number[] = [];
  const targetLayouts = targets.map((target, at) => {
    const records = (entries[at] ?? []).map((entry) => {
      if (typeof entry === 'number') return [entry, ...Array<number>(recordWords(target.resource) - 1).fill(0)];
      return [STATE.valid, ...(places.get(entry) ?? []), ...entry.window.shape, ...stridesOf(entry.window)];
    });
    const isArray = target.index === 'dynamic';
    parameters.set(isArray ? [lengthOf(target.resource), table.length] : (records[0] ?? []), layout.entries[at]);
    if (isArray) for (const record of records) table.push(...record);
    return describe(target, records);
  });
  return {
    slots,
    writableSlots: slots.map(({ pieces }) => pieces.some(({ piece }) => piece.isWritten)),
    targets: targetLayouts,
    parameters,
    table: Uint32Array.from(table),
    arrayLengths: new Map(targets.map(({ resource }) => [resource, lengthOf(resource)])),
    reads: bound.map(({ range }) => range),
    writes: bound.filter((entry) => entry.isWritten).map(({ range }) => range),
  };
}

/** An element that the shader declares and the caller does not give is invalid, not past the end. */
function arrayLength({ arrayLength = 1 }: Resource, descriptors: readonly Descriptor[]): number {
  return arrayLength === 'runtime' ? descriptors.length : arrayLength;
}

function entryFor({ resource, index }: Target, written: boolean, descriptor: Descriptor | undefined): Entry {
  if (descriptor?.kind === 'null') return STATE.null;
  const window = descriptor && windowOf(descriptor, resource);
  if (!window) return STATE.invalid;
  const range = rangeOf(window);
  const { buffer, offset: first } = placeOf(range);
  return { window, range, buffer, first, end: first + range.size, isWritten: written, isInArray: index === 'dynamic' };
}

function windowOf(descriptor: Descriptor, resource: Resource): StridedWindow | undefined {
  const wantsTensor = resource.type.kind === 'tensor';
  if (descriptor.kind === 'buffer' && !wantsTensor) {
    const { allocation, offset, size } = descriptor.range;
    return { allocation, offset, elementSize: 1, shape: [size], strides: [1] };
  }
  if (descriptor.kind !== 'tensor' || !wantsTensor) return undefined;
  const { shape, strides, elementSize } = descriptor.window;
  const fits = shape.length === rankOf(resource) && elementSize === elementBytes(resource);
  return fits && strides.at(-1) === elementSize ? descriptor.window : undefined;
}

/** The stride of an outer axis of size 1 is never used, and may be too large for a word. */
function stridesOf({ shape, strides }: StridedWindow): number[] {
  return strides.map((stride, axis) => (shape[axis] === 1 && axis < shape.length - 1 ? 0 : stride));
}

function describe({ resource, sites }: Target, records: readonly number[][]): TargetLayout {
  const valid = records.filter((record) => record[FIELD.state] === STATE.valid);
  const constants = Array.from({ length: recordWords(resource) }, (_, field) => {
    const among = field === FIELD.state ? records : valid;
    const value = among[0]?.[field] ?? 0;
    return among.every((record) => record[field] === value) ? value : null;
  });
  // Only zero is worth a pipeline of its own: any other start belongs to one address.
  if (constants[FIELD.start] !== 0) constants[FIELD.start] = null;

  const outerStrides = FIELD.shape + rankOf(resource);
  const offsets = valid.flatMap((record) => [record[FIELD.start] ?? 0, ...record.slice(outerStrides, -1)]);
  const lowBits = offsets.reduce((all, offset) => all | offset, WORD);
  const alignment = lowBits & -lowBits;
  if (alignment < WORD && sites.some(({ operation }) => operation === 'atomic')) {
    throw new ShaderBindingError(
      `WebGPU has no atomics for ${resource.name}, which does not start on a multiple of 4 bytes.`,
    );
  }
  const slots = [...new Set(valid.map((record) => record[FIELD.slot] ?? 0))].sort((a, b) => a - b);
  return { constants, slots, alignment };
}
