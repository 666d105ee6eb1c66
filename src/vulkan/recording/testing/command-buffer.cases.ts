import { FOUR_FAMILIES, GRAPHICS, profileWith, TRANSFER } from '../../testing/profiles.ts';
import { allocatorRules, needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { chain, ONE_TIME, SIMULTANEOUS } from '../../testing/scene.ts';

const begun = (number) => `VUID-vkBeginCommandBuffer-commandBuffer-${number}`;
const executed = (number) => `VUID-vkCmdExecuteCommands-pCommandBuffers-${number}`;
const inherited = (rest) => `VUID-VkCommandBufferInheritanceInfo-${rest}`;
const CONTINUE = 'VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT';
const FAMILIES = { profile: FOUR_FAMILIES };
const QUERIES = {
  profile: profileWith({
    features: {
      VkPhysicalDeviceFeatures: { inheritedQueries: true, pipelineStatisticsQuery: true, occlusionQueryPrecise: true },
    },
  }),
};
const masked = (deviceMask) => chain('DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO', { deviceMask });
const secondary = (s, options) => s.recorded(undefined, { secondary: true, ...options });
const execute = (s, ...pCommandBuffers) => s.vk.vkCmdExecuteCommands({ pCommandBuffers });
const beginning = (options) => (s) => {
  const commandBuffer = s.allocated(options);
  return (pBeginInfo) => s.vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo });
};
const inheriting = (fixed) => (s) => {
  const begin = beginning({ secondary: true })(s);
  return (pInheritanceInfo = fixed) => begin({ pInheritanceInfo });
};

/** `call` is refused for a command buffer and its pool until the host has waited. */
const whilePending = (breaks, call) =>
  rule(breaks, (s) => {
    const commandPool = s.pool();
    const commandBuffer = s.submit(s.recorded(undefined, { commandPool }));
    return { call: () => call(s.vk, commandBuffer, commandPool), mend: () => s.idle(), says: 'is pending' };
  });

