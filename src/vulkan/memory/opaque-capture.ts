import { chained, chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { UnsupportedError } from '../errors.ts';

type CreateInfo = Struct<'VkBufferCreateInfo' | 'VkTensorCreateInfoARM' | 'VkTensorViewCreateInfoARM'>;

const OPAQUE_DATA = 'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT';

export function* checkOpaqueDataFlag(
  info: CreateInfo,
  bit: CreateInfo['flags'][number],
  vuid: string,
  at: Path,
): Findings {
  const flags: readonly string[] = info.flags;
  for (const [, here] of chainedAt(info, OPAQUE_DATA, at)) {
    if (!flags.includes(bit)) yield here.breaks(vuid, `opaque capture data needs ${bit} in flags.`);
  }
}

export function refuseOpaqueData(info: CreateInfo): void {
  if (chained(info, OPAQUE_DATA)) throw new UnsupportedError('Objects cannot be replayed from opaque capture data.');
}
