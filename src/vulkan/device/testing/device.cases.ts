import { FOUR_FAMILIES, GRAPHICS, profileWith, TRANSFER } from '../../testing/profiles.ts';
import { allocatorRules, rule, table } from '../../testing/rule-cases.ts';
import { chain, link } from '../../testing/scene.ts';

const id = (rest) => `VUID-VkDeviceCreateInfo-${rest}`;
const queueId = (rest) => `VUID-VkDeviceQueueCreateInfo-${rest}`;
const queues = (...infos) => ({ pQueueCreateInfos: infos.map((info) => ({ pQueuePriorities: [1], ...info })) });
const features = (...stems) => ({ pNext: stems.map((stem) => link(`PHYSICAL_DEVICE_${stem}_FEATURES`)) });
const createDevice = (s, pAllocator) => (info) =>
  s.vk.vkCreateDevice({ pCreateInfo: { ...queues({}), ...info }, pAllocator });
const IN_GRAPHICS = { queueFamilyIndex: GRAPHICS };
const group = (count) => (s) =>
  chain('DEVICE_GROUP_DEVICE_CREATE_INFO', { pPhysicalDevices: Array(count).fill(s.physicalDevice) });
const version11 = (members) => chain('PHYSICAL_DEVICE_VULKAN_1_1_FEATURES', members);
const robust2 = (robustBufferAccess) => ({
  ...chain('PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR', { robustBufferAccess2: true }),
  ppEnabledExtensionNames: ['VK_EXT_robustness2'],
  pEnabledFeatures: { robustBufferAccess },
});
const UPDATE_AFTER_BIND = { descriptorBindingStorageBufferUpdateAfterBind: true };
const updateAfterBind = (robustBufferAccess) => ({
  ...chain('PHYSICAL_DEVICE_VULKAN_1_2_FEATURES', UPDATE_AFTER_BIND),
  pEnabledFeatures: { robustBufferAccess },
});
const PREREQUISITES = [
  [
    'VUID-VkPhysicalDeviceVariablePointersFeatures-variablePointers-01431',
    'variablePointers',
    'variablePointersStorageBuffer',
  ],
  ['VUID-VkPhysicalDeviceMultiviewFeatures-multiviewGeometryShader-00580', 'multiviewGeometryShader', 'multiview'],
  [
    'VUID-VkPhysicalDeviceMultiviewFeatures-multiviewTessellationShader-00581',
    'multiviewTessellationShader',
    'multiview',
  ],
];
const MORE_FEATURES = profileWith({
  properties: { VkPhysicalDeviceVulkan12Properties: { robustBufferAccessUpdateAfterBind: false } },
  features: {
    VkPhysicalDeviceVulkan11Features: Object.fromEntries(
      PREREQUISITES.flatMap(([, ...names]) => names).map((name) => [name, true]),
    ),
    VkPhysicalDeviceVulkan12Features: UPDATE_AFTER_BIND,
    VkPhysicalDeviceRobustness2FeaturesEXT: { robustBufferAccess2: true },
  },
});
const createInstance = (s, pAllocator) => (pCreateInfo) => s.vk.vkCreateInstance({ pCreateInfo, pAllocator });
const physicalDeviceAt = (apiVersion) => (s) =>
  s.vk.vkEnumeratePhysicalDevices({ instance: createInstance(s)({ pApplicationInfo: { apiVersion } }) })[0];
const MESSENGER = { messageSeverity: 1, messageType: 1, pfnUserCallback: Math.abs };

