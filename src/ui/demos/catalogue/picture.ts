import source from '../../../../examples/demos/picture.js?raw';
import { commentOut, type Demo, type Edit } from '../experiment.ts';

const weights = (list: string): Edit => ['[-4, -4, -4, -4, 32, -4, -4, -4, -4]', `[${list}]`];
const scale = (bias: number, shift: number): Edit => [
  '[bias, shift] = [-128, 0]',
  `[bias, shift] = [${bias}, ${shift}]`,
];

export const demo: Demo = {
  title: 'A picture through an int8 convolution',
  source,
  takesPicture: true,
  experiments: {
    'Try another kernel': [
      { title: 'Emboss', edits: [weights('-2, -1, 0, -1, 1, 1, 0, 1, 2'), scale(0, 0)] },
      { title: 'Blur', edits: [weights('1, 2, 1, 2, 4, 2, 1, 2, 1'), scale(8, 4)] },
      { title: 'Sharpen', edits: [weights('0, -1, 0, -1, 5, -1, 0, -1, 0'), scale(0, 0)] },
      { title: 'Negative', edits: [weights('0, 0, 0, 0, -1, 0, 0, 0, 0'), scale(-1, 0)] },
    ],
    'Make a mistake': [
      {
        title: 'Skip the aliasing layout',
        verdict: 'WARNING-tensor-image-aliasing',
        edits: [commentOut('transition(commandBuffer, source, COPYING, ALIASING);')],
      },
      {
        title: 'Give the shader unorm8 tensors',
        verdict: 'VUID-vkCmdDispatch-OpTypeTensorARM-09906',
        edits: [["format = 'VK_FORMAT_R8_SINT'", "format = 'VK_FORMAT_R8_UNORM'"]],
      },
      {
        title: 'Read past the edge',
        verdict: 'WARNING-tensor-out-of-bounds',
        edits: [commentOut('from = clamp(from, ivec2(0), size - 1);')],
      },
    ],
  },
};
