import source from '../../../../examples/demos/collection-properties.js?raw';
import { commentOut, insertBefore, type Demo, type Edit } from '../experiment.ts';

const command = 'vkGetBufferCollectionPropertiesFUCHSIA';
const cameraMakes = (format: string, colours: string): Edit => [
  "pixelFormat: 'NV12', colorSpaces: ['REC709']",
  `pixelFormat: '${format}', colorSpaces: ['${colours}']`,
];

export const demo: Demo = {
  title: command,
  source,
  experiments: {
    'Break the rule': [
      {
        title: 'Ask before setting constraints',
        verdict: `VUID-${command}-None-06405`,
        edits: [commentOut('sendConstraints();')],
      },
    ],
    'Break an implicit rule': [
      {
        title: 'Pass the queue for the device',
        verdict: `VUID-${command}-device-parameter`,
        edits: [['device: gpu.device', 'device: gpu.queue']],
      },
      {
        title: 'Destroy the collection first',
        verdict: `VUID-${command}-collection-parameter`,
        edits: [
          insertBefore(
            `const agreed = await vk.${command}({`,
            'vk.vkDestroyBufferCollectionFUCHSIA({ device, collection });',
          ),
        ],
      },
      {
        title: 'Ask another device',
        verdict: `VUID-${command}-collection-parent`,
        edits: [['device: gpu.device', 'device: openDevice(vk, { instance: gpu.instance }).device']],
      },
      {
        title: 'Give the output a wrong sType',
        verdict: 'VUID-VkBufferCollectionPropertiesFUCHSIA-sType-sType',
        edits: [['pProperties: {}', 'pProperties: { sType: 0 }']],
      },
      {
        title: 'Chain a struct to the output',
        verdict: 'VUID-VkBufferCollectionPropertiesFUCHSIA-pNext-pNext',
        edits: [
          ['pProperties: {}', "pProperties: {\n    pNext: [{ sType: 'VK_STRUCTURE_TYPE_FENCE_CREATE_INFO' }],\n  }"],
        ],
      },
    ],
    'Change the negotiation': [
      { title: 'Use an RGBA camera', edits: [cameraMakes('R8G8B8A8', 'SRGB')] },
      {
        title: 'Have no format in common',
        verdict: 'VK_ERROR_INITIALIZATION_FAILED',
        edits: [cameraMakes('I420', 'REC709')],
      },
      {
        title: 'Allow too few buffers',
        verdict: 'VK_ERROR_INITIALIZATION_FAILED',
        edits: [['maxBufferCount: 8', 'maxBufferCount: 2']],
      },
      {
        title: 'Invite a display that never answers',
        verdict: 'StallError',
        edits: [insertBefore('camera.setConstraints({', "token.duplicate('display');")],
      },
    ],
  },
};
