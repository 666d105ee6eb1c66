import { expect, test } from 'vitest';
import { structs } from './generated/structs.ts';
import { issueHandle } from './handle.ts';
import * as registry from './index.ts';

test.each([
  ['VK_WHOLE_SIZE', 2n ** 64n - 1n],
  ['VK_QUEUE_FAMILY_EXTERNAL', 0xffff_fffen],
  ['VK_API_VERSION_1_3', 0x40_3000n],
  ['VK_ERROR_DEVICE_LOST', -4n],
  ['VK_STRUCTURE_TYPE_TENSOR_CREATE_INFO_ARM', 1_000_460_000n],
  ['VK_FORMAT_FEATURE_2_TENSOR_SHADER_BIT_ARM', 1n << 39n],
  ['VK_PIPELINE_STAGE_2_TRANSFER_BIT', 0x1000n],
  ['constructor', undefined],
])('the value of %s', (name, value) => {
  expect(registry.constantValue(name)).toBe(value);
});

test('every type, count and chain that a schema names exists', () => {
  const commands = registry.commandNames.map(registry.commandSchema);
  for (const fields of [
    ...commands.map(({ params }) => params),
    ...Object.values(structs).map(({ fields }) => fields),
  ]) {
    for (const { kind, type, count } of fields) {
      if (kind === 'struct') expect(structs).toHaveProperty(type);
      if (kind === 'enum') expect(registry.enumNames(type), type).not.toEqual([]);
      if (count) expect(fields.map(({ name }) => name)).toContain(count);
    }
  }
  const links = Object.values(structs).flatMap(({ extendedBy = [] }) => extendedBy);
  expect(links.filter((sType) => !registry.structNameOf(sType))).toEqual([]);
});

test('tells offered commands from other ones and from misspellings', () => {
  const names = ['vkCreateTensorARM', 'vkCmdDraw', 'vkCmdDrew', 'toString'];
  expect(names.map(registry.isVulkanCommand)).toEqual([true, true, false, false]);
  expect(names.map((name) => registry.commandSchema(name) !== undefined)).toEqual([true, false, false, false]);
});

test('a requirement is met by all of one alternative', () => {
  const requirement = 'VK_VERSION_1_3,VK_a+VK_b';
  const enabled = [['VK_VERSION_1_3'], ['VK_a', 'VK_b'], ['VK_a'], []];
  expect(enabled.map((names) => registry.isMet(requirement, new Set(names)))).toEqual([true, true, false, false]);
  expect(registry.describeRequirement(requirement)).toBe('Vulkan 1.3 or VK_a with VK_b');
});

test.each([
  ['vkcreatetensorarm', 'vkCreateTensorARM'],
  ['vkCreateTensor', 'vkCreateTensorARM'],
  ['zzz', undefined],
])('the nearest command to %s', (name, nearest) => {
  expect(registry.nearestName(name, registry.commandNames)).toBe(nearest);
});

test('a copy of a handle is not a handle', () => {
  const handle = issueHandle('VkFence', 1);
  expect([handle, { ...handle }, null].map(registry.isHandle)).toEqual([true, false, false]);
});
