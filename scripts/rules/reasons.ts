/** Why a rule cannot arise, by a title and in full. */
export const REASONS = {
  rayTracing: [
    'No ray tracing',
    'There are no acceleration structures. The command that captures them does not exist, and their descriptor types are refused.',
  ],
  heaps: [
    'No descriptor heaps',
    '`VK_EXT_descriptor_heap` is not offered. Its tensor flag, its structs and its SPIR-V capability are refused.',
  ],
  tilings: [
    'No other tilings',
    'A tensor is linear or optimal. The brick and block-interleaved tilings, and rolling tensors, are of `VK_ARM_tensor_controls`, and are refused.',
  ],
  maintenance: [
    'No later maintenance extensions',
    'The device stops at Vulkan 1.3. It has neither the commands of `VK_KHR_maintenance6` nor the feature of `VK_KHR_maintenance11`.',
  ],
  handles: [
    'No external handles',
    "A browser shares no memory with another process. An export is refused when it is allocated, and the only import is a buffer collection's.",
  ],
  memoryTypes: [
    'Any memory type will do',
    'Every device has the same two memory types, and a tensor accepts both. Neither is protected, and a protected tensor is refused when it is created.',
  ],
  frames: ['No frame boundaries', '`VK_EXT_frame_boundary` is not offered, so the struct of its tensors is refused.'],
  mutable: [
    'No mutable descriptors',
    '`VK_EXT_mutable_descriptor_type` is not offered. Its lists of types and its host-only flag are refused.',
  ],
  sparse: [
    'No sparse memory',
    'Sparse buffers are refused, so bound memory is always resident. There are no shader objects either.',
  ],
  dedication: ['No required dedication', 'No tensor reports that it requires a dedicated allocation.'],
  viewsOnly: [
    'No view without the usage',
    'A shader reaches a tensor through a view. Without data graphs, only a tensor with the usage for shaders can have one, so the mistake is reported when the view is created.',
  ],
  graphs: ['No data graphs', '`VK_ARM_data_graph` is not offered, so no command pool is for a foreign engine.'],
  ycbcr: [
    'No sampler conversions',
    'No command makes a `VkSamplerYcbcrConversion`, so no view has one. Each plane of an image gets its own view.',
  ],
  templates: ['No update templates', 'The commands for descriptor update templates do not exist.'],
  oldVersions: [
    'No older version',
    'Descriptor buffers need Vulkan 1.3 here, since the extensions that would stand in for it are not offered.',
  ],
  shadingRates: [
    'No shading rates',
    '`VK_KHR_fragment_shading_rate` is not offered, so its feature cannot be enabled and its usage is refused.',
  ],
  permission: ['Not a demand', 'The ID marks something that a program is allowed to do. It works.'],
} as const satisfies Record<string, readonly [title: string, explanation: string]>;
