import { expect, test } from 'vitest';
import { mutateBytes, mutateWords } from '../testing/mutate.ts';
import { survivesMutation } from '../testing/mutation-test.ts';
import { readDds, writeDds } from './dds.ts';
import { FileError } from './tensor-data.ts';

const sample = (format, width, height, sizes) =>
  writeDds({ format: `VK_FORMAT_${format}`, width, height, levels: sizes.map((size) => new Uint8Array(size).fill(7)) });
const samples = [sample('R8G8B8A8_UNORM', 4, 2, [32, 8, 4]), sample('D32_SFLOAT_S8_UINT', 2, 2, [32])];

test('a mutated DDS is refused clearly, or read as an image that can be written again', async () => {
  const { accepted, refused } = await survivesMutation({
    runs: 2000,
    mutate: (random) => random.pick([mutateBytes, mutateWords])(random.pick(samples), random),
    parse(bytes) {
      const image = readDds(bytes);
      expect(readDds(writeDds(image))).toEqual(image);
    },
    errors: [FileError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(200);
});
