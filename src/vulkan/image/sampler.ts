import type { SamplerState } from '../../gpu/shader/dispatch.ts';
import type { VkBorderColor, VkSamplerCreateFlagBits } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { customBorderOf, hasCustomBorder } from './custom-border.ts';

export type SamplerCreateInfo = Struct<'VkSamplerCreateInfo'>;

const ADDRESS_MODES = {
  VK_SAMPLER_ADDRESS_MODE_REPEAT: 'repeat',
  VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT: 'mirrored-repeat',
  VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE: 'clamp-to-edge',
  VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER: 'clamp-to-border',
  VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE: 'mirror-clamp-to-edge',
} as const;

const samplerCounts = new WeakMap<Device, { all: number; custom: number }>();

/** `custom` counts those with a custom border colour. */
export const samplerCountsOf = (device: Device) => samplerCounts.get(device) ?? { all: 0, custom: 0 };

function borderOf(color: VkBorderColor | null): SamplerState['border'] {
  if (color?.endsWith('OPAQUE_WHITE')) return 'opaque-white';
  return color?.endsWith('OPAQUE_BLACK') ? 'opaque-black' : 'transparent-black';
}

function stateOf(info: SamplerCreateInfo): SamplerState {
  const filter = (name: string) => (name.endsWith('LINEAR') ? 'linear' : 'nearest');
  return {
    magFilter: filter(info.magFilter),
    minFilter: filter(info.minFilter),
    mipmapMode: filter(info.mipmapMode),
    addressModes: [
      ADDRESS_MODES[info.addressModeU],
      ADDRESS_MODES[info.addressModeV],
      ADDRESS_MODES[info.addressModeW],
    ],
    lodBias: info.mipLodBias,
    minLod: info.minLod,
    maxLod: info.maxLod,
    border: customBorderOf(info) ?? borderOf(info.borderColor),
    unnormalized: info.unnormalizedCoordinates,
  };
}

export class Sampler extends DeviceChild {
  readonly flags: readonly VkSamplerCreateFlagBits[];
  readonly state: SamplerState;
  readonly slot: number;

  constructor(
    device: Device,
    readonly info: SamplerCreateInfo,
  ) {
    const claim = device.slots.reserve('sampler', info);
    super('VkSampler', device);
    this.flags = info.flags;
    this.state = stateOf(info);
    this.slot = claim.assign(this);
    this.#count(1);
  }

  #count(change: number): void {
    const { all, custom } = samplerCountsOf(this.device);
    samplerCounts.set(this.device, { all: all + change, custom: custom + (hasCustomBorder(this.info) ? change : 0) });
  }

  override destroy(): void {
    this.#count(-1);
    super.destroy();
  }
}
