// What the examples do not show. The last test fails on purpose.
import { readFile } from 'node:fs/promises';
import { compileGlsl, GlslError, ValidationError } from 'tensorglass';
import type { ViewerElement } from 'tensorglass/elements';
import { expect, readNpyFile, test } from 'tensorglass/playwright';
import type { VulkanWorker } from 'tensorglass/worker';

/** So that every entry point is resolved as Node would. */
export type Others = [ViewerElement, VulkanWorker];

test.use({ launchOptions: { args: ['--js-flags=--expose-gc'] }, vulkanProfile: 'profile.json' });

const shader = await readFile('scale.comp', 'utf8');
const options = async (factor: number, groups: [number, number] = [6, 4]) => ({
  inputs: { x: await readNpyFile('x.npy') },
  outputs: { y: [4, 6] },
  pushConstants: { factor },
  groups,
});

test("keeps the user's flags, and gives their own pages WebGPU", async ({ page }) => {
  await page.route('http://localhost/', (route) => route.fulfill({ body: '' }));
  await page.goto('http://localhost/');
  const has = await page.evaluate(async () => ['gc' in globalThis, Boolean(await navigator.gpu.requestAdapter())]);
  expect(has).toEqual([true, true]);
});

test('reads a profile, takes SPIR-V and Buffers, and hands on errors and warnings', async ({ gpu }) => {
  const seen = await gpu.evaluate(({ gpu }, { bytes }) => [gpu.properties.deviceName, bytes.length], {
    bytes: Buffer.from('abc'),
  });
  expect(seen).toEqual(['From a file', 3]);
  const ramp = Int32Array.from({ length: 2 ** 21 + 5 }, (_, index) => -index).subarray(1);
  const ends = await gpu.evaluate((_, [ramp]) => [ramp?.length, ramp?.at(0), ramp?.at(-1)], [ramp]);
  expect(ends).toEqual([2 ** 21 + 4, -1, -(2 ** 21 + 4)]);

  await expect(gpu.runShader('#version 460\nvoid main() { oops; }', { groups: [1] })).rejects.toThrow(GlslError);
  await expect(gpu.runShader(new Uint32Array(5), { groups: [1] })).rejects.toThrow(ValidationError);
  await expect(readNpyFile('scale.comp')).rejects.toThrow(/^Cannot read scale.comp: /);

  const { y } = await gpu.runShader(Buffer.from(await compileGlsl(shader)), await options(1, [7, 4]));
  expect(y).toMatchTensor(await readNpyFile('x.npy'));
  const brief = { format: 'VK_FORMAT_R32_SFLOAT', shape: [4, 6], byteLength: 96 };
  expect(JSON.stringify([y, await readNpyFile('x.npy')])).toBe(JSON.stringify([brief, brief]));
  expect(y).not.toMatchTensor(await readNpyFile('third.npy'));
  expect(gpu.warnings[0]?.shader?.coordinates?.[1]).toBe(6);
});

test('fails on purpose', async ({ gpu }) => {
  const { y } = await gpu.runShader(shader, await options(1, [4, 4]));
  expect(y).toMatchTensor(await readNpyFile('x.npy'));
});
