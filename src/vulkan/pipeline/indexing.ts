import type { Resource } from '../../spirv/reflection.ts';
import type { FeatureName } from '../profile/profile.ts';

interface Gate {
  readonly feature: FeatureName;
  readonly vuid: string;
}

/** What it takes to index an array of descriptors with a variable, and with one that differs between invocations. */
export const INDEXING: Readonly<Record<Resource['type']['kind'], { dynamic: Gate; nonUniform: Gate }>> = {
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
};
