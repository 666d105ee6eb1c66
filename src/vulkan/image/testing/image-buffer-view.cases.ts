import { profileWith, withLimits, withOnlyFamily } from '../../testing/profiles.ts';
import { allocatorRules, onDevice, table } from '../../testing/rule-cases.ts';
import { makeBufferView, RGBA8, STORAGE_TEXELS, UNIFORM_TEXELS } from './makers.ts';

const id = (rest) => `VUID-VkBufferViewCreateInfo-${rest}`;
const viewsFor = (usage) => (s) => {
  const buffer = s.buffer({ size: 1024, usage });
  return (info) => makeBufferView(s, { buffer, ...info });
};
const SRGB = { format: 'VK_FORMAT_R8G8B8A8_SRGB' };
const SINGLE_TEXEL = profileWith({
  properties: { VkPhysicalDeviceVulkan13Properties: { storageTexelBufferOffsetSingleTexelAlignment: true } },
});

export default [
  ...table(viewsFor(UNIFORM_TEXELS), [
    [id('offset-00925'), { offset: 1024 }, { offset: 768 }],
    [id('range-00928'), { range: 0 }, { range: 4 }],
    [id('range-00929'), { range: 6 }, { range: 8 }],
    [id('offset-00931'), { offset: 256, range: 772 }, { offset: 256, range: 768 }],
    [id('buffer-00932'), (s) => ({ buffer: s.buffer() }), {}],
    [id('buffer-00935'), (s) => ({ buffer: s.unboundBuffer({ usage: UNIFORM_TEXELS }) }), {}],
    [id('format-08778'), SRGB, {}],
    [id('buffer-02751'), { offset: 4 }, { offset: 256 }],
  ]),
  ...table(
    viewsFor(STORAGE_TEXELS),
    [
      [id('format-08779'), SRGB, {}],
      [id('buffer-02750'), { offset: 2 }, { offset: 4 }],
    ],
    { profile: SINGLE_TEXEL },
  ),
  ...table(
    viewsFor(UNIFORM_TEXELS),
    [
      [id('range-00930'), { range: 260 }, { range: 256 }],
      [id('range-04059'), { offset: 512 }, { offset: 768 }],
    ],
    { profile: withLimits({ maxTexelBufferElements: 64 }) },
  ),
  onDevice(
    'VUID-vkCreateBufferView-device-09665',
    { profile: withOnlyFamily(['VK_QUEUE_TRANSFER_BIT']) },
    viewsFor(UNIFORM_TEXELS),
  ),
  ...allocatorRules(
    'VUID-vkDestroyBufferView-bufferView-00937',
    'VUID-vkDestroyBufferView-bufferView-00938',
    (s, pAllocator) => {
      const pCreateInfo = { buffer: s.buffer({ usage: UNIFORM_TEXELS }), format: RGBA8, range: 4 };
      return s.vk.vkCreateBufferView({ pCreateInfo, pAllocator });
    },
    (s, bufferView, pAllocator) => s.vk.vkDestroyBufferView({ bufferView, pAllocator }),
  ),
];
