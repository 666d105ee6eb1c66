import { expect, test } from 'vitest';
import { writeDds } from '../formats/dds.ts';
import { writePng } from '../formats/png.ts';
import { bytesOf } from '../formats/tensor-data.ts';
import { countTo, npyWith } from '../formats/testing/fixtures.ts';
import { writeArray } from './array-files.ts';
import { specializationOf } from './load-shader.ts';
import { load } from './testing/load.ts';
import { buffer, dispatch, image, inGroup, npy, shader, tensor, textOf } from './testing/scenarios.ts';

const dds = (format, width, height, ...levels) =>
  writeDds({ format: `VK_FORMAT_${format}`, width, height, levels: levels.map(bytesOf) });
const png = (format, shape, bytes) => writePng({ format: `VK_FORMAT_${format}`, shape, bytes });

async function imageFrom(src, file, format, size, more = {}) {
  const { scenario, inputs } = await load(textOf([image('i', format, size, { src, ...more })]), { [src]: file });
  const { texels, levels } = inputs.images.get(scenario.resource('i'));
  const notes = scenario.warnings.map(({ warning }) => warning.message);
  return { format: texels.name.slice('VK_FORMAT_'.length), levels: levels.map((level) => [...level]), notes };
}

test.each([
  ['grey', png('R8_UNORM', [1, 1, 1], Uint8Array.of(9)), [9, 9, 9, 255]],
  ['grey and alpha', png('R8_UNORM', [1, 1, 2], Uint8Array.of(9, 3)), [9, 9, 9, 3]],
  ['16-bit colour', png('R16_UNORM', [1, 1, 3], Uint16Array.of(0x01ff, 0x0280, 0x0300)), [1, 2, 3, 255]],
])('a PNG of %s becomes RGBA', async (_, file, texel) => {
  expect((await imageFrom('a.PNG', file, 'R8G8B8A8_UNORM', [1, 1])).levels).toEqual([texel]);
});

test("an image takes its file's format, and depth loses its stencil", async () => {
  const other = await imageFrom('a.dds', dds('R8_UINT', 1, 1, Uint8Array.of(5)), 'R8_UNORM', [1, 1]);
  expect(other).toEqual({ format: 'R8_UINT', levels: [[5]], notes: [expect.stringContaining('in place of')] });
  const file = dds('D32_SFLOAT_S8_UINT', 1, 1, Uint8Array.of(1, 2, 3, 4, 5, 0, 0, 0));
  const depth = await imageFrom('a.dds', file, 'D32_SFLOAT_S8_UINT', [1, 1]);
  expect(depth).toEqual({ format: 'R32_SFLOAT', levels: [[1, 2, 3, 4]], notes: [expect.stringContaining('stencil')] });
});

test.each([
  ['SINT', 1],
  ['SNORM', 127],
])('three bytes of %s are held with an alpha of one', async (kind, one) => {
  const file = dds(`R8G8B8_${kind}`, 1, 1, Uint8Array.of(5, 6, 7));
  const held = { format: `R8G8B8A8_${kind}`, levels: [[5, 6, 7, one]], notes: [] };
  expect(await imageFrom('a.dds', file, `R8G8B8_${kind}`, [1, 1])).toEqual(held);
});

const ROWS = Uint8Array.of(0, 20, 40, 60, 100, 120, 140, 160);
const WHITE_AND_BLACK = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 1);

test.each([
  ['R8_UNORM', [4, 2], [ROWS], [[60, 100], [80]]],
  ['R8_UNORM', [4, 2], [ROWS, Uint8Array.of(2, 4)], [[2, 4], [3]]],
  ['R8_UNORM', [5, 1], [Uint8Array.of(0, 40, 255, 80, 0)], [[30, 60], [45]]],
  ['R8_UINT', [4, 2], [ROWS], [[120, 160], [160]]],
  ['R8G8B8A8_SRGB', [2, 1], [WHITE_AND_BLACK], [[188, 188, 188, 128]]],
])('fills the mip levels of %s %j', async (format, size, given, wanted) => {
  const { levels } = await imageFrom('a.dds', dds(format, ...size, ...given), format, size, {
    mips: wanted.length + 1,
  });
  expect(levels.slice(1)).toEqual(wanted);
});

