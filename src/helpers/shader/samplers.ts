import type { VkFilter, VkFormat, VkSampler, VkSamplerAddressMode } from '../../registry/generated/names.ts';
import { suggestion } from '../../registry/nearest-name.ts';
import type { Resource, Shader } from '../../spirv/reflection.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import type { OpenDevice } from '../open-device.ts';
import type { OnCleanUp, Place } from './descriptors.ts';
import { describeVariable, findVariable, keyOf, type Slot } from './slots.ts';

const FILTERS = { nearest: 'VK_FILTER_NEAREST', linear: 'VK_FILTER_LINEAR' } satisfies Record<string, VkFilter>;
const ADDRESS_MODES = {
  repeat: 'VK_SAMPLER_ADDRESS_MODE_REPEAT',
  'mirrored-repeat': 'VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT',
  'clamp-to-edge': 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE',
  'clamp-to-border': 'VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER',
  'mirror-clamp-to-edge': 'VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE',
} satisfies Record<string, VkSamplerAddressMode>;

/** As many as every device allows. */
const MOST_SAMPLERS = 4000;

export const SAMPLER_CHOICES = { filter: Object.keys(FILTERS), addressMode: Object.keys(ADDRESS_MODES) };

export interface SamplerOptions {
  /** By default linear, unless the format of an image that it samples cannot be filtered. */
  filter?: keyof typeof FILTERS;
  /** By default clamp-to-edge. The border is transparent black. */
  addressMode?: keyof typeof ADDRESS_MODES;
}

export const hasSampler = ({ type }: Resource) => type.kind === 'sampler' || type.kind === 'combined-image-sampler';

function checkOptions(options: SamplerOptions, path: string): void {
  if (typeof options !== 'object' || !options)
    throw new ArgumentError(path, "expected options, as in { filter: 'nearest' }.");
  const members = Object.keys(SAMPLER_CHOICES);
  for (const [member, value] of Object.entries(options)) {
    if (!members.includes(member))
      throw new ArgumentError(
        path,
        `has no option ${member}.${suggestion(member, members) || ` It has ${members.join(' and ')}.`}`,
      );
    const choices = SAMPLER_CHOICES[member as keyof SamplerOptions];
    if (value !== undefined && !choices.includes(String(value)))
      throw new ArgumentError(path, `${member} is ${String(value)}, but must be one of ${choices.join(', ')}.`);
  }
}

/** The options of each sampler that has any, by the key of its descriptor. */
export function planSamplers(resources: readonly Resource[], given: Readonly<Record<string, SamplerOptions>>) {
  const samplers = new Map<string, SamplerOptions>();
  for (const [name, options] of Object.entries(given)) {
    const path = `sampler ${name}`;
    const { resource, element } = findVariable(resources, name, path);
    if (!hasSampler(resource)) throw new ArgumentError(path, `is ${describeVariable(resource)}, which has no sampler.`);
    checkOptions(options, path);
    samplers.set(keyOf(resource, element), options);
  }
  return samplers;
}

/** Every separate sampler. An array of no fixed length goes as far as the last one that has options. */
export function separateSamplers(
  resources: readonly Resource[],
  given: Readonly<Record<string, SamplerOptions>>,
): Place[] {
  const named = Object.keys(given).map((name) => findVariable(resources, name, `sampler ${name}`));
  return resources.flatMap((resource) => {
    if (resource.type.kind !== 'sampler') return [];
    const last = Math.max(0, ...named.filter((place) => place.resource === resource).map(({ element }) => element));
    if (last >= MOST_SAMPLERS)
      throw new ArgumentError(`sampler ${resource.name}[${last}]`, `the limit is ${MOST_SAMPLERS} samplers.`);
    const length = resource.arrayLength === 'runtime' ? last + 1 : (resource.arrayLength ?? 1);
    return Array.from({ length }, (_, element) => ({ resource, element }));
  });
}

/** The slots of the images that the shader samples with this variable. */
export function sampledWith(resource: Resource, { sites }: Shader, slots: readonly Slot[]): Slot[] {
  const images = new Set(sites.filter(({ sampler }) => sampler?.resource === resource).map((site) => site.resource));
  return slots.filter((slot) => images.has(slot.resource));
}

export function createSampler(
  gpu: OpenDevice,
  options: SamplerOptions,
  images: readonly Slot[],
  onCleanUp: OnCleanUp,
): VkSampler {
  const { vk, device, physicalDevice } = gpu;
  const canFilter = images.every(({ texels }) =>
    vk
      .vkGetPhysicalDeviceFormatProperties({ physicalDevice, format: texels?.name as VkFormat })
      .optimalTilingFeatures.includes('VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT'),
  );
  const filter = FILTERS[options.filter ?? (canFilter ? 'linear' : 'nearest')];
  const mode = ADDRESS_MODES[options.addressMode ?? 'clamp-to-edge'];
  const holdsIntegers = images.some(({ texels }) => texels?.numeric.endsWith('INT'));
  const sampler = vk.vkCreateSampler({
    device,
    pCreateInfo: {
      magFilter: filter,
      minFilter: filter,
      addressModeU: mode,
      addressModeV: mode,
      addressModeW: mode,
      borderColor: `VK_BORDER_COLOR_${holdsIntegers ? 'INT' : 'FLOAT'}_TRANSPARENT_BLACK`,
    },
  });
  onCleanUp(() => vk.vkDestroySampler({ device, sampler }));
  return sampler;
}
