import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeOpaqueCaptureData, encodeBlob } from './blob.ts';
import { KIND_NAMES } from './kinds.ts';

const fromHex = (text) => Uint8Array.from(text.match(/\w\w/g), (pair) => parseInt(pair, 16));

const blobs = fc.record({
  kind: fc.constantFrom(...Object.keys(KIND_NAMES)),
  number: fc.integer({ min: 0, max: 2 ** 32 - 1 }),
  size: fc.integer({ min: 8, max: 70 }),
});
const encode = ({ kind, number, size }) => encodeBlob(kind, kind === 'buffer' ? number * 65536 : number, size);

// The checksums in these were worked out with Python's binascii.crc_hqx.
test('version 1 stays as it is documented', () => {
  const bytes = fromHex('0106d5fa02000080 0000');
  expect(encodeBlob('tensorView', 0x80000002, 10)).toEqual(bytes);
  expect(decodeOpaqueCaptureData(bytes)).toEqual({
    version: 1,
    kind: 'tensorView',
    slot: 0x80000002,
    fields: [
      { name: 'version', offset: 0, size: 1, value: '1' },
      { name: 'kind', offset: 1, size: 1, value: 'tensorView' },
      { name: 'checksum', offset: 2, size: 2, value: '0xfad5' },
      { name: 'slot', offset: 4, size: 4, value: '0x80000002' },
      { name: 'padding', offset: 8, size: 2, value: 'zeros' },
    ],
  });
  expect(decodeOpaqueCaptureData(fromHex('0101c5d5020000c0'))).toMatchObject({
    kind: 'buffer',
    address: 0xc00000020000n,
  });
});

test.each([
  ['0206353402000080 ffff', 'newer', 'version 2'],
  ['000675bf02000080', 'damaged', 'no version 0'],
  ['0107845002000080', 'damaged', 'code 7'],
  ['0000000000000000', 'damaged', 'all zeros'],
  ['0106d5fa02000080 0001', 'damaged', 'byte 9'],
  ['01060000020000', 'short', '7 bytes'],
])('%s is %s', (text, cause, says) => {
  const { problem, kind, slot } = decodeOpaqueCaptureData(fromHex(text));
  expect({ ...problem, kind, slot }).toEqual({ cause, message: expect.stringContaining(says) });
});

test('what is encoded is decoded, wherever it lies in an array, and the fields cover it', () => {
  const property = fc.property(blobs, (blob) => {
    const { kind, slot, address, fields } = decodeOpaqueCaptureData(Uint8Array.of(9, ...encode(blob)).subarray(1));
    expect([kind, slot ?? Number(address >> 16n)]).toEqual([blob.kind, blob.number]);
    expect(fields.reduce((end, { offset, size }) => (offset === end ? end + size : NaN), 0)).toBe(blob.size);
  });
  fc.assert(property, { seed: 4 });
});

test('a change to any byte is noticed', () => {
  const property = fc.property(blobs, fc.integer({ min: 1, max: 255 }), (blob, change) => {
    for (let offset = 0; offset < blob.size; offset++) {
      const bytes = encode(blob);
      bytes[offset] ^= change;
      expect(decodeOpaqueCaptureData(bytes).problem?.cause).toBe('damaged');
    }
  });
  fc.assert(property, { seed: 4 });
});
