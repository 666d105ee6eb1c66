// What the rewritten and repaired constructs compute.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createVulkan, openDevice, runShader } from '../index.ts';
import { shader } from './testing/outline.ts';

let gpu;
const printed = [];

beforeAll(async () => {
  gpu = openDevice(await createVulkan({ onPrint: ({ text, shader }) => printed.push([shader.line, text]) }));
});
afterAll(() => gpu.vk.destroy());

/** The shader starts with `t` holding 10, 11, 12 and so on; this is what it holds afterwards. */
async function run(text, length, { buffer, ...options } = {}) {
  const t = { format: 'VK_FORMAT_R32_SINT', shape: [length], bytes: Int32Array.from({ length }, (_, i) => 10 + i) };
  const B = buffer && { B: { format: 'VK_FORMAT_R32_SINT', shape: [buffer.length], bytes: Int32Array.from(buffer) } };
  const source = shader(`layout(binding = 0) uniform tensorARM<int, 1> t; const uint START[] = { 0 }; ${text}`);
  const results = await runShader(gpu, source, {
    inputs: { t, ...B },
    outputs: { t: [length] },
    groups: [1],
    ...options,
  });
  return [...new Int32Array(results.t.bytes.slice().buffer)];
}

test('each argument is evaluated once, from left to right', async () => {
  const text = `void main() {
    int i = 1, v[3][2] = { { 0, 0 }, { 0, 0 }, { 0, 0 } };
    tensorReadARM(t, uint[](i++), v[i++]);
    tensorWriteARM(t, START, int[](v[1][0], v[2][0], v[2][1], i));
  }`;
  expect(await run(text, 4)).toEqual([0, 11, 12, 3]);
});

test('dot products keep the signedness of each operand, and saturate', async () => {
  const text = `void main() {
    i8vec4 s = i8vec4(-1, 2, -3, 4); u8vec4 u = u8vec4(255, 1, 2, 3);
    tensorWriteARM(t, START, int[](
      dotEXT(s, s), int(dotEXT(u, u)), dotEXT(s, u), dotEXT(u, s), dotPacked4x8EXT(pack32(u), pack32(s)),
      dotAccSatEXT(ivec2(3, 4), ivec2(1), 0x7ffffffe), dotPacked4x8AccSatEXT(pack32(s), pack32(s), 5),
      int(dotEXT(i64vec3(1l << 40), i64vec3(-2)) >> 40)));
  }`;
  expect(await run(text, 8)).toEqual([30, 65039, -247, -247, -247, 0x7fffffff, 35, -6]);
});

test('array lengths follow specialisation constants', async () => {
  const text = `layout(local_size_x_id = 0) in; layout(constant_id = 1) const int N = 1;
    shared int tile[gl_WorkGroupSize.x];
    void main() {
      int run[N];
      tensorReadARM(t, START, run);
      tile[gl_LocalInvocationIndex] = run[N - 1];
      barrier();
      if (gl_LocalInvocationIndex == 0) tensorWriteARM(t, START, int[](tile[gl_WorkGroupSize.x - 1], int(tile.length())));
    }`;
  expect(await run(text, 3, { specConstants: { 0: 5, N: 3 } })).toEqual([12, 5, 12]);
});

test('values from a buffer meet local ones', async () => {
  const text = `struct Pair { int v[2]; };
    layout(binding = 1) buffer B { Pair pair; };
    int sum(const Pair p) { return p.v[0] + p.v[1]; }
    void main() {
      Pair mine = Pair(int[](1, 2)), chosen = tensorSizeARM(t, 0) > 1 ? pair : mine;
      tensorWriteARM(t, START, pair.v);
      tensorWriteARM(t, uint[](2), int[](sum(pair), chosen.v[1]));
    }`;
  expect(await run(text, 4, { buffer: [7, 8] })).toEqual([7, 8, 15, 8]);
});

test('a narrow constant that only goes to a buffer', async () => {
  const text = `layout(constant_id = 0) const int8_t ZERO = int8_t(-3); layout(binding = 1) buffer B { int8_t b[]; };
    void main() { b[0] = ZERO; tensorWriteARM(t, START, int(b[0])); }`;
  const B = { format: 'VK_FORMAT_R8_SINT', shape: [4], bytes: new Int8Array(4) };
  expect(await run(text, 1, { inputs: { B } })).toEqual([-3]);
});

test("debugPrintfEXT prints with the user's line", async () => {
  await run(`void main() {\nint v; tensorReadARM(t, START, v);\ndebugPrintfEXT("v=%d at %v2u",\nv, uvec2(1, 2)); }`, 1);
  expect(printed).toEqual([[3, 'v=10 at 1, 2']]);
});
