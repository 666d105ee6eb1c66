import fc from 'fast-check';
import { elementFormats } from '../../formats/element-formats.ts';
import { describeFormat } from '../../formats/testing/reference.ts';
import { packBits } from '../../formats/testing/samples.ts';
import { allocateNoise } from './bytes.ts';

/** A packed window of rank 1 that holds these bit patterns. */
export function rowOf(gpu, format, patterns) {
  const { size } = describeFormat(format);
  const allocation = gpu.allocate(patterns.length * size);
  gpu.write(allocation, 0, packBits(format, patterns));
  return { allocation, format, offset: 0, elementSize: size, shape: [patterns.length], strides: [size] };
}

const axes = fc.record({
  size: fc.integer({ min: 1, max: 4 }),
  padding: fc.constantFrom(0, 0, 0, 1, 3),
  origin: fc.nat(),
  dropped: fc.oneof(fc.constant(0), fc.nat()),
  step: fc.constantFrom(1, 1, 1, 2, 3),
});

/** Windows of rank 1 to 6, with one long axis and padding on any, and a region of each. */
export const randomLayouts = fc
  .record({
    format: fc.noBias(fc.constantFrom(...elementFormats)),
    axes: fc.array(axes, { minLength: 1, maxLength: 6 }),
    long: fc.tuple(fc.nat(), fc.noBias(fc.integer({ min: 1, max: 6000 }))),
    start: fc.nat(300),
    isWhole: fc.boolean(),
    seed: fc.nat(),
  })
  .map(({ format, axes, long: [longAxis, length], start, isWhole, seed }) => {
    const elementSize = describeFormat(format).size;
    const shape = axes.map(({ size }) => size);
    shape[longAxis % shape.length] = Math.ceil(length / shape.reduce((product, size) => product * size));
    const strides = [];
    let span = elementSize;
    for (let axis = shape.length - 1; axis >= 0; axis--) {
      strides[axis] = span + axes[axis].padding * elementSize;
      span = strides[axis] * shape[axis];
    }
    const origin = axes.map((axis, i) => (isWhole ? 0 : axis.origin % shape[i]));
    const step = axes.map((axis) => (isWhole ? 1 : axis.step));
    const extent = axes.map(({ dropped }, i) => {
      const most = Math.ceil((shape[i] - origin[i]) / step[i]);
      return isWhole ? most : most - (dropped % most);
    });
    const offset = start * elementSize;
    return { format, elementSize, shape, strides, offset, region: { origin, extent, step }, size: offset + span, seed };
  });

/** Puts a layout on noise, and lists where each element of its region is. */
export function realize(gpu, { region, size, seed, ...layout }) {
  const memory = allocateNoise(gpu, size, seed);
  let addresses = [layout.offset];
  layout.strides.forEach((stride, axis) => {
    const indices = Array.from({ length: region.extent[axis] }, (_, i) => region.origin[axis] + i * region.step[axis]);
    addresses = addresses.flatMap((address) => indices.map((index) => address + index * stride));
  });
  const packed = Uint8Array.from(addresses.flatMap((at) => [...memory.bytes.subarray(at, at + layout.elementSize)]));
  return { window: { ...layout, allocation: memory.allocation }, memory, addresses, packed };
}
