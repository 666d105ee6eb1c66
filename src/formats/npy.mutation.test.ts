import { expect, test } from 'vitest';
import { mutateBytes, mutateText, mutateZipMember } from '../testing/mutate.ts';
import { survivesMutation } from '../testing/mutation-test.ts';
import { FileError, packedSize } from './tensor-data.ts';
import { readTensorFile } from './tensor-file.ts';
import { readNpyHeader } from './npy-header.ts';
import { fixture, member, npyWith } from './testing/fixtures.ts';

const ARRAYS = [...['float32.npy', 'version2.npy', 'version3.npy'].map(fixture), member('dtypes.npz', 'i2 fortran')];
const ARCHIVES = ['stored.npz', 'zip64.npz', 'shapes.npz', 'ml-dtypes.npz'].map(fixture);

/** The header's length stays right. */
function mutateHeader(array, random) {
  const { dataOffset } = readNpyHeader(array);
  const header = Buffer.from(array.subarray(array.indexOf(0x7b), dataOffset)).toString('latin1');
  return npyWith(mutateText(header.trim(), random).slice(0, 0xffff), array.subarray(dataOffset));
}

test.each([
  ['the bytes of an .npy', 4000, (random) => mutateBytes(random.pick(ARRAYS), random)],
  ['the header of an .npy', 600, (random) => mutateHeader(random.pick(ARRAYS), random)],
  ['the bytes of an .npz', 1000, (random) => mutateBytes(random.pick(ARCHIVES), random)],
  ['a member of an .npz', 300, (random) => mutateZipMember(ARCHIVES[0], random, (bytes) => mutateBytes(bytes, random))],
])('mutating %s gives small, whole tensors or a clear error', async (name, runs, mutate) => {
  let noteCount = 0;
  const parse = (bytes) => {
    const { tensors, notes } = readTensorFile(bytes, name);
    noteCount += notes.length;
    for (const data of tensors.values()) {
      expect(data.bytes.length).toBe(packedSize(data.format, data.shape));
      expect(data.bytes.length).toBeLessThan(bytes.length);
    }
  };
  const { accepted, refused } = await survivesMutation({ runs, mutate, parse, errors: [FileError] });
  expect(Math.min(accepted, refused + noteCount)).toBeGreaterThan(runs / 20);
});
