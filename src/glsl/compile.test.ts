import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { readModule, specialize } from '../spirv/index.ts';
import { decode } from '../spirv/read/decode.ts';
import { compileGlsl } from './index.ts';
import { SCALAR_TYPES } from './scalar-types.ts';
import { outline, shader } from './testing/outline.ts';

vi.setConfig({ testTimeout: 60_000 });

/** `readModule` refuses a module that is not valid. */
async function compiled(text) {
  const code = await compileGlsl(shader(text));
  readModule(code);
  return outline(code);
}

function reflect(code) {
  const module = readModule(code);
  if (module.unsupported) return 'unsupported';
  const { workgroupSize, sharedMemorySize, resources, pushConstants } = specialize(module, 'main', new Map());
  // For SPIR-V 1.6, glslang declares the constant of a local_size_x_id twice.
  const specConstants = new Map(module.specConstants.map((constant) => [constant.id, constant]));
  return { workgroupSize, sharedMemorySize, resources, pushConstants, specConstants };
}

const T = 'layout(binding = 0) uniform tensorARM<int, 2> t;';

describe('as current glslang does', () => {
  const folder = new URL('../../e2e/conformance/cases/spirv/', import.meta.url);
  const read = (name) => readFileSync(new URL(name, folder));
  const sources = readdirSync(folder).filter((name) => name.endsWith('.comp') && !read(name).includes('bfloat16'));

  test.each(sources)('%s', async (name) => {
    const [ours, theirs] = [await compileGlsl(read(name).toString()), read(name.replace('.comp', '.spv'))];
    expect({ ...outline(ours), lines: [] }).toEqual({ ...outline(theirs), lines: [] });
    expect(reflect(ours)).toEqual(reflect(theirs));
  });
});

test('every element type, in every rank, in one shader', async () => {
  const pairs = SCALAR_TYPES.flatMap(({ name }) => [1, 2, 3, 4, 5, 6].map((rank) => [name, rank]));
  const { operations } = await compiled(`
    ${pairs.map(([type, rank], i) => `layout(binding = ${i}) uniform tensorARM<${type}, ${rank}> t${i};`).join('\n')}
    void main() {
      ${pairs.map(([type, rank], i) => `{ uint at[${rank}]; ${type} v[3]; tensorReadARM(t${i}, at, v); tensorWriteARM(t${i}, at, v[1]); }`).join('\n')}
    }`);
  expect(operations).toEqual(
    pairs.flatMap(([type, rank]) => [`read <${type},${rank}> ${type}[3]`, `write <${type},${rank}> ${type}`]),
  );
});

test('declarations', async () => {
  const { tensors } = await compiled(`
    #define TENSOR(slot, type, rank) layout(set = 1, binding = slot) uniform tensorARM<type, rank>
    #ifdef GL_ARM_tensors
    TENSOR(0, float32_t, 2) a, b[2];
    #else
    not GLSL
    #endif
    const int RANK = 3;
    writeonly uniform layout(binding = 1) restrict tensorARM /* comment */ < uint64_t , (RANK > 2 ? RANK + 1 : 1) > c;
    layout(binding = 2) readonly uniform tensorARM<bool, RANK>[4] d;
    layout(binding = 3) uniform highp tensorARM<int, 1> e[];
    layout(binding = 4, r32f) uniform image1D picture;
    void main() { tensorSizeARM(e[gl_WorkGroupID.x], 0); imageStore(picture, d.length(), vec4(0)); }`);
  expect(tensors).toEqual([
    'a <float,2> Binding=0 DescriptorSet=1',
    'b <float,2>[2] Binding=0 DescriptorSet=1',
    'c <uint64_t,4> Binding=1 DescriptorSet=0 NonReadable Restrict',
    'd <bool,3>[4] Binding=2 DescriptorSet=0 NonWritable',
    'e <int,1>[] Binding=3 DescriptorSet=0',
  ]);
});

