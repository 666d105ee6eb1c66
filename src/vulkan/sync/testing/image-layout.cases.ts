import {
  aspects,
  IMAGE_DST,
  IMAGE_SRC,
  imageFlags,
  LINEAR_TILING,
  makeImage,
  NV12,
  SAMPLED,
  STORAGE,
  WHOLE_IMAGE,
} from '../../image/testing/makers.ts';
import { COMPUTE, FOUR_FAMILIES, TRANSFER } from '../../testing/profiles.ts';
import { needsFeature, rule, table } from '../../testing/rule-cases.ts';
import {
  fromTo,
  imageBarrier,
  layout,
  narrowImageBarrier,
  recordBarriers,
  wideImageBarrier,
} from './image-barriers.ts';

const AT_SUBMISSION = 'VUID-vkCmdDraw-None-09600';
const OLD_LAYOUT = 'VUID-VkImageMemoryBarrier2-oldLayout-01197';
const CLEAR_LAYOUT = 'VUID-vkCmdClearColorImage-imageLayout-00004';
const range = (members) => ({ range: members });

/** A rule, its layout, and a usage that allows the layout, if images here can have one. */
const USAGES = [
  ['oldLayout-01208', 'COLOR_ATTACHMENT'],
  ['oldLayout-01209', 'DEPTH_STENCIL_ATTACHMENT'],
  ['oldLayout-01210', 'DEPTH_STENCIL_READ_ONLY'],
  ['oldLayout-01211', 'SHADER_READ_ONLY', SAMPLED],
  ['oldLayout-01212', 'TRANSFER_SRC', IMAGE_SRC],
  ['oldLayout-01213', 'TRANSFER_DST', IMAGE_DST],
  ['oldLayout-01658', 'DEPTH_READ_ONLY_STENCIL_ATTACHMENT'],
  ['oldLayout-01659', 'DEPTH_ATTACHMENT_STENCIL_READ_ONLY'],
  ['srcQueueFamilyIndex-04065', 'DEPTH_READ_ONLY', SAMPLED],
  ['srcQueueFamilyIndex-04066', 'DEPTH_ATTACHMENT'],
  ['srcQueueFamilyIndex-04067', 'STENCIL_READ_ONLY', SAMPLED],
  ['srcQueueFamilyIndex-04068', 'STENCIL_ATTACHMENT'],
  ['srcQueueFamilyIndex-03938', 'ATTACHMENT'],
  ['srcQueueFamilyIndex-03939', 'READ_ONLY', SAMPLED],
];

function barrierCases(owner, arrange) {
  const id = (rest) => `VUID-${owner}-${rest}`;
  const usageRows = USAGES.map(([number, name, usage]) => {
    const newLayout = layout(`${name}_OPTIMAL`);
    const good = usage ? (s) => ({ newLayout, image: makeImage(s, { usage }) }) : { newLayout, oldLayout: newLayout };
    return [id(number), { newLayout }, good];
  });
  const afterTransition = (s) => {
    const call = arrange(s);
    call(fromTo('UNDEFINED', 'READ_ONLY_OPTIMAL'));
    return call;
  };
  return [
    ...table((s) => arrange(s, { usage: STORAGE }), usageRows),
    ...table(
      (s) => arrange(s, { mipLevels: 2, arrayLayers: 3 }),
      [
        [id('newLayout-01198'), fromTo('GENERAL', 'UNDEFINED'), fromTo('UNDEFINED', 'UNDEFINED')],
        [id('newLayout-01198'), fromTo('UNDEFINED', 'PREINITIALIZED'), fromTo('PREINITIALIZED', 'GENERAL')],
        [id('subresourceRange-01486'), range({ baseMipLevel: 2 }), range({ baseMipLevel: 1 })],
        [id('subresourceRange-01724'), range({ levelCount: 3 }), range({ levelCount: 2 })],
        [id('subresourceRange-01488'), range({ baseArrayLayer: 3 }), range({ baseArrayLayer: 2 })],
        [id('subresourceRange-01725'), range({ baseArrayLayer: 1, layerCount: 3 }), range({ layerCount: 3 })],
        [[id('image-09241'), id('subresourceRange-09601')], range(aspects('DEPTH')), {}],
      ],
    ),
    ...table(
      (s) => arrange(s, { format: NV12, usage: IMAGE_DST }),
      [[id('image-09242'), range(aspects('PLANE_1')), {}]],
    ),
    ...table(afterTransition, [
      [id('oldLayout-01197'), fromTo('GENERAL', 'TRANSFER_SRC_OPTIMAL'), fromTo('SHADER_READ_ONLY_OPTIMAL', 'GENERAL')],
      [id('oldLayout-01197'), fromTo('GENERAL', 'TRANSFER_SRC_OPTIMAL'), fromTo('GENERAL', 'GENERAL')],
    ]),
  ];
}

const withoutFeature = (number, members) =>
  needsFeature(`VUID-VkImageMemoryBarrier-synchronization2-${number}`, 'synchronization2', (s) => {
    const call = narrowImageBarrier(s);
    return () => call(members);
  });

const move = (s, image, members) => s.recorded(() => recordBarriers(s, imageBarrier(image, members)));
const clear = (s, image, { name = 'GENERAL', ...options } = {}) =>
  s.recorded(
    () => s.vk.vkCmdClearColorImage({ image, imageLayout: layout(name), pColor: {}, pRanges: [WHOLE_IMAGE] }),
    options,
  );
const submitAll = (s) => (pCommandBuffers) => s.vk.vkQueueSubmit({ pSubmits: [{ pCommandBuffers }] });

