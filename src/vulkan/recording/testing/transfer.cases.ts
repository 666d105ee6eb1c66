import { profileWith, withOnlyFamily } from '../../testing/profiles.ts';
import { onDevice, rule, table } from '../../testing/rule-cases.ts';
import { BUFFER_DST, BUFFER_SRC, TENSOR_DST, TENSOR_SRC } from '../../testing/scene.ts';

const regions = (...triples) => ({
  pRegions: triples.map(([srcOffset, dstOffset, size]) => ({ srcOffset, dstOffset, size })),
});

function bufferCopyCases(owner, region, copy) {
  const id = (rest) => `VUID-${owner}-${rest}`;
  const copying = (makeBuffers) => (s) => {
    const [srcBuffer, dstBuffer] = makeBuffers(s);
    return (info) => copy(s, { srcBuffer, dstBuffer, ...regions([0, 0, 4]), ...info });
  };
  const aliased = (s) => {
    const memory = s.memory();
    return [s.buffer({ size: 512 }, { memory }), s.buffer({}, { memory, memoryOffset: 256 })];
  };
  return [
    ...table(
      copying((s) => [s.buffer(), s.buffer()]),
      [
        [`VUID-${region}-size-01988`, regions([0, 0, 0]), regions([0, 0, 1])],
        [[id('srcOffset-00113'), id('size-00115')], regions([256, 0, 1]), regions([255, 0, 1])],
        [[id('dstOffset-00114'), id('size-00116')], regions([0, 256, 1]), regions([0, 255, 1])],
        [id('size-00115'), regions([1, 0, 256]), regions([1, 0, 255])],
        [id('size-00116'), regions([0, 1, 256]), regions([0, 1, 255])],
        [id('pRegions-12482'), regions([0, 9, 4], [0, 0, 10]), regions([0, 10, 4], [0, 0, 10])],
        [id('srcBuffer-00118'), (s) => ({ srcBuffer: s.buffer({ usage: BUFFER_DST }) }), {}],
        [id('srcBuffer-00119'), (s) => ({ srcBuffer: s.unboundBuffer() }), {}],
        [id('dstBuffer-00120'), (s) => ({ dstBuffer: s.buffer({ usage: BUFFER_SRC }) }), {}],
        [id('dstBuffer-00121'), (s) => ({ dstBuffer: s.unboundBuffer() }), {}],
      ],
    ),
    ...table(
      copying((s) => Array(2).fill(s.buffer())),
      [
        [id('pRegions-00117'), regions([0, 7, 8]), regions([0, 8, 8])],
        [id('pRegions-00117'), regions([0, 100, 8], [107, 50, 8]), regions([0, 100, 8], [108, 50, 8])],
      ],
    ),
    ...table(copying(aliased), [[id('pRegions-00117'), regions([249, 0, 8]), regions([248, 0, 8])]]),
  ];
}

const filled = (rest) => `VUID-vkCmdFillBuffer-${rest}`;
const updated = (rest) => `VUID-vkCmdUpdateBuffer-${rest}`;
const copied = (rest) => `VUID-VkCopyTensorInfoARM-${rest}`;
const data =
  (length, dstOffset = 0) =>
  () => ({ pData: new Uint8Array(length), dstOffset });
const region = (members) => ({ pRegions: [members] });
const side = (member, description) => (s) => ({ [member]: s.tensor(description) });
const filling = (s) => {
  const buffer = s.buffer();
  return (args) => s.fill(buffer, 0, args);
};
const depthWith = (...bits) => ({
  profile: profileWith({
    formats: {
      VK_FORMAT_D16_UNORM: {
        VkTensorFormatPropertiesARM: {
          linearTilingTensorFeatures: bits.map((bit) => `VK_FORMAT_FEATURE_2_TRANSFER_${bit}_BIT`),
        },
      },
    },
  }),
});
const copyingDepth = (s) => {
  const pair = [0, 1].map(() => s.tensor({ format: 'VK_FORMAT_D16_UNORM' }));
  return () => s.copyTensor(...pair);
};

const transferOnly = (minor) => ({
  apiVersion: 'VK_API_VERSION_1_0',
  profile: withOnlyFamily(['VK_QUEUE_TRANSFER_BIT'], {
    properties: { VkPhysicalDeviceProperties: { apiVersion: (1 << 22) | (minor << 12) } },
  }),
});

