import source from '../../../../examples/demos/tensor-view.js?raw';
import { commentOut, insertBefore, type Demo, type Edit } from '../experiment.ts';

const vuid = (end: string) => `VUID-VkTensorViewCreateInfoARM-${end}`;
const viewAs = (format: string): Edit => ["format: 'VK_FORMAT_R16_SFLOAT'", `format: ${format}`];
const viewFlags = (flags: string): Edit => ["'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM'", flags];
const chain = (links: string): Edit => ['pNext: null', `pNext: ${links}`];

const CREATE_VIEW = 'const view = vk.vkCreateTensorViewARM({';
const saved = insertBefore(
  CREATE_VIEW,
  `const saved = {
  sType: 'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT',
  opaqueCaptureDescriptorData: new Uint8Array(16),
};`,
);

export const demo: Demo = {
  title: 'VkTensorViewCreateInfoARM',
  source,
  experiments: {
    'Break a rule': [
      {
        title: 'Leave out the mutable-format flag',
        verdict: vuid('tensor-09743'),
        edits: [["flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM'", 'flags: []']],
      },
      { title: 'View 16 bits as 32', verdict: vuid('tensor-09744'), edits: [viewAs("'VK_FORMAT_R32_SFLOAT'")] },
      {
        title: 'Turn off capture and replay',
        verdict: vuid('flags-09745'),
        edits: [["['tensors', 'descriptorBufferCaptureReplay']", "['tensors']"]],
      },
      {
        title: 'Replay without the flag',
        verdict: vuid('pNext-09746'),
        edits: [chain('[saved]'), viewFlags('0x0'), saved],
      },
      {
        title: 'Make the tensor for copies only',
        verdict: vuid('usage-09747'),
        edits: [["'VK_TENSOR_USAGE_SHADER_BIT_ARM'", "'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM'"]],
      },
      {
        title: 'Pick a format that shaders lack',
        verdict: vuid('usage-09748'),
        edits: [viewAs("'VK_FORMAT_R10X6_UNORM_PACK16'")],
      },
      {
        title: 'Forget to bind memory',
        verdict: vuid('tensor-09749'),
        edits: [commentOut('vk.vkBindTensorMemoryARM({ device, pBindInfos });')],
      },
    ],
    'Break an implicit rule': [
      {
        title: "Give another struct's sType",
        verdict: vuid('sType-sType'),
        edits: [["'VK_STRUCTURE_TYPE_TENSOR_VIEW_CREATE_INFO_ARM'", "'VK_STRUCTURE_TYPE_TENSOR_CREATE_INFO_ARM'"]],
      },
      {
        title: 'Chain a struct that does not belong',
        verdict: vuid('pNext-pNext'),
        edits: [chain("[{ sType: 'VK_STRUCTURE_TYPE_FENCE_CREATE_INFO' }]")],
      },
      { title: 'Chain one struct twice', verdict: vuid('sType-unique'), edits: [chain('[saved, saved]'), saved] },
      { title: 'Set a flag that does not exist', verdict: vuid('flags-parameter'), edits: [viewFlags('0x8000')] },
      {
        title: 'Destroy the tensor first',
        verdict: vuid('tensor-parameter'),
        edits: [insertBefore(CREATE_VIEW, 'vk.vkDestroyTensorARM({ device, tensor });')],
      },
      { title: 'Make up a format', verdict: vuid('format-parameter'), edits: [viewAs('12345')] },
    ],
  },
};