export default [
  ...barrierCases('VkImageMemoryBarrier', narrowImageBarrier),
  ...barrierCases('VkImageMemoryBarrier2', wideImageBarrier),
  withoutFeature('07793', fromTo('READ_ONLY_OPTIMAL', 'GENERAL')),
  withoutFeature('07794', fromTo('GENERAL', 'READ_ONLY_OPTIMAL')),
  ...table(
    (s) => {
      const call = wideImageBarrier(s);
      return (oldLayout) => call({ oldLayout, srcStageMask: 'VK_PIPELINE_STAGE_2_HOST_BIT' });
    },
    [['VUID-VkImageMemoryBarrier2-srcStageMask-03855', layout('TRANSFER_DST_OPTIMAL'), layout('PREINITIALIZED')]],
  ),
  // Two barriers of one command.
  rule(OLD_LAYOUT, (s) => {
    const image = makeImage(s, { mipLevels: 2 });
    const call = (baseMipLevel) =>
      recordBarriers(
        s,
        imageBarrier(image, range({ levelCount: 1 })),
        imageBarrier(image, { ...fromTo('TRANSFER_DST_OPTIMAL', 'GENERAL'), ...range({ baseMipLevel }) }),
      );
    return { call, bad: 0, good: 1, at: '[1].oldLayout', says: 'an earlier barrier left level 0 of VkImage' };
  }),
  rule([AT_SUBMISSION, CLEAR_LAYOUT], (s) => {
    const image = makeImage(s, { arrayLayers: 3 });
    s.submit(move(s, image, range({ layerCount: 2 })));
    const commandBuffer = clear(s, image);
    const mend = () => s.submit(move(s, image, range({ baseArrayLayer: 2 })));
    return { call: () => s.submit(commandBuffer), mend, says: 'needs layer 2 of VkImage' };
  }),
  // A refused submission leaves the layouts as they were: the twin needs the one that its first part would change.
  rule([AT_SUBMISSION, CLEAR_LAYOUT], (s) => {
    const image = makeImage(s);
    s.submit(move(s, image));
    const [leave, use] = [move(s, image, fromTo('GENERAL', 'TRANSFER_DST_OPTIMAL')), clear(s, image)];
    return { call: submitAll(s), bad: [leave, use], good: [use, leave], at: 'pCommandBuffers[1]' };
  }),
  rule([AT_SUBMISSION, OLD_LAYOUT], (s) => {
    const leaving = (initialLayout) => [
      move(s, makeImage(s, { initialLayout, ...LINEAR_TILING }), fromTo('PREINITIALIZED', 'GENERAL')),
    ];
    return { call: submitAll(s), bad: leaving(layout('UNDEFINED')), good: leaving(layout('PREINITIALIZED')) };
  }),
  // Images that are made to alias each other share their layouts.
  rule([AT_SUBMISSION, CLEAR_LAYOUT], (s) => {
    const throughTwin = (info) => {
      const memory = s.memory();
      return [move(s, makeImage(s, info, { memory })), clear(s, makeImage(s, info, { memory }))];
    };
    return { call: submitAll(s), bad: throughTwin({}), good: throughTwin(imageFlags('ALIAS')) };
  }),
  // Both halves of a transfer state the one transition.
  rule(
    [AT_SUBMISSION, OLD_LAYOUT],
    (s) => {
      const image = makeImage(s);
      const transfer = (from, to) => ({
        ...fromTo(from, to),
        srcQueueFamilyIndex: COMPUTE,
        dstQueueFamilyIndex: TRANSFER,
      });
      submitAll(s)([move(s, image), move(s, image, transfer('GENERAL', 'TRANSFER_SRC_OPTIMAL'))]);
      const acquire = (from) =>
        s.recorded(() => recordBarriers(s, imageBarrier(image, transfer(from, 'TRANSFER_SRC_OPTIMAL'))), {
          family: TRANSFER,
        });
      const call = (commandBuffer) => s.submit(commandBuffer, { queue: s.queueOf(TRANSFER) });
      return { call, bad: acquire('TRANSFER_DST_OPTIMAL'), good: acquire('GENERAL') };
    },
    { profile: FOUR_FAMILIES },
  ),
  // Work that waits may find a layout that another queue has yet to set.
  rule(
    [AT_SUBMISSION, CLEAR_LAYOUT],
    (s) => {
      const pCommandBufferInfos = [{ commandBuffer: clear(s, makeImage(s)) }];
      const call = (pWaitSemaphoreInfos) =>
        s.vk.vkQueueSubmit2({ pSubmits: [{ pCommandBufferInfos, pWaitSemaphoreInfos }] });
      return { call, bad: [], good: [{ semaphore: s.timeline(), value: 1 }] };
    },
    { profile: FOUR_FAMILIES },
  ),
  rule('UNASSIGNED-vkCmdExecuteCommands-commandBuffer-00001', (s) => {
    const image = makeImage(s);
    const first = s.recorded(() => recordBarriers(s, imageBarrier(image)), { secondary: true });
    const [bad, good] = ['TRANSFER_DST_OPTIMAL', 'GENERAL'].map((name) => clear(s, image, { name, secondary: true }));
    return { call: (second) => s.vk.vkCmdExecuteCommands({ pCommandBuffers: [first, second] }), bad, good, at: '[1]' };
  }),
  rule([AT_SUBMISSION, CLEAR_LAYOUT], (s) => {
    const image = makeImage(s);
    const pCommandBuffers = [clear(s, image, { secondary: true })];
    const primary = s.recorded(() => s.vk.vkCmdExecuteCommands({ pCommandBuffers }));
    return { call: () => s.submit(primary), mend: () => s.submit(move(s, image)) };
  }),
];
