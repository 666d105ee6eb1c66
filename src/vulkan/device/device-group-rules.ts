import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { MEMORY_PROPERTIES } from '../memory/memory-types.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { Recording } from '../recording/recording.ts';
import type { Device } from './device.ts';

const asMask = (mask: number) => `0x${mask.toString(16)}`;

/** Every mask that vkCmdSetDeviceMask has set in a recording. */
const masksSet = new WeakMap<Recording, Set<number>>();

export function noteDeviceMask({ recording }: CommandBuffer, mask: number): void {
  masksSet.set(recording, (masksSet.get(recording) ?? new Set<number>()).add(mask));
}

const initialMaskOf = ({ device, recording }: CommandBuffer) =>
  recording.deviceMask ?? 2 ** device.physicalDeviceCount - 1;

function membersOf(device: Device): string {
  const count = device.physicalDeviceCount;
  return `${device} has only physical ${count === 1 ? 'device 0' : `devices 0 to ${count - 1}`}`;
}

export function* checkGroupMask(
  device: Device,
  mask: number,
  vuids: { valid: string; nonZero?: string },
  at: Path,
): Findings {
  if (mask >= 2 ** device.physicalDeviceCount)
    yield at.breaks(vuids.valid, `is ${asMask(mask)}, but ${membersOf(device)}.`);
  if (mask === 0 && vuids.nonZero) yield at.breaks(vuids.nonZero, 'is 0, but must name a physical device.');
}

export function* checkGroupIndex(device: Device, index: number, vuid: string, at: Path): Findings {
  if (index >= device.physicalDeviceCount) yield at.breaks(vuid, `is ${index}, but ${membersOf(device)}.`);
}

export function checkSemaphoreDeviceIndex(device: Device, index: number, at: Path): Findings {
  const isGroup = device.physicalDeviceCount > 1;
  const vuid = isGroup ? 'VUID-VkSemaphoreSubmitInfo-device-03889' : 'VUID-VkSemaphoreSubmitInfo-device-03888';
  return checkGroupIndex(device, index, vuid, at);
}

/** For the structs that say which physical device's instance of memory each instance of a resource is bound to. */
export function* checkBindIndices(
  device: Device,
  { deviceIndexCount: count, pDeviceIndices }: { deviceIndexCount: number; pDeviceIndices: readonly number[] },
  vuids: { count: string; indices: string },
  at: Path,
): Findings {
  if (count !== 0 && count !== device.physicalDeviceCount) {
    const message = `is ${count}, but must be 0 or ${device.physicalDeviceCount}, the number of physical devices in ${device}.`;
    yield at.field('deviceIndexCount').breaks(vuids.count, message);
  }
  for (const [index, here] of at.field('pDeviceIndices').each(pDeviceIndices))
    yield* checkGroupIndex(device, index, vuids.indices, here);
}

export function* checkSetDeviceMask({ commandBuffer, deviceMask }: Args<'vkCmdSetDeviceMask'>, call: Path): Findings {
  const at = call.field('deviceMask');
  const vuids = {
    valid: 'VUID-vkCmdSetDeviceMask-deviceMask-00108',
    nonZero: 'VUID-vkCmdSetDeviceMask-deviceMask-00109',
  };
  yield* checkGroupMask(commandBuffer.device, deviceMask, vuids, at);
  const initial = initialMaskOf(commandBuffer);
  if ((deviceMask & ~initial) === 0) return;
  const message = `is ${asMask(deviceMask)}, but ${commandBuffer} was begun for the physical devices ${asMask(initial)}.`;
  yield at.breaks('VUID-vkCmdSetDeviceMask-deviceMask-00110', message);
}

/** A command runs on the physical devices that are both in its own mask and in its submission's. */
export function* checkSubmittedMask(commandBuffer: CommandBuffer, mask: number, vuid: string, at: Path): Findings {
  yield* checkGroupMask(commandBuffer.device, mask, { valid: vuid }, at);
  const excluded = [commandBuffer, ...commandBuffer.recording.secondaries]
    .flatMap((each) => [initialMaskOf(each), ...(masksSet.get(each.recording) ?? [])])
    .find((own) => (own & mask) === 0);
  if (excluded === undefined) return;
  const message = `is ${asMask(mask)}, so no physical device should run what ${commandBuffer} recorded with the mask ${asMask(excluded)}. Here every command runs once all the same.`;
  yield at.warns('WARNING-device-mask-excludes-commands', message);
}

export function* checkPeerMemoryQuery(args: Args<'vkGetDeviceGroupPeerMemoryFeatures'>, at: Path): Findings {
  const { device, heapIndex, localDeviceIndex: local, remoteDeviceIndex: remote } = args;
  const [localAt, remoteAt] = [at.field('localDeviceIndex'), at.field('remoteDeviceIndex')];
  if (heapIndex >= MEMORY_PROPERTIES.memoryHeapCount) {
    const message = `is ${heapIndex}, but the last heap is ${MEMORY_PROPERTIES.memoryHeapCount - 1}.`;
    yield at.field('heapIndex').breaks('VUID-vkGetDeviceGroupPeerMemoryFeatures-heapIndex-00691', message);
  }
  yield* checkGroupIndex(device, local, 'VUID-vkGetDeviceGroupPeerMemoryFeatures-localDeviceIndex-00692', localAt);
  yield* checkGroupIndex(device, remote, 'VUID-vkGetDeviceGroupPeerMemoryFeatures-remoteDeviceIndex-00693', remoteAt);
  if (local === remote) {
    const message = `is ${local}, as remoteDeviceIndex is, but a physical device is not its own peer.`;
    yield localAt.breaks('VUID-vkGetDeviceGroupPeerMemoryFeatures-localDeviceIndex-00694', message);
  }
}
