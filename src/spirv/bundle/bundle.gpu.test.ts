import { expect, test, vi } from 'vitest';
import { contentsOf, programOf, useRig } from '../../gpu/shader/testing/rig.ts';
import { bundleInvocations, canBundle } from './index.ts';
import { randomKernel } from './testing/random-kernel.ts';

const rig = useRig();

const FORMATS = { int8_t: 'VK_FORMAT_R8_SINT', uint16_t: 'VK_FORMAT_R16_UINT', uint: 'VK_FORMAT_R32_UINT' };
/** Just enough invocations to count as a large dispatch. */
const [WIDTH, HEIGHT, DEPTH] = [32, 32, 16];

const source = (type, main) => `
  layout(binding = 0) uniform readonly tensorARM<${type}, 3> a;
  layout(binding = 1) uniform tensorARM<${type}, 3> b;
  layout(binding = 2) buffer Data { uint data[]; };
  layout(push_constant) uniform Push { uint turns; };
  layout(local_size_x = 8, local_size_y = 8) in;
  #define T ${type}
  #define READ(t, z, y, x, v) tensorReadARM(t, uint[](z, y, x), v)
  #define READ_OR(z, y, x, v) tensorReadARM(a, uint[](z, y, x), v, gl_TensorOperandsOutOfBoundsValueARM, T(7))
  #define WRITE(z, y, x, v) tensorWriteARM(b, uint[](z, y, x), T(v))
  void scramble(inout uint value, uint by) { value = value * 31 + by; }
  void main() { uvec3 at = gl_GlobalInvocationID; T v, w; uint sum = 0; ${main} }`;

/** The reference is an indirect dispatch, whose pipeline cannot know the counts, and so keeps every check and invocation. */
async function runBothWays(type, main, { depth = DEPTH, width = WIDTH, place = {} } = {}) {
  const program = await programOf(source(type, main));
  const counts = [width / 8, HEIGHT / 8, DEPTH];
  const outcomes = [];
  for (const groups of [counts, rig.buffer(counts).range]) {
    const [a, b] = [1, 2].map((seed) => rig.tensor(FORMATS[type], [depth, HEIGHT, width], { seed, ...place }));
    const data = rig.buffer(Array.from({ length: 2 * WIDTH }, (_, at) => at * 37));
    const compile = vi.spyOn(rig.gpu.device, 'createShaderModule');
    const found = await rig.run(program, [a, b, data], { groups, push: [3] });
    const isBundled = compile.mock.calls.some(([{ code }]) => /let id_[xyz]_1\b/.test(code));
    compile.mockRestore();
    const reports = found.map(({ kind, invocation, coordinates }) => [kind, invocation, coordinates]);
    outcomes.push({ isBundled, reports, bytes: await contentsOf(rig, b), words: await rig.words(data) });
  }
  const [fast, reference] = outcomes;
  expect(reference.isBundled).toBe(false);
  expect(
    fast.bytes.findIndex((byte, at) => byte !== reference.bytes[at]),
    main,
  ).toBe(-1);
  expect([fast.words, fast.reports]).toEqual([reference.words, reference.reports]);
  return fast;
}

const TRANSPOSE = 'READ(a, at.z, at.y, at.x, v); WRITE(at.z, at.x, at.y, v);';

