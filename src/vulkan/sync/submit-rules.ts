import { chained, chainedAt } from '../call/chain.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import {
  checkGroupIndex,
  checkGroupMask,
  checkSemaphoreDeviceIndex,
  checkSubmittedMask,
} from '../device/device-group-rules.ts';
import { checkFeature } from '../device/features.ts';
import type { Queue } from './queue.ts';
import { checkNarrowStages, checkStagesOnQueue, checkWideStages, hasHostStage } from './stage-rules.ts';
import { contentsOfSubmit, contentsOfSubmit2 } from './submit-info.ts';
import { SubmitRehearsal, type SubmitRules } from './submit-rehearsal.ts';

const SUBMIT_RULES: SubmitRules = {
  fence: { signaled: 'VUID-vkQueueSubmit-fence-00063', inFlight: 'VUID-vkQueueSubmit-fence-00064' },
  primary: {
    level: 'VUID-VkSubmitInfo-pCommandBuffers-00075',
    family: 'VUID-vkQueueSubmit-pCommandBuffers-00074',
    state: 'VUID-vkQueueSubmit-pCommandBuffers-00070',
    pending: 'VUID-vkQueueSubmit-pCommandBuffers-00071',
  },
  secondary: { state: 'VUID-vkQueueSubmit-pCommandBuffers-00072', pending: 'VUID-vkQueueSubmit-pCommandBuffers-00073' },
  binary: {
    signaledTwice: 'VUID-vkQueueSubmit-pSignalSemaphores-00067',
    waitedTwice: 'VUID-vkQueueSubmit-pWaitSemaphores-00068',
    neverSignaled: 'VUID-vkQueueSubmit-pWaitSemaphores-03238',
  },
  timeline: {
    rises: 'VUID-VkSubmitInfo-pSignalSemaphores-03242',
    waitDifference: 'VUID-VkSubmitInfo-pWaitSemaphores-03243',
    signalDifference: 'VUID-VkSubmitInfo-pSignalSemaphores-03244',
  },
  ownership: {
    unreleased: 'VUID-vkQueueSubmit-pSubmits-02207',
    overwritten: 'VUID-vkQueueSubmit-pSubmits-10911',
    notOwner: 'VUID-vkQueueSubmit-pSubmits-02808',
    notShared: 'VUID-vkQueueSubmit-pSubmits-04626',
  },
};

const SUBMIT2_RULES: SubmitRules = {
  fence: { signaled: 'VUID-vkQueueSubmit2-fence-04894', inFlight: 'VUID-vkQueueSubmit2-fence-04895' },
  primary: {
    level: 'VUID-VkCommandBufferSubmitInfo-commandBuffer-03890',
    family: 'VUID-vkQueueSubmit2-commandBuffer-03878',
    state: 'VUID-vkQueueSubmit2-commandBuffer-03874',
    pending: 'VUID-vkQueueSubmit2-commandBuffer-03875',
  },
  secondary: { state: 'VUID-vkQueueSubmit2-commandBuffer-03876', pending: 'VUID-vkQueueSubmit2-commandBuffer-03877' },
  binary: {
    signaledTwice: 'VUID-vkQueueSubmit2-semaphore-03868',
    waitedTwice: 'VUID-vkQueueSubmit2-semaphore-03871',
    neverSignaled: 'VUID-vkQueueSubmit2-semaphore-03873',
  },
  timeline: {
    rises: 'VUID-VkSubmitInfo2-semaphore-03882',
    waitDifference: 'VUID-VkSubmitInfo2-semaphore-03884',
    signalDifference: 'VUID-VkSubmitInfo2-semaphore-03883',
  },
  ownership: {
    // The specification states the last two for vkQueueSubmit alone.
    ...SUBMIT_RULES.ownership,
    unreleased: 'VUID-vkQueueSubmit2-commandBuffer-03879',
    overwritten: 'VUID-vkQueueSubmit2-commandBuffer-10910',
  },
};

