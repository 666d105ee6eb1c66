import { expect, test } from 'vitest';
import * as Type from '../descriptor/types.ts';
import { GENERAL, makeImage, makeView, RGBA8 } from '../image/testing/makers.ts';
import { withLimits } from '../testing/profiles.ts';
import { openScene } from '../testing/scene.ts';
import { addressedBuffer, getDescriptor } from './testing/makers.ts';

const swizzled = (r) => (s) => {
  const imageView = makeView(s, makeImage(s), { components: { r: `VK_COMPONENT_SWIZZLE_${r}` } });
  return { pStorageImage: { imageView, imageLayout: GENERAL } };
};
const bytes = (range, format) => (s) => ({ pUniformBuffer: { address: addressedBuffer(s).address, range, format } });

test.each([
  [Type.STORAGE_IMAGE, 'has the swizzle g, g, b, a', swizzled('G'), swizzled('R')],
  [Type.UNIFORM_BUFFER, 'maxUniformBufferRange is 256', bytes(257), bytes(256)],
  [Type.STORAGE_BUFFER, 'maxStorageBufferRange is 512', bytes(513), bytes(512)],
  [Type.UNIFORM_TEXEL_BUFFER, 'lacks', bytes(12, 'VK_FORMAT_R8G8B8_UINT'), bytes(12, RGBA8)],
  [Type.STORAGE_TEXEL_BUFFER, 'lacks', bytes(12, 'VK_FORMAT_R8G8B8A8_SRGB'), bytes(12, RGBA8)],
])('a %s that a set would refuse is warned of', async (type, says, suspect, good) => {
  const s = await openScene({ profile: withLimits({ maxUniformBufferRange: 256, maxStorageBufferRange: 512 }) });
  getDescriptor(s, type, good(s));
  expect(s.warnings).toEqual([]);
  getDescriptor(s, type, suspect(s));
  expect(s.warnings).toMatchObject([{ id: 'WARNING-descriptor-not-portable', message: expect.stringContaining(says) }]);
});
