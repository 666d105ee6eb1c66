import type { VkSharingMode } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';

export interface Sharing {
  readonly sharingMode: VkSharingMode;
  readonly queueFamilyIndexCount: number;
  readonly pQueueFamilyIndices: readonly number[] | null;
}

export function* checkSharing(
  device: Device,
  info: Sharing,
  vuids: { pointer: string; count: string; indices: string },
  at: Path,
): Findings {
  if (info.sharingMode !== 'VK_SHARING_MODE_CONCURRENT') return;
  const indicesAt = at.field('pQueueFamilyIndices');
  if (info.pQueueFamilyIndices) yield* indicesAt.release(vuids.pointer);
  else yield indicesAt.breaks(vuids.pointer, 'is NULL, but concurrent sharing must list its queue families.');
  if (info.queueFamilyIndexCount < 2) {
    yield at
      .field('queueFamilyIndexCount')
      .breaks(vuids.count, `is ${info.queueFamilyIndexCount}, but concurrent sharing needs at least 2.`);
  }
  const familyCount = device.context.profile.queueFamilies.length;
  const seen = new Set<number>();
  for (const [index, here] of indicesAt.each(info.pQueueFamilyIndices)) {
    if (seen.has(index)) yield here.breaks(vuids.indices, `family ${index} is listed twice.`);
    else if (index >= familyCount)
      yield here.breaks(vuids.indices, `is ${index}, but the last queue family is ${familyCount - 1}.`);
    seen.add(index);
  }
}

/** A browser can share nothing with another process, so no external handle type is supported. */
export function* checkNoHandleTypes(
  { handleTypes }: { handleTypes: readonly string[] },
  vuid: string,
  at: Path,
): Findings {
  if (handleTypes.length === 0) return;
  yield at
    .field('handleTypes')
    .breaks(vuid, `has ${handleTypes.join(', ')}, but this device supports no external handle type.`);
}
