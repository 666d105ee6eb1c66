import { FOUR_FAMILIES, GRAPHICS } from '../../testing/profiles.ts';
import { needsFeature, table } from '../../testing/rule-cases.ts';
import { chain, link } from '../../testing/scene.ts';

const ON_GRAPHICS = { profile: FOUR_FAMILIES, family: GRAPHICS };
const id = (rest) => `VUID-VkSubmitInfo-${rest}`;
const groupId = (rest) => `VUID-VkDeviceGroupSubmitInfo-${rest}`;
const stage = (name) => `VK_PIPELINE_STAGE_${name}_BIT`;

const narrow = (s) => (info) => s.vk.vkQueueSubmit({ pSubmits: [info] });
const waitingAt = (fixed) => (s) => {
  const pWaitSemaphores = [s.semaphore()];
  narrow(s)({ pSignalSemaphores: pWaitSemaphores });
  return (stages = fixed) => narrow(s)({ pWaitSemaphores, pWaitDstStageMask: [stages] });
};

const VALUES = { pWaitSemaphoreValues: [0], pSignalSemaphoreValues: [1] };
const values = (changes) => link('TIMELINE_SEMAPHORE_SUBMIT_INFO', { ...VALUES, ...changes });
const GROUP = { pWaitSemaphoreDeviceIndices: [0], pCommandBufferDeviceMasks: [1], pSignalSemaphoreDeviceIndices: [0] };
const group = (changes) => [values(), link('DEVICE_GROUP_SUBMIT_INFO', { ...GROUP, ...changes })];
const chaining = (s) => {
  const timeline = [s.timeline()];
  const info = {
    pWaitSemaphores: timeline,
    pWaitDstStageMask: [stage('TRANSFER')],
    pCommandBuffers: [s.recorded()],
    pSignalSemaphores: timeline,
  };
  return (pNext) => narrow(s)({ ...info, pNext });
};
const protectedSubmit = (isProtected) => link('PROTECTED_SUBMIT_INFO', { protectedSubmit: isProtected });

const wide = (s) => (info) => s.vk.vkQueueSubmit2({ pSubmits: [info] });
const operating = (member, fixed) => (s) => {
  const semaphore = s.timeline();
  return (info = fixed) => wide(s)({ [member]: [{ semaphore, value: 1, ...info }] });
};
const running = (deviceMask, flags) => (s) => ({
  flags,
  pCommandBufferInfos: [{ commandBuffer: s.recorded(), deviceMask }],
});
const stepping = (waited, signaled) => (s) => {
  const semaphore = s.timeline();
  const infos = (list) => list.map((value) => ({ semaphore, value }));
  return { pWaitSemaphoreInfos: infos(waited), pSignalSemaphoreInfos: infos([signaled]) };
};

export default [
  ...table(waitingAt(), [
    ['VUID-vkQueueSubmit-pWaitDstStageMask-00066', stage('FRAGMENT_SHADER'), stage('COMPUTE_SHADER')],
    [id('pWaitDstStageMask-00078'), stage('HOST'), stage('TRANSFER')],
  ]),
  needsFeature(id('pWaitDstStageMask-03937'), 'synchronization2', waitingAt(0)),
  needsFeature(id('pWaitDstStageMask-04090'), 'geometryShader', waitingAt(stage('GEOMETRY_SHADER')), ON_GRAPHICS),
  needsFeature(
    id('pWaitDstStageMask-04091'),
    'tessellationShader',
    waitingAt(stage('TESSELLATION_CONTROL_SHADER')),
    ON_GRAPHICS,
  ),
  ...table(chaining, [
    [id('pWaitSemaphores-03239'), [], [values()]],
    [id('pNext-03240'), [values({ pWaitSemaphoreValues: [0, 0] })], [values()]],
    [id('pNext-03241'), [values({ pSignalSemaphoreValues: [] })], [values()]],
    [
      ['VUID-vkQueueSubmit-queue-06448', id('pNext-04148')],
      [protectedSubmit(true), values()],
      [protectedSubmit(false), values()],
    ],
    [groupId('waitSemaphoreCount-00082'), group({ pWaitSemaphoreDeviceIndices: [] }), group()],
    [groupId('commandBufferCount-00083'), group({ pCommandBufferDeviceMasks: [1, 1] }), group()],
    [groupId('signalSemaphoreCount-00084'), group({ pSignalSemaphoreDeviceIndices: [] }), group()],
    [groupId('pWaitSemaphoreDeviceIndices-00085'), group({ pSignalSemaphoreDeviceIndices: [1] }), group()],
    [groupId('pCommandBufferDeviceMasks-00086'), group({ pCommandBufferDeviceMasks: [2] }), group()],
  ]),
  ...table(narrow, [['VUID-vkQueueSubmit-queue-06448', chain('PROTECTED_SUBMIT_INFO', { protectedSubmit: true }), {}]]),

  needsFeature('VUID-vkQueueSubmit2-synchronization2-03866', 'synchronization2', (s) => () => s.vk.vkQueueSubmit2()),
  ...table(wide, [
    ['VUID-vkQueueSubmit2-queue-06447', { flags: 1 }, {}],
    [['VUID-vkQueueSubmit2-queue-06447', 'VUID-VkSubmitInfo2-flags-03886'], running(0, 1), running(0, 0)],
    ['VUID-VkCommandBufferSubmitInfo-deviceMask-03891', running(2), running(1)],
    ['VUID-VkSubmitInfo2-semaphore-03881', stepping([3, 1], 3), stepping([3, 1], 4)],
  ]),
  ...[
    ['pSignalSemaphoreInfos', 'VUID-vkQueueSubmit2-stageMask-03869'],
    ['pWaitSemaphoreInfos', 'VUID-vkQueueSubmit2-stageMask-03870'],
  ].flatMap(([member, queueRule]) => [
    ...table(operating(member), [
      [queueRule, { stageMask: stage('ALL_GRAPHICS') }, { stageMask: stage('ALL_COMMANDS') }],
      ['VUID-VkSemaphoreSubmitInfo-device-03888', { deviceIndex: 1 }, { deviceIndex: 0 }],
    ]),
    needsFeature(
      'VUID-VkSemaphoreSubmitInfo-stageMask-03929',
      'geometryShader',
      operating(member, { stageMask: stage('GEOMETRY_SHADER') }),
      ON_GRAPHICS,
    ),
    needsFeature(
      'VUID-VkSemaphoreSubmitInfo-stageMask-03930',
      'tessellationShader',
      operating(member, { stageMask: stage('TESSELLATION_CONTROL_SHADER') }),
      ON_GRAPHICS,
    ),
  ]),
];
