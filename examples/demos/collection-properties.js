import { createVulkan, openDevice, sysmemOf } from 'tensorglass';

const vk = await createVulkan({ onStall: 'throw' });
const gpu = openDevice(vk);
const { device } = gpu;

// Sysmem waits for the holder of every token.
const token = sysmemOf(vk).allocate('Vulkan');
const camera = token.duplicate('camera').bind();
camera.setConstraints({
  usage: ['cpu-write'],
  minBufferCountForCamping: 2,
  maxBufferCount: 8,
  images: [{ pixelFormat: 'NV12', colorSpaces: ['REC709'] }],
});

const collection = vk.vkCreateBufferCollectionFUCHSIA({
  device,
  pCreateInfo: { collectionToken: token.handle },
});
const offers = [
  offer('VK_FORMAT_R8G8B8A8_UNORM', 1), // sRGB
  offer('VK_FORMAT_G8_B8R8_2PLANE_420_UNORM', 6), // Rec. 709
];
sendConstraints();

const agreed = await vk.vkGetBufferCollectionPropertiesFUCHSIA({
  device: gpu.device,
  collection,
  pProperties: {},
});
const index = agreed.createInfoIndex;
console.log('bufferCount:', agreed.bufferCount);
console.log('createInfoIndex:', index);
console.log('  which is', offers[index].imageCreateInfo.format);
console.log('memoryTypeBits:', agreed.memoryTypeBits);
console.log('suggestedYcbcrModel:', agreed.suggestedYcbcrModel);

function sendConstraints() {
  vk.vkSetBufferCollectionImageConstraintsFUCHSIA({
    device,
    collection,
    pImageConstraintsInfo: {
      bufferCollectionConstraints: { minBufferCountForCamping: 1 },
      pFormatConstraints: offers,
    },
  });
}

function offer(format, colorSpace) {
  return {
    pColorSpaces: [{ colorSpace }],
    requiredFormatFeatures: 'VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT',
    imageCreateInfo: {
      format,
      extent: { width: 640, height: 480, depth: 1 },
      usage: 'VK_IMAGE_USAGE_SAMPLED_BIT',
      imageType: 'VK_IMAGE_TYPE_2D',
      samples: 'VK_SAMPLE_COUNT_1_BIT',
      mipLevels: 1,
      arrayLayers: 1,
    },
  };
}
