import source from '../../../../examples/demos/tensor-view-capture.js?raw';
import type { Demo } from '../experiment.ts';
import { viewCaptureExperiments } from './view-capture.ts';

const command = 'vkGetTensorViewOpaqueCaptureDescriptorDataARM';

export const demo: Demo = {
  title: command,
  source,
  experiments: viewCaptureExperiments({
    command,
    info: 'VkTensorViewCaptureDescriptorDataInfoARM',
    member: 'tensorView',
    destroy: 'vkDestroyTensorViewARM',
    flag: 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
    ids: {
      feature: 'descriptorBufferCaptureReplay-09706',
      room: 'pData-09707',
      group: 'device-09708',
      flag: 'tensorView-09709',
    },
    otherFeatures: ['descriptorBufferTensorDescriptors'],
  }),
};
