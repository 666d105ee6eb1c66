import { describe, expect, test } from 'vitest';
import { INVALID, lineOf, NULL, programOf, useRig } from './testing/rig.ts';

const rig = useRig();
const row = (length) => rig.tensor('VK_FORMAT_R32_UINT', [length]);

describe('descriptors', () => {
  const reader = () =>
    programOf(`layout(binding = 0) uniform tensorARM<uint, 1> array[4];
      layout(binding = 1) uniform tensorARM<uint, 1> single;
      layout(push_constant) uniform Push { uint indices[4]; uint writer; };
      layout(local_size_x = 4) in;
      void main() {
        uint value, i = gl_LocalInvocationID.x;
        tensorReadARM(array[nonuniformEXT(indices[i])], uint[](i), value);
        if (i == writer) tensorWriteARM(single, uint[](2), value);
      }`);

  test.each([
    { name: 'invalid ones that are not reached', push: [0, 3, 1, 0, 9], expected: [] },
    {
      name: 'an invalid element',
      push: [0, 1, 2, 2, 9],
      expected: [{ kind: 'invalid-descriptor', line: 7, element: 2, invocation: [2, 0, 0], coordinates: [2] }],
    },
    {
      name: 'an invalid binding',
      push: [0, 0, 0, 0, 3],
      expected: [{ kind: 'invalid-descriptor', line: 8, element: 0, invocation: [3, 0, 0], coordinates: [2] }],
    },
    {
      name: 'an index past the end',
      push: [0, 2 ** 32 - 1, 4, 0, 9],
      expected: [{ kind: 'index-out-of-bounds', line: 7, element: 2 ** 32 - 1, invocation: [1, 0, 0] }],
    },
    {
      name: 'an error after a warning at the same site',
      push: [0, 3, 3, 2, 9],
      expected: [
        { kind: 'invalid-descriptor', element: 2, invocation: [3, 0, 0] },
        { kind: 'tensor-out-of-bounds', element: 3, invocation: [2, 0, 0], coordinates: [2] },
      ],
    },
  ])('$name', async ({ push, expected }) => {
    const reports = await rig.run(await reader(), [[row(4), NULL, INVALID, row(2)], INVALID], { push });
    expect(reports.map((report) => ({ ...report, line: lineOf(report) }))).toMatchObject(expected);
  });

  test('a size query and a constant index reach a descriptor too', async () => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint, 1> array[3];
      layout(binding = 1) buffer Seen { uint seen; };
      void main() { seen = tensorSizeARM(array[0], 0) + tensorSizeARM(array[2], 0); }`);
    const seen = rig.buffer(1);
    expect(await rig.run(program, [[row(4), INVALID, row(3)], seen])).toEqual([]);
    expect(await rig.words(seen)).toEqual([7]);
    expect(await rig.run(program, [[row(4)], seen])).toMatchObject([{ kind: 'invalid-descriptor', element: 2 }]);
  });
});

describe('floods', () => {
  const scanner = () =>
    programOf(`
      layout(binding = 0) uniform tensorARM<uint, 3> t;
      layout(local_size_x = 8, local_size_y = 8) in;
      void main() {
        uint value;
        for (uint z = 0; z < 6; z++) tensorReadARM(t, uint[](gl_GlobalInvocationID.y, gl_GlobalInvocationID.x, z), value);
        tensorWriteARM(t, uint[](0, gl_GlobalInvocationID.y, 0), value);
      }`);

  test('each site gives one report: the first fault of the lowest invocation', async () => {
    const program = await scanner();
    const run = (shape) => rig.run(program, [rig.tensor('VK_FORMAT_R32_UINT', shape)], { groups: [32, 32, 2] });
    expect(await run([100, 77, 6])).toMatchObject([
      { kind: 'tensor-out-of-bounds', invocation: [77, 0, 0], coordinates: [0, 77, 0] },
      { kind: 'tensor-out-of-bounds', invocation: [0, 77, 0], coordinates: [0, 77, 0] },
    ]);
    expect(await run([256, 256, 4])).toMatchObject([{ invocation: [0, 0, 0], coordinates: [0, 0, 4] }]);
    expect(await run([256, 256, 6])).toEqual([]);
  });

  test('a dispatch that is never run does not inherit the reports of the one before', async () => {
    const program = await scanner();
    const bindings = [rig.tensor('VK_FORMAT_R32_UINT', [1, 1, 1])];
    expect(await rig.run(program, bindings)).toHaveLength(2);
    rig.work(program, bindings);
    expect(await rig.reporter.collect()).toEqual([]);
    expect(await rig.run(program, bindings)).toHaveLength(2);
  });

  test('among hundreds of accesses, each invocation still reports its first fault of each kind', async () => {
    const accesses = Array.from({ length: 150 }, (_, at) => `if (i == ${at}) data[${at}] = 1;`);
    const program = await programOf(`layout(binding = 0) buffer Data { uint data[]; };
      layout(binding = 1) uniform tensorARM<uint, 1> t;
      layout(local_size_x = 150) in;
      void main() { uint i = gl_LocalInvocationID.x;
        ${accesses.join('\n')}
        if (i == 149) tensorWriteARM(t, uint[](6), 1u);
      }`);
    const reports = await rig.run(program, [rig.buffer(148), INVALID]);
    expect(
      reports.map((report) => [report.kind, lineOf(report), report.invocation[0], report.coordinates]).sort(),
    ).toEqual([
      ['buffer-out-of-bounds', 153, 148, [592]],
      ['buffer-out-of-bounds', 154, 149, [596]],
      ['invalid-descriptor', 155, 149, [6]],
    ]);
  });

  test('warnings past the cap are counted, and push out no error', async () => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint, 1> t;
      void main() { tensorWriteARM(t, uint[](9), 1u); }`);
    const small = [[row(2)]];
    const work = Array.from({ length: 5000 }, (_, tag) => rig.work(program, small, { tag }));
    rig.gpu.run([...work, rig.work(program, [INVALID], { tag: 'last' })]);
    const reports = await rig.reporter.collect();
    expect(reports.slice(0, 4096).map(({ tag }) => tag)).toEqual([...Array(4096).keys()]);
    expect(reports.slice(4096)).toMatchObject([
      { kind: 'invalid-descriptor', tag: 'last' },
      { kind: 'overflow', count: 5000 - 4096 },
    ]);
    expect(await rig.reporter.collect()).toEqual([]);
  });
});

