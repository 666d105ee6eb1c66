// What the default profile advertises, at its limits, on a device with WebGPU's default limits.
import { expect, test } from 'vitest';
import { MIB } from '../../gpu/alignment.ts';
import { wordTensor } from '../descriptor/testing/makers.ts';
import { imageKernel, storageImage } from '../dispatch/testing/image-kernel.ts';
import { makeKernel, readWords, tensorAt, wordsOf } from '../dispatch/testing/kernel.ts';
import { extent } from '../image/testing/makers.ts';
import { inspectTensorView } from '../inspect.ts';
import { failureOf } from '../testing/outcomes.ts';
import { profileWith } from '../testing/profiles.ts';
import { openScene } from '../testing/scene.ts';

const unsupported = (says) => ({ name: 'UnsupportedError', message: expect.stringContaining(says) });

const WRITE_LAST = `${tensorAt(0, 't')} void main() { tensorWriteARM(t, uint[](tensorSizeARM(t, 0) - 1), 7u); }`;

const GENEROUS = profileWith({
  properties: {
    VkPhysicalDeviceProperties: {
      limits: { maxComputeWorkGroupInvocations: 1024, maxComputeSharedMemorySize: 32768 },
    },
    VkPhysicalDeviceTensorPropertiesARM: { maxTensorSize: 2 ** 30, maxPerDimensionTensorElements: 2 ** 27 },
  },
});

async function runOn(s, source, { view, memory } = wordTensor(s)) {
  const kernel = await makeKernel(s, source);
  kernel.write([view]);
  await kernel.run();
  return memory;
}

test('a shader reaches the end of a tensor of maxTensorSize', async () => {
  const s = await openScene();
  const source = `${tensorAt(0, 't', 2)} void main() { tensorWriteARM(t, uint[](4095, 8191), 7u); }`;
  const memory = await runOn(s, source, wordTensor(s, [4096, 8192]));
  expect(await readWords(s, memory, 2, 128 * MIB - 8)).toEqual([0, 7]);
});

test('a larger tensor, where a profile allows it, is copied and inspected, and only a dispatch is refused', async () => {
  const s = await openScene({ profile: GENEROUS });
  const length = 32 * MIB + 1;
  const [source, target] = [wordTensor(s, [length]), wordTensor(s, [length])];
  expect(await failureOf(() => runOn(s, WRITE_LAST, source))).toMatchObject(unsupported('binds at most 134217728'));
  await s.write(source.memory, wordsOf(5), 128 * MIB);
  await s.run(() => s.copyTensor(source.tensor, target.tensor));
  const { values } = await inspectTensorView(target.view).read({ origin: [0], extent: [2], step: [length - 1] });
  expect([...values]).toEqual([0, 5]);
});

test('a dispatch is refused an image above 128 MiB', async () => {
  const s = await openScene();
  const source =
    'layout(binding = 0, rgba8) uniform image2D image; void main() { imageStore(image, ivec2(0), vec4(1)); }';
  const kernel = await imageKernel(s, source, [storageImage({ image: extent(8192, 4097) })]);
  expect(await failureOf(() => kernel.run())).toMatchObject(unsupported('binds at most 134217728'));
});

/** Each of 256 invocations leaves a 1 in `a`, and the first adds them up. */
const summing = (declarations, more = '') => `layout(local_size_x = 256) in; ${tensorAt(0, 't')} ${declarations}
  void main() {
    uint i = gl_LocalInvocationIndex, sum = 0;
    a[a.length() - 1 - i] = uint8_t(1);
    ${more}
    barrier();
    for (uint j = 0; j < 256; j++) sum += uint(a[a.length() - 1 - j]);
    if (i == 0) tensorWriteARM(t, uint[](0), sum);
  }`;

test('the largest workgroup has all the shared memory, even as bytes', async () => {
  const s = await openScene();
  expect(await readWords(s, await runOn(s, summing('shared uint8_t a[16384];')), 1)).toEqual([256]);
});

test.each([
  ['too many invocations', 'layout(local_size_x = 32, local_size_y = 16) in; void main() {}', 'PerWorkgroup of 512'],
  ['too much shared memory', summing('shared uint a[4097];'), 'StorageSize of 16400'],
  ['shared variables that WebGPU pads', summing('shared uint a[4095], b;', 'b = i;'), 'StorageSize of 16400'],
  [
    'no room for the variable that a loop with a barrier needs',
    summing('shared uint a[4096];', 'barrier(); while (a[0] != 0) barrier();'),
    'StorageSize of 16400',
  ],
])('a workgroup with %s is refused, and the device goes on', async (_, source, says) => {
  const s = await openScene({ profile: GENEROUS });
  expect(await failureOf(() => runOn(s, source))).toMatchObject(unsupported(says));
  expect(await readWords(s, await runOn(s, WRITE_LAST), 4)).toEqual([0, 0, 0, 7]);
});
