// Tries to reach each rule that docs/rules.md says cannot arise, with a profile that claims what they need.
import { expect, test } from 'vitest';
import { numberOf, RULES } from '../../scripts/rules/table.ts';
import { structs } from '../registry/generated/structs.ts';
import { commandNames } from '../registry/index.ts';
import { moduleOf } from '../spirv/testing/assemble.ts';
import { bindToken, bufferOf, element, importFor, wantBuffers, wantImages } from './collection/testing/makers.ts';
import { getDescriptor } from './descriptor-buffer/testing/makers.ts';
import { BUFFER_LAYOUT, setLayout } from './descriptor/testing/makers.ts';
import { makeImage, makeView } from './image/testing/makers.ts';
import { moduleFrom } from './pipeline/testing/makers.ts';
import { distinctIds, violationsOf } from './testing/outcomes.ts';
import { profileWith } from './testing/profiles.ts';
import { chain, concurrent, openScene, TENSOR_SRC } from './testing/scene.ts';

const WANTED =
  `VK_EXT_descriptor_heap VK_ARM_tensor_controls VK_ARM_data_graph VK_EXT_frame_boundary VK_KHR_maintenance6
  VK_KHR_maintenance11 VK_EXT_mutable_descriptor_type VK_KHR_acceleration_structure VK_NV_ray_tracing
  VK_KHR_fragment_shading_rate VK_KHR_external_memory_fd VK_EXT_shader_object VK_KHR_synchronization2`.split(/\s+/);

const profile = profileWith({
  extensions: Object.fromEntries(WANTED.map((name) => [name, 1])),
  features: {
    VkPhysicalDeviceFeatures: { sparseBinding: true, sparseResidencyBuffer: true },
    VkPhysicalDeviceVulkan11Features: { protectedMemory: true, samplerYcbcrConversion: true },
    VkPhysicalDeviceMaintenance11FeaturesKHR: { maintenance11: true },
    VkPhysicalDeviceDescriptorHeapFeaturesEXT: { descriptorHeap: true },
  },
});

const tensorFlag = (name) => (s) => s.unboundTensor({}, { flags: `VK_TENSOR_CREATE_${name}_BIT_ARM` });
const tensorLink = (sType) => (s) => s.unboundTensor({}, chain(sType));
const tiled = (name) => (s) => s.unboundTensor({ tiling: `VK_TENSOR_TILING_${name}_ARM`, pDimensions: [4, 8] });
const memoryLink = (sType, members) => (s) => s.memory(256, chain(sType, members));
const accelerationStructure = (vendor) => (s) =>
  getDescriptor(s, `VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_${vendor}`, {}, {}, 16);
const HEAP_CAPABILITY = 'OpCapability DescriptorHeapEXT; OpExtension "SPV_EXT_descriptor_heap"';
const BOUNDARY = { pSubmits: [chain('FRAME_BOUNDARY_TENSORS_ARM')] };

function descriptorBuffersBefore13({ vk }) {
  const instance = vk.vkCreateInstance({ pCreateInfo: { pApplicationInfo: { apiVersion: 'VK_API_VERSION_1_2' } } });
  const ppEnabledExtensionNames = ['VK_EXT_descriptor_buffer'];
  vk.vkCreateDevice({
    physicalDevice: vk.vkEnumeratePhysicalDevices({ instance })[0],
    pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }], ppEnabledExtensionNames },
  });
}

