import fc from 'fast-check';
import { rangeOf } from '../memory.ts';
import { allocateNoise, expectHolds } from './bytes.ts';

/** Strides for a shape, with `padding[axis]` spare elements after each step along an outer axis. */
export function paddedStrides(shape, elementSize, padding) {
  const strides = [elementSize];
  for (let axis = shape.length - 2; axis >= 0; axis--) {
    strides.unshift(strides[0] * shape[axis + 1] + padding[axis] * elementSize);
  }
  return strides;
}

/** Shapes of rank 1 to 8 in which any one axis may be long. */
const shapes = fc
  .tuple(
    fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 8 }),
    fc.nat(),
    fc.constantFrom(10, 300, 20_000),
    fc.integer({ min: 1, max: 20_000 }),
  )
  .map(([shape, axis, longest, length]) => {
    const room = Math.ceil(40_000 / shape.reduce((product, count) => product * count));
    return shape.with(axis % shape.length, 1 + (length % Math.min(longest, room)));
  });

const sides = fc.record({
  start: fc.oneof(fc.constant(0), fc.nat(300)),
  padding: fc.array(fc.constantFrom(0, 0, 0, 1, 2, 3, 4, 5), { minLength: 7, maxLength: 7 }),
});

/** Copies between two allocations of an arena, two buffers, or two parts of one allocation. */
export const randomCopies = fc
  .record({
    shape: shapes,
    elementSize: fc.constantFrom(1, 1, 2, 4, 8),
    source: sides,
    target: sides,
    placement: fc.constantFrom('arena', 'buffers', 'buffers', 'adjacent', 'interleaved'),
  })
  .map(({ shape, elementSize, source, target, placement }) => {
    const layout = ({ start, padding }) => ({
      offset: start * elementSize,
      strides: paddedStrides(shape, elementSize, padding),
    });
    const copy = { shape, elementSize, source: layout(source), target: layout(target), placement };
    if (placement === 'adjacent') copy.target.offset = endOf(copy, copy.source);
    if (placement === 'interleaved') {
      // The target's rows sit in the padding of the source's, and so share words with them.
      const rowLength = shape.at(-1);
      const strides = paddedStrides(shape.with(-1, 2 * rowLength), elementSize, source.padding);
      copy.source.strides = strides;
      copy.target = { offset: copy.source.offset + rowLength * elementSize, strides };
    }
    return copy;
  });

function endOf({ shape, elementSize }, side) {
  return side.offset + rangeOf({ shape, elementSize, ...side }).size;
}

/** The plain reference: every byte of every row, by its index. */
function copyOnHost({ shape, elementSize, source, target }, from, to) {
  const rowSize = shape.at(-1) * elementSize;
  const visit = (axis, sourceAt, targetAt) => {
    if (axis < shape.length - 1) {
      for (let i = 0; i < shape[axis]; i++) {
        visit(axis + 1, sourceAt + i * source.strides[axis], targetAt + i * target.strides[axis]);
      }
    } else {
      for (let i = 0; i < rowSize; i++) to[targetAt + i] = from[sourceAt + i];
    }
  };
  visit(0, source.offset, target.offset);
}

/** Makes a copy with `makeWork(source, target)`, then compares every byte of both allocations with the reference. */
export async function checkCopy(gpu, copy, makeWork) {
  const { shape, elementSize, placement = 'buffers' } = copy;
  const sizes = [copy.source, copy.target].map((side) => endOf(copy, side) + 9);
  const inOne = placement === 'adjacent' || placement === 'interleaved';
  const from = allocateNoise(gpu, inOne ? Math.max(...sizes) : sizes[0], 1);
  const to = inOne ? from : allocateNoise(gpu, Math.max(sizes[1], placement === 'buffers' ? 2 ** 20 + 1 : 0), 2);
  try {
    const window = ({ allocation }, side) => ({ allocation, elementSize, shape, ...side });
    gpu.run([makeWork(window(from, copy.source), window(to, copy.target))]);
    copyOnHost(copy, from.bytes, to.bytes);
    for (const side of new Set([from, to])) await expectHolds(gpu, side);
  } finally {
    gpu.free(from.allocation);
    gpu.free(to.allocation);
  }
}
