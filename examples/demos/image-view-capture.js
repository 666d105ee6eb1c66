import {
  createVulkan,
  decodeOpaqueCaptureData,
  openDevice,
} from 'tensorglass';

const vk = await createVulkan({ physicalDevices: 2, faults: [] });
const gpu = openDevice(vk, {
  physicalDevices: 2, // one device, made of both
  features: [
    'descriptorBuffer',
    'descriptorBufferCaptureReplay',
    'bufferDeviceAddressMultiDevice',
  ],
});
const { device, properties } = gpu;
const format = 'VK_FORMAT_R8G8B8A8_UNORM';
const image = makeImage();

const flags =
  'VK_IMAGE_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT';
const original = makeView();

const size = properties.imageViewCaptureReplayDescriptorDataSize;
const data = vk.vkGetImageViewOpaqueCaptureDescriptorDataEXT({
  device: gpu.device,
  pInfo: { imageView: original },
  pData: { size },
});
for (const { name, value } of decodeOpaqueCaptureData(data).fields) {
  console.log(`${name}:`.padEnd(9), value);
}

// Destroy the view, and make it again from that data.
const before = descriptorOf(original);
vk.vkDestroyImageView({ device, imageView: original });
const saved = {
  sType:
    'VK_STRUCTURE_TYPE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT',
  opaqueCaptureDescriptorData: data,
};
const after = descriptorOf(makeView([saved]));
const same = after.every((byte, i) => byte === before[i]);
console.log(`The descriptors ${same ? 'match' : 'differ'}.`);

function makeView(pNext) {
  const viewType = 'VK_IMAGE_VIEW_TYPE_2D';
  const subresourceRange = {
    aspectMask: 'VK_IMAGE_ASPECT_COLOR_BIT',
    levelCount: 1,
    layerCount: 1,
  };
  return vk.vkCreateImageView({
    device,
    pCreateInfo: {
      pNext,
      flags,
      image,
      viewType,
      format,
      subresourceRange,
    },
  });
}

function descriptorOf(imageView) {
  const imageLayout = 'VK_IMAGE_LAYOUT_GENERAL';
  return vk.vkGetDescriptorEXT({
    device,
    pDescriptorInfo: {
      type: 'VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE',
      data: { pSampledImage: { imageView, imageLayout } },
    },
    dataSize: properties.sampledImageDescriptorSize,
  });
}

function makeImage() {
  const pCreateInfo = {
    imageType: 'VK_IMAGE_TYPE_2D',
    format,
    extent: { width: 16, height: 16, depth: 1 },
    mipLevels: 1,
    arrayLayers: 1,
    samples: 'VK_SAMPLE_COUNT_1_BIT',
    usage: 'VK_IMAGE_USAGE_SAMPLED_BIT',
  };
  const image = vk.vkCreateImage({ device, pCreateInfo });
  const pAllocateInfo = { allocationSize: 16 * 16 * 4 };
  const memory = vk.vkAllocateMemory({ device, pAllocateInfo });
  vk.vkBindImageMemory({ device, image, memory });
  return image;
}
