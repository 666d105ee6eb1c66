import { expect, test } from 'vitest';
import { moduleOf } from '../../spirv/testing/assemble.ts';
import { floatBits, range } from '../../spirv/testing/run.ts';
import { shaderOf } from '../../spirv/testing/translate.ts';
import { planBindings } from './plan.ts';
import { ShaderProgram } from './program.ts';
import { lineOf, programOf, useRig } from './testing/rig.ts';

const rig = useRig();

const wordsOf = (...addresses) => [...new Uint32Array(BigUint64Array.from(addresses).buffer)];
const placed = (address, words) => ({ address, range: rig.buffer(words).range });
const reaching = (ranges, push) => ({ addressable: () => ranges, push });

test('a linked list is walked through many buffers, with pointers in variables, selects and calls', async () => {
  const program = await programOf(`
    layout(buffer_reference) buffer Node;
    layout(buffer_reference, buffer_reference_align = 8) buffer Node { Node next; uint value; uint total; };
    layout(binding = 0) buffer Results { Node largest; uint count; };
    layout(push_constant) uniform Push { Node head; };
    Node larger(Node a, Node b) { return a.value > b.value ? a : b; }
    void advance(inout Node node) { node = node.next; }
    void main() {
      Node best = head;
      uint total = 0;
      for (Node node = head; uint64_t(node) != 0; advance(node)) {
        node.total = total += node.value;
        best = larger(best, node);
        count++;
      }
      largest = best;
    }`);
  // They lie on both sides of a multiple of 2^32, and are linked out of order.
  const addressOf = (n) => 0x7_ffff_f000n + BigInt(n) * 0x200n;
  const order = range(21, (step) => (step * 8) % 21);
  const nodes = range(21, (n) => {
    const next = order[order.indexOf(n) + 1];
    return placed(addressOf(n), [...wordsOf(next === undefined ? 0n : addressOf(next)), n, 0]);
  });
  const results = rig.buffer(4);
  expect(await rig.run(program, [results], reaching(nodes, wordsOf(addressOf(0))))).toEqual([]);
  expect(await rig.words(results)).toEqual([...wordsOf(addressOf(20)), 21, 0]);
  let total = 0;
  for (const n of order) expect((await rig.words(nodes[n]))[3]).toBe((total += n));
});

test('arithmetic, casts, narrow members, matrices and atomics reach the right bytes', async () => {
  const program = await programOf(`
    layout(local_size_x = 8) in;
    layout(buffer_reference, buffer_reference_align = 4, scalar) buffer Item { uint8_t small; int16_t middle; vec2 pair; };
    layout(buffer_reference) buffer Words { int words[]; };
    layout(buffer_reference, row_major) readonly buffer Matrix { mat2 matrix; };
    layout(push_constant) uniform Push { Item last; uvec2 counters; uint64_t turn; };
    void main() {
      int id = int(gl_LocalInvocationIndex);
      Item item = last - id;
      item.small = uint8_t(200 + id);
      item.middle = int16_t(-id);
      item.pair = Matrix(turn).matrix * vec2(id, 1);
      Words middle = Words(uint64_t(Words(counters)) + 16);
      atomicAdd(middle.words[id / 4 - 4], id);
      atomicMin(middle.words[0], -id);
      if (id == 0) middle.words[1] = int(uvec2(last[-1]).x);
    }`);
  const large = rig.gpu.allocate(2 << 20);
  // The items cross a multiple of 2^32, and the counters have a binding of their own.
  const items = placed(0xffff_ffd0n, 24);
  const counters = { address: 0x2_0000_0000n, range: { allocation: large, offset: 1028, size: 24 } };
  const turn = placed(0x3_0000_0000n, floatBits([1, 2, 3, 4]));
  const push = wordsOf(items.address + 7n * 12n, counters.address, turn.address);
  expect(await rig.run(program, [], reaching([items, counters, turn], push))).toEqual([]);
  const expected = range(8, (n) => 7 - n).flatMap((id) => [
    ((-id << 16) | (200 + id)) >>> 0,
    ...floatBits([id + 2, 3 * id + 4]),
  ]);
  expect(await rig.words(items)).toEqual(expected);
  expect(await rig.words(counters, Int32Array)).toEqual([6, 22, 0, 0, -7, 0x18]);
});

