import source from '../../../../examples/demos/tensor-features.js?raw';
import type { Demo, Experiment } from '../experiment.ts';

function without(feature: string, verdict: string): Experiment {
  return { title: feature, verdict, edits: [[`  ${feature}: true`, `  ${feature}: false`]] };
}

export const demo: Demo = {
  title: 'VkPhysicalDeviceTensorFeaturesARM',
  source,
  experiments: {
    'Go without a feature': [
      without('tensors', 'VUID-vkCreateTensorARM-tensors-09832'),
      without('tensorNonPacked', 'VUID-VkTensorDescriptionARM-None-09740'),
      without('shaderTensorAccess', 'VUID-VkShaderModuleCreateInfo-pCode-08740'),
      without('shaderStorageTensorArrayDynamicIndexing', 'UNASSIGNED-RuntimeSpirv-StorageTensorArrayDynamicIndexing'),
      without(
        'shaderStorageTensorArrayNonUniformIndexing',
        'UNASSIGNED-RuntimeSpirv-StorageTensorArrayNonUniformIndexing',
      ),
      without(
        'descriptorBindingStorageTensorUpdateAfterBind',
        'VUID-VkDescriptorSetLayoutBindingFlagsCreateInfo-descriptorBindingStorageTensorUpdateAfterBind-09697',
      ),
    ],
    'Misuse the struct': [
      {
        title: 'Ask a device for more than it has',
        verdict: 'VK_ERROR_FEATURE_NOT_PRESENT',
        edits: [["profile: 'default'", "profile: 'minimal'"]],
      },
      {
        title: 'Leave out the extension',
        verdict: 'VUID-VkDeviceCreateInfo-pNext-pNext',
        edits: [["ppEnabledExtensionNames: ['VK_ARM_tensors']", 'ppEnabledExtensionNames: []']],
      },
      {
        title: 'Chain it twice',
        verdict: 'VUID-VkDeviceCreateInfo-sType-unique',
        edits: [['[tensorFeatures]', '[tensorFeatures, tensorFeatures]']],
      },
      {
        title: 'Write 2 for true',
        verdict: 'UNASSIGNED-GeneralParameterError-UnrecognizedBool32',
        edits: [['  tensors: true', '  tensors: 2']],
      },
    ],
  },
};
