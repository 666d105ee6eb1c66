import { chainedAt } from '../call/chain.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkGroupMask } from '../device/device-group-rules.ts';
import { RecordedLayouts } from '../sync/image-layouts.ts';
import type { CommandBuffer } from './command-buffer.ts';
import { checkInheritance } from './inheritance-rules.ts';

const SIMULTANEOUS = 'VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT';
const RESETTABLE = 'VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT';

/** The implicit rules of every recorded command. */
export function* checkRecording(
  command: string,
  queues: readonly string[],
  commandBuffer: CommandBuffer,
  call: Path,
): Findings {
  if (commandBuffer.state !== 'recording') {
    const message = `${commandBuffer.describeState()}, but must be recording.`;
    yield call.field('commandBuffer').breaks(`VUID-${command}-commandBuffer-recording`, message);
  }
  const { pool } = commandBuffer;
  if (!pool.family.canDo(queues)) {
    const message = `${pool} is for queue family ${pool.family.index}, which has none of ${queues.join(', ')}.`;
    yield call.field('commandBuffer').breaks(`VUID-${command}-commandBuffer-cmdpool`, message);
  }
}

export function* checkNotPending(commandBuffer: CommandBuffer, vuid: string, at: Path): Findings {
  if (commandBuffer.isPending) yield at.breaks(vuid, `${commandBuffer.describeState()}.`);
}

/** What a command buffer must be in order to be submitted or executed. */
export function* checkRunnable(
  commandBuffer: CommandBuffer,
  vuids: { state: string; pending: string },
  at: Path,
): Findings {
  const { state, recording } = commandBuffer;
  if (state !== 'executable' && state !== 'pending') {
    yield at.breaks(vuids.state, `${commandBuffer.describeState()}, but must be executable.`);
  } else if (state === 'pending' && !recording.isSimultaneous) {
    yield at.breaks(vuids.pending, `${commandBuffer.describeState()}, and it was begun without ${SIMULTANEOUS}.`);
  }
}

export function* checkFree(
  { commandBufferCount, pCommandBuffers }: Args<'vkFreeCommandBuffers'>,
  call: Path,
): Findings {
  const at = call.field('pCommandBuffers');
  const vuid = 'VUID-vkFreeCommandBuffers-pCommandBuffers-00048';
  if (commandBufferCount > 0 && !pCommandBuffers)
    yield at.breaks(vuid, `is NULL, but commandBufferCount is ${commandBufferCount}.`);
  yield* at.release(vuid);
  for (const [commandBuffer, here] of at.each(pCommandBuffers)) {
    if (commandBuffer) yield* checkNotPending(commandBuffer, 'VUID-vkFreeCommandBuffers-pCommandBuffers-00047', here);
  }
}

export function* checkReset({ commandBuffer }: Args<'vkResetCommandBuffer'>, call: Path): Findings {
  const at = call.field('commandBuffer');
  yield* checkNotPending(commandBuffer, 'VUID-vkResetCommandBuffer-commandBuffer-00045', at);
  if (!commandBuffer.pool.flags.includes(RESETTABLE)) {
    yield at.breaks(
      'VUID-vkResetCommandBuffer-commandBuffer-00046',
      `${commandBuffer.pool} was created without ${RESETTABLE}.`,
    );
  }
}

