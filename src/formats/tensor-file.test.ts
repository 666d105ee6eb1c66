import { expect, test } from 'vitest';
import { readRaw } from './raw.ts';
import { MAX_FILE_BYTES } from './tensor-data.ts';
import { readTensorFile } from './tensor-file.ts';
import { fixture, member } from './testing/fixtures.ts';

test.each([
  ['npy', fixture('float32.npy'), 'WEIGHTS.BIN'],
  ['npz', fixture('stored.npz'), 'weights.npy'],
  ['raw', Uint8Array.of(1, 2, 3), 'weights.dat'],
])('a file is %s by its bytes', (kind, bytes, name) => {
  expect(readTensorFile(bytes, name).kind).toBe(kind);
});

test.each(['A.NPY', 'a.Npz'])('a damaged %s is not taken for raw bytes', (name) => {
  expect(() => readTensorFile(Buffer.from('<html>404</html>'), name)).toThrow(/This is not an \.np[yz] file/);
});

test('a scalar becomes one element, and an empty array is named', () => {
  const { tensors, notes } = readTensorFile(fixture('shapes.npz'));
  expect(tensors.get('scalar').shape).toEqual([1]);
  expect(tensors.has('empty')).toBe(false);
  expect(notes).toEqual([expect.stringMatching(/"empty" was left out.*\(0, 3\)/)]);
  expect(() => readTensorFile(member('shapes.npz', 'empty'))).toThrow('The array is empty');
});

test('a second array in one file is not dropped in silence', () => {
  const twice = Buffer.concat([fixture('float32.npy'), fixture('float32.npy')]);
  expect(readTensorFile(twice).notes).toEqual(['224 bytes after the end of the array were not read.']);
});

test('raw bytes take any shape and format that they fill', () => {
  const [bytes, format] = [new Uint8Array(12), 'VK_FORMAT_R16_SINT'];
  expect(readRaw(bytes, format).shape).toEqual([6]);
  expect(readRaw(bytes, format, [2, 3])).toEqual({ format, shape: [2, 3], bytes });
  expect(() => readRaw(bytes, format, [2, 2])).toThrow('takes 8 bytes, but the file has 12');
  expect(() => readRaw(bytes, format, [-2, -3])).toThrow('whole number above 0');
  expect(() => readRaw(bytes, 'VK_FORMAT_R64_SINT')).toThrow('not a whole number of 8-byte int64 elements');
  expect(() => readRaw(new Uint8Array(), format)).toThrow('empty');
  expect(() => readRaw(new Uint8Array(MAX_FILE_BYTES + 2), format)).toThrow('1 GiB');
});