export function* checkQueueSubmit({ queue, pSubmits, fence }: Args<'vkQueueSubmit'>, call: Path): Findings {
  const rehearsal = new SubmitRehearsal(queue, SUBMIT_RULES);
  yield* rehearsal.checkFence(fence, call.field('fence'));
  for (const [info, at] of call.field('pSubmits').each(pSubmits)) {
    for (const [stages, here] of at.field('pWaitDstStageMask').each(info.pWaitDstStageMask)) {
      yield* checkNarrowStages(queue.device, stages, 'VkSubmitInfo-pWaitDstStageMask', here);
      yield* checkStagesOnQueue(queue.family, stages, 'VUID-vkQueueSubmit-pWaitDstStageMask-00066', here);
      if (hasHostStage(stages))
        yield here.breaks('VUID-VkSubmitInfo-pWaitDstStageMask-00078', 'a queue cannot wait at the host stage.');
    }
    yield* checkProtectedSubmit(info, at);
    yield* checkGroupSubmit(queue, info, at);
    const missingValues = [...checkTimelineValues(info, at)];
    yield* missingValues;
    const contents = contentsOfSubmit(info);
    yield* rehearsal.checkBatch(missingValues.length > 0 ? { ...contents, waits: [], signals: [] } : contents, {
      waits: (index) => at.field('pWaitSemaphores', index),
      commandBuffers: (index) => at.field('pCommandBuffers', index),
      signals: (index) => at.field('pSignalSemaphores', index),
    });
  }
}

function* checkTimelineValues(info: Struct<'VkSubmitInfo'>, at: Path): Findings {
  const values = chained(info, 'VK_STRUCTURE_TYPE_TIMELINE_SEMAPHORE_SUBMIT_INFO');
  const sides = [
    ['pWaitSemaphores', values?.pWaitSemaphoreValues, 'VUID-VkSubmitInfo-pNext-03240'],
    ['pSignalSemaphores', values?.pSignalSemaphoreValues, 'VUID-VkSubmitInfo-pNext-03241'],
  ] as const;
  for (const [member, given, vuid] of sides) {
    const semaphores = info[member];
    const timeline = semaphores.find(({ isTimeline }) => isTimeline);
    if (!timeline || given?.length === semaphores.length) continue;
    yield values
      ? at
          .field(member)
          .breaks(
            vuid,
            `has ${semaphores.length} semaphores, but VkTimelineSemaphoreSubmitInfo has ${given?.length ?? 0} values for them.`,
          )
      : at
          .field(member)
          .breaks(
            'VUID-VkSubmitInfo-pWaitSemaphores-03239',
            `${timeline} is a timeline, so pNext needs a VkTimelineSemaphoreSubmitInfo.`,
          );
  }
}

