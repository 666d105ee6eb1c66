import { chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';

/** The create infos that can hold opaque capture data. */
export type ReplayableInfo = Struct<
  | 'VkBufferCreateInfo'
  | 'VkImageCreateInfo'
  | 'VkImageViewCreateInfo'
  | 'VkSamplerCreateInfo'
  | 'VkTensorCreateInfoARM'
  | 'VkTensorViewCreateInfoARM'
>;

export const OPAQUE_DATA = 'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT';

export function* checkOpaqueDataFlag(
  info: ReplayableInfo,
  bit: ReplayableInfo['flags'][number],
  vuid: string,
  at: Path,
): Findings {
  const flags: readonly string[] = info.flags;
  for (const [, here] of chainedAt(info, OPAQUE_DATA, at)) {
    if (!flags.includes(bit)) yield here.breaks(vuid, `opaque capture data needs ${bit} in flags.`);
  }
}
