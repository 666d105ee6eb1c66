import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { FeatureName } from '../profile/profile.ts';
import type { Device } from './device.ts';

export function requestedFeatures({ pEnabledFeatures, pNext }: Struct<'VkDeviceCreateInfo'>): Set<FeatureName> {
  const structs = [pEnabledFeatures ?? {}, ...pNext.map((link) => ('features' in link ? link.features : link))];
  const members = structs.flatMap((struct) => Object.entries<unknown>(struct));
  return new Set(members.filter(([, value]) => value === true).map(([name]) => name as FeatureName));
}

/** `user` is what needs the feature, when that is not the member at `at` as a whole. */
export function* checkFeature(device: Device, feature: FeatureName, vuid: string, at: Path, user?: string): Findings {
  if (device.features.has(feature)) return;
  const reason = device.context.profile.features.has(feature)
    ? `was not enabled on ${device}`
    : 'this device does not have';
  yield at.breaks(vuid, `${user ? `${user} ` : ''}needs the ${feature} feature, which ${reason}.`);
}

export type FlagGate<Bit> = readonly [bit: Bit, feature: FeatureName, vuid: string];

export function* checkFlagFeatures<Bit extends string>(
  device: Device,
  flags: readonly Bit[],
  gates: readonly FlagGate<NoInfer<Bit>>[],
  at: Path,
): Findings {
  for (const [bit, feature, vuid] of gates)
    if (flags.includes(bit)) yield* checkFeature(device, feature, vuid, at, bit);
}
