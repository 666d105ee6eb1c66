// VK_EXT_custom_border_color.
import { texelFormat, type TexelChannel, type TexelFormat } from '../../formats/texel-formats.ts';
import { decodeTexel, encodeTexel } from '../../formats/texel-codec.ts';
import { chained, chainedAt } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';
import { colourMemberFor, colourMembers } from './colour.ts';

type SamplerCreateInfo = Struct<'VkSamplerCreateInfo'>;

const CUSTOM = 'VK_STRUCTURE_TYPE_SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT';

export const hasCustomBorder = ({ borderColor }: SamplerCreateInfo) => borderColor?.endsWith('_CUSTOM_EXT') ?? false;

/** The bits of its four components. */
export function customBorderOf(info: SamplerCreateInfo): number[] | undefined {
  const custom = hasCustomBorder(info) ? chained(info, CUSTOM) : undefined;
  return custom && [...colourMembers(custom.customBorderColor).uint32];
}

function rangeOf(format: TexelFormat, { component, bits }: TexelChannel): [least: number, most: number] {
  if (format.numeric === 'UINT') return [0, 2 ** bits - 1];
  if (format.numeric === 'SINT') return [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
  const nearest = (value: number) => decodeTexel(format, encodeTexel(format, Array<number>(4).fill(value)))[component];
  return [nearest(-Infinity), nearest(Infinity)];
}

/** `count` is how many samplers with such a border the device has. */
export function* checkCustomBorder(device: Device, info: SamplerCreateInfo, count: number, at: Path): Findings {
  if (!hasCustomBorder(info)) return;
  const { borderColor } = info;
  const colorAt = at.field('borderColor');
  yield* checkFeature(device, 'customBorderColors', 'VUID-VkSamplerCreateInfo-customBorderColors-04085', colorAt);
  const limit = device.properties.maxCustomBorderColorSamplers;
  if (count >= limit) {
    const message = `is ${borderColor}, but ${device} already has maxCustomBorderColorSamplers, ${limit}, such samplers.`;
    yield colorAt.breaks('VUID-VkSamplerCreateInfo-None-04012', message);
  }
  if (!chained(info, CUSTOM)) {
    const message = `is ${borderColor}, but pNext has no VkSamplerCustomBorderColorCreateInfoEXT.`;
    yield colorAt.breaks('VUID-VkSamplerCreateInfo-borderColor-04011', message);
  }
  for (const [{ format: name, customBorderColor }, link] of chainedAt(info, CUSTOM, at)) {
    if (name === 'VK_FORMAT_UNDEFINED') {
      const vuid = 'VUID-VkSamplerCustomBorderColorCreateInfoEXT-format-04014';
      yield* checkFeature(device, 'customBorderColorWithoutFormat', vuid, link.field('format'), name);
    }
    const format = texelFormat(name);
    if (!format) continue;
    const member = colourMemberFor(format);
    if ((member === 'float32') !== (borderColor === 'VK_BORDER_COLOR_FLOAT_CUSTOM_EXT')) {
      const message = `is ${name}, which is sampled as ${member}, but borderColor is ${borderColor}.`;
      yield link.field('format').breaks('VUID-VkSamplerCustomBorderColorCreateInfoEXT-format-07605', message);
      continue;
    }
    const components = colourMembers(customBorderColor)[member];
    for (const channel of format.channels) {
      const value = components[channel.component] ?? 0;
      const [least, most] = rangeOf(format, channel);
      if (!(value < least || value > most)) continue;
      const message = `has ${value} in component ${channel.component}, but ${name} holds ${least} to ${most} there.`;
      yield link.field('customBorderColor').breaks('VUID-VkSamplerCreateInfo-borderColor-04442', message);
    }
  }
}
