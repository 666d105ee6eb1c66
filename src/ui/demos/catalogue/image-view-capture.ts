import source from '../../../../examples/demos/image-view-capture.js?raw';
import type { Demo } from '../experiment.ts';
import { viewCaptureExperiments } from './view-capture.ts';

const command = 'vkGetImageViewOpaqueCaptureDescriptorDataEXT';

export const demo: Demo = {
  title: command,
  source,
  experiments: viewCaptureExperiments({
    command,
    info: 'VkImageViewCaptureDescriptorDataInfoEXT',
    member: 'imageView',
    destroy: 'vkDestroyImageView',
    flag: 'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT',
    ids: { feature: 'None-08080', room: 'pData-08081', group: 'device-08082', flag: 'imageView-08083' },
    otherFeatures: [],
  }),
};