export function* checkBegin({ commandBuffer, pBeginInfo: info }: Args<'vkBeginCommandBuffer'>, call: Path): Findings {
  const { state, pool, isSecondary } = commandBuffer;
  const at = call.field('pBeginInfo');
  if (state === 'recording' || state === 'pending') {
    yield call
      .field('commandBuffer')
      .breaks('VUID-vkBeginCommandBuffer-commandBuffer-00049', `${commandBuffer.describeState()}.`);
  }
  if (state !== 'initial' && !pool.flags.includes(RESETTABLE)) {
    const message = `${commandBuffer.describeState()}, and ${pool} was created without ${RESETTABLE}.`;
    yield call.field('commandBuffer').breaks('VUID-vkBeginCommandBuffer-commandBuffer-00050', message);
  }
  if (
    !isSecondary &&
    info.flags.includes(SIMULTANEOUS) &&
    info.flags.includes('VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT')
  ) {
    const message = 'a primary command buffer cannot be for both one submission and simultaneous use.';
    yield at.field('flags').breaks('VUID-vkBeginCommandBuffer-commandBuffer-02840', message);
  }
  if (
    info.flags.includes('VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT') &&
    !pool.family.canDo(['VK_QUEUE_GRAPHICS_BIT'])
  ) {
    yield at
      .field('flags')
      .breaks(
        'VUID-VkCommandBufferBeginInfo-flags-09123',
        `a render pass needs graphics, which queue family ${pool.family.index} lacks.`,
      );
  }
  for (const [{ deviceMask }, here] of chainedAt(
    info,
    'VK_STRUCTURE_TYPE_DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO',
    at,
  )) {
    const vuids = {
      valid: 'VUID-VkDeviceGroupCommandBufferBeginInfo-deviceMask-00106',
      nonZero: 'VUID-VkDeviceGroupCommandBufferBeginInfo-deviceMask-00107',
    };
    yield* checkGroupMask(commandBuffer.device, deviceMask, vuids, here.field('deviceMask'));
  }
  if (isSecondary) yield* checkInheritance(commandBuffer.device, info, at.field('pInheritanceInfo'));
}

export function* checkEnd({ commandBuffer }: Args<'vkEndCommandBuffer'>, call: Path): Findings {
  const at = call.field('commandBuffer');
  if (commandBuffer.state !== 'recording') {
    yield at.breaks(
      'VUID-vkEndCommandBuffer-commandBuffer-00059',
      `${commandBuffer.describeState()}, but must be recording.`,
    );
  }
  if (commandBuffer.isSecondary && commandBuffer.recording.labelDepth > 0) {
    yield at.breaks(
      'VUID-vkEndCommandBuffer-commandBuffer-01815',
      `${commandBuffer} is secondary and still has an open debug label.`,
    );
  }
}

export function* checkExecuteCommands(
  { commandBuffer, pCommandBuffers }: Args<'vkCmdExecuteCommands'>,
  call: Path,
): Findings {
  if (commandBuffer.isSecondary) {
    yield call
      .field('commandBuffer')
      .breaks('VUID-vkCmdExecuteCommands-commandBuffer-09375', `${commandBuffer} is secondary.`);
  }
  const earlier = new Set<CommandBuffer>();
  const layouts = new RecordedLayouts(commandBuffer.recording.layouts);
  for (const [secondary, at] of call.field('pCommandBuffers').each(pCommandBuffers)) {
    if (!secondary.isSecondary)
      yield at.breaks('VUID-vkCmdExecuteCommands-pCommandBuffers-00088', `${secondary} is primary.`);
    const vuids = {
      state: 'VUID-vkCmdExecuteCommands-pCommandBuffers-00089',
      pending: 'VUID-vkCmdExecuteCommands-pCommandBuffers-00091',
    };
    yield* checkRunnable(secondary, vuids, at);
    yield* layouts.rehearse(secondary, at);
    const [family, ownFamily] = [secondary.pool.family.index, commandBuffer.pool.family.index];
    if (family !== ownFamily) {
      yield at.breaks(
        'VUID-vkCmdExecuteCommands-pCommandBuffers-00094',
        `${secondary} is for queue family ${family}, not ${ownFamily}.`,
      );
    }
    if (secondary.recording.isSimultaneous) continue;
    if (commandBuffer.recording.secondaries.has(secondary)) {
      yield at.breaks(
        'VUID-vkCmdExecuteCommands-pCommandBuffers-00092',
        `${secondary} was already recorded here, and lacks ${SIMULTANEOUS}.`,
      );
    }
    if (earlier.has(secondary)) {
      yield at.breaks(
        'VUID-vkCmdExecuteCommands-pCommandBuffers-00093',
        `${secondary} is listed twice, and lacks ${SIMULTANEOUS}.`,
      );
    }
    earlier.add(secondary);
  }
}