test('an address that no buffer covers, or that breaks its alignment, is reported and touches nothing', async () => {
  const program = await programOf(`
    layout(buffer_reference, buffer_reference_align = 8) buffer Pair { uvec2 pair; };
    layout(binding = 0) buffer Results { uvec2 result; };
    layout(push_constant) uniform Push { Pair from, to; };
    void main() {
      result = from.pair;
      to.pair = uvec2(8, 9);
    }`);
  const whole = rig.buffer([1, 2, 3, 4, 5, 6]);
  const ranges = [{ address: 0x1000n, range: { ...whole.range, offset: 8, size: 12 } }];
  const results = rig.buffer(2);
  const run = async (addressable, from, to) => {
    const reports = await rig.run(program, [results], reaching(addressable, wordsOf(from, to)));
    return [await rig.words(results), ...reports.map((report) => [lineOf(report), report.kind, report.address])];
  };
  expect(await run(ranges, 0x1008n, 0xff8n)).toEqual([
    [5, 0],
    [6, 'invalid-address', 0x1008n],
    [7, 'invalid-address', 0xff8n],
  ]);
  expect(await run(ranges, 0x1004n, 0x1_0000_1000n)).toEqual([
    [4, 5],
    [6, 'misaligned-address', 0x1004n],
    [7, 'invalid-address', 0x1_0000_1000n],
  ]);
  expect(await run([], 0n, 0x1000n)).toEqual([
    [0, 0],
    [6, 'invalid-address', 0n],
    [7, 'invalid-address', 0x1000n],
  ]);
  expect(await rig.words(whole)).toEqual([1, 2, 3, 4, 5, 6]);
});

test('a column of a row-major matrix need only be aligned as its components are', async () => {
  const program = await programOf(`
    layout(buffer_reference, row_major) buffer Matrix { mat4x2 matrix; };
    layout(push_constant) uniform Push { Matrix to; };
    void main() { to.matrix[1] = to.matrix[3]; }`);
  const matrix = placed(0x1000n, floatBits([1, 2, 3, 4, 5, 6, 7, 8]));
  expect(await rig.run(program, [], reaching([matrix], wordsOf(matrix.address)))).toEqual([]);
  expect(await rig.words(matrix)).toEqual(floatBits([1, 4, 3, 4, 5, 8, 7, 8]));
});

test('OpPtrAccessChain steps a pointer that a phi carries', async () => {
  const code = moduleOf({
    capabilities: 'OpCapability PhysicalStorageBufferAddresses',
    model: 'PhysicalStorageBuffer64 GLSL450',
    decorations: 'OpDecorate %address ArrayStride 8',
    globals: `%address = OpTypePointer PhysicalStorageBuffer %uint; %pair = OpTypeVector %uint 2
      %bits = OpConstantComposite %pair %8 %1`,
    body: `%first = OpBitcast %address %bits; OpBranch %loop
      %loop = OpLabel; %at = OpPhi %address %first %entry %next %loop; %i = OpPhi %uint %0 %entry %j %loop
      %value = OpLoad %uint %at Aligned 4; WRITE %i %value
      %next = OpPtrAccessChain %address %at %1; %j = OpIAdd %uint %i %1; %more = OpULessThan %bool %j %3
      OpLoopMerge %end %loop None; OpBranchConditional %more %loop %end; %end = OpLabel`,
  });
  const results = rig.buffer(3);
  const ranges = [placed(0x1_0000_0008n, [10, 11, 12, 13, 14])];
  expect(await rig.run(new ShaderProgram(shaderOf(code)), [results], reaching(ranges))).toEqual([]);
  expect(await rig.words(results)).toEqual([10, 12, 14]);
});

test('addressable buffers that are too large to bind are refused with the reason', () => {
  const layout = { entries: [], pushConstantBytes: 0, words: 12 };
  const addressable = { ranges: [placed(0x1000n, 128)], isWritten: false };
  const plan = (slotSize) => planBindings([], layout, new Map(), { slots: 1, slotSize }, addressable);
  expect(plan(512).addressSlots).toEqual([0]);
  expect(() => plan(508)).toThrow(/covers 512 bytes.*follows device addresses/);
});
