import { allocatorRules, needsFeature, rule, table } from '../../testing/rule-cases.ts';
import { chain } from '../../testing/scene.ts';
import { signal, submitWide } from './submit.ts';

const signaled = (rest) => `VUID-VkSemaphoreSignalInfo-${rest}`;
const binaryAt = (initialValue) => chain('SEMAPHORE_TYPE_CREATE_INFO', { initialValue });
const exported = (kind, handleTypes) => chain(`EXPORT_${kind}_CREATE_INFO`, { handleTypes });
const needsTimeline = (breaks, call) =>
  rule(breaks, (s) => ({ call: (semaphore) => call(s, semaphore), bad: s.semaphore(), good: s.timeline() }));
const whileInFlight = (breaks, call) =>
  rule(breaks, (s) => {
    const [fence, semaphore] = [s.fence(), s.semaphore()];
    submitWide(s, [{ signals: [semaphore] }], { fence });
    return { call: () => call(s.vk, fence, semaphore), mend: () => s.vk.vkGetFenceStatus({ fence }) };
  });

export default [
  ...table(
    (s) => (pCreateInfo) => s.vk.vkCreateFence({ pCreateInfo }),
    [['VUID-VkExportFenceCreateInfo-handleTypes-01446', exported('FENCE', 1), exported('FENCE', 0)]],
  ),
  whileInFlight('VUID-vkDestroyFence-fence-01120', (vk, fence) => vk.vkDestroyFence({ fence })),
  whileInFlight('VUID-vkResetFences-pFences-01123', (vk, fence) => vk.vkResetFences({ pFences: [fence] })),
  whileInFlight('VUID-vkDestroySemaphore-semaphore-05149', (vk, _, semaphore) => vk.vkDestroySemaphore({ semaphore })),
  ...allocatorRules(
    'VUID-vkDestroyFence-fence-01121',
    'VUID-vkDestroyFence-fence-01122',
    (s, pAllocator) => s.vk.vkCreateFence({ pCreateInfo: {}, pAllocator }),
    (s, fence, pAllocator) => s.vk.vkDestroyFence({ fence, pAllocator }),
  ),
  ...allocatorRules(
    'VUID-vkDestroySemaphore-semaphore-01138',
    'VUID-vkDestroySemaphore-semaphore-01139',
    (s, pAllocator) => s.vk.vkCreateSemaphore({ pCreateInfo: {}, pAllocator }),
    (s, semaphore, pAllocator) => s.vk.vkDestroySemaphore({ semaphore, pAllocator }),
  ),
  ...table(
    (s) => (pCreateInfo) => s.vk.vkCreateSemaphore({ pCreateInfo }),
    [
      ['VUID-VkExportSemaphoreCreateInfo-handleTypes-01124', exported('SEMAPHORE', 1), exported('SEMAPHORE', 0)],
      ['VUID-VkSemaphoreTypeCreateInfo-semaphoreType-03279', binaryAt(1), binaryAt(0)],
    ],
  ),
  needsFeature(
    'VUID-VkSemaphoreTypeCreateInfo-timelineSemaphore-03252',
    'timelineSemaphore',
    (s) => () => s.timeline(),
  ),
  needsTimeline('VUID-vkGetSemaphoreCounterValue-semaphore-03255', (s, semaphore) =>
    s.vk.vkGetSemaphoreCounterValue({ semaphore }),
  ),
  needsTimeline('VUID-VkSemaphoreWaitInfo-pSemaphores-03256', (s, semaphore) =>
    s.vk.vkWaitSemaphores({ pWaitInfo: { pSemaphores: [semaphore], pValues: [0] } }),
  ),
  needsTimeline(signaled('semaphore-03257'), (s, semaphore) => signal(s, semaphore, 1)),
  ...table(
    (s) => {
      const timeline = s.timeline(5);
      return (value) => signal(s, timeline, value);
    },
    [
      [signaled('value-03258'), 5, 6],
      [signaled('value-03260'), 5 + 2 ** 31, 4 + 2 ** 31],
    ],
  ),
  rule(signaled('value-03259'), (s) => {
    const timeline = s.timeline();
    submitWide(s, [{ waits: [[timeline, 1]], signals: [[timeline, 3]] }]);
    return { call: (value) => signal(s, timeline, value), bad: 3, good: 2 };
  }),
];