export default [
  ...table(
    (s) => (pCreateInfo) => s.vk.vkCreateCommandPool({ pCreateInfo }),
    [
      ['VUID-vkCreateCommandPool-queueFamilyIndex-01937', { queueFamilyIndex: 1 }, { queueFamilyIndex: 0 }],
      ['VUID-VkCommandPoolCreateInfo-flags-02860', { flags: 'VK_COMMAND_POOL_CREATE_PROTECTED_BIT' }, {}],
    ],
  ),
  ...allocatorRules(
    'VUID-vkDestroyCommandPool-commandPool-00042',
    'VUID-vkDestroyCommandPool-commandPool-00043',
    (s, pAllocator) => s.vk.vkCreateCommandPool({ pCreateInfo: {}, pAllocator }),
    (s, commandPool, pAllocator) => s.vk.vkDestroyCommandPool({ commandPool, pAllocator }),
  ),
  whilePending('VUID-vkResetCommandPool-commandPool-00040', (vk, _, commandPool) =>
    vk.vkResetCommandPool({ commandPool }),
  ),
  whilePending('VUID-vkDestroyCommandPool-commandPool-00041', (vk, _, commandPool) =>
    vk.vkDestroyCommandPool({ commandPool }),
  ),
  whilePending('VUID-vkResetCommandBuffer-commandBuffer-00045', (vk, commandBuffer) =>
    vk.vkResetCommandBuffer({ commandBuffer }),
  ),
  whilePending('VUID-vkFreeCommandBuffers-pCommandBuffers-00047', (vk, commandBuffer, commandPool) =>
    vk.vkFreeCommandBuffers({ commandPool, pCommandBuffers: [commandBuffer] }),
  ),
  whilePending(begun('00049'), (vk, commandBuffer) => vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} })),
  rule('VUID-vkAllocateCommandBuffers-pAllocateInfo::commandBufferCount-arraylength', (s) => {
    const commandPool = s.pool();
    return {
      call: (commandBufferCount) =>
        s.vk.vkAllocateCommandBuffers({ pAllocateInfo: { commandPool, commandBufferCount } }),
      bad: 0,
      good: 1,
    };
  }),
  ...[(freed) => [freed], () => null].map((list) =>
    rule('VUID-vkFreeCommandBuffers-pCommandBuffers-00048', (s) => {
      const commandPool = s.pool();
      const call = (pCommandBuffers) =>
        s.vk.vkFreeCommandBuffers({ commandPool, commandBufferCount: 1, pCommandBuffers });
      const freed = s.allocated({ commandPool });
      call([freed]);
      return { call, bad: list(freed), good: [null] };
    }),
  ),
  ...table(
    (s) => (commandBuffer) => s.vk.vkResetCommandBuffer({ commandBuffer }),
    [
      [
        'VUID-vkResetCommandBuffer-commandBuffer-00046',
        (s) => s.allocated({ commandPool: s.pool(0, 0) }),
        (s) => s.allocated(),
      ],
    ],
  ),
  ...table(
    (s) => (commandBuffer) => s.vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} }),
    [
      [begun('00049'), (s) => s.begun(), (s) => s.recorded()],
      [
        begun('00050'),
        (s) => s.recorded(undefined, { commandPool: s.pool(0, 0) }),
        (s) => s.allocated({ commandPool: s.pool(0, 0) }),
      ],
      [begun('00051'), (s) => s.allocated({ secondary: true }), (s) => s.allocated()],
    ],
  ),
  ...table(beginning(), [
    [begun('02840'), { flags: [ONE_TIME, SIMULTANEOUS] }, { flags: SIMULTANEOUS }],
    ['VUID-VkCommandBufferBeginInfo-flags-09123', { flags: CONTINUE }, {}],
    ['VUID-VkDeviceGroupCommandBufferBeginInfo-deviceMask-00106', masked(3), masked(1)],
    ['VUID-VkDeviceGroupCommandBufferBeginInfo-deviceMask-00107', masked(0), masked(1)],
  ]),
  ...table(
    beginning({ secondary: true, family: GRAPHICS }),
    [
      [
        ['VUID-VkCommandBufferBeginInfo-flags-09240', 'VUID-VkCommandBufferBeginInfo-flags-06002'],
        { flags: CONTINUE, pInheritanceInfo: {} },
        { flags: [ONE_TIME, SIMULTANEOUS], pInheritanceInfo: {} },
      ],
    ],
    FAMILIES,
  ),
  ...table(inheriting(), [
    [[inherited('queryFlags-02788'), begun('00052')], { queryFlags: 1 }, {}],
    [inherited('queryFlags-02788'), { queryFlags: 2 }, {}],
    [inherited('sType-sType'), { sType: 1 }, {}],
  ]),
  ...table(
    inheriting(),
    [
      [begun('00052'), { queryFlags: 1 }, { queryFlags: 1, occlusionQueryEnable: true }],
      [inherited('queryFlags-00057'), { queryFlags: 2 }, {}],
      [inherited('pipelineStatistics-02789'), { pipelineStatistics: 2 ** 30 }, { pipelineStatistics: 1 }],
    ],
    QUERIES,
  ),
  needsFeature(
    inherited('occlusionQueryEnable-00056'),
    'inheritedQueries',
    inheriting({ occlusionQueryEnable: true }),
    QUERIES,
  ),
  needsFeature(
    inherited('pipelineStatistics-00058'),
    'pipelineStatisticsQuery',
    inheriting({ pipelineStatistics: 1 }),
    QUERIES,
  ),
  ...table(
    (s) => (commandBuffer) => s.vk.vkEndCommandBuffer({ commandBuffer }),
    [
      ['VUID-vkEndCommandBuffer-commandBuffer-00059', (s) => s.allocated(), (s) => s.begun()],
      ['VUID-vkEndCommandBuffer-commandBuffer-00059', (s) => s.recorded(), (s) => s.begun()],
    ],
  ),

  ...table(
    (s) => (commandBuffer) => execute(s, commandBuffer),
    [
      [executed('00088'), (s) => s.recorded(), secondary],
      [executed('00089'), (s) => s.begun({ secondary: true }), secondary],
      [executed('00094'), (s) => secondary(s, { family: TRANSFER }), secondary],
    ],
    FAMILIES,
  ),
  ...[
    ['00091', (s, inner) => s.submit(s.recorded(() => execute(s, inner))), 1],
    ['00092', execute, 1],
    ['00093', () => undefined, 2],
  ].map(([number, use, times]) =>
    rule(executed(number), (s) => {
      const [bad, good] = [secondary(s), secondary(s, { flags: SIMULTANEOUS })];
      for (const inner of [bad, good]) use(s, inner);
      return { call: (inner) => execute(s, ...Array(times).fill(inner)), bad, good };
    }),
  ),
  rule('VUID-vkCmdExecuteCommands-commandBuffer-09375', (s) => {
    const pCommandBuffers = [secondary(s)];
    return {
      call: (commandBuffer) => s.vk.vkCmdExecuteCommands({ commandBuffer, pCommandBuffers }),
      bad: s.begun({ secondary: true }),
      good: s.begun(),
    };
  }),
];