export default [
  rule(id('None-08095'), (s) => ({
    call: (others) =>
      createDevice(s)({
        ...chain('PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT', { descriptorBuffer: true }),
        ppEnabledExtensionNames: ['VK_EXT_descriptor_buffer', ...others],
      }),
    bad: ['VK_AMD_shader_fragment_mask'],
    good: [],
  })),
  ...table(createInstance, [
    [
      'VUID-VkApplicationInfo-apiVersion-04010',
      { pApplicationInfo: { apiVersion: 2 ** 22 - 1 } },
      { pApplicationInfo: { apiVersion: 2 ** 22 } },
    ],
    ['VUID-VkInstanceCreateInfo-pNext-04926', chain('DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT', MESSENGER), {}],
  ]),
  rule('VUID-vkDestroyInstance-instance-00629', (s) => {
    const instance = createInstance(s)({});
    const [physicalDevice] = s.vk.vkEnumeratePhysicalDevices({ instance });
    const device = s.vk.vkCreateDevice({ physicalDevice, pCreateInfo: queues({}) });
    return { call: () => s.vk.vkDestroyInstance({ instance }), mend: () => s.vk.vkDestroyDevice({ device }) };
  }),
  ...allocatorRules(
    'VUID-vkDestroyInstance-instance-00630',
    'VUID-vkDestroyInstance-instance-00631',
    (s, pAllocator) => createInstance(s, pAllocator)({}),
    (s, instance, pAllocator) => s.vk.vkDestroyInstance({ instance, pAllocator }),
  ),

  ...table(
    createDevice,
    [
      [id('None-10778'), queues(), queues({})],
      [id('queueFamilyIndex-02802'), queues(IN_GRAPHICS, IN_GRAPHICS), queues(IN_GRAPHICS, {})],
      [[id('queueFamilyIndex-02802'), id('pQueueCreateInfos-06755')], queues({}, {}), queues({})],
      [queueId('queueFamilyIndex-00381'), queues({ queueFamilyIndex: 4 }), queues({ queueFamilyIndex: 3 })],
      [
        queueId('queueCount-00382'),
        queues({ pQueuePriorities: [1, 1] }),
        queues({ ...IN_GRAPHICS, pQueuePriorities: [1, 1] }),
      ],
      ...[1.01, -0.01, NaN].map((priority) => [
        queueId('pQueuePriorities-00383'),
        queues({ pQueuePriorities: [priority] }),
        queues({ pQueuePriorities: [0] }),
      ]),
      [[queueId('flags-02861'), queueId('flags-06449')], queues({ flags: 1 }), {}],
      [id('enabledLayerCount-12384'), { enabledLayerCount: 1 }, {}],
      [id('ppEnabledLayerNames-12385'), { ppEnabledLayerNames: ['layer'], enabledLayerCount: 0 }, {}],
      [
        id('pNext-00373'),
        { ...chain('PHYSICAL_DEVICE_FEATURES_2'), pEnabledFeatures: {} },
        chain('PHYSICAL_DEVICE_FEATURES_2'),
      ],
      [id('pNext-02829'), features('VULKAN_1_1', '16BIT_STORAGE'), features('VULKAN_1_2', '16BIT_STORAGE')],
      [id('pNext-02830'), features('TIMELINE_SEMAPHORE', 'VULKAN_1_2'), features('TIMELINE_SEMAPHORE', 'VULKAN_1_3')],
      [id('pNext-06532'), features('VULKAN_1_3', 'SYNCHRONIZATION_2'), features('VULKAN_1_1', 'SYNCHRONIZATION_2')],
      [
        id('pNext-pNext'),
        chain('PHYSICAL_DEVICE_TENSOR_FEATURES_ARM'),
        { ...chain('PHYSICAL_DEVICE_TENSOR_FEATURES_ARM'), ppEnabledExtensionNames: ['VK_ARM_tensors'] },
      ],
      ['VUID-VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00375', group(2), group(1)],
    ],
    { profile: FOUR_FAMILIES },
  ),
  ...table(
    createDevice,
    [
      ...PREREQUISITES.map(([breaks, name, needed]) => [
        breaks,
        version11({ [name]: true }),
        version11({ [name]: true, [needed]: true }),
      ]),
      ['VUID-VkPhysicalDeviceRobustness2FeaturesKHR-robustBufferAccess2-04000', robust2(false), robust2(true)],
      [id('robustBufferAccess-10247'), updateAfterBind(true), updateAfterBind(false)],
    ],
    { profile: MORE_FEATURES, without: ['robustBufferAccess', 'robustBufferAccess2'] },
  ),
  ...table(
    (s) => (physicalDevice) =>
      s.vk.vkCreateDevice({
        physicalDevice,
        pCreateInfo: { ...queues({}), ppEnabledExtensionNames: ['VK_ARM_tensors'] },
      }),
    [
      [
        'VUID-vkCreateDevice-ppEnabledExtensionNames-01387',
        physicalDeviceAt('VK_API_VERSION_1_2'),
        physicalDeviceAt('VK_API_VERSION_1_3'),
      ],
    ],
  ),
  rule('VUID-vkDestroyDevice-device-05137', (s) => {
    const other = s.otherDevice();
    const fence = other.fence();
    return {
      call: () => other.vk.vkDestroyDevice(),
      mend: () => other.vk.vkDestroyFence({ fence }),
      says: `VkFence ${fence.id}`,
    };
  }),
  ...allocatorRules(
    'VUID-vkDestroyDevice-device-00379',
    'VUID-vkDestroyDevice-device-00380',
    (s, pAllocator) => createDevice(s, pAllocator)(),
    (s, device, pAllocator) => s.vk.vkDestroyDevice({ device, pAllocator }),
  ),

  ...[
    [
      'vkGetDeviceQueue',
      (info) => info,
      'VUID-vkGetDeviceQueue-queueFamilyIndex-00384',
      'VUID-vkGetDeviceQueue-queueIndex-00385',
    ],
    [
      'vkGetDeviceQueue2',
      (pQueueInfo) => ({ pQueueInfo }),
      'VUID-VkDeviceQueueInfo2-queueFamilyIndex-01842',
      'VUID-VkDeviceQueueInfo2-queueIndex-01843',
    ],
  ].flatMap(([command, wrap, familyRule, indexRule]) =>
    table(
      (s) => {
        const device = createDevice(s)(queues(IN_GRAPHICS));
        return (info) => s.vk[command]({ device, ...wrap({ ...IN_GRAPHICS, ...info }) });
      },
      [
        [familyRule, { queueFamilyIndex: TRANSFER }, {}],
        [indexRule, { queueIndex: 1 }, { queueIndex: 0 }],
      ],
      { profile: FOUR_FAMILIES },
    ),
  ),
  ...table(
    (s) => (flags) => s.vk.vkGetDeviceQueue2({ pQueueInfo: { flags } }),
    [['VUID-VkDeviceQueueInfo2-flags-06225', 1, 0]],
  ),
];
