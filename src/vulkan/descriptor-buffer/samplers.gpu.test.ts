import { expect, test } from 'vitest';
import { setLayout } from '../descriptor/testing/makers.ts';
import * as Type from '../descriptor/types.ts';
import { BIND_POINT, tensorAt } from '../dispatch/testing/kernel.ts';
import { GENERAL, makeImage, makeSampler, makeView, transition } from '../image/testing/makers.ts';
import { violationsOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';
import {
  bufferKernel,
  EMBEDDED_LAYOUT,
  getDescriptor,
  sizeOfType,
  tensorDescriptor,
  withBufferProperties,
} from './testing/makers.ts';

const type = Type.COMBINED_IMAGE_SAMPLER;
const SAMPLE = `layout(binding = 0) uniform sampler2D picture; ${tensorAt(1, 't')}
  void main() { tensorWriteARM(t, uint[](0), uint(textureLod(picture, vec2(0), 0).r)); }`;

test("a sampler must be like the layout's immutable one", async () => {
  const s = await openScene();
  const kernel = await bufferKernel(s, SAMPLE, [{ type, samplers: [makeSampler(s)] }, {}]);
  const runWith = async (info) => {
    await kernel.write(getDescriptor(s, type, { pCombinedImageSampler: { sampler: makeSampler(s, info) } }));
    await kernel.run();
  };
  await kernel.write(tensorDescriptor(s, null), 1);
  await runWith({});
  const [{ message }] = await violationsOf(() => runWith({ maxLod: 1 }));
  expect(message).toContain("whose parameters are not those of the layout's immutable VkSampler");
});

test('a slot breaks the rule on filters only if it is sampled, whatever picks it', async () => {
  const s = await openScene();
  const source = `layout(push_constant) uniform P { uint word; }; layout(binding = 0) uniform usampler2D ts[3]; shared uvec4 v;
      void main() { v = word < 3 ? textureLod(ts[word], vec2(0), 0) : uvec4(textureSize(ts[2], 0).x); }`;
  const kernel = await bufferKernel(s, source, [{ type, count: 3 }]);
  const format = 'VK_FORMAT_R8_UINT';
  const image = makeImage(s, { format });
  const picture = { imageView: makeView(s, image, { format }), imageLayout: GENERAL };
  for (const [element, filter] of ['NEAREST', 'LINEAR', 'LINEAR'].entries()) {
    const sampler = makeSampler(s, { magFilter: `VK_FILTER_${filter}` });
    await kernel.write(getDescriptor(s, type, { pCombinedImageSampler: { ...picture, sampler } }), 0, element);
  }
  await s.run(() => [transition(s, image), kernel.record(0), kernel.record(3)]);
  expect(s.warnings).toEqual([]);
  expect(await violationsOf(() => kernel.run(1))).toMatchObject([
    {
      vuid: 'VUID-vkCmdDispatch-magFilter-04553',
      message: expect.stringMatching(/at byte 32 .* is used with the linear filter of VkSampler/),
      shader: { element: 1 },
    },
  ]);
});

test("where a combined descriptor is split, a destroyed sampler is blamed on the sampler's half", async () => {
  const s = await openScene({ profile: 'awkward' });
  const [kernel, sampler] = [await bufferKernel(s, SAMPLE, [{ type }, {}]), makeSampler(s)];
  await kernel.write(getDescriptor(s, type, { pCombinedImageSampler: { sampler } }));
  await kernel.write(tensorDescriptor(s, null), 1);
  s.vk.vkDestroySampler({ sampler });
  const [{ message }] = await violationsOf(() => kernel.run());
  const start = kernel.offsetOf() + sizeOfType(s, Type.SAMPLED_IMAGE);
  expect(message).toContain(`a ${Type.SAMPLER} descriptor at byte ${start} `);
  expect(message).toContain(`refers to VkSampler ${sampler.id}, which has been destroyed`);
});

test('embedded samplers are named as such when they are not bound, or are gone', async () => {
  const s = await openScene();
  const sampler = makeSampler(s);
  const laterSets = [setLayout(s, [{ type: Type.SAMPLER, samplers: [sampler] }], { flags: EMBEDDED_LAYOUT })];
  const source = `layout(binding = 0) uniform texture2D t; layout(set = 1, binding = 0) uniform sampler embedded;
    shared vec4 v; void main() { v = textureLod(sampler2D(t, embedded), vec2(0), 0); }`;
  const kernel = await bufferKernel(s, source, [{ type: Type.SAMPLED_IMAGE }], { laterSets });
  const complaint = async () => (await violationsOf(kernel.dispatch))[0].message;
  kernel.bind();
  expect(await complaint()).toContain('vkCmdBindDescriptorBufferEmbeddedSamplersEXT has not bound it');
  s.vk.vkCmdBindDescriptorBufferEmbeddedSamplersEXT({ pipelineBindPoint: BIND_POINT, layout: kernel.layout, set: 1 });
  s.vk.vkDestroySampler({ sampler });
  expect(await complaint()).toContain('in the embedded samplers refers to VkSampler');
});

test.each([
  {
    late: 'imageView',
    word: 1,
    isAllowed: false,
    says: /binding 0\).* VkImageView \d+, which was created after the submission/,
  },
  { late: 'sampler', word: 1, isAllowed: false, says: /VkSampler \d+, which was created after the submission/ },
  { late: 'sampler', word: 0, isAllowed: false },
  { late: 'imageView', word: 1, isAllowed: true },
])('element $word is reached, and 1 has a $late newer than the submission (allowed: $isAllowed)', async (row) => {
  const s = await openScene(withBufferProperties({ allowSamplerImageViewPostSubmitCreation: row.isAllowed }));
  const source = `layout(push_constant) uniform P { uint word; }; layout(binding = 0) uniform sampler2D ts[2];
    shared ivec2 size; void main() { size = textureSize(ts[word], 0); }`;
  const [kernel, image, semaphore] = [await bufferKernel(s, source, [{ type, count: 2 }]), makeImage(s), s.timeline()];
  const make = () => ({ imageView: makeView(s, image), imageLayout: GENERAL, sampler: makeSampler(s) });
  const write = (pCombinedImageSampler, element) =>
    kernel.write(getDescriptor(s, type, { pCombinedImageSampler }), 0, element);
  const [early, commandBuffer] = [make(), s.recorded(() => kernel.record(row.word))];
  await write(early, 0);
  const pWaitSemaphoreInfos = [{ semaphore, value: 1, stageMask: 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT' }];
  s.vk.vkQueueSubmit2({ pSubmits: [{ pWaitSemaphoreInfos, pCommandBufferInfos: [{ commandBuffer }] }] });
  await write({ ...early, [row.late]: make()[row.late] }, 1);
  s.vk.vkSignalSemaphore({ pSignalInfo: { semaphore, value: 1 } });
  if (row.says) {
    const expected = { vuid: 'VUID-vkCmdDispatch-None-08116', message: expect.stringMatching(row.says) };
    expect(await violationsOf(() => s.idle())).toMatchObject([expected]);
    s.submit(commandBuffer);
  }
  expect(await s.idle()).toBe('VK_SUCCESS');
});