/** The rules, the end of the ID that bars the way to them, and the first step of that way. */
const BARRED = [
  ['09842 12462', 'tiling-parameter', tiled('BLOCK_U_INTERLEAVED')],
  ['09843', 'tiling-parameter', tiled('BRICK_4_WIDE')],
  ['09833 09834', 'pNext-pNext', tensorLink('TENSOR_ROLLING_BACKING_CREATE_INFO_ARM')],
  ['13358', 'sharingMode-09723', (s) => s.unboundTensor({}, concurrent(0))],
  ['09718', 'protectedMemory-09729', tensorFlag('PROTECTED')],
  ['11396 11406 11407', 'flags-parameter', tensorFlag('DESCRIPTOR_HEAP_CAPTURE_REPLAY')],
  ['11395', 'pNext-pNext', tensorLink('OPAQUE_CAPTURE_DATA_CREATE_INFO_EXT')],
  ['11480 11481 11397', 'pCode-08740', (s) => moduleFrom(s, moduleOf({ capabilities: HEAP_CAPABILITY }))],
  ['09895 09858', 'handleTypes-09860', memoryLink('EXPORT_MEMORY_ALLOCATE_INFO', { handleTypes: 1 })],
  ['09897', 'pNext-pNext', memoryLink('IMPORT_ANDROID_HARDWARE_BUFFER_INFO_ANDROID')],
  ['09859', 'pNext-pNext', memoryLink('IMPORT_MEMORY_FD_INFO_KHR')],
  ['09683', 'pNext-pNext', (s) => s.vk.vkQueueSubmit(BOUNDARY)],
  ['09682', 'pNext-pNext', (s) => s.vk.vkQueueSubmit2(BOUNDARY)],
  ['09900', 'usage-09747', (s) => s.view(s.tensor({ usage: TENSOR_SRC }))],
  ['09900', 'usage-parameter', (s) => s.tensor({ usage: 'VK_TENSOR_USAGE_DATA_GRAPH_BIT_ARM' })],
  [
    '08003',
    'flags-parameter',
    (s) => setLayout(s, [{}], { flags: [BUFFER_LAYOUT, 'VK_DESCRIPTOR_SET_LAYOUT_CREATE_HOST_ONLY_POOL_BIT_EXT'] }),
  ],
  ['08028 08041', 'type-parameter', accelerationStructure('KHR')],
  ['08029 08042', 'type-parameter', accelerationStructure('NV')],
  [
    '09469',
    'conversion-parameter',
    (s) => makeView(s, makeImage(s), chain('SAMPLER_YCBCR_CONVERSION_INFO', { conversion: 1 })),
  ],
  ['12271', 'ppEnabledExtensionNames-01387', descriptorBuffersBefore13],
  [
    '09947',
    'pNext-pNext',
    (s) => s.vk.vkCreateCommandPool({ pCreateInfo: chain('DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM') }),
  ],
  ['08119 08605', 'flags-00915', (s) => s.unboundBuffer({ flags: 'VK_BUFFER_CREATE_SPARSE_BINDING_BIT' })],
  [
    '06401',
    'usage-parameter',
    (s) => wantImages(s, bindToken(s), [element({ usage: 'VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR' })]),
  ],
];

test.each(BARRED)('the way to %s is barred by %s', async (_, end, attempt) => {
  const s = await openScene({ profile });
  expect(distinctIds(await violationsOf(() => attempt(s)))).toContainEqual(expect.stringContaining(`-${end}`));
});

const HARMLESS = {
  '09714 09717 09719'(s) {
    const { memoryRequirements, pNext } = s.vk.vkGetTensorMemoryRequirementsARM({
      pInfo: { tensor: s.unboundTensor() },
      pMemoryRequirements: chain('MEMORY_DEDICATED_REQUIREMENTS'),
    });
    const { memoryTypeCount, memoryTypes } = s.vk.vkGetPhysicalDeviceMemoryProperties();
    expect(memoryRequirements.memoryTypeBits).toBe(2 ** memoryTypeCount - 1);
    expect(pNext).toMatchObject([{ requiresDedicatedAllocation: false }]);
    expect(memoryTypes.flatMap(({ propertyFlags }) => propertyFlags)).not.toContain('VK_MEMORY_PROPERTY_PROTECTED_BIT');
  },
  async '06407'(s) {
    const collection = wantBuffers(s, bindToken(s));
    const buffer = bufferOf(s, collection);
    const memory = importFor(s, buffer, collection);
    s.vk.vkDestroyBufferCollectionFUCHSIA({ collection });
    await s.run(() => s.fill(s.bind(buffer, { memory }), 7));
    expect([...(await s.read(memory, 0, 4))]).toEqual([7, 0, 0, 0]);
  },
};

test.each(Object.entries(HARMLESS))('no call can break %s', async (_, show) => show(await openScene({ profile })));

test('a profile cannot add the extensions that they need', async () => {
  const s = await openScene({ profile });
  const offered = s.vk.vkEnumerateDeviceExtensionProperties().map(({ extensionName }) => extensionName);
  expect(WANTED.filter((name) => offered.includes(name))).toEqual([]);
});

test('every other rule that cannot arise is of a command or a struct that does not exist', () => {
  const exists = (owner) => owner.endsWith('Spirv') || commandNames.includes(owner) || owner in structs;
  const needed = RULES.filter(({ reason, vuid }) => reason && exists(vuid.split('-')[1])).map(numberOf);
  const tried = [...BARRED.map(([numbers]) => numbers), ...Object.keys(HARMLESS)].join(' ').split(' ');
  expect(new Set(tried)).toEqual(new Set(needed));
});
