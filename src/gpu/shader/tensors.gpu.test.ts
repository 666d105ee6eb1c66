import { describe, expect, test } from 'vitest';
import { expectSameBytes } from '../testing/bytes.ts';
import { addressOf, contentsOf, INVALID, NULL, programOf, useRig } from './testing/rig.ts';

const rig = useRig();

const TYPES = [
  ['uint8_t', 'VK_FORMAT_R8_UINT', 1],
  ['int8_t', 'VK_FORMAT_R8_SINT', 3],
  ['uint8_t', 'VK_FORMAT_R8_SINT', 4],
  ['int8_t', 'VK_FORMAT_R8_SINT', 16],
  ['int16_t', 'VK_FORMAT_R16_SINT', 1],
  ['uint16_t', 'VK_FORMAT_R16_UINT', 5],
  ['float16_t', 'VK_FORMAT_R16_SFLOAT', 2],
  ['uint', 'VK_FORMAT_R32_UINT', 3],
  ['int64_t', 'VK_FORMAT_R64_SINT', 2],
  ['double', 'VK_FORMAT_R64_SFLOAT', 1],
];

// The later ones come after the pipelines for exact shapes have run out.
const LAYOUTS = [
  { from: [3, 8], to: [3, 8] },
  { from: [4, 7], to: [2, 21], padding: 3, offset: 1 },
  { from: [2, 19], to: [5, 6], padding: 1, offset: 67 },
  { from: [1, 1], to: [4, 5] },
  { from: [5, 12], to: [4, 16], padding: 4, offset: 64 },
  { from: [3, 9], to: [5, 11], padding: 2, offset: 3 },
];

describe.each(TYPES)('%s in %s, %i at a time', (type, format, count) => {
  test('moves each element that is inside, and touches nothing else', async () => {
    // Runs start two elements before each row, and go on past its end and past the last row.
    const program = await programOf(`
      layout(binding = 0) uniform readonly tensorARM<${type}, 2> source;
      layout(binding = 1) uniform writeonly tensorARM<${type}, 2> target;
      layout(local_size_x = 24, local_size_y = 6) in;
      void main() {
        uvec2 at = gl_GlobalInvocationID.xy;
        ${type} run${count > 1 ? `[${count}]` : ''};
        tensorReadARM(source, uint[](at.y, at.x * ${count} - 2), run);
        tensorWriteARM(target, uint[](at.y, at.x * ${count} - 1), run);
      }`);
    for (const { from, to, padding, offset = 0 } of LAYOUTS) {
      const size = Number(/\d+/.exec(format)) / 8;
      const source = rig.tensor(format, from, { padding, offset: offset * size, seed: 1 });
      const target = rig.tensor(format, to, { padding, offset: offset * size, seed: 2 });
      await rig.run(program, [source, target]);
      for (let y = 0; y < to[0]; y++) {
        for (let x = 0; x < to[1]; x++) {
          const read = addressOf(source, [y, x - 1]);
          const element = read === undefined ? new Uint8Array(size) : source.bytes.subarray(read, read + size);
          target.bytes.set(element, addressOf(target, [y, x]));
        }
      }
      expectSameBytes(await contentsOf(rig, target), target.bytes);
    }
  });
});

describe.each([
  ['uint8_t', 'VK_FORMAT_R8_UINT', 8],
  ['uint8_t', 'VK_FORMAT_R8_UINT', 6],
  ['uint16_t', 'VK_FORMAT_R16_UINT', 4],
])('runs that are known to start on a word: %s in %s, %i at a time', (type, format, count) => {
  test.each([16, 12, 13, 40])('in rows of %i', async (length) => {
    const program = await programOf(`
      layout(binding = 0) uniform readonly tensorARM<${type}, 2> source;
      layout(binding = 1) uniform writeonly tensorARM<${type}, 2> target;
      layout(local_size_x = 4, local_size_y = 3) in;
      void main() {
        uvec2 at = gl_LocalInvocationID.xy;
        ${type} run[${count}];
        tensorReadARM(source, uint[](at.y, at.x * 8 - 4), run, gl_TensorOperandsOutOfBoundsValueARM, ${type}(0xa5));
        tensorWriteARM(target, uint[](at.y, at.x * 8), run);
      }`);
    const size = Number(/\d+/.exec(format)) / 8;
    const layout = { padding: 44 - length, offset: 8 };
    const source = rig.tensor(format, [2, length], { ...layout, seed: 1 });
    const target = rig.tensor(format, [3, length], { ...layout, seed: 2 });
    const reports = await rig.run(program, [source, target]);
    expect(reports.map(({ site }) => site.operation)).toEqual(length < 40 ? ['tensor-write'] : []);
    for (let y = 0; y < 3; y++) {
      for (let x = 0; x < Math.min(length, 32); x++) {
        const read = addressOf(source, [y, x - 4]);
        const element = read === undefined ? [0xa5, 0].slice(0, size) : source.bytes.subarray(read, read + size);
        if (x % 8 < count) target.bytes.set(element, addressOf(target, [y, x]));
      }
    }
    expectSameBytes(await contentsOf(rig, target), target.bytes);
  });
});

