import { readFile } from 'node:fs/promises';
import { expect, readNpyFile, test } from 'tensorglass/playwright';

test('scale.comp agrees with NumPy', async ({ gpu }) => {
  const { y } = await gpu.runShader(await readFile('scale.comp', 'utf8'), {
    inputs: { x: await readNpyFile('x.npy') },
    outputs: { y: [4, 6] },
    pushConstants: { factor: 1 / 3 },
    groups: [6, 4],
  });
  expect(y).toMatchTensor(await readNpyFile('third.npy'), {
    rtol: 1e-6,
  });
  expect(gpu.warnings).toEqual([]);
});
