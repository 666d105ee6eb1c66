import type { Resource } from '../../spirv/reflection.ts';
import type { FeatureName } from '../profile/profile.ts';

interface Gate {
  readonly feature: FeatureName;
  readonly vuid: string;
}

interface Gates {
  readonly dynamic: Gate;
  readonly nonUniform: Gate;
}

const SAMPLING: Gates = {
  dynamic: {
    feature: 'shaderSampledImageArrayDynamicIndexing',
    vuid: 'VUID-StandaloneSpirv-SampledImageArrayDynamicIndexing-10128',
  },
  nonUniform: {
    feature: 'shaderSampledImageArrayNonUniformIndexing',
    vuid: 'VUID-RuntimeSpirv-SampledImageArrayNonUniformIndexing-10135',
  },
};

/** What it takes to index an array of descriptors with a variable, and with one that differs between invocations. */
export const INDEXING: Readonly<Record<Resource['type']['kind'], Gates>> = {
  tensor: {
    dynamic: {
      feature: 'shaderStorageTensorArrayDynamicIndexing',
      vuid: 'UNASSIGNED-RuntimeSpirv-StorageTensorArrayDynamicIndexing',
    },
    nonUniform: {
      feature: 'shaderStorageTensorArrayNonUniformIndexing',
      vuid: 'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
    },
  },
  'uniform-buffer': {
    dynamic: {
      feature: 'shaderUniformBufferArrayDynamicIndexing',
      vuid: 'VUID-StandaloneSpirv-UniformBufferArrayDynamicIndexing-10127',
    },
    nonUniform: {
      feature: 'shaderUniformBufferArrayNonUniformIndexing',
      vuid: 'VUID-RuntimeSpirv-UniformBufferArrayNonUniformIndexing-10134',
    },
  },
  'storage-buffer': {
    dynamic: {
      feature: 'shaderStorageBufferArrayDynamicIndexing',
      vuid: 'VUID-StandaloneSpirv-StorageBufferArrayDynamicIndexing-10129',
    },
    nonUniform: {
      feature: 'shaderStorageBufferArrayNonUniformIndexing',
      vuid: 'VUID-RuntimeSpirv-StorageBufferArrayNonUniformIndexing-10136',
    },
  },
  sampler: SAMPLING,
  'sampled-image': SAMPLING,
  'combined-image-sampler': SAMPLING,
  'storage-image': {
    dynamic: {
      feature: 'shaderStorageImageArrayDynamicIndexing',
      vuid: 'VUID-StandaloneSpirv-StorageImageArrayDynamicIndexing-10130',
    },
    nonUniform: {
      feature: 'shaderStorageImageArrayNonUniformIndexing',
      vuid: 'VUID-RuntimeSpirv-StorageImageArrayNonUniformIndexing-10137',
    },
  },
  'uniform-texel-buffer': {
    dynamic: {
      feature: 'shaderUniformTexelBufferArrayDynamicIndexing',
      vuid: 'VUID-StandaloneSpirv-UniformTexelBufferArrayDynamicIndexing-10132',
    },
    nonUniform: {
      feature: 'shaderUniformTexelBufferArrayNonUniformIndexing',
      vuid: 'VUID-RuntimeSpirv-UniformTexelBufferArrayNonUniformIndexing-10139',
    },
  },
  'storage-texel-buffer': {
    dynamic: {
      feature: 'shaderStorageTexelBufferArrayDynamicIndexing',
      vuid: 'VUID-StandaloneSpirv-StorageTexelBufferArrayDynamicIndexing-10133',
    },
    nonUniform: {
      feature: 'shaderStorageTexelBufferArrayNonUniformIndexing',
      vuid: 'VUID-RuntimeSpirv-StorageTexelBufferArrayNonUniformIndexing-10140',
    },
  },
};
