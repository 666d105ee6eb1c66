// Generated from vk.xml 1.4.360 by scripts/registry. Do not edit.

import type { ExtensionSchema } from '../schema.ts';

export const extensions: Readonly<Record<string, ExtensionSchema>> = {
  VK_KHR_push_descriptor: { level: 'device', specVersion: 2, depends: 'VK_VERSION_1_1' },
  VK_EXT_debug_utils: { level: 'instance', specVersion: 2, depends: '' },
  VK_KHR_shader_bfloat16: { level: 'device', specVersion: 1, depends: 'VK_VERSION_1_1' },
  VK_EXT_robustness2: { level: 'device', specVersion: 1, depends: 'VK_VERSION_1_1' },
  VK_EXT_custom_border_color: { level: 'device', specVersion: 12, depends: 'VK_VERSION_1_1' },
  VK_EXT_descriptor_buffer: { level: 'device', specVersion: 1, depends: 'VK_VERSION_1_3' },
  VK_FUCHSIA_external_memory: { level: 'device', specVersion: 1, depends: 'VK_VERSION_1_1' },
  VK_FUCHSIA_buffer_collection: {
    level: 'device',
    specVersion: 2,
    depends: 'VK_FUCHSIA_external_memory+VK_VERSION_1_1',
  },
  VK_ARM_tensors: { level: 'device', specVersion: 2, depends: 'VK_VERSION_1_3' },
  VK_EXT_shader_float8: { level: 'device', specVersion: 1, depends: 'VK_VERSION_1_1' },
};