function* checkProtectedSubmit(info: Struct<'VkSubmitInfo'>, at: Path): Findings {
  for (const [{ protectedSubmit }, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_PROTECTED_SUBMIT_INFO', at)) {
    if (!protectedSubmit) continue;
    yield here.field('protectedSubmit').breaks('VUID-vkQueueSubmit-queue-06448', 'the queue is not protected.');
    if (info.commandBufferCount > 0)
      yield at
        .field('pCommandBuffers')
        .breaks('VUID-VkSubmitInfo-pNext-04148', 'are not protected, but the submission is.');
  }
}

function* checkGroupSubmit({ device }: Queue, info: Struct<'VkSubmitInfo'>, at: Path): Findings {
  for (const [group, here] of chainedAt(info, 'VK_STRUCTURE_TYPE_DEVICE_GROUP_SUBMIT_INFO', at)) {
    const counts = [
      ['waitSemaphoreCount', 'VUID-VkDeviceGroupSubmitInfo-waitSemaphoreCount-00082'],
      ['commandBufferCount', 'VUID-VkDeviceGroupSubmitInfo-commandBufferCount-00083'],
      ['signalSemaphoreCount', 'VUID-VkDeviceGroupSubmitInfo-signalSemaphoreCount-00084'],
    ] as const;
    for (const [count, vuid] of counts) {
      if (group[count] !== info[count])
        yield here.field(count).breaks(vuid, `is ${group[count]}, but VkSubmitInfo's is ${info[count]}.`);
    }
    for (const member of ['pWaitSemaphoreDeviceIndices', 'pSignalSemaphoreDeviceIndices'] as const) {
      for (const [index, indexAt] of here.field(member).each(group[member])) {
        yield* checkGroupIndex(
          device,
          index,
          'VUID-VkDeviceGroupSubmitInfo-pWaitSemaphoreDeviceIndices-00085',
          indexAt,
        );
      }
    }
    for (const [mask, maskAt, index] of here.field('pCommandBufferDeviceMasks').each(group.pCommandBufferDeviceMasks)) {
      const commandBuffer = info.pCommandBuffers[index];
      const vuid = 'VUID-VkDeviceGroupSubmitInfo-pCommandBufferDeviceMasks-00086';
      if (commandBuffer) yield* checkSubmittedMask(commandBuffer, mask, vuid, maskAt);
      else yield* checkGroupMask(device, mask, { valid: vuid }, maskAt);
    }
  }
}

export function* checkQueueSubmit2({ queue, pSubmits, fence }: Args<'vkQueueSubmit2'>, call: Path): Findings {
  const rehearsal = new SubmitRehearsal(queue, SUBMIT2_RULES);
  yield* checkFeature(queue.device, 'synchronization2', 'VUID-vkQueueSubmit2-synchronization2-03866', call);
  yield* rehearsal.checkFence(fence, call.field('fence'));
  for (const [info, at] of call.field('pSubmits').each(pSubmits)) {
    if (info.flags.includes('VK_SUBMIT_PROTECTED_BIT')) {
      yield at.field('flags').breaks('VUID-vkQueueSubmit2-queue-06447', 'the queue is not protected.');
      if (info.commandBufferInfoCount > 0)
        yield at.field('flags').breaks('VUID-VkSubmitInfo2-flags-03886', 'the command buffers are not protected.');
    }
    for (const [{ commandBuffer, deviceMask }, here] of at
      .field('pCommandBufferInfos')
      .each(info.pCommandBufferInfos)) {
      // Here 0 stands for all.
      if (deviceMask === 0) continue;
      const vuid = 'VUID-VkCommandBufferSubmitInfo-deviceMask-03891';
      yield* checkSubmittedMask(commandBuffer, deviceMask, vuid, here.field('deviceMask'));
    }
    yield* checkSemaphoreInfos(queue, info, at);
    yield* rehearsal.checkBatch(contentsOfSubmit2(info), {
      waits: (index) => at.field('pWaitSemaphoreInfos', index),
      commandBuffers: (index) => at.field('pCommandBufferInfos', index, 'commandBuffer'),
      signals: (index) => at.field('pSignalSemaphoreInfos', index),
    });
  }
}

function* checkSemaphoreInfos(queue: Queue, info: Struct<'VkSubmitInfo2'>, at: Path): Findings {
  const sides = [
    ['pWaitSemaphoreInfos', 'VUID-vkQueueSubmit2-stageMask-03870'],
    ['pSignalSemaphoreInfos', 'VUID-vkQueueSubmit2-stageMask-03869'],
  ] as const;
  for (const [member, vuid] of sides) {
    for (const [{ stageMask, deviceIndex }, here] of at.field(member).each(info[member])) {
      yield* checkWideStages(queue.device, stageMask, 'VkSemaphoreSubmitInfo-stageMask', here.field('stageMask'));
      yield* checkStagesOnQueue(queue.family, stageMask, vuid, here.field('stageMask'));
      yield* checkSemaphoreDeviceIndex(queue.device, deviceIndex, here.field('deviceIndex'));
    }
  }
  const lowestFirst = info.pWaitSemaphoreInfos.toSorted((a, b) => Number(a.value - b.value));
  const highestWaits = new Map(lowestFirst.map((wait) => [wait.semaphore, wait]));
  for (const [{ semaphore, value }, here] of at.field('pSignalSemaphoreInfos').each(info.pSignalSemaphoreInfos)) {
    const wait = highestWaits.get(semaphore);
    if (semaphore.isTimeline && wait && wait.value >= value)
      yield here
        .field('value')
        .breaks('VUID-VkSubmitInfo2-semaphore-03881', `is ${value}, but the same batch waits for ${wait.value}.`);
  }
}
