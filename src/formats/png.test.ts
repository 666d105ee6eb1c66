import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crc32 } from './crc32.ts';
import { readPng, whyNotPng, writePng } from './png.ts';
import { FileError } from './tensor-data.ts';
import { readTensorFile } from './tensor-file.ts';

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
/** The pass of each pixel of an 8 x 8 tile. */
const PASSES = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];

const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const chunk = (type, data) => {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return [...word(data.length), ...body, ...word(crc32(body))];
};
const range = (length) => [...Array(length).keys()];

/** A second writer, for the kinds that ours does not write. Every other row has the filter "up". */
function png({ width, height, type = 0, depth = 8, interlaced = false, samples = [], extra = [], rows }) {
  const channels = CHANNELS[type];
  rows ??= [...(interlaced ? '1234567' : '0')].flatMap((pass) => {
    const lines = range(height)
      .map((y) =>
        range(width)
          .filter((x) => !interlaced || PASSES[y % 8][x % 8] === pass)
          .map((x) => y * width + x),
      )
      .filter((pixels) => pixels.length > 0)
      .map((pixels) => pixels.flatMap((pixel) => samples.slice(pixel * channels, (pixel + 1) * channels)))
      .map((line) => line.map((sample) => sample.toString(2).padStart(depth, '0')).join(''))
      .map((bits) => bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));
    return lines.flatMap((line, y) => (y % 2 ? [2, ...line.map((byte, x) => byte - lines[y - 1][x])] : [0, ...line]));
  });
  const packed = deflateSync(Uint8Array.from(rows));
  return Uint8Array.from([
    ...[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10],
    ...chunk('IHDR', [...word(width), ...word(height), depth, type, 0, 0, Number(interlaced)]),
    ...extra.flatMap(([name, data]) => chunk(name, data)),
    ...chunk('IDAT', packed.subarray(0, 3)),
    ...chunk('IDAT', packed.subarray(3)),
    ...chunk('IEND', []),
  ]);
}

const valuesOf = ({ format, bytes }) => [...(format.includes('16') ? new Uint16Array(bytes.slice().buffer) : bytes)];
const array = (format, shape, bytes) => ({ format: `VK_FORMAT_${format}`, shape, bytes });

