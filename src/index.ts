export { WebGpuUnavailableError } from './gpu/gpu.ts';
export { createInstance, openDevice, type OpenDevice, type OpenDeviceOptions } from './helpers/open-device.ts';
export type * from './registry/generated/inputs.ts';
export type * from './registry/generated/names.ts';
export { createVulkan, type Vulkan, type VulkanOptions } from './vulkan/create-vulkan.ts';
export {
  ArgumentError,
  ProfileError,
  ResultError,
  StallError,
  UnsupportedError,
  ValidationError,
  type Violation,
  type Warning,
} from './vulkan/errors.ts';
export { inspectTensorView, type TensorViewInspector } from './vulkan/inspect.ts';
