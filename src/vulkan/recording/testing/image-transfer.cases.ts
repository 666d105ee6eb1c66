import {
  aspects,
  extent,
  GENERAL,
  IMAGE_DST,
  IMAGE_SRC,
  makeImage,
  STORAGE,
  transition,
  unboundImage,
  WHOLE_IMAGE,
} from '../../image/testing/makers.ts';
import { layout } from '../../sync/testing/image-barriers.ts';
import { BUFFER_DST, BUFFER_SRC } from '../../testing/scene.ts';
import {
  cases,
  size,
  copy,
  IN_PAIRS,
  layers,
  LIMITED,
  LINE,
  NO_TRANSFERS,
  PLANAR,
  VOLUME,
  WHOLE_LEVELS,
} from './image-copies.ts';

const layersId = (rest) => `VUID-VkImageSubresourceLayers-${rest}`;
const rangeId = (rest) => `VUID-VkImageSubresourceRange-${rest}`;

const UPLOAD = {
  name: 'CopyBufferToImage',
  members: ['dstImage', 'srcBuffer'],
  rightLayout: layout('TRANSFER_DST_OPTIMAL'),
  wrongUsage: [IMAGE_SRC, BUFFER_DST],
  numbers: {
    feature: '01997',
    usage: '00177',
    bufferUsage: '00174',
    bound: '00176',
    size: '00171',
    actual: '00180',
    allowed: '01396',
    both: '00173',
    twice: '12483',
    words: '07737',
    steps: '07738',
  },
  depth: ['07739', '11778', '11780'],
  secondForm: { x: 'pRegions-06223', y: 'pRegions-06224', contained: 'pRegions-04565' },
};
const DOWNLOAD = {
  name: 'CopyImageToBuffer',
  members: ['srcImage', 'dstBuffer'],
  rightLayout: layout('TRANSFER_SRC_OPTIMAL'),
  wrongUsage: [IMAGE_DST, BUFFER_SRC],
  numbers: {
    feature: '01998',
    usage: '00186',
    bufferUsage: '00191',
    bound: '00192',
    size: '00183',
    actual: '00189',
    allowed: '01397',
    both: '00184',
    twice: '12485',
    words: '07746',
    steps: '07747',
  },
  depth: ['10216', '11790', '11792'],
  secondForm: { x: 'imageOffset-00197', y: 'imageOffset-00198', contained: 'pRegions-04566' },
};

