export { readNpy, writeNpy } from './formats/npy.ts';
export { readNpz } from './formats/npz.ts';
export { FileError, type TensorData, type TensorInput } from './formats/tensor-data.ts';
export { compileGlsl, GlslError } from './glsl/index.ts';
export { WebGpuUnavailableError } from './gpu/gpu.ts';
export { createBoundTensor, destroyBoundTensor, type BoundTensor, type TensorOptions } from './helpers/bound-tensor.ts';
export { createInstance, openDevice, type OpenDevice, type OpenDeviceOptions } from './helpers/open-device.ts';
export { runShader, type RunShaderOptions } from './helpers/shader/run-shader.ts';
export { submitOnce } from './helpers/submit-once.ts';
export { downloadTensor, uploadTensor } from './helpers/transfer.ts';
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
  type Print,
  type ShaderPlace,
  type Violation,
  type Warning,
} from './vulkan/errors.ts';
export { inspectTensorView, type TensorViewInspector } from './vulkan/inspect.ts';
