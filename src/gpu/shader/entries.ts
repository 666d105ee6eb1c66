// What each descriptor gives a shader, before its bytes have a place among the bindings.
import { elementBytes, hasLevels, isImage, isWritten, rankOf, STATE, type Target } from '../../spirv/backend/layout.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { placeOf } from '../copy/rows.ts';
import { rangeOf, type ByteRange, type StridedWindow } from '../memory.ts';
import type { Descriptor } from './dispatch.ts';
import { formatWords, samplerWords } from './image-records.ts';
import type { Span } from './packing.ts';

/** Memory that a dispatch reaches. The span covers all of `ranges`. */
export interface Bound extends Span<GPUBuffer> {
  readonly ranges: readonly ByteRange[];
  /** The byte of the buffer at which the first of them starts. */
  readonly origin: number;
}

export interface Entry {
  readonly state: (typeof STATE)[keyof typeof STATE];
  readonly bound?: Bound;
  /** An image has one for each mip level. */
  readonly windows?: readonly StridedWindow[];
  readonly format?: readonly number[];
  readonly sampler?: readonly number[];
}

const NULL: Entry = { state: STATE.null };
const INVALID: Entry = { state: STATE.invalid };

/** The ranges must be in one allocation. */
export function bind(ranges: readonly [ByteRange, ...ByteRange[]], isWritten: boolean, isInArray: boolean): Bound {
  const { buffer, offset: origin } = placeOf(ranges[0]);
  let [first, end] = [origin, origin];
  for (const { offset, size } of ranges) {
    const start = origin + offset - ranges[0].offset;
    [first, end] = [Math.min(first, start), Math.max(end, start + size)];
  }
  return { ranges, origin, buffer, first, end, isWritten, isInArray };
}

export function entryMaker(target: Target): (descriptor: Descriptor | undefined) => Entry {
  const { resource, index } = target;
  const written = isWritten(target);
  return (descriptor) => {
    if (!descriptor || descriptor.kind === 'null') return descriptor ? NULL : INVALID;
    const sampler = 'sampler' in descriptor ? descriptor.sampler : undefined;
    const { kind } = resource.type;
    if (kind === 'sampler') return sampler ? { state: STATE.valid, sampler: samplerWords(sampler) } : INVALID;
    const windows = windowsOf(descriptor, resource);
    const [first, ...others] = windows.map(rangeOf);
    if (!first) return INVALID;
    const entry = { state: STATE.valid, windows, bound: bind([first, ...others], written, index === 'dynamic') };
    if (descriptor.kind !== 'image') return entry;
    const image = { ...entry, format: formatWords(descriptor) };
    if (kind !== 'combined-image-sampler') return image;
    return sampler ? { ...image, sampler: samplerWords(sampler) } : INVALID;
  };
}

/** None if the descriptor does not fit the resource. */
function windowsOf(descriptor: Descriptor, resource: Resource): readonly StridedWindow[] {
  const { type } = resource;
  if (isImage(type))
    return descriptor.kind === 'image' ? descriptor.levels.slice(0, hasLevels(resource) ? undefined : 1) : [];
  if (descriptor.kind === 'buffer' && type.kind !== 'tensor') {
    const { allocation, offset, size } = descriptor.range;
    return [{ allocation, offset, elementSize: 1, shape: [size], strides: [1] }];
  }
  if (descriptor.kind !== 'tensor' || type.kind !== 'tensor') return [];
  const { shape, strides, elementSize } = descriptor.window;
  const fits = shape.length === rankOf(resource) && elementSize === elementBytes(resource);
  return fits && strides.at(-1) === elementSize ? [descriptor.window] : [];
}
