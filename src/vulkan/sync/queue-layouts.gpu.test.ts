import { expect, test } from 'vitest';
import { bufferKernel, getDescriptor } from '../descriptor-buffer/testing/makers.ts';
import { STORAGE_IMAGE } from '../descriptor/types.ts';
import { GENERAL, makeImage, makeView, transition } from '../image/testing/makers.ts';
import { profileWith } from '../testing/profiles.ts';
import { openScene } from '../testing/scene.ts';

const STORE =
  'layout(binding = 0, rgba8) uniform image2D target; void main() { imageStore(target, ivec2(0), vec4(1)); }';
const SOURCE = 'VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL';

test('a descriptor in a buffer is compared with the layout that its image has as the dispatch runs', async () => {
  const s = await openScene();
  const kernel = await bufferKernel(s, STORE, [{ type: STORAGE_IMAGE }]);
  const image = makeImage(s);
  const pStorageImage = { imageView: makeView(s, image), imageLayout: GENERAL };
  await kernel.write(getDescriptor(s, STORAGE_IMAGE, { pStorageImage }));

  const inSecondary = s.recorded(() => [transition(s, image), kernel.record()], { secondary: true });
  await s.run(() => {
    transition(s, image, SOURCE);
    s.fill(s.buffer());
    s.vk.vkCmdExecuteCommands({ pCommandBuffers: [inSecondary] });
    transition(s, image, SOURCE, GENERAL);
  });
  expect(s.warnings).toEqual([]);

  await s.run(() => [kernel.record(), kernel.dispatch(), transition(s, image)]);
  expect(s.warnings).toMatchObject([
    { id: 'WARNING-image-layout', message: expect.stringContaining(`is in ${SOURCE}`) },
  ]);
});

test.each([
  { isIgnored: false, imageLayout: 'VK_IMAGE_LAYOUT_UNDEFINED', warnings: ['WARNING-image-layout'] },
  { isIgnored: true, imageLayout: 'VK_IMAGE_LAYOUT_UNDEFINED', warnings: [] },
  { isIgnored: true, imageLayout: SOURCE, warnings: [] },
])('$imageLayout in a slot, where descriptorBufferImageLayoutIgnored is $isIgnored', async (row) => {
  const features = { descriptorBufferImageLayoutIgnored: row.isIgnored };
  const s = await openScene({
    profile: profileWith({ features: { VkPhysicalDeviceDescriptorBufferFeaturesEXT: features } }),
  });
  const kernel = await bufferKernel(s, STORE, [{ type: STORAGE_IMAGE }]);
  const image = makeImage(s);
  const imageView = makeView(s, image);
  const [given, general] = [row.imageLayout, GENERAL].map((imageLayout) =>
    getDescriptor(s, STORAGE_IMAGE, { pStorageImage: { imageView, imageLayout } }),
  );
  await kernel.write(given);
  await s.run(() => [transition(s, image), kernel.record()]);
  expect(s.warnings.map(({ id }) => id)).toEqual(row.warnings);
  expect(given.join() === general.join()).toBe(row.isIgnored);
});