function bufferImageCases(
  { name, members: [image, buffer], rightLayout, wrongUsage, numbers, depth, secondForm },
  form,
) {
  const id = (rest) => `VUID-${form ? `Vk${name}Info2` : `vkCmd${name}`}-${rest}`;
  const regionId = (rest) => `VUID-VkBufferImageCopy${form}-${rest}`;
  const commandId = (rest) => `VUID-vkCmd${name}${form}-${rest}`;
  const [onQueue, depthCopy, stencilCopy] = depth.map((number) => commandId(`commandBuffer-${number}`));
  const z = ['imageOffset-09104', ...(form ? [secondForm.contained] : [])];
  const [x, y] = form
    ? [secondForm.x, secondForm.y].map((rule) => [rule, secondForm.contained])
    : [['imageSubresource-07971'], ['imageSubresource-07972']];
  const box = (imageOffset, ...sizes) => ({ imageOffset, imageExtent: size(...sizes) });
  const part = (members) => ({ imageSubresource: layers(members) });
  const region = (members) => ({ ...part(), ...box({}, 1), ...members });
  const on = (info) => (s) => {
    const args = { [image]: makeImage(s, info), [buffer]: s.buffer() };
    return (regions) => copy(s, name, form, { ...args, pRegions: [regions].flat().map(region) });
  };
  const withArgs = (s) => {
    const args = { [image]: makeImage(s), [buffer]: s.buffer(), pRegions: [region()] };
    transition(s, args[image]);
    return (others) => copy(s, name, form, { ...args, ...others });
  };
  const imageLike = (info) => (s) => ({ [image]: makeImage(s, info) });
  const inLayout = (value) => (s) => ({ ...imageLike()(s), [`${image}Layout`]: value });
  // The left half of each row of the image, and in the buffer a half of the same rows.
  const aliased = (bufferOffset) => (s) => {
    const memory = s.memory();
    const pRegions = [region({ ...box({}, 4, 4), bufferOffset, bufferRowLength: 8 })];
    return { [image]: makeImage(s, {}, { memory }), [buffer]: s.buffer({}, { memory }), pRegions };
  };
  const beside = (texels) =>
    [0, texels].map((shift) => ({ ...box({ x: shift }, 4, 4), bufferOffset: 4 * shift, bufferRowLength: 8 }));
  return [
    ...cases(
      id,
      withArgs,
      [
        [`${image}-${numbers.usage}`, imageLike({ usage: wrongUsage[0] }), {}],
        [[`${image}-${numbers.usage}`, `${image}-${numbers.feature}`], imageLike(NO_TRANSFERS), {}],
        [`${image}-07966`, (s) => ({ [image]: unboundImage(s) }), {}],
        [`${buffer}-${numbers.bufferUsage}`, (s) => ({ [buffer]: s.buffer({ usage: wrongUsage[1] }) }), {}],
        [`${buffer}-${numbers.bound}`, (s) => ({ [buffer]: s.unboundBuffer() }), {}],
        [`${image}Layout-${numbers.actual}`, { [`${image}Layout`]: rightLayout }, {}],
        [`${image}Layout-${numbers.allowed}`, inLayout(layout('SHADER_READ_ONLY_OPTIMAL')), inLayout(rightLayout)],
        [`pRegions-${numbers.both}`, aliased(12), aliased(16)],
      ],
      LIMITED,
    ),
    ...cases(id, on({ mipLevels: 2, arrayLayers: 2 }), [
      [['imageSubresource-07967', ...x, ...y, ...z], part({ mipLevel: 2 }), part({ mipLevel: 1 })],
      ['imageSubresource-07968', part({ baseArrayLayer: 1, layerCount: 2 }), part({ layerCount: 2 })],
      [x, { ...part({ mipLevel: 1 }), ...box({ x: 2 }, 3) }, box({ x: 2 }, 3)],
      [x, box({ x: -1 }, 1), box({ x: 7 }, 1)],
      [y, box({ y: 1 }, 1, 4), box({ y: 1 }, 1, 3)],
      [[`${image}-07980`, ...z], box({}, 1, 1, 2), {}],
      ['imageSubresource-09105', part(aspects('PLANE_0')), {}],
      [['imageSubresource-09105', onQueue, stencilCopy], part(aspects('STENCIL')), {}],
      [['imageSubresource-09105', layersId('aspectMask-00168')], part(aspects('METADATA')), {}],
      [
        ['imageSubresource-09105', layersId('aspectMask-00167'), regionId('aspectMask-09103'), onQueue, depthCopy],
        part(aspects('COLOR', 'DEPTH')),
        {},
      ],
      [layersId('layerCount-01700'), part({ layerCount: 0 }), {}],
      [[layersId('layerCount-09243')], part({ layerCount: 'VK_REMAINING_ARRAY_LAYERS' }), part({ layerCount: 2 })],
      [regionId('imageExtent-06659'), box({}, 0), {}],
      [regionId('imageExtent-06660'), box({}, 1, 0), {}],
      [regionId('bufferRowLength-09101'), { ...box({}, 3), bufferRowLength: 2 }, { ...box({}, 3), bufferRowLength: 3 }],
      [
        regionId('bufferImageHeight-09102'),
        { ...box({}, 1, 3), bufferImageHeight: 2 },
        { ...box({}, 1, 3), bufferImageHeight: 3 },
      ],
      ['bufferRowLength-09108', { bufferRowLength: 2 ** 29 }, { bufferRowLength: 2 ** 29 - 1 }],
      [`${image}-07975`, { bufferOffset: 2 }, { bufferOffset: 4 }],
      [
        `pRegions-${numbers.size}`,
        { ...box({}, 2, 2), bufferRowLength: 63 },
        { ...box({}, 2, 2), bufferRowLength: 62 },
      ],
      [
        `pRegions-${numbers.size}`,
        { ...part({ layerCount: 2 }), bufferImageHeight: 64 },
        { ...part({ layerCount: 2 }), bufferImageHeight: 63 },
      ],
      [`pRegions-${numbers.twice}`, beside(3), beside(4)],
    ]),
    ...cases(id, on(LINE), [[[`${image}-07979`, ...y], box({ y: 1 }, 1), {}]]),
    ...cases(id, on(VOLUME), [
      [z, box({ z: 1 }, 1, 1, 2), box({}, 1, 1, 2)],
      [regionId('imageExtent-06661'), box({}, 1, 1, 0), {}],
      [[`${image}-07983`, 'imageSubresource-07968'], part({ layerCount: 2 }), {}],
    ]),
    ...cases(id, on(PLANAR), [
      [`${image}-07981`, {}, part(aspects('PLANE_0'))],
      [
        `${image}-07976`,
        { ...part(aspects('PLANE_1')), bufferOffset: 1 },
        { ...part(aspects('PLANE_0')), bufferOffset: 1 },
      ],
      [x, { ...part(aspects('PLANE_1')), ...box({}, 5) }, { ...part(aspects('PLANE_0')), ...box({}, 5) }],
    ]),
    ...cases(
      commandId,
      on({ format: 'VK_FORMAT_R8_UINT', ...extent(7, 1) }),
      [
        [`commandBuffer-${numbers.words}`, { ...box({}, 2), bufferOffset: 2 }, { ...box({}, 2), bufferOffset: 4 }],
        [`imageOffset-${numbers.steps}`, box({ x: 2 }, 3), box({ x: 4 }, 3)],
      ],
      { ...LIMITED, family: IN_PAIRS },
    ),
    ...cases(commandId, on(), [[`imageOffset-${numbers.steps}`, box({}, 8, 2), box({}, 8, 4)]], {
      ...LIMITED,
      family: WHOLE_LEVELS,
    }),
  ];
}

