import { CompletionContext } from '@codemirror/autocomplete';
import { javascript } from '@codemirror/lang-javascript';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { completeVulkan } from './vulkan-completion.ts';

/** The cursor is at the bar. */
function complete(text, explicit = true) {
  const state = EditorState.create({ doc: text.replace('|', ''), extensions: javascript() });
  return completeVulkan(new CompletionContext(state, text.indexOf('|'), explicit))?.options ?? [];
}
const create = (info) => `const t = vk.vkCreateTensorARM({ device, pCreateInfo: { ${info} } });`;
const DEDICATED = 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM';
const allocate = (link) => `vk.vkAllocateMemory({ pAllocateInfo: { pNext: [{ ${link} }] } })`;

test.each([
  ['vk.|', 'vkCmdDispatch', 'device'],
  ['gpu.vk.vkCr|', 'vkCreateTensorARM', 'device'],
  ['vk.vkCreateTensorARM({ | })', 'pCreateInfo', 'pTensor'],
  ['vk.vkCreateTensorARM({ device, p| })', 'pCreateInfo', 'device'],
  ['vkCreateTensorARM({ dev|})', 'device', 'flags'],
  [create('|'), 'pDescription', 'device'],
  [create('pDescription: { tiling: 0,\n | }'), 'pStrides', 'tiling'],
  [create('pDescription: { form|at: 0 }'), 'format', 'flags'],
  [create(`pDescription: { tiling: '|' }`), 'VK_TENSOR_TILING_LINEAR_ARM', 'VK_IMAGE_TILING_LINEAR'],
  [create('pDescription: { tiling: | }'), 'VK_TENSOR_TILING_LINEAR_ARM', 'format'],
  [create('pDescription: { tiling: VK_|, usage }'), 'VK_TENSOR_TILING_LINEAR_ARM', 'format'],
  [create(`pDescription: { usage: ['a', "VK_T|"] }`), 'VK_TENSOR_USAGE_SHADER_BIT_ARM', 'VK_TENSOR_TILING_LINEAR_ARM'],
  [create('pDescription: { usage: [|] }'), 'VK_TENSOR_USAGE_SHADER_BIT_ARM', 'format'],
  [allocate('|'), 'sType', 'allocationSize'],
  [allocate(`sType: '|'`), DEDICATED, 'VK_STRUCTURE_TYPE_SUBMIT_INFO'],
  [allocate(`sType: '${DEDICATED}', |`), 'tensor', 'sType'],
  ['vk.vkQueueSubmit({ pSubmits: [{}, { | }] })', 'pCommandBuffers', 'queue'],
  ['vk.vkQueueSubmit({ pSubmits: all.map((one) => ({ | })) })', 'pCommandBuffers', 'queue'],
  [`const pDescription = { | };\n${create('pDescription')}`, 'pStrides', 'pDescription'],
  [`const mine = { tiling: '|' };\n${create('pDescription: mine')}`, 'VK_TENSOR_TILING_OPTIMAL_ARM', 'VK_SUCCESS'],
  [`uploadTensor(gpu, { format: 'VK_F|' })`, 'VK_FORMAT_R8_SINT', 'format'],
])('%s offers %s, and not %s', (text, offered, absent) => {
  const labels = complete(text).map(({ label }) => label);
  expect(labels).toContain(offered);
  expect(labels).not.toContain(absent);
});

test.each([
  'Math.|',
  '// vk.|',
  'const a = { | }; const b = { a }; a.b = b;',
  `console.log('|')`,
  create('pDescription: { format: myForm| }'),
  create('unknown: { | }'),
])('%s offers nothing of Vulkan', (text) => expect(complete(text)).toEqual([]));

test('a value gets quotes only where it has none', () => {
  const applied = (value) => complete(create(`pDescription: { tiling: ${value} }`))[0].apply;
  expect([applied('|'), applied(`'|'`)]).toEqual([`'VK_TENSOR_TILING_OPTIMAL_ARM'`, 'VK_TENSOR_TILING_OPTIMAL_ARM']);
});
