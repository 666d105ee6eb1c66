// Opaque capture data makes old descriptor bytes work on a new device.
import { createVulkan, openDevice } from 'tensorglass';
import { show } from 'tensorglass/playground';
import { makeTable, shader } from './mistakes/table.js';

const format = 'VK_FORMAT_R32_SFLOAT';
const link = (name, members) => ({
  sType: `VK_STRUCTURE_TYPE_${name}`,
  ...members,
});
const replaying = (opaqueCaptureDescriptorData) =>
  opaqueCaptureDescriptorData
    ? [
        link('OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT', {
          opaqueCaptureDescriptorData,
        }),
      ]
    : [];

function makeView({ vk, device, properties }, saved = {}) {
  const tensor = vk.vkCreateTensorARM({
    device,
    pCreateInfo: {
      pNext: replaying(saved.tensor),
      flags:
        'VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
      pDescription: {
        format,
        pDimensions: [16, 16],
        usage: 'VK_TENSOR_USAGE_SHADER_BIT_ARM',
      },
    },
  });
  const { memoryRequirements } = vk.vkGetTensorMemoryRequirementsARM({
    device,
    pInfo: { tensor },
  });
  const memory = vk.vkAllocateMemory({
    device,
    pAllocateInfo: {
      pNext: [
        link('MEMORY_ALLOCATE_FLAGS_INFO', {
          flags: [
            'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT',
            'VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT',
          ],
        }),
        link('MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO', {
          opaqueCaptureAddress: saved.memory ?? 0,
        }),
      ],
      allocationSize: memoryRequirements.size,
    },
  });
  vk.vkBindTensorMemoryARM({
    device,
    pBindInfos: [{ tensor, memory }],
  });
  const tensorView = vk.vkCreateTensorViewARM({
    device,
    pCreateInfo: {
      pNext: replaying(saved.view),
      flags:
        'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM',
      tensor,
      format,
    },
  });
  return {
    tensorView,
    blobs: {
      memory: vk.vkGetDeviceMemoryOpaqueCaptureAddress({
        device,
        pInfo: { memory },
      }),
      tensor: vk.vkGetTensorOpaqueCaptureDescriptorDataARM({
        device,
        pInfo: { tensor },
      }),
      view: vk.vkGetTensorViewOpaqueCaptureDescriptorDataARM({
        device,
        pInfo: { tensorView },
      }),
    },
    descriptor: vk.vkGetDescriptorEXT({
      device,
      pDescriptorInfo: {
        type: 'VK_DESCRIPTOR_TYPE_TENSOR_ARM',
        pNext: [
          link('DESCRIPTOR_GET_TENSOR_INFO_ARM', { tensorView }),
        ],
      },
      dataSize: properties.tensorDescriptorSize,
    }),
  };
}

// Capture. The replay takes nothing from this device but bytes.
const vk = await createVulkan();
const first = openDevice(vk);
const captured = makeView(first);
console.log("The view's blob:", captured.blobs.view);

// Replay, on another device. Try it without captured.blobs.
const second = openDevice(vk);
const replayed = makeView(second, captured.blobs);
const same = replayed.descriptor.every(
  (byte, i) => byte === captured.descriptor[i],
);
console.log(
  `The descriptor bytes are ${same ? 'the same' : 'different'}.`,
);

const glsl = shader(
  'layout(binding = 0) uniform tensorARM<float, 2> waves;',
  'tensorWriteARM(waves, at, sin(x / 2.0) * cos(y / 2.0));',
);
const table = await makeTable(second, glsl, [1]);
table.bytes.set(captured.descriptor, table.offsetOf(0));
await table.dispatch(0);
await show('written through the old bytes', replayed.tensorView);