const clearing = (s) => {
  const image = makeImage(s, { mipLevels: 2, arrayLayers: 3 });
  transition(s, image);
  return ({ range, ...args }) =>
    s.vk.vkCmdClearColorImage({
      image,
      imageLayout: GENERAL,
      pColor: {},
      pRanges: [{ ...WHOLE_IMAGE, ...range }],
      ...args,
    });
};
const range = (members) => ({ range: members });
const cleared =
  (info, imageLayout = GENERAL) =>
  (s) => ({ image: makeImage(s, info), imageLayout });
const ofFormat = (name) => cleared({ format: `VK_FORMAT_${name}`, usage: IMAGE_DST });

export default [
  ...[UPLOAD, DOWNLOAD].flatMap((direction) => ['', '2'].flatMap((form) => bufferImageCases(direction, form))),
  ...cases(
    (rest) => `VUID-vkCmdClearColorImage-${rest}`,
    clearing,
    [
      ['image-00002', cleared({ usage: STORAGE }), cleared({ usage: IMAGE_DST })],
      [['image-00002', 'image-01993'], cleared(NO_TRANSFERS), {}],
      ['image-00003', (s) => ({ image: unboundImage(s) }), {}],
      ['image-01545', cleared(PLANAR), {}],
      ['image-09678', ofFormat('R64G64B64A64_UINT'), ofFormat('R64G64_UINT')],
      ['imageLayout-00004', { imageLayout: layout('TRANSFER_DST_OPTIMAL') }, {}],
      ['imageLayout-01394', cleared({}, layout('TRANSFER_SRC_OPTIMAL')), cleared({}, layout('TRANSFER_DST_OPTIMAL'))],
      ['pColor-04961', { pColor: null }, {}],
      ['aspectMask-02498', range(aspects('DEPTH')), {}],
      [
        ['aspectMask-02498', rangeId('aspectMask-parameter'), rangeId('aspectMask-requiredbitmask')],
        range(aspects()),
        {},
      ],
      [['aspectMask-02498', rangeId('aspectMask-01670')], range(aspects('COLOR', 'PLANE_0')), {}],
      ['baseMipLevel-01470', range({ baseMipLevel: 2 }), range({ baseMipLevel: 1 })],
      ['pRanges-01692', range({ levelCount: 3 }), range({ levelCount: 2 })],
      ['baseArrayLayer-01472', range({ baseArrayLayer: 3 }), range({ baseArrayLayer: 2 })],
      ['pRanges-01693', range({ layerCount: 4 }), range({ layerCount: 3 })],
      [rangeId('levelCount-01720'), range({ levelCount: 0 }), range({ levelCount: 1 })],
      [rangeId('layerCount-01721'), range({ layerCount: 0 }), range({ layerCount: 1 })],
    ],
    LIMITED,
  ),
];
