import { expect, test } from 'vitest';
import { argumentTree, nearestMember } from './value-tree.ts';

function refusedTensor(pDescription, wanted = []) {
  const call = { name: 'vkCreateTensorARM', point: 0, given: { pCreateInfo: { pDescription } } };
  const tree = argumentTree(call, { wanted });
  const { children } = tree[1].children.find(({ key }) => key === 'pDescription');
  return { tree, members: Object.fromEntries(children.map((node) => [node.key, node])) };
}

test('a refused call shows the counts that would have been inferred, but keeps one that was given', () => {
  expect(refusedTensor({ pDimensions: [80, 120] }).members.dimensionCount).toMatchObject({ text: '2', implied: true });
  expect(refusedTensor({ pDimensions: [80, 120], dimensionCount: 0 }).members.dimensionCount.text).toBe('0');
});

test('a long list is cut, except for the element at fault', () => {
  const [list, fault] = ['', '[700]'].map((end) => `pCreateInfo.pDescription.pDimensions${end}`);
  const { tree, members } = refusedTensor({ pDimensions: Array(1000).fill(1) }, [fault]);
  expect([members.pDimensions.text, members.pDimensions.children.length]).toEqual(['1,000 elements', 257]);
  expect([fault, `${list}[701]`].map((path) => nearestMember(tree, path))).toEqual([fault, list]);
});

test('an address among the arguments is hexadecimal, and leads to its buffer', () => {
  const buffer = { id: 4, type: 'VkBuffer', name: 'table' };
  const call = { name: 'vkCmdBindDescriptorBuffersEXT', point: 0, given: { pBindingInfos: [{ address: 1n << 44n }] } };
  const tree = argumentTree(call, { bufferAt: (address) => (address === 1n << 44n ? buffer : undefined) });
  const { children } = tree.at(-1).children[0];
  expect(children.find(({ key }) => key === 'address')).toMatchObject({ text: '0x100000000000', object: buffer });
});
