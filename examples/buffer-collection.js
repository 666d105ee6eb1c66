// A camera and Vulkan agree on buffers, and share an NV12 frame.
import { createVulkan, openDevice, sysmemOf } from 'tensorglass';
import { show } from 'tensorglass/playground';

const { vk, device } = openDevice(await createVulkan());
const [width, height] = [120, 80];

// Each participant has a token. Sysmem waits for them all.
const cameraToken = sysmemOf(vk).allocate('camera');
const gpuToken = cameraToken.duplicate('GPU');
// Try it: a participant that never answers.
// cameraToken.duplicate('display');

const camera = cameraToken.bind();
camera.setConstraints({
  usage: ['cpu-write'],
  // Try maxBufferCount: 2, then press "Inspect this run".
  minBufferCountForCamping: 2,
  images: [
    {
      pixelFormat: 'NV12',
      colorSpaces: ['REC709'],
      bytesPerRowDivisor: 64,
    },
  ],
});

const imageCreateInfo = {
  imageType: 'VK_IMAGE_TYPE_2D',
  format: 'VK_FORMAT_G8_B8R8_2PLANE_420_UNORM',
  flags: 'VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT',
  extent: { width, height, depth: 1 },
  mipLevels: 1,
  arrayLayers: 1,
  samples: 'VK_SAMPLE_COUNT_1_BIT',
  tiling: 'VK_IMAGE_TILING_LINEAR',
  usage: 'VK_IMAGE_USAGE_SAMPLED_BIT',
};
const collection = vk.vkCreateBufferCollectionFUCHSIA({
  device,
  pCreateInfo: { collectionToken: gpuToken.handle },
});
vk.vkSetBufferCollectionImageConstraintsFUCHSIA({
  device,
  collection,
  pImageConstraintsInfo: {
    bufferCollectionConstraints: { minBufferCountForCamping: 1 },
    pFormatConstraints: [
      {
        imageCreateInfo,
        requiredFormatFeatures: 'VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT',
        pColorSpaces: [{ colorSpace: 6 }], // REC709
      },
    ],
  },
});
const { bufferCount } =
  await vk.vkGetBufferCollectionPropertiesFUCHSIA({
    device,
    collection,
  });

// The camera writes the luma of a frame to buffer 0.
const [luma] = (await camera.wait()).image.planes;
console.log(
  `${bufferCount} buffers, with rows of ${luma.bytesPerRow} bytes.`,
);
const frame = new Uint8Array(luma.bytesPerRow * height).map(
  (_, i) => {
    const [x, y] = [
      i % luma.bytesPerRow,
      Math.floor(i / luma.bytesPerRow),
    ];
    return Math.round(
      125 + 109 * Math.cos(Math.hypot(x - 60, y - 40) / 3),
    );
  },
);
await camera.write(0, frame);

// Vulkan imports the same buffer.
const image = vk.vkCreateImage({
  device,
  pCreateInfo: {
    ...imageCreateInfo,
    pNext: [
      {
        sType:
          'VK_STRUCTURE_TYPE_BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA',
        collection,
        index: 0,
      },
    ],
  },
});
const memory = vk.vkAllocateMemory({
  device,
  pAllocateInfo: {
    allocationSize: vk.vkGetImageMemoryRequirements({ device, image })
      .size,
    pNext: [
      {
        sType:
          'VK_STRUCTURE_TYPE_IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA',
        collection,
        index: 0,
      },
      {
        sType: 'VK_STRUCTURE_TYPE_MEMORY_DEDICATED_ALLOCATE_INFO',
        image,
      },
    ],
  },
});
vk.vkBindImageMemory({ device, image, memory });

const view = vk.vkCreateImageView({
  device,
  pCreateInfo: {
    image,
    viewType: 'VK_IMAGE_VIEW_TYPE_2D',
    format: 'VK_FORMAT_R8_UNORM',
    subresourceRange: {
      aspectMask: 'VK_IMAGE_ASPECT_PLANE_0_BIT',
      levelCount: 1,
      layerCount: 1,
    },
  },
});
await show('luma', view);