export default [
  ...bufferCopyCases('vkCmdCopyBuffer', 'VkBufferCopy', (s, info) => s.vk.vkCmdCopyBuffer(info)),
  ...bufferCopyCases('VkCopyBufferInfo2', 'VkBufferCopy2', (s, pCopyBufferInfo) =>
    s.vk.vkCmdCopyBuffer2({ pCopyBufferInfo }),
  ),
  ...table(filling, [
    [filled('dstOffset-00024'), { dstOffset: 256 }, { dstOffset: 252 }],
    [filled('dstOffset-00025'), { dstOffset: 2 }, { dstOffset: 4 }],
    [filled('size-00026'), { size: 0 }, { size: 4 }],
    [filled('size-00027'), { dstOffset: 4, size: 256 }, { dstOffset: 4, size: 252 }],
    [filled('size-00028'), { size: 6 }, { size: 8 }],
    [filled('dstBuffer-00029'), (s) => ({ dstBuffer: s.buffer({ usage: BUFFER_SRC }) }), {}],
    [filled('dstBuffer-00031'), (s) => ({ dstBuffer: s.unboundBuffer() }), {}],
  ]),
  onDevice(filled('apiVersion-07894'), transferOnly(0), filling, transferOnly(1)),
  ...table(
    (s) => {
      const dstBuffer = s.buffer({ size: 70_000 });
      return (args) => s.vk.vkCmdUpdateBuffer({ dstBuffer, pData: new Uint8Array(4), ...args });
    },
    [
      [[updated('dstOffset-00032'), updated('dataSize-00033')], data(4, 70_000), data(4, 69_996)],
      [updated('dataSize-00033'), data(8, 69_996), data(4, 69_996)],
      [updated('dstBuffer-00034'), (s) => ({ dstBuffer: s.buffer({ usage: BUFFER_SRC }) }), {}],
      [updated('dstBuffer-00035'), (s) => ({ dstBuffer: s.unboundBuffer() }), {}],
      [updated('dstOffset-00036'), data(4, 2), data(4, 4)],
      [updated('dataSize-00037'), data(65_540), data(65_536)],
      [updated('dataSize-00038'), data(6), data(8)],
    ],
  ),

  ...table(
    (s) => {
      const pair = [s.tensor(), s.tensor()];
      return (info) => s.copyTensor(...pair, info);
    },
    [
      [copied('dimensionCount-09684'), side('dstTensor', { pDimensions: [4, 3, 1] }), {}],
      [
        copied('pDimensions-09685'),
        side('dstTensor', { pDimensions: [3, 4] }),
        side('dstTensor', { pStrides: [8, 2] }),
      ],
      [copied('regionCount-09686'), { pRegions: [{}, {}] }, region({})],
      [copied('pRegions-09687'), region({ pSrcOffset: [0, 1] }), region({ pSrcOffset: [0, 0] })],
      [copied('pRegions-09688'), region({ pDstOffset: [1, 0] }), region({ pDstOffset: [0, 0] })],
      [copied('pRegions-09689'), region({ pExtent: [4, 2] }), region({ pExtent: [4, 3] })],
      [copied('pRegions-09954'), region({ dimensionCount: 1 }), region({ dimensionCount: 2 })],
      [copied('pRegions-09954'), region({ dimensionCount: 3 }), region({ dimensionCount: 0 })],
      ['VUID-VkTensorCopyARM-dimensionCount-09955', region({ dimensionCount: 0, pSrcOffset: [0, 0] }), region({})],
      [
        ['VUID-VkTensorCopyARM-dimensionCount-09955', copied('pRegions-09689')],
        region({ dimensionCount: 0, pExtent: [12] }),
        {},
      ],
      [copied('srcTensor-09691'), side('srcTensor', { usage: TENSOR_DST }), side('srcTensor', { usage: TENSOR_SRC })],
      [copied('dstTensor-09693'), side('dstTensor', { usage: TENSOR_SRC }), side('dstTensor', { usage: TENSOR_DST })],
      [copied('srcTensor-09694'), (s) => ({ srcTensor: s.unboundTensor() }), {}],
      [copied('dstTensor-09695'), (s) => ({ dstTensor: s.unboundTensor() }), {}],
      [
        'UNASSIGNED-VkCopyTensorInfoARM-format-compatibility',
        side('dstTensor', { format: 'VK_FORMAT_R32_UINT' }),
        side('dstTensor', { format: 'VK_FORMAT_R16_SFLOAT' }),
      ],
    ],
  ),
  onDevice(copied('srcTensor-09690'), depthWith('DST'), copyingDepth, depthWith('SRC', 'DST')),
  onDevice(copied('dstTensor-09692'), depthWith('SRC'), copyingDepth, depthWith('SRC', 'DST')),
  rule('VUID-vkCmdFillBuffer-commandBuffer-recording', (s) => {
    const [buffer, other] = [s.buffer(), s.buffer()];
    s.fill(buffer);
    s.vk.vkDestroyBuffer({ buffer });
    return {
      call: () => s.fill(other),
      mend: () => s.vk.vkBeginCommandBuffer({ pBeginInfo: {} }),
      says: `VkBuffer ${buffer.id} was destroyed`,
    };
  }),
];
