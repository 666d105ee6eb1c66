import { describe, expect, test } from 'vitest';
import { MIB } from '../alignment.ts';
import { expectSameBytes } from '../testing/bytes.ts';
import { DEVICE_KINDS } from '../testing/devices.ts';
import { ShaderBindingError } from './program.ts';
import { addressOf, contentsOf, NULL, programOf, useRig } from './testing/rig.ts';

const FORMAT = 'VK_FORMAT_R8_UINT';
const count = (length) => [...Array(length).keys()];

/** Adds one to each element of the test's copy, and returns what they summed to before. */
function bump(tensor) {
  const [rows, columns] = tensor.window.shape;
  const addresses = count(rows * columns).map((at) => addressOf(tensor, [Math.floor(at / columns), at % columns]));
  return addresses.reduce((sum, address) => sum + tensor.bytes[address]++, 0);
}

const BUMP = (tensor, index) => `
  for (uint y = 0; y < tensorSizeARM(${tensor}, 0); y++) for (uint x = 0; x < tensorSizeARM(${tensor}, 1); x++) {
    uint8_t value;
    tensorReadARM(${tensor}, uint[](y, x), value);
    tensorWriteARM(${tensor}, uint[](y, x), uint8_t(value + 1));
    sums[${index}] += value;
  }`;

describe.each(DEVICE_KINDS)('on $name', ({ open }) => {
  const rig = useRig(open);
  /** Every `period`th has a GPUBuffer of its own. */
  const assorted = (length, period) =>
    count(length).map((at) =>
      rig.tensor(FORMAT, [1 + (at % 5), 1 + (at % 7)], {
        padding: at % 3,
        offset: at % 11,
        seed: at,
        allocationSize: at % period === 0 ? MIB + 1 : 0,
      }),
    );
  const expectAll = async (tensors) => {
    const contents = await Promise.all(tensors.map((tensor) => contentsOf(rig, tensor)));
    tensors.forEach(({ bytes }, at) => expectSameBytes(contents[at], bytes));
  };

  test('1,000 tensors in separate allocations, chosen by each invocation', async () => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint8_t, 2> all[];
      layout(binding = 1) buffer Sums { uint sums[]; };
      layout(local_size_x = 50) in;
      void main() { uint i = gl_GlobalInvocationID.x; ${BUMP('all[nonuniformEXT(i)]', 'i')} }`);
    const tensors = assorted(1000, 25);
    // The second order shows that nothing of the first table is left over.
    for (const array of [tensors, tensors.toReversed().with(7, NULL)]) {
      const sums = rig.buffer(1000);
      expect(await rig.run(program, [array, sums], { groups: [20, 1, 1] })).toEqual([]);
      expect(await rig.words(sums)).toEqual(array.map((tensor) => (tensor === NULL ? 0 : bump(tensor))));
    }
    await expectAll(tensors);
  });

  test('48 bindings, two of them the same tensor', async () => {
    const bumpLast = (at) => `
      uint corner${at}[] = uint[](tensorSizeARM(t${at}, 0) - 1, tensorSizeARM(t${at}, 1) - 1);
      tensorReadARM(t${at}, corner${at}, value);
      tensorWriteARM(t${at}, corner${at}, uint8_t(value + 1));
      sums[${at}] = value;`;
    const program = await programOf(`
      ${count(48)
        .map((at) => `layout(binding = ${at}) uniform tensorARM<uint8_t, 2> t${at};`)
        .join('\n')}
      layout(binding = 48) buffer Sums { uint sums[]; };
      void main() { uint8_t value; ${count(48).map(bumpLast).join('')} }`);
    const tensors = assorted(47, 2);
    tensors.push(tensors[46]);
    const sums = rig.buffer(48);
    expect(await rig.run(program, [...tensors, sums])).toEqual([]);
    const corner = (tensor) =>
      addressOf(
        tensor,
        tensor.window.shape.map((size) => size - 1),
      );
    expect(await rig.words(sums)).toEqual(tensors.map((tensor) => tensor.bytes[corner(tensor)]++));
    await expectAll(tensors);
  });

  test('an array of buffers with atomics', async () => {
    const program = await programOf(`
      layout(binding = 0) buffer Counter { int value; } counters[30];
      layout(local_size_x = 90) in;
      void main() { atomicMax(counters[nonuniformEXT(gl_LocalInvocationID.x % 30)].value, int(gl_LocalInvocationID.x)); }`);
    const buffers = count(30).map(() => ({
      kind: 'buffer',
      range: { allocation: rig.gpu.allocate(MIB + 1), offset: 8, size: 4 },
    }));
    await rig.run(program, [buffers]);
    expect((await Promise.all(buffers.map((buffer) => rig.words(buffer)))).flat()).toEqual(
      count(30).map((at) => 60 + at),
    );
  });

  test('pipelines do not multiply with addresses, push constants or shapes', async () => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint8_t, 2> t;
      layout(binding = 1) buffer Sums { uint sums[]; };
      layout(push_constant) uniform Push { uint place; };
      void main() { ${BUMP('t', 'place')} }`);
    const pipelinesFor = async (tensors) => {
      const [sums, before] = [rig.buffer(tensors.length), rig.pipelinesMade];
      rig.gpu.run(tensors.map((tensor, at) => rig.work(program, [tensor, sums], { push: [at] })));
      await rig.reporter.collect();
      expect(await rig.words(sums)).toEqual(tensors.map(bump));
      return rig.pipelinesMade - before;
    };
    expect(await pipelinesFor(count(40).map((at) => rig.tensor(FORMAT, [3, 4], { offset: 4 + 4 * at })))).toBe(1);
    expect(await pipelinesFor(assorted(40, 9))).toBeLessThanOrEqual(5);
    expect(await pipelinesFor(count(40).map((at) => rig.tensor(FORMAT, [2, 50 + at])))).toBe(0);
  });

  test('every arrangement of null and aliased descriptors works, with a bounded number of pipelines', async () => {
    const program = await programOf(`
      ${count(4)
        .map((at) => `layout(binding = ${at}) uniform tensorARM<uint8_t, 2> t${at};`)
        .join('\n')}
      layout(binding = 4) buffer Sums { uint sums[]; };
      void main() { ${count(4)
        .map((at) => BUMP(`t${at}`, at))
        .join('')} }`);
    const choices = [NULL, ...assorted(2, 2)];
    const before = rig.pipelinesMade;
    for (const arrangement of count(81)) {
      const tensors = count(4).map((at) => choices[Math.floor(arrangement / 3 ** at) % 3]);
      const sums = rig.buffer(4);
      await rig.run(program, [...tensors, sums]);
      expect(await rig.words(sums)).toEqual(tensors.map((tensor) => (tensor === NULL ? 0 : bump(tensor))));
    }
    expect(rig.pipelinesMade - before).toBeLessThanOrEqual(4 + 8 + 3);
  });
});