const FILES = {
  'four.npy': npy('R8_UINT', [2, 2], new Uint8Array(4)),
  'one.dds': dds('R8_UINT', 1, 2, new Uint8Array(2)),
  's.comp': '#version 460',
};

test.each([
  [buffer('a', 4, { src: 'gone.npy' }), 'resources[0].buffer.src: cannot use dir/gone.npy: there is no such file'],
  [buffer('a', 4, { src: 'one.dds' }), 'This is not an .npy file'],
  [buffer('a', 5, { src: 'four.npy' }), 'its array has 4 bytes, but size is 5'],
  [tensor('a', 'R8_UINT', [4], { src: 'four.npy' }), 'its shape is [2, 2], but dims are [4]'],
  [tensor('a', 'R16_UINT', [2, 2], { src: 'four.npy' }), 'it holds uint8, but an element of VK_FORMAT_R16_UINT has 2'],
  [image('a', 'R8_UINT', [2, 2], { src: 'four.npy' }), 'must be [1, 2, 2, 1]'],
  [image('a', 'R8_UINT', [2, 1], { src: 'one.dds' }), 'it is 1 wide and 2 high, but dims are [1, 2, 1, 1]'],
  [image('a', 'R8_UINT', [1, 1], { dst: 'a.png' }), 'dst: a PNG holds only VK_FORMAT_R8G8B8A8_UNORM'],
  [image('a', 'R8G8B8_UINT', [1, 1], { dst: 'a.dds' }), 'dst: a DDS cannot hold VK_FORMAT_R8G8B8_UINT'],
  [image('a', 'R8G8B8_SINT', [1, 1], inGroup('g')), 'memory_group: an image of VK_FORMAT_R8G8B8_SINT is held with'],
  [shader('s', { type: 'SPIR-V' }), 'it is not a SPIR-V module'],
  [shader('s', { build_options: '-DA -O' }), 'build_options: "-O" is not of the form -DNAME'],
])('refusal %#', async (resource, message) => {
  const text = textOf([resource], resource.shader ? [dispatch('s', [])] : []);
  await expect(load(text, FILES)).rejects.toMatchObject({ line: 2, message: expect.stringContaining(message) });
});

const FIELDS = "[('shape', '|u1'), ('', '|V1'), ('b', '<i2')]";
const records = (descr, shape, length, fortran = 'False') =>
  npyWith(`{'descr': ${descr}, 'fortran_order': ${fortran}, 'shape': (${shape}), }`, countTo(length));

test.each([
  ['structured', records(FIELDS, '2,', 8), countTo(8)],
  ['one structured', records(FIELDS, '', 4), countTo(4)],
  ['opaque', records("'|V3'", '2,', 7), countTo(6)],
  ['complex', records("'<c8'", '1,', 8), countTo(8)],
  ['column-major', records("'|S2'", '2, 2', 8, 'True'), [0, 1, 4, 5, 2, 3, 6, 7]],
])('buffers and raw data take the bytes of %s records', async (_, file, wanted) => {
  const resources = [buffer('b', wanted.length, { src: 'a.npy' }), { raw_data: { uid: 'r', src: 'a.npy' } }];
  const { inputs } = await load(textOf(resources), { 'a.npy': file });
  expect([...inputs.bytes.values()].map((bytes) => [...bytes])).toEqual([wanted, wanted]);
});

test.each([
  [records(FIELDS, '2,', 7), 'truncated: 7 bytes are not 2 whole record(s)'],
  [records("'|V4'", '2,', 6), 'truncated: 6 bytes are not 2 whole record(s)'],
  [records("[('a', '>i4')]", '1,', 4), 'big-endian fields'],
  [records("[('a', '|O')]", '1,', 8), 'Python objects'],
])('refusal of records %#', async (file, message) => {
  await expect(load(textOf([{ raw_data: { uid: 'r', src: 'a.npy' } }]), { 'a.npy': file })).rejects.toThrow(message);
});

