import type { VkDescriptorType } from '../../registry/generated/names.ts';
import * as Type from '../descriptor/types.ts';
import type { Properties } from '../profile/profile.ts';

type Limit = { [Name in keyof Properties]: Properties[Name] extends number ? Name : never }[keyof Properties];

/** A limit on the descriptors of some types in a pipeline layout, with its rules. */
export interface DescriptorLimit {
  readonly types: readonly VkDescriptorType[];
  readonly isPerStage: boolean;
  /** Counts the set layouts that are not for updates after binding. */
  readonly ordinary: readonly [limit: Limit, vuid: string];
  /** Counts all set layouts, against the larger of the two limits. */
  readonly all: readonly [limit: Limit, vuid: string];
}

const SAMPLERS = [Type.SAMPLER, Type.COMBINED_IMAGE_SAMPLER] as const;
const SAMPLED_IMAGES = [Type.COMBINED_IMAGE_SAMPLER, Type.SAMPLED_IMAGE, Type.UNIFORM_TEXEL_BUFFER] as const;
const STORAGE_IMAGES = [Type.STORAGE_IMAGE, Type.STORAGE_TEXEL_BUFFER] as const;

type Kind = 'Samplers' | 'UniformBuffers' | 'StorageBuffers' | 'SampledImages' | 'StorageImages' | 'InputAttachments';

function perStage(kind: Kind, types: DescriptorLimit['types'], ordinary: string, all: string): DescriptorLimit {
  return {
    types,
    isPerStage: true,
    ordinary: [`maxPerStageDescriptor${kind}`, ordinary],
    all: [`maxPerStageDescriptorUpdateAfterBind${kind}`, all],
  };
}

function inAll(
  kind: Kind | `${'Uniform' | 'Storage'}BuffersDynamic`,
  types: DescriptorLimit['types'],
  ordinary: string,
  all: string,
): DescriptorLimit {
  return {
    types,
    isPerStage: false,
    ordinary: [`maxDescriptorSet${kind}`, ordinary],
    all: [`maxDescriptorSetUpdateAfterBind${kind}`, all],
  };
}

export const DESCRIPTOR_LIMITS: readonly DescriptorLimit[] = [
  perStage(
    'Samplers',
    SAMPLERS,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03016',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03022',
  ),
  perStage(
    'UniformBuffers',
    [Type.UNIFORM_BUFFER, Type.UNIFORM_BUFFER_DYNAMIC],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03017',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03023',
  ),
  perStage(
    'StorageBuffers',
    [Type.STORAGE_BUFFER, Type.STORAGE_BUFFER_DYNAMIC],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03018',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03024',
  ),
  perStage(
    'SampledImages',
    SAMPLED_IMAGES,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-06939',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03025',
  ),
  perStage(
    'StorageImages',
    STORAGE_IMAGES,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03020',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03026',
  ),
  perStage(
    'InputAttachments',
    [Type.INPUT_ATTACHMENT],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03021',
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03027',
  ),
  inAll(
    'Samplers',
    SAMPLERS,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03028',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03036',
  ),
  inAll(
    'UniformBuffers',
    [Type.UNIFORM_BUFFER],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03029',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03037',
  ),
  inAll(
    'UniformBuffersDynamic',
    [Type.UNIFORM_BUFFER_DYNAMIC],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03030',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03038',
  ),
  inAll(
    'StorageBuffers',
    [Type.STORAGE_BUFFER],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03031',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03039',
  ),
  inAll(
    'StorageBuffersDynamic',
    [Type.STORAGE_BUFFER_DYNAMIC],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03032',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03040',
  ),
  inAll(
    'SampledImages',
    SAMPLED_IMAGES,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03033',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03041',
  ),
  inAll(
    'StorageImages',
    STORAGE_IMAGES,
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03034',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03042',
  ),
  inAll(
    'InputAttachments',
    [Type.INPUT_ATTACHMENT],
    'VUID-VkPipelineLayoutCreateInfo-descriptorType-03035',
    'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-03043',
  ),
  {
    types: [Type.TENSOR],
    isPerStage: true,
    ordinary: ['maxPerStageDescriptorSetStorageTensors', 'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-09698'],
    all: ['maxPerStageDescriptorUpdateAfterBindStorageTensors', 'VUID-VkPipelineLayoutCreateInfo-descriptorType-09879'],
  },
  {
    types: [Type.TENSOR],
    isPerStage: false,
    ordinary: ['maxDescriptorSetStorageTensors', 'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-09699'],
    all: ['maxDescriptorSetUpdateAfterBindStorageTensors', 'VUID-VkPipelineLayoutCreateInfo-pSetLayouts-09878'],
  },
];