describe('with default limits', () => {
  const rig = useRig(DEVICE_KINDS[1].open);
  const lastWord = () =>
    programOf(`
      layout(binding = 0) buffer Data { uint data[]; };
      void main() { data[data.length() - 1] = data.length(); }`);

  test('the largest binding works at an offset that no binding can have', async () => {
    const allocation = rig.gpu.allocate(129 * MIB);
    await rig.run(await lastWord(), [{ kind: 'buffer', range: { allocation, offset: 64, size: 128 * MIB } }]);
    expect(await rig.words({ range: { allocation, offset: 128 * MIB + 60, size: 8 } })).toEqual([32 * MIB, 0]);

    const tooLarge = { kind: 'buffer', range: { allocation, offset: 0, size: 128 * MIB + 4 } };
    const program = await lastWord();
    expect(() => rig.work(program, [tooLarge])).toThrow(ShaderBindingError);
    expect(() => rig.work(program, [tooLarge])).toThrow(/covers 134217732 bytes.*at most 134217728/);
  });

  test('a workgroup that WebGPU cannot run is refused', async () => {
    const program = await programOf('layout(local_size_x = 32, local_size_y = 16) in; void main() {}');
    expect(() => rig.work(program, [])).toThrow(/maxComputeInvocationsPerWorkgroup of 512/);
  });
});