describe('uniformity', () => {
  // The first test meets an empty table.
  const rig = useRig();
  const row = (length) => rig.tensor('VK_FORMAT_R32_UINT', [length]);
  const reportsFor = async (main, checkUniformity = () => true) => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint, 1> t[8];
      layout(local_size_x = 8, local_size_y = 8) in;
      void touch(uint index) { tensorWriteARM(t[index], uint[](0), 1u); }
      uint firstAtOrAfter(uint start) { for (uint n = 0; ; n++) if (n >= start) return n; }
      void main() { uint i = gl_LocalInvocationIndex; ${main} }`);
    return rig.run(program, [Array.from({ length: 8 }, () => row(1))], { groups: [8, 3, 1], checkUniformity });
  };

  test.each([
    ['one for each workgroup', 'touch(7 - gl_WorkGroupID.x);'],
    ['one for each iteration', 'for (uint n = 0; n < 300; n++) touch((n + gl_WorkGroupID.y) % 8);'],
    [
      'one for each of nested iterations',
      'for (uint a = 0; a < 3; a++) for (uint b = 0; b < i % 5; b++) touch(a + b);',
    ],
    ['one invocation in each iteration', 'for (uint n = 0; n < 64; n++) if (n == i) touch(i % 8);'],
    ['iterations that some skip', 'for (uint n = 0; n < 8; n++) { if (n < i % 8) continue; touch(n); }'],
    ['a call in each branch', 'if (i % 2 == 0) touch(1); else touch(2);'],
  ])('%s is uniform', async (_, main) => {
    expect(await reportsFor(main)).toEqual([]);
  });

  test.each([
    ['neighbours that differ', 'touch(i % 2 * 5);'],
    ['rows that differ', 'touch(gl_LocalInvocationID.y / 4 * 5);'],
    [
      'one invocation in one iteration',
      'for (uint n = 0; n < 50; n++) touch(n == 37 && i == 63 && gl_WorkGroupID.x == 6 ? 5 : 0);',
    ],
    ['after a loop that they leave apart', 'uint n = firstAtOrAfter(i); touch(n == 20 ? 5 : 0);'],
  ])('%s is reported', async (_, main) => {
    const reports = await reportsFor(main);
    expect(reports).toMatchObject([{ kind: 'non-uniform-index', site: { operation: 'tensor-write' } }]);
    expect([reports[0].element, reports[0].otherElement].sort()).toEqual([0, 5]);
  });

  test('is judged only where asked', async () => {
    expect(await reportsFor('touch(i % 8);', () => false)).toEqual([]);
  });

  test('is judged within each dispatch', async () => {
    const program = await programOf(`
      layout(binding = 0) uniform tensorARM<uint, 1> t[2];
      layout(push_constant) uniform Push { uint index; };
      layout(local_size_x = 8) in;
      void main() { tensorWriteARM(t[index], uint[](0), 1u); }`);
    const bindings = [[row(1), row(1)]];
    for (const index of [0, 1, 0]) {
      expect(await rig.run(program, bindings, { push: [index], checkUniformity: () => true })).toEqual([]);
    }
  });
});

describe('printing', () => {
  test('lines come by dispatch, then by invocation, then in program order', async () => {
    const program = await programOf(`
      layout(push_constant) uniform Push { int turn; };
      layout(local_size_x = 2, local_size_y = 2) in;
      void main() {
        for (int n = 1; n >= 0; n--) debugPrintfEXT("%d: %v2u %d", turn, gl_GlobalInvocationID.xy, n);
      }`);
    rig.gpu.run([-1, 0].map((turn) => rig.work(program, [], { groups: [2, 1, 1], push: [turn] })));
    const expected = [-1, 0].flatMap((turn) =>
      [0, 1].flatMap((y) => [0, 1, 2, 3].flatMap((x) => [1, 0].map((n) => `${turn}: ${x}, ${y} ${n}`))),
    );
    expect((await rig.reporter.collect()).map(({ text }) => text)).toEqual(expected);
  });

  test('arguments of every width', async () => {
    const program = await programOf(`void main() {
      debugPrintfEXT("plain");
      debugPrintfEXT("%d %u %lx %ld %.2v3f %g %.17g %d", int8_t(-5), uint16_t(65535), 0x123456789abul, -4l, vec3(1, -2.5, 0.125), float16_t(0.5), 0.1lf, true);
    }`);
    expect((await rig.run(program, [])).map(({ text }) => text)).toEqual([
      'plain',
      '-5 65535 123456789ab -4 1.00, -2.50, 0.12 0.5 0.10000000000000001 1',
    ]);
  });

  test.each([
    { arguments: 1, kept: 16384 },
    { arguments: 22, kept: Math.floor(262144 / 27) },
  ])('a flood of lines with $arguments arguments stops at $kept', async ({ arguments: count, kept }) => {
    const program = await programOf(`layout(local_size_x = 100) in;
      void main() { debugPrintfEXT("${'%u'.repeat(count)}"${', 7u'.repeat(count)}); }`);
    const reports = await rig.run(program, [], { groups: [200, 1, 1] });
    expect(reports.pop()).toMatchObject({ kind: 'overflow', count: 20000 - kept });
    expect(reports.filter(({ text }) => text === '7'.repeat(count)).length).toBe(kept);
    expect((await rig.run(program, [])).length).toBe(100);
  });
});
