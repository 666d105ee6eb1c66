import type { VkDescriptorType } from '../../registry/generated/names.ts';
import * as Type from '../descriptor/types.ts';
import type { Properties } from '../profile/profile.ts';

type Limit = { [Name in keyof Properties]: Properties[Name] extends number ? Name : never }[keyof Properties];

/** A limit on the descriptors of some types in a pipeline layout, with the end of its rule's ID. */
export interface DescriptorLimit {
  readonly types: readonly VkDescriptorType[];
  readonly isPerStage: boolean;
  /** Counts the set layouts that are not for updates after binding. */
  readonly ordinary: readonly [limit: Limit, rule: string];
  /** Counts all set layouts, against the larger of the two limits. */
  readonly all: readonly [limit: Limit, rule: string];
}

const SAMPLERS = [Type.SAMPLER, Type.COMBINED_IMAGE_SAMPLER] as const;
const SAMPLED_IMAGES = [Type.COMBINED_IMAGE_SAMPLER, Type.SAMPLED_IMAGE, Type.UNIFORM_TEXEL_BUFFER] as const;
const STORAGE_IMAGES = [Type.STORAGE_IMAGE, Type.STORAGE_TEXEL_BUFFER] as const;

type Kind = 'Samplers' | 'UniformBuffers' | 'StorageBuffers' | 'SampledImages' | 'StorageImages' | 'InputAttachments';

function perStage(kind: Kind, types: DescriptorLimit['types'], ordinary: string, all: string): DescriptorLimit {
  return {
    types,
    isPerStage: true,
    ordinary: [`maxPerStageDescriptor${kind}`, `descriptorType-${ordinary}`],
    all: [`maxPerStageDescriptorUpdateAfterBind${kind}`, `descriptorType-${all}`],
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
    ordinary: [`maxDescriptorSet${kind}`, `descriptorType-${ordinary}`],
    all: [`maxDescriptorSetUpdateAfterBind${kind}`, `pSetLayouts-${all}`],
  };
}

export const DESCRIPTOR_LIMITS: readonly DescriptorLimit[] = [
  perStage('Samplers', SAMPLERS, '03016', '03022'),
  perStage('UniformBuffers', [Type.UNIFORM_BUFFER, Type.UNIFORM_BUFFER_DYNAMIC], '03017', '03023'),
  perStage('StorageBuffers', [Type.STORAGE_BUFFER, Type.STORAGE_BUFFER_DYNAMIC], '03018', '03024'),
  perStage('SampledImages', SAMPLED_IMAGES, '06939', '03025'),
  perStage('StorageImages', STORAGE_IMAGES, '03020', '03026'),
  perStage('InputAttachments', [Type.INPUT_ATTACHMENT], '03021', '03027'),
  inAll('Samplers', SAMPLERS, '03028', '03036'),
  inAll('UniformBuffers', [Type.UNIFORM_BUFFER], '03029', '03037'),
  inAll('UniformBuffersDynamic', [Type.UNIFORM_BUFFER_DYNAMIC], '03030', '03038'),
  inAll('StorageBuffers', [Type.STORAGE_BUFFER], '03031', '03039'),
  inAll('StorageBuffersDynamic', [Type.STORAGE_BUFFER_DYNAMIC], '03032', '03040'),
  inAll('SampledImages', SAMPLED_IMAGES, '03033', '03041'),
  inAll('StorageImages', STORAGE_IMAGES, '03034', '03042'),
  inAll('InputAttachments', [Type.INPUT_ATTACHMENT], '03035', '03043'),
  {
    types: [Type.TENSOR],
    isPerStage: true,
    ordinary: ['maxPerStageDescriptorSetStorageTensors', 'pSetLayouts-09698'],
    all: ['maxPerStageDescriptorUpdateAfterBindStorageTensors', 'descriptorType-09879'],
  },
  {
    types: [Type.TENSOR],
    isPerStage: false,
    ordinary: ['maxDescriptorSetStorageTensors', 'pSetLayouts-09699'],
    all: ['maxDescriptorSetUpdateAfterBindStorageTensors', 'pSetLayouts-09878'],
  },
];