test.each([
  ['a transposition', 'int8_t', TRANSPOSE],
  ['the same, off words and with padding', 'int8_t', TRANSPOSE, { place: { offset: 3, padding: 1 } }],
  [
    'an update in place, behind a guard, with counts that do not divide',
    'uint16_t',
    `ivec2 p = ivec2(gl_GlobalInvocationID.xy);
     if (p.x >= int(tensorSizeARM(b, 2)) || any(greaterThanEqual(at.yz, uvec2(32, 16)))) return;
     READ(b, at.z, p.y, p.x, v); WRITE(at.z, p.y, p.x, v * 3 + p.x);`,
    { width: 40 },
  ],
  [
    'a filter that reads past both ends of its rows',
    'int8_t',
    `for (uint k = 0; k < turns; k++) { READ_OR(at.z, at.y - 1, at.x + k - 1, v); sum += uint(v) * (k + 1); }
     WRITE(at.z, at.y, at.x, sum >> 1);`,
  ],
  [
    'a column that is added up in bytes, which do not carry',
    'int8_t',
    'READ_OR(at.z, at.y, pack32(unpack8(at.x) + u8vec4(255, 0, 0, 0)), v); WRITE(at.z, at.y, at.x, v);',
  ],
  [
    'a product, in which invocations leave a loop at different times',
    'uint',
    `for (uint k = 0; k < 8; k++) {
       READ(a, at.z, at.y, k, v); READ(a, at.z, k, at.x, w);
       for (uint turn = 0; turn < 5; turn++) { if ((v >> turn & 1) == 0) continue; if (v % 7 == turn) break; scramble(v, turn); }
       switch (v & 3) { case 0: v += k; break; case 1: v ^= 9; default: v++; }
       sum += v * w;
     }
     WRITE(at.z, at.y, at.x, sum);`,
  ],
  [
    'a shader that reads and writes a buffer, up to its last word',
    'int8_t',
    `if (at.x >= data.length()) return;
     READ(a, at.z, at.y, at.x, v); WRITE(at.z, at.y, at.x, v + data[at.y]); data[32 + at.x] = at.x * turns;`,
  ],
  [
    'a guard along one axis, which leaves the others',
    'int8_t',
    `if (at.z >= tensorSizeARM(b, 0)) return; ${TRANSPOSE}`,
    { depth: 13 },
  ],
])('bundled, %s gives the same bytes', async (_, type, main, options) => {
  const { isBundled, reports } = await runBothWays(type, main, options);
  expect([isBundled, reports]).toEqual([rig.gpu.device.adapterInfo.architecture === 'swiftshader', []]);
});

test('random shaders give the same bytes, bundled or not', async () => {
  const SEEDS = 12;
  let bundled = 0;
  for (let seed = 1; seed <= SEEDS; seed++) {
    const { isBundled } = await runBothWays(Object.keys(FORMATS)[seed % 3], randomKernel(seed));
    bundled += Number(isBundled);
  }
  expect(bundled >= SEEDS / 4).toBe(rig.gpu.device.adapterInfo.architecture === 'swiftshader');
});

test('a dispatch that may go outside is not bundled, and names the invocation that does', async () => {
  const { isBundled, reports } = await runBothWays(
    'int8_t',
    'READ(a, at.z, at.y, at.x + 1, v); WRITE(at.z, at.y, at.x, v);',
  );
  expect([isBundled, reports]).toEqual([false, [['tensor-out-of-bounds', [31, 0, 0], [0, 0, 32]]]]);
});

test('nor is one that goes a word past a buffer', async () => {
  const { isBundled, reports } = await runBothWays('int8_t', 'WRITE(at.z, at.y, at.x, data[33 + at.x]);');
  expect([isBundled, reports]).toEqual([false, [['buffer-out-of-bounds', [31, 0, 0], [256]]]]);
});

test.each([
  ['atomicAdd(data[0], 1u);', false],
  ['barrier();', false],
  ['sum = gl_LocalInvocationIndex; WRITE(0, 0, 0, sum);', false],
  ['debugPrintfEXT("%u", at.x);', false],
  ['WRITE(at.z, at.y, at.x, 1);', true],
])('whether `%s` can be bundled: %s', async (main, expected) => {
  expect(canBundle((await programOf(source('int8_t', main))).shader)).toBe(expected);
});

test('invocations that return at different times are not bundled', async () => {
  const { shader } = await programOf(source('int8_t', `if (at.x + at.y + at.z == turns) return; ${TRANSPOSE}`));
  expect(bundleInvocations(shader, [4, 4, 16])).toBeUndefined();
});
