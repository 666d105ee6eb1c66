import { needsFeature, onDevice, rule } from '../../testing/rule-cases.ts';
import {
  ADDRESS_REPLAY,
  ADDRESS_USAGE,
  addressedBuffer,
  addressOf,
  flaggedMemory,
  KINDS,
  MEMORY_ADDRESS,
  MEMORY_REPLAY,
  opaqueAddressOfBuffer,
  opaqueAddressOfMemory,
  replayableBuffer,
  replayableMemory,
} from './makers.ts';

const REPLAY_FEATURE = 'descriptorBufferCaptureReplay';
/** Each command's three rules and its struct's one have consecutive numbers, from these. */
const FIRST_NUMBER = { buffer: 8072, image: 8076, imageView: 8080, sampler: 8084, tensor: 9702, tensorView: 9706 };

/** Makes the object first, so that only the query is judged. */
const querying = (make, query) => (s) => {
  const object = make(s);
  return () => query(s, object);
};

/** Refused on a group without the feature, and fine on a group with it and on one physical device without it. */
function groupRules(vuid, arrange) {
  const [group, off] = [{ physicalDevices: 2 }, { without: ['bufferDeviceAddressMultiDevice'] }];
  return [onDevice(vuid, off, arrange, group), onDevice(vuid, group, arrange, off)];
}

/** No object can have its flag without the feature, so the twin differs in both. */
function needsFeatureForFlag(vuids, feature, plain, flagged, query) {
  const arrange = (s) => querying(s.without.includes(feature) ? plain : flagged, query)(s);
  return needsFeature(vuids, feature, arrange);
}

function dataRules({ kind, query, infoStruct, sizeIn, plain, flagged, dataOf }) {
  const number = (offset) => `${FIRST_NUMBER[kind] + offset}`.padStart(5, '0');
  const isTensor = kind.startsWith('tensor');
  const features = `VUID-${query}-${isTensor ? REPLAY_FEATURE : 'None'}-${number(0)}`;
  const flag = `VUID-${infoStruct}-${kind}-${number(3)}`;
  return [
    needsFeatureForFlag([features, flag], REPLAY_FEATURE, plain, flagged, dataOf),
    ...(isTensor ? [needsFeature(features, 'descriptorBufferTensorDescriptors', querying(flagged, dataOf))] : []),
    rule(`VUID-${query}-pData-${number(1)}`, (s) => {
      const object = flagged(s);
      return { call: (size) => dataOf(s, object, { size }), bad: sizeIn(s) - 1, good: sizeIn(s), at: 'pData' };
    }),
    ...groupRules(`VUID-${query}-device-${number(2)}`, querying(flagged, dataOf)),
    rule(flag, (s) => ({ call: (object) => dataOf(s, object), bad: plain(s), good: flagged(s), at: kind })),
  ];
}

const NOT_BOUND = 'VUID-vkGetBufferDeviceAddress-bufferDeviceAddress-03324';
const NO_USAGE = 'VUID-VkBufferDeviceAddressInfo-buffer-02601';
const BUFFER_FLAG = 'VUID-vkGetBufferOpaqueCaptureAddress-pInfo-10725';
const MEMORY_FLAG = 'VUID-vkGetDeviceMemoryOpaqueCaptureAddress-pInfo-10727';
const MEMORY_ADDRESS_FLAG = 'VUID-VkDeviceMemoryOpaqueCaptureAddressInfo-memory-03336';

const choosing = (vuid, query, bad, good) =>
  rule(vuid, (s) => ({ call: (object) => query(s, object), bad: bad(s), good: good(s) }));
const unflaggedBuffer = (s) => s.unboundBuffer({ usage: ADDRESS_USAGE });
const unflaggedMemory = (s) => flaggedMemory(s, MEMORY_ADDRESS);

function bufferInFreedMemory(s) {
  const memory = unflaggedMemory(s);
  const buffer = addressedBuffer(s, {}, { memory });
  s.vk.vkFreeMemory({ memory });
  return buffer;
}

export default [
  ...KINDS.flatMap(dataRules),

  choosing(NOT_BOUND, addressOf, unflaggedBuffer, addressedBuffer),
  choosing(NOT_BOUND, addressOf, bufferInFreedMemory, addressedBuffer),
  choosing(NO_USAGE, addressOf, (s) => s.buffer(), addressedBuffer),
  needsFeatureForFlag(NOT_BOUND, 'bufferDeviceAddress', (s) => s.bind(unflaggedBuffer(s)), addressedBuffer, addressOf),
  ...groupRules('VUID-vkGetBufferDeviceAddress-device-03325', querying(addressedBuffer, addressOf)),

  choosing(BUFFER_FLAG, opaqueAddressOfBuffer, unflaggedBuffer, replayableBuffer),
  choosing(NO_USAGE, opaqueAddressOfBuffer, (s) => s.unboundBuffer({ flags: ADDRESS_REPLAY }), replayableBuffer),
  needsFeature(
    'VUID-vkGetBufferOpaqueCaptureAddress-None-03326',
    'bufferDeviceAddress',
    querying(replayableBuffer, opaqueAddressOfBuffer),
  ),
  ...groupRules('VUID-vkGetBufferOpaqueCaptureAddress-device-03327', querying(replayableBuffer, opaqueAddressOfBuffer)),

  choosing(MEMORY_FLAG, opaqueAddressOfMemory, unflaggedMemory, replayableMemory),
  choosing(MEMORY_ADDRESS_FLAG, opaqueAddressOfMemory, (s) => flaggedMemory(s, MEMORY_REPLAY), replayableMemory),
  needsFeatureForFlag(
    ['VUID-vkGetDeviceMemoryOpaqueCaptureAddress-None-03334', MEMORY_FLAG],
    'bufferDeviceAddressCaptureReplay',
    unflaggedMemory,
    replayableMemory,
    opaqueAddressOfMemory,
  ),
  ...groupRules(
    'VUID-vkGetDeviceMemoryOpaqueCaptureAddress-device-03335',
    querying(replayableMemory, opaqueAddressOfMemory),
  ),
];
