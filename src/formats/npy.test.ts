import { describe, expect, test } from 'vitest';
import { elementFormats, elementSize } from './element-formats.ts';
import { readNpy, writeNpy } from './npy.ts';
import { FileError } from './tensor-data.ts';
import { countTo, fixture, member, npyWith, numbersOf } from './testing/fixtures.ts';

const header = (descr, shape) => `{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}, }`;

describe.each([
  ['b1', 'R8_BOOL_ARM'],
  ...[1, 2, 4, 8].map((size) => [`u${size}`, `R${size * 8}_UINT`]),
  ...[1, 2, 4, 8].map((size) => [`i${size}`, `R${size * 8}_SINT`]),
  ...[2, 4, 8].map((size) => [`f${size}`, `R${size * 8}_SFLOAT`]),
])('dtype %s', (code, name) => {
  test.each(['', ' big', ' fortran'])('reads%s, and writes what NumPy writes', (variant) => {
    const data = readNpy(member('dtypes.npz', code + variant));
    expect(data).toMatchObject({ format: `VK_FORMAT_${name}`, shape: [2, 3, 4] });
    expect(numbersOf(data)).toEqual(countTo(24).map((value) => (code === 'b1' ? Math.sign(value) : value)));
    expect(writeNpy(data)).toEqual(member('dtypes.npz', code));
  });
});

test('a typed array is written, and an ArrayBuffer read', () => {
  const bytes = Float32Array.of(9, 1, 2).subarray(1);
  const file = writeNpy({ format: 'VK_FORMAT_R32_SFLOAT', shape: [2], bytes });
  expect(numbersOf(readNpy(file.buffer))).toEqual([1, 2]);
});

test.each(['version2.npy', 'version3.npy'])('%s reads as version 1 does', (name) => {
  expect(readNpy(fixture(name))).toEqual(readNpy(fixture('float32.npy')));
});

test.each(['scalar', 'empty', 'row', 'rank13', 'rank14', 'rank15', 'rank16', 'aligned'])(
  'the header of %s is padded as NumPy pads it',
  (name) => {
    expect(writeNpy(readNpy(member('shapes.npz', name)))).toEqual(member('shapes.npz', name));
  },
);

test('Fortran order is undone at rank 6', () => {
  expect(numbersOf(readNpy(member('shapes.npz', 'rank6')))).toEqual(countTo(48));
});

test.each([
  "{'descr': '<i2', 'fortran_order': False, 'shape': (1L, 2L), }    \n",
  "{u'descr': u'<i2', u'fortran_order': True, u'shape': (1, 2)}",
  '{"shape":(1,2,),"fortran_order":False,"descr":"=i2"}\r\n',
  header('int16', '( 1, 2 )'),
])('the header %j is understood', (text) => {
  const data = readNpy(npyWith(text, [1, 0, 0xfe, 0xff]));
  expect([data.shape, numbersOf(data)]).toEqual([
    [1, 2],
    [1, -2],
  ]);
});

test('the file is left as it was, also when it is a Buffer', () => {
  const file = Buffer.from(member('dtypes.npz', 'f4 big'));
  readNpy(file).bytes.fill(0);
  expect(new Uint8Array(file)).toEqual(member('dtypes.npz', 'f4 big'));
});

test('the types of ml_dtypes read as their formats, or as bytes where the file does not say', () => {
  for (const name of ['bfloat16', 'e5m2'])
    expect(numbersOf(readNpy(member('ml-dtypes.npz', name)))).toEqual([1, -2, 0.5]);
  expect(writeNpy(readNpy(member('ml-dtypes.npz', 'bfloat16')))).toEqual(member('ml-dtypes.npz', 'bfloat16'));

  const notes = [];
  const data = readNpy(member('ml-dtypes.npz', 'e4m3'), (note) => notes.push(note));
  expect(data.format).toBe('VK_FORMAT_R8_UINT');
  expect(numbersOf({ ...data, format: 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM' })).toEqual([1, -2, 0.5]);
  expect(notes).toEqual([expect.stringContaining('View it as float8')]);
});

test.each(elementFormats)('%s loses no bit when saved', (format) => {
  const data = { format, shape: [256 / elementSize(format)], bytes: Uint8Array.from(countTo(256)) };
  expect(readNpy(writeNpy(data))).toMatchObject({ shape: data.shape, bytes: data.bytes });
});

test.each([
  ['VK_FORMAT_R16_SNORM', '<i2'],
  ['VK_FORMAT_R16_USCALED', '<u2'],
  ['VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM', '|u1'],
])('%s is saved as %s', (format, descr) => {
  const file = writeNpy({ format, shape: [1], bytes: new Uint8Array(elementSize(format)) });
  expect(Buffer.from(file).toString()).toContain(`'descr': '${descr}'`);
});

test('bytes that do not fill the shape are not written', () => {
  expect(() => writeNpy({ format: 'VK_FORMAT_R16_UINT', shape: [2], bytes: new Uint8Array(3) })).toThrow(
    '4 bytes, not 3',
  );
});

test.each([
  ['complex', /'<c8'.*complex numbers.*a\.real/],
  ['object', /pickled Python objects/],
  ['structured', /structured dtype.*each field/],
  ['unicode', /'<U2'.*strings/],
  ['bytes', /byte strings/],
  ['datetime', /datetimes.*np\.int64/],
  ['timedelta', /time differences/],
  ['longdouble', /astype\(np\.float64\)/],
])('a %s dtype is refused with the cause and the fix', (name, message) => {
  expect(() => readNpy(member('unsupported.npz', name))).toThrow(message);
});

test('a file that is cut anywhere is called truncated', () => {
  const file = fixture('float32.npy');
  for (let length = 1; length < file.length; length++)
    expect(() => readNpy(file.subarray(0, length))).toThrow('truncated');
  expect(() => readNpy(file.subarray(0, -6))).toThrow('needs 96 bytes of data, but only 90');
});

test.each([
  ['is empty', new Uint8Array()],
  ['not an .npy file', Buffer.from('1,2,3')],
  ['version 4.0', fixture('float32.npy').with(6, 4)],
  ['header claims', fixture('version2.npy').with(11, 0x7f)],
  ["no valid 'fortran_order'", npyWith("{'descr': '<f4', 'shape': ()}")],
  ["'-1' in its shape", npyWith(header('<f4', '(-1,)'))],
  ['65 dimensions', npyWith(header('<f4', `(${'1,'.repeat(65)})`))],
  ['truncated', npyWith(header('<f4', '(99999999999, 99999999999)'))],
  ["dtype 'Mystery', which is unknown", npyWith(header('Mystery', '()'))],
])('a refusal says: %s', (message, file) => {
  expect(() => readNpy(file)).toThrow(FileError);
  expect(() => readNpy(file)).toThrow(message);
});