test('the out-of-bounds value replaces only the elements that are outside', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform readonly tensorARM<int8_t, 1> source;
    layout(binding = 1) buffer Seen { int seen[]; };
    void main() {
      int8_t run[4];
      tensorReadARM(source, uint[](1), run, gl_TensorOperandsOutOfBoundsValueARM, int8_t(-9));
      for (int i = 0; i < 4; i++) seen[i] = run[i];
    }`);
  const source = rig.tensor('VK_FORMAT_R8_SINT', [3]);
  const seen = rig.buffer(4);
  expect(await rig.run(program, [source, seen])).toEqual([]);
  expect(await rig.words(seen, Int32Array)).toEqual([...new Int8Array(source.bytes.slice(1, 3).buffer), -9, -9]);
});

test('any byte but zero is true, and true is written as 1', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform tensorARM<bool, 1> flags;
    layout(local_size_x = 2) in;
    void main() {
      bool pair[2];
      tensorReadARM(flags, uint[](2 * gl_LocalInvocationID.x), pair);
      tensorWriteARM(flags, uint[](2 * gl_LocalInvocationID.x), bool[](pair[0], !pair[1]));
    }`);
  const flags = rig.tensor('VK_FORMAT_R8_BOOL_ARM', [4]);
  rig.gpu.write(flags.allocation, 0, Uint8Array.of(128, 0, 0, 2));
  await rig.run(program, [flags]);
  expect([...(await contentsOf(rig, flags)).subarray(0, 4)]).toEqual([1, 1, 0, 0]);
});

test('sizes and addresses at rank 6, and a null descriptor', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform tensorARM<uint, 6> source;
    layout(binding = 1) buffer Seen { uint seen[]; };
    void main() {
      ${[0, 1, 2, 3, 4, 5].map((axis) => `seen[${axis}] = tensorSizeARM(source, ${axis});`).join(' ')}
      uint value;
      tensorReadARM(source, uint[](1, 0, 2, 3, 1, 4), value, gl_TensorOperandsOutOfBoundsValueARM, 77u);
      seen[6] = value;
      tensorWriteARM(source, uint[](0, 0, 0, 0, 0, 0), 5u);
    }`);
  const source = rig.tensor('VK_FORMAT_R32_UINT', [2, 1, 3, 4, 2, 5], { padding: 1 });
  const seen = rig.buffer(7);
  await rig.run(program, [source, seen]);
  const value = new DataView(source.bytes.buffer).getUint32(addressOf(source, [1, 0, 2, 3, 1, 4]), true);
  expect(await rig.words(seen)).toEqual([2, 1, 3, 4, 2, 5, value]);

  expect(await rig.run(program, [NULL, seen])).toEqual([]);
  expect(await rig.words(seen)).toEqual([0, 0, 0, 0, 0, 0, 77]);
});

test('a write through one view is seen through another of the same bytes', async () => {
  const program = await programOf(`
    layout(binding = 0) uniform writeonly tensorARM<uint8_t, 1> bytes;
    layout(binding = 1) uniform readonly tensorARM<uint, 1> words;
    layout(binding = 2) buffer Seen { uint seen; };
    void main() {
      tensorWriteARM(bytes, uint[](4), uint8_t[](uint8_t(1), uint8_t(2), uint8_t(3), uint8_t(4)));
      uint word;
      tensorReadARM(words, uint[](0), word);
      seen = word;
    }`);
  const bytes = rig.tensor('VK_FORMAT_R8_UINT', [16]);
  const window = { ...bytes.window, offset: 4, elementSize: 4, shape: [3], strides: [4] };
  const seen = rig.buffer(1);
  await rig.run(program, [bytes, { kind: 'tensor', format: 'VK_FORMAT_R32_UINT', window }, seen]);
  expect(await rig.words(seen)).toEqual([0x04030201]);
});

describe('a large dispatch, whose pipeline knows its sizes and counts', () => {
  const summer = () =>
    programOf(`
      layout(binding = 0) uniform readonly tensorARM<uint8_t, 2> source;
      layout(binding = 1) uniform writeonly tensorARM<uint, 1> sums;
      layout(local_size_x = 64) in;
      uint sumOf(uint row) {
        uint sum = 0;
        for (uint x = 0; x < tensorSizeARM(source, 1); x += 4) {
          uint8_t run[4];
          tensorReadARM(source, uint[](row, x), run);
          for (uint i = 0; i < 4; i++) sum += run[i] * (x + i + 1);
        }
        return sum;
      }
      void main() { tensorWriteARM(sums, uint[](gl_GlobalInvocationID.x), sumOf(gl_GlobalInvocationID.x)); }`);

  test('reports what a later dispatch with other counts or shapes does outside', async () => {
    const program = await summer();
    const sums = rig.tensor('VK_FORMAT_R32_UINT', [16384]);
    for (const { width, groups, faults } of [
      { width: 12, groups: 256, faults: [] },
      { width: 12, groups: 257, faults: [[16384, 0], [16384]] },
      { width: 10, groups: 256, faults: [[0, 8]] },
    ]) {
      const source = rig.tensor('VK_FORMAT_R8_UINT', [16384, width], { padding: 12 - width, seed: groups + width });
      const reports = await rig.run(program, [source, sums], { groups: [groups, 1, 1] });
      expect(reports.map(({ coordinates }) => coordinates)).toEqual(faults);
      const sumOf = (row) =>
        source.bytes.subarray(row * 12, row * 12 + width).reduce((sum, byte, x) => sum + byte * (x + 1), 0);
      new Uint32Array(sums.bytes.buffer, 0, 16384).set(Array.from({ length: 16384 }, (_, row) => sumOf(row)));
      expectSameBytes(await contentsOf(rig, sums), sums.bytes);
    }
  });

  test('reports an invalid descriptor that only a size query reaches', async () => {
    const reports = await rig.run(await summer(), [INVALID, NULL], { groups: [256, 1, 1] });
    expect(reports).toMatchObject([{ kind: 'invalid-descriptor', site: { operation: 'tensor-size' } }]);
  });
});
