import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeNpy } from './npy.ts';
import { readNpz } from './npz.ts';
import { countTo, fixture, numbersOf } from './testing/fixtures.ts';

function readWithNotes(file) {
  const notes = [];
  return { names: [...readNpz(file, (note) => notes.push(note)).keys()], notes };
}

/** Changes a field of the first entry in the directory. */
function withEntryField(file, offset, value, length) {
  const copy = Buffer.from(file);
  copy.writeUIntLE(value, copy.indexOf('PK\x01\x02') + offset, length);
  return copy;
}

const array = fixture('float32.npy');
const pair = zipSync({ 'a.npy': array, 'b.npy': array });

test.each(['stored.npz', 'zip64.npz'])('%s gives its arrays by name, in order', (name) => {
  expect([...readNpz(fixture(name))].map(([key, data]) => [key, numbersOf(data)])).toEqual([
    ['weights', [1, -2, 0.5]],
    ['größe', countTo(24)],
  ]);
});

test('a member that is inflated in many steps arrives whole', () => {
  const bytes = Uint8Array.from(countTo(600_000), (index) => 20 * Math.sin(index * index));
  const file = zipSync({ 'a.npy': writeNpy({ format: 'VK_FORMAT_R8_SINT', shape: [bytes.length], bytes }) });
  expect(file.length).toBeGreaterThan(200_000);
  expect(Buffer.compare(readNpz(file).get('a').bytes, bytes)).toBe(0);
});

test('unsupported members do not lose the others', () => {
  const { names, notes } = readWithNotes(fixture('unsupported.npz'));
  expect(names).toEqual(['good']);
  expect(notes).toHaveLength(8);
  expect(notes[0]).toMatch(/^"complex" was left out.*complex numbers/);
});

test.each([
  ['checksum does not match', withEntryField(pair, 16, 1234, 4)],
  ['does not unpack to 100 bytes', withEntryField(pair, 24, 100, 4)],
  ['encrypted', withEntryField(pair, 8, 1, 2)],
  ['zip method 14', withEntryField(pair, 10, 14, 2)],
  ['cannot unpack to 500000000', withEntryField(pair, 24, 500_000_000, 4)],
])('a member is left out with the note: %s', (message, file) => {
  expect(readWithNotes(file)).toEqual({ names: ['b'], notes: [expect.stringContaining(message)] });
});

test('an archive that was zipped by hand reads like one from NumPy', () => {
  const junk = new Uint8Array(4);
  const file = zipSync({ data: { 'A.NPY': array, '.DS_Store': junk }, __MACOSX: { '._A.NPY': junk } });
  expect(readWithNotes(file)).toEqual({ names: ['data/A'], notes: [] });
});

test.each([
  ['unpacks to 2000000224 bytes, and the limit is', withEntryField(pair, 24, 2e9, 4)],
  ['claim more bytes than it has', withEntryField(pair, 20, 1e6, 4)],
  ['truncated', pair.subarray(0, -30)],
  ['no array that can be read. "notes.txt": This is not an .npy', zipSync({ 'notes.txt': Buffer.from('hello') })],
  ['no array that can be read', zipSync({})],
  ['not an .npz file', array],
])('a refusal says: %s', (message, file) => {
  expect(() => readNpz(file)).toThrow(message);
});
