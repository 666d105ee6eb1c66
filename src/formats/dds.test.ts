import { expect, test } from 'vitest';
import { readDds, writeDds } from './dds.ts';
import { bytesOf } from './tensor-data.ts';

const counting = (length) => Uint8Array.from({ length }, (_, index) => index);
const code = (text) => Buffer.from(text).readUInt32LE();

/** A file made without the code under test, from its words by index. */
function file(words, texels = counting(8), length = 37) {
  const header = new Uint32Array(length);
  const basics = { 0: code('DDS '), 1: 124, 2: 0x100f, 3: 1, 4: 2, 5: 8, 6: 1, 7: 1, 19: 32, 20: 4, 27: 0x1000 };
  Object.assign(header, basics, length > 32 && { 21: code('DX10'), 32: 28, 33: 3, 35: 1 }, words);
  return Uint8Array.from([...bytesOf(header), ...texels]);
}
const older = (words, texels) => file(words, texels, 32);

test('writes the DX10 header, and reads it', () => {
  const image = { format: 'VK_FORMAT_R8G8B8A8_UNORM', width: 2, height: 1, levels: [counting(8)] };
  expect(writeDds(image)).toEqual(file({}));
  expect(readDds(file({}))).toEqual(image);
});

test('mip levels of an odd size go out and come back', () => {
  const image = { format: 'VK_FORMAT_R16_SFLOAT', width: 5, height: 2, levels: [20, 4, 2].map(counting) };
  expect(readDds(writeDds(image))).toEqual(image);
});

test.each([
  ['R32G32B32A32_SFLOAT', file({ 32: 2 }, counting(32))],
  ['R16G16B16A16_SINT', file({ 32: 14 }, counting(16))],
  ['D32_SFLOAT_S8_UINT', file({ 32: 20 }, counting(16))],
  ['B10G11R11_UFLOAT_PACK32', file({ 32: 26 })],
  ['R16G16_SINT', file({ 32: 38 })],
  ['R8G8_SINT', file({ 32: 52 }, counting(4))],
  ['R8G8B8_SINT', file({ 32: 134 }, counting(6))],
  ['R8_SNORM', file({ 32: 63 }, counting(2))],
  ['R16G16B16A16_SFLOAT', older({ 21: 113 }, counting(16))],
  ['B8G8R8A8_UNORM', older({ 20: 0x41, 22: 32, 23: 0xff0000, 24: 0xff00, 25: 0xff, 26: 0xff000000 })],
])('reads %s', (format, bytes) => {
  const notes = [];
  expect(readDds(bytes, (note) => notes.push(note)).format).toBe(`VK_FORMAT_${format}`);
  expect(notes).toEqual([]);
});

test.each([
  ['not a DDS file', counting(200)],
  ['ends inside its header', file({}).subarray(0, 140)],
  ['need 156 bytes, but it has 155', file({}, counting(7))],
  ['truncated', file({ 3: 2 ** 32 - 1, 4: 2 ** 32 - 1 })],
  ['no image of 2x1 has 3 mip', file({ 7: 3 })],
  ['no image of 0x1', file({ 4: 0 })],
  ['block-compressed', file({ 32: 98 })],
  ['block-compressed', older({ 21: code('DXT5') })],
  ['DXGI format 103', file({ 32: 103 })],
  ['a cube', file({ 34: 4 })],
  ['an array', file({ 35: 6 })],
])('refuses a file: %s', (message, bytes) => expect(() => readDds(bytes)).toThrow(message));