test('every colour type and depth is read, interlaced or not', () => {
  const kinds = Object.entries(DEPTHS).flatMap(([type, depths]) => depths.map((depth) => [Number(type), depth]));
  const size = fc.integer({ min: 1, max: 11 });
  const palette = range(768).map((index) => (index * 37) % 251);
  const property = fc.property(
    fc.constantFrom(...kinds),
    size,
    size,
    fc.boolean(),
    ([type, depth], width, height, interlaced) => {
      const samples = range(width * height * CHANNELS[type]).map(
        (index) => (index * index * 7919 + 13 * (index >> 2)) % 2 ** depth,
      );
      const picture = readPng(png({ width, height, type, depth, interlaced, samples, extra: [['PLTE', palette]] }));
      const expected =
        type === 3
          ? samples.flatMap((index) => palette.slice(3 * index, 3 * index + 3))
          : samples.map((sample) => (depth < 8 ? (sample * 255) / (2 ** depth - 1) : sample));
      expect(picture.shape).toEqual([height, width, type === 3 ? 3 : CHANNELS[type]]);
      expect(valuesOf(picture)).toEqual(expected);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test.each([
  [
    {
      type: 3,
      samples: [0, 1],
      extra: [
        ['PLTE', [1, 2, 3, 4, 5, 6]],
        ['tRNS', [9]],
      ],
    },
    [1, 2, 3, 9, 4, 5, 6, 255],
  ],
  [{ depth: 2, samples: [1, 2], extra: [['tRNS', [0, 2]]] }, [85, 255, 170, 0]],
  [
    { type: 2, depth: 16, samples: [1, 2, 3, 1, 2, 4], extra: [['tRNS', [0, 1, 0, 2, 0, 3]]] },
    [1, 2, 3, 0, 1, 2, 4, 65535],
  ],
])('transparency becomes an alpha channel: %j', (file, expected) => {
  expect(valuesOf(readPng(png({ width: 2, height: 1, ...file })))).toEqual(expected);
});

test('chunks that say nothing of the pixels are passed over, and so is what follows the end', () => {
  const file = png({
    width: 1,
    height: 1,
    samples: [7],
    extra: [
      ['iCCP', [1]],
      ['acTL', word(1)],
    ],
  });
  const { kind, tensors, notes } = readTensorFile(Uint8Array.from([...file, 1, 2, 3]), 'no extension');
  expect([kind, valuesOf(tensors.get('no extension')), notes]).toEqual([
    'png',
    [7],
    [expect.stringContaining('animated')],
  ]);
});

const plain = png({ width: 2, height: 2, samples: [1, 2, 3, 4] });

test.each([
  ['empty', new Uint8Array()],
  ['JPEG picture', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
  ['not a PNG', Buffer.from('<svg/>')],
  ['took it for text', plain.filter((byte) => byte !== 13)],
  ['checksum of its IDAT chunk at byte 33', plain.with(42, plain[42] ^ 1)],
  ['0 x 1 pixels', png({ width: 0, height: 1 })],
  ['no colour type 2 with 4 bits', png({ width: 1, height: 1, type: 2, depth: 4, rows: [] })],
  ['the limit is', png({ width: 100_000, height: 100_000, rows: [0] })],
  ['cannot unpack to', png({ width: 10_000, height: 10_000, rows: [0] })],
  ['does not unpack to 2 bytes', png({ width: 1, height: 1, rows: new Uint8Array(1 << 20) })],
  ['holds 3 of the 6 bytes', png({ width: 2, height: 2, rows: [0, 1, 2] })],
  ['unknown filter', png({ width: 1, height: 1, rows: [5, 0] })],
  ['no palette', png({ width: 1, height: 1, type: 3, samples: [0] })],
  [
    'colour 1, which its palette lacks',
    png({ width: 1, height: 1, type: 3, samples: [1], extra: [['PLTE', [1, 2, 3]]] }),
  ],
  ['needs a CgBI chunk', png({ width: 1, height: 1, samples: [0], extra: [['CgBI', []]] })],
])('a bad file is refused: %s', (says, bytes) => {
  expect(() => readTensorFile(bytes, 'PHOTO.PNG')).toThrow(says);
});

test('a file that is cut short anywhere is refused', () => {
  for (const length of range(plain.length)) expect(() => readPng(plain.subarray(0, length))).toThrow(FileError);
});

test.each([
  ['R8_UINT', [1, 2, 2], Uint8Array.of(0, 1, 254, 255), [1, 2, 2], [0, 1, 254, 255]],
  ['R8_SINT', [1, 1, 1, 3], Int8Array.of(-128, 0, 127), [1, 1, 3], [0, 128, 255]],
  ['R16_UNORM', [2, 1], Uint16Array.of(0, 258, 65535).subarray(1), [2, 1, 1], [258, 65535]],
  ['R16_SINT', [1, 1], Int16Array.of(-1), [1, 1, 1], [32767]],
  ['R8_BOOL_ARM', [1, 1, 5], Uint8Array.of(0, 1, 2, 0, 1), [1, 5, 1], [0, 255, 255, 0, 255]],
  ['R32_SFLOAT', [1, 1, 4], Float32Array.of(0, 0.25, 0.5, 1), [1, 1, 4], [0, 64, 128, 255]],
])('%s %j is written', (format, shape, bytes, pictureShape, values) => {
  const picture = readPng(writePng(array(format, shape, bytes), (note) => expect.unreachable(note)));
  expect([picture.shape, valuesOf(picture)]).toEqual([pictureShape, values]);
});

test.each([
  ['R64_SFLOAT', Float64Array.of(-1, NaN, 2, 1), '0 to 1, so 3 of 4', [0, 0, 255, 255]],
  ['R32_SINT', Int32Array.of(-1, 7, 256, 255), '0 to 255, so 2 of 4', [0, 7, 255, 255]],
])('%s values that are clamped are counted', (format, bytes, says, values) => {
  const notes = [];
  expect(valuesOf(readPng(writePng(array(format, [2, 2], bytes), (note) => notes.push(note))))).toEqual(values);
  expect(notes).toEqual([expect.stringContaining(says)]);
});

test.each([[[4]], [[2, 2, 5]], [[2, 2, 2, 3]], [[0, 3]], [[20_000, 20_000]]])('%j is no picture', (shape) => {
  expect(whyNotPng(array('R8_UINT', shape))).toContain(`[${shape.join(', ')}]`);
  expect(() => writePng(array('R8_UINT', shape, new Uint8Array()))).toThrow(RangeError);
});
