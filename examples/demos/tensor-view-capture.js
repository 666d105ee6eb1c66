import {
  createBoundTensor,
  createVulkan,
  decodeOpaqueCaptureData,
  openDevice,
} from 'tensorglass';

const vk = await createVulkan({ physicalDevices: 2, faults: [] });
const gpu = openDevice(vk, {
  physicalDevices: 2, // one device, made of both
  features: [
    'tensors',
    'descriptorBuffer',
    'descriptorBufferCaptureReplay',
    'descriptorBufferTensorDescriptors',
    'bufferDeviceAddressMultiDevice',
  ],
});
const { device, properties } = gpu;
const format = 'VK_FORMAT_R8_SINT';
const { tensor } = createBoundTensor(gpu, { format, shape: [8, 8] });

const flags =
  'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM';
const makeView = (pNext) =>
  vk.vkCreateTensorViewARM({
    device,
    pCreateInfo: { pNext, flags, tensor, format },
  });
const original = makeView();

const size = properties.tensorViewCaptureReplayDescriptorDataSize;
const data = vk.vkGetTensorViewOpaqueCaptureDescriptorDataARM({
  device: gpu.device,
  pInfo: { tensorView: original },
  pData: { size },
});
console.log('Opaque data:', hex(data));
console.log('It pins slot', decodeOpaqueCaptureData(data).slot);

// Destroy the view, and make it again from that data.
const before = descriptorOf(original);
vk.vkDestroyTensorViewARM({ device, tensorView: original });
const saved = {
  sType:
    'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT',
  opaqueCaptureDescriptorData: data,
};
const after = descriptorOf(makeView([saved]));
console.log('Captured:', before.slice(0, 47), '…');
console.log('Replayed:', after.slice(0, 47), '…');
console.log(
  `The descriptors ${after === before ? 'match' : 'differ'}.`,
);

function descriptorOf(tensorView) {
  const sType = 'VK_STRUCTURE_TYPE_DESCRIPTOR_GET_TENSOR_INFO_ARM';
  const pDescriptorInfo = {
    type: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
    pNext: [{ sType, tensorView }],
  };
  const dataSize = properties.tensorDescriptorSize;
  return hex(
    vk.vkGetDescriptorEXT({ device, pDescriptorInfo, dataSize }),
  );
}

function hex(bytes) {
  const digits = (byte) => byte.toString(16).padStart(2, '0');
  return Array.from(bytes, digits).join(' ');
}
