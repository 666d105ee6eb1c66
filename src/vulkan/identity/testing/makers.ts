// Objects that can be captured, in a line each. The first argument is a Scene.
import { makeImage, makeSampler, makeView, unboundImage } from '../../image/testing/makers.ts';
import { chain, DESCRIPTION, link } from '../../testing/scene.ts';
import { KIND_NAMES } from '../kinds.ts';

export const ADDRESS_USAGE = 'VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT';
export const ADDRESS_REPLAY = 'VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT';
export const MEMORY_ADDRESS = 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT';
export const MEMORY_REPLAY = 'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT';

export const flaggedMemory = (s, flags, size = 1024) => s.memory(size, chain('MEMORY_ALLOCATE_FLAGS_INFO', { flags }));

export function replayableMemory(s, opaqueCaptureAddress = 0, size = 1024) {
  const pNext = [
    link('MEMORY_ALLOCATE_FLAGS_INFO', { flags: [MEMORY_ADDRESS, MEMORY_REPLAY] }),
    link('MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', { opaqueCaptureAddress }),
  ];
  return s.memory(size, { pNext });
}

/** Not yet bound. */
export function replayableBuffer(s, opaqueCaptureAddress = 0, { pNext = [], ...info } = {}) {
  const address = link('BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO', { opaqueCaptureAddress });
  return s.unboundBuffer({ flags: ADDRESS_REPLAY, usage: ADDRESS_USAGE, pNext: [address, ...pNext], ...info });
}

export const addressedBuffer = (s, info = {}, { memory = flaggedMemory(s, MEMORY_ADDRESS), memoryOffset = 0 } = {}) =>
  s.buffer({ usage: ADDRESS_USAGE, ...info }, { memory, memoryOffset });

export const addressOf = (s, buffer) => s.vk.vkGetBufferDeviceAddress({ pInfo: { buffer } });
export const opaqueAddressOfBuffer = (s, buffer) => s.vk.vkGetBufferOpaqueCaptureAddress({ pInfo: { buffer } });
export const opaqueAddressOfMemory = (s, memory) => s.vk.vkGetDeviceMemoryOpaqueCaptureAddress({ pInfo: { memory } });

export const withData = (opaqueCaptureDescriptorData) =>
  chain('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', { opaqueCaptureDescriptorData });

const MAKERS = {
  buffer: (s, info) => s.unboundBuffer({ usage: ADDRESS_USAGE, ...info }),
  image: unboundImage,
  imageView: (s, info) => makeView(s, makeImage(s), info),
  sampler: makeSampler,
  tensor: (s, info) => s.unboundTensor({}, info),
  tensorView: (s, info) => s.view(s.tensor(), DESCRIPTION.format, info),
};

/** The same few operations for each of the six kinds of object that have opaque capture data. */
export const KINDS = Object.entries(KIND_NAMES).map(([kind, { type, flag }]) => {
  const stem = kind[0].toUpperCase() + kind.slice(1);
  const vendor = kind.startsWith('tensor') ? 'ARM' : 'EXT';
  const query = `vkGet${stem}OpaqueCaptureDescriptorData${vendor}`;
  return {
    kind,
    type,
    query,
    infoStruct: `Vk${stem}CaptureDescriptorDataInfo${vendor}`,
    sizeIn: (s) => Number(s.properties[`${kind}CaptureReplayDescriptorDataSize`]),
    plain: (s) => MAKERS[kind](s, {}),
    flagged: (s) => MAKERS[kind](s, { flags: flag }),
    replay: (s, data) => MAKERS[kind](s, { flags: flag, ...withData(data) }),
    dataOf: (s, object, pData) => s.vk[query]({ pInfo: { [kind]: object }, pData }),
    destroy: (s, object) => s.vk[`vkDestroy${type.slice(2)}`]({ [kind]: object }),
  };
});