const warningsOf = ({ warnings }) => warnings.map(({ warning: { id, path, message } }) => `${id} ${path}: ${message}`);

test.each([
  ['R32_SINT', 'R32_SFLOAT', ['it holds int32, whose bits are read as float32']],
  ['R32_SFLOAT', 'R32_UINT', ['it holds float32, whose bits are read as uint32']],
  ['R16_SFLOAT', 'R16_SFLOAT_FPENCODING_BFLOAT16_ARM', ['it holds float16, whose bits are read as bfloat16']],
  ['R16_UINT', 'R16_SFLOAT_FPENCODING_BFLOAT16_ARM', []],
  ['R32_SINT', 'R32_UINT', []],
  ['R32_SFLOAT', 'R32_SFLOAT', []],
])('an array of %s for a tensor of %s gives the warnings %j', async (given, wanted, messages) => {
  const file = npy(given, [1], new Uint8Array(given.startsWith('R16') ? 2 : 4));
  const { scenario } = await load(textOf([tensor('t', wanted, [1], { src: 't.npy' })]), { 't.npy': file });
  expect(warningsOf(scenario)).toEqual(messages.map((message) => expect.stringContaining(message)));
});

test('warns once of push data that leaves some constants unset', async () => {
  const shaders = [4, 8].map((size) => shader(`s${size}`, { src: 's.comp', push_constants_size: size }));
  const commands = ['s4', 's8', 's8'].map((uid) => dispatch(uid, [], { push_data_ref: 'p' }));
  const text = textOf([...shaders, { raw_data: { uid: 'p', src: 'four.npy' } }], commands);
  const { scenario } = await load(text, { ...FILES, 's.comp': 'void main() {}' });
  expect(warningsOf(scenario)).toEqual([
    expect.stringMatching(/push-data commands\[1\].*"p" has 4 bytes, but push_constants_size is 8/),
  ]);
});

test('warns of a constant that the shader lacks, and of one that does not fit', async () => {
  const given = [-(2 ** 31), 2 ** 32 - 1, 2 ** 32, 1].map((value, id) => ({ id, value }));
  const { scenario } = await load(textOf([shader('s', { specialization_constants: given })]));
  const declared = [0, 1, 2].map((id) => ({ id, scalar: { kind: 'int', bits: 32 } }));
  specializationOf(scenario, scenario.resource('s'), declared);
  expect(warningsOf(scenario)).toEqual([
    expect.stringMatching(/constant-type .*\[2\].value: is 4294967296, which does not fit/),
    expect.stringMatching(/constant-id .*\[3\].id: is 3, which no constant/),
  ]);
});

test('a shader that is never dispatched is not read, but is kept from the outputs', async () => {
  expect([...(await load(textOf([shader('gone')]))).sources.shaders]).toEqual(['dir/gone.comp']);
});

test.each([
  ['R32_SFLOAT', [], 4, "{'descr': '<f4','fortran_order': False,'shape': ()}", 64],
  ['R8_BOOL_ARM', [2], 2, "{'descr': '|b1','fortran_order': False,'shape': (2,)}", 80],
  ['R16_SFLOAT_FPENCODING_BFLOAT16_ARM', [1, 2], 4, "{'descr': '<V2','fortran_order': False,'shape': (1, 2)}", 80],
  ['R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM', [1], 1, "{'descr': '<V1','fortran_order': False,'shape': (1,)}", 80],
])("saves %s with the header of Arm's runner", (format, shape, size, dictionary, headerSize) => {
  const file = Buffer.from(writeArray({ format: `VK_FORMAT_${format}`, shape, bytes: new Uint8Array(size) }));
  const length = String.fromCharCode(headerSize - 10, 0);
  expect(file.toString('latin1')).toBe(
    `${`\x93NUMPY\x01\x00${length}${dictionary}`.padEnd(headerSize - 1)}\n${'\0'.repeat(size)}`,
  );
});