test.each([
  [
    'operands',
    `${T} const uint BOTH = gl_TensorOperandsNonTemporalARM | gl_TensorOperandsOutOfBoundsValueARM;
     layout(constant_id = 0) const int PAD = 1;
     void main() {
       uint at[] = { 1, 2 }; int v;
       tensorReadARM(t, at, v, 0);
       tensorReadARM(t, at, v, gl_TensorOperandsNonTemporalARM);
       tensorReadARM(t, at, v, BOTH, 2 - 7);
       tensorReadARM(t, at, v, 2, PAD);
       tensorWriteARM(t, at, v, gl_TensorOperandsNonTemporalARM);
     }`,
    [
      'read <int,2> int',
      'read <int,2> int mask 1',
      'read <int,2> int mask 3 else -5',
      'read <int,2> int mask 2 else PAD',
      'write <int,2> int mask 1',
    ],
  ],
  [
    'overloads on tensor types, with ranks spelt in different ways',
    `const uint TWO = 2; ${T} layout(binding = 1) uniform readonly tensorARM<int, TWO + 1> u[2];
     uint last(tensorARM<int, TWO> x) { return tensorSizeARM(x, TWO - 1); }
     uint last(readonly tensorARM<int, 4 - 1> x) { return tensorSizeARM(x, 2); }
     uint last(readonly tensorARM<int, (3)> x[2]) { return last(x[1]); }
     void main() { tensorWriteARM(t, uint[](last(t), last(u)), 1); }`,
    ['write <int,2> int', 'size <int,2> 1', 'size <int,3> 2'],
  ],
  [
    'any l-value, and any array expression',
    `${T} layout(binding = 1) writeonly buffer Out { int row[5]; int cells[]; };
     layout(binding = 2) uniform In { uint where[2]; int given[3]; };
     shared int tile[4][7]; struct S { ivec3 v; };
     uint[2] next() { return uint[](tensorSizeARM(t, 0) - 1, 0); }
     void main() {
       S s; int i = 0;
       tensorReadARM(t, where, cells[i++]);
       tensorReadARM(t, next(), row);
       tensorReadARM(t, i > 0 ? where : next(), tile[i]);
       for (; i < 3; tensorReadARM(t, where, (s.v.zyx[1]))) i++;
       tensorWriteARM(t, where, given);
     }`,
    [
      'read <int,2> int',
      'read <int,2> int[5]',
      'read <int,2> int[7]',
      'read <int,2> int',
      'write <int,2> int[3]',
      'size <int,2> 0',
    ],
  ],
  [
    'arrays sized by specialisation constants',
    `${T} layout(constant_id = 0) const uint N = 4; const uint K = 4, M = N * 2;
     void main() { int a[N], b[M], c[K]; uint at[2]; tensorReadARM(t, at, a); tensorWriteARM(t, at, b); tensorReadARM(t, at, c); }`,
    ['read <int,2> int[N]', 'write <int,2> int[M]', 'read <int,2> int[4]'],
  ],
  [
    'nonuniformEXT',
    `layout(binding = 0) uniform tensorARM<int, 1> t[];
     void main() {
       uint i = gl_LocalInvocationIndex; nonuniformEXT uint j = i;
       tensorSizeARM(t[i], 0); tensorSizeARM(t[nonuniformEXT(i)], 0); tensorSizeARM(t[j + 1], 0); tensorSizeARM(nonuniformEXT(t[i]), 0);
     }`,
    ['size <int,1> 0', ...Array(3).fill('size <int,1> NonUniform 0')],
  ],
  [
    'debugPrintfEXT',
    String.raw`#define SAY(x) debugPrintfEXT("// %d, é\t\"\101\x42\\\n", x)
     void main() { debugPrintfEXT("plain"); SAY(1); debugPrintfEXT("%v3u %f %lu", gl_WorkGroupID, max(1.0, 2.0), 1ul); }`,
    ['print plain', 'print // %d, é\t"AB\\\n int', 'print %v3u %f %lu uintx3 float uint64_t'],
  ],
  [
    'attributes and scalar layout',
    `#extension GL_EXT_control_flow_attributes2 : require
     #extension GL_EXT_scalar_block_layout : require
     #extension GL_EXT_unheard_of : enable
     ${T} layout(binding = 1, scalar) buffer B { ivec3 v[]; };
     void main() { [[unroll, partial_count(2)]] for (uint i = 0; i < 4; i++) tensorReadARM(t, uint[](i, 0), v[i].y); }`,
    ['read <int,2> int'],
  ],
])('%s', async (_, text, expected) => expect((await compiled(text)).operations).toEqual(expected));

test.each(['450', '460 core', '320 es'])('#version %s, with a byte-order mark and CRLF', async (version) => {
  const text = `\uFEFF// é\n#version ${version}\n#extension GL_ARM_tensors : enable\n${T}\nvoid main() { tensorSizeARM(t, 1); }`;
  const { operations, lines } = outline(await compileGlsl(text.replaceAll('\n', '\r\n')));
  expect([operations, lines]).toEqual([['size <int,2> 1'], [5]]);
});

test('a storage extension is enough for a narrow tensor', async () => {
  const code = await compileGlsl(`#version 460
    #extension GL_ARM_tensors : require
    #extension GL_EXT_shader_8bit_storage : require
    layout(binding = 0) uniform tensorARM<int8_t, 1> t;
    layout(binding = 1) buffer B { int8_t v; };
    void main() { tensorReadARM(t, uint[](0), v); }`);
  expect(outline(code).operations).toEqual(['read <int8_t,1> int8_t']);
});

test('an operation has the line on which its call starts, and the module names only what the user wrote', async () => {
  const text = `${T}\nvoid main() {\n  tensorWriteARM(t,\n uint[](0,\n tensorSizeARM(t, 1)),\n 1);\n#line 40\ndebugPrintfEXT("a"); }`;
  const code = await compileGlsl(shader(text), { fileName: 'größe.comp' });
  expect(outline(code).lines).toEqual([5, 3, 40]);
  expect(new TextDecoder().decode(code)).toContain('größe.comp');
  expect(new TextDecoder().decode(code)).not.toMatch(/tg__|image/);
});

test('the module holds the source as it was written, however long', async () => {
  const source = shader(`${T} // ${'\u{1F52C}é'.repeat(70_000)}\r\nvoid main() { tensorSizeARM(t, 0); }`);
  const pieces = decode(await compileGlsl(source)).instructions.filter(({ op }) => /^OpSource(Continued)?$/.test(op));
  expect(pieces).toHaveLength(3);
  expect(pieces.map(({ text }) => text).join('')).toBe(source);
});

test('every access through a buffer reference has an alignment', async () => {
  const code = await compileGlsl(`#version 460
    #extension GL_EXT_buffer_reference : require
    layout(buffer_reference) buffer R { uint n; dvec3 v; };
    layout(push_constant) uniform P { R r; };
    void main() { r.n++; r.v.yz = dvec2(1); }`);
  const { sites } = specialize(readModule(code), 'main', new Map());
  expect(sites.map(({ span }) => span.size)).toEqual([4, 4, 24, 24]);
});
