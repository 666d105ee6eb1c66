export { recordCapture, type CaptureRecording } from './capture/recorder.ts';
export { replayCapture, type ReplayOptions, type ReplayReport } from './capture/replay.ts';
export type { ElementFormat } from './formats/element-formats.ts';
export { readNpy, writeNpy } from './formats/npy.ts';
export { readNpz } from './formats/npz.ts';
export { readPng, writePng } from './formats/png.ts';
export { FileError, type NoteListener, type TensorData, type TensorInput } from './formats/tensor-data.ts';
export { compileGlsl, GlslError, type GlslOptions } from './glsl/index.ts';
export { WebGpuUnavailableError } from './gpu/gpu.ts';
export { createBoundTensor, destroyBoundTensor, type BoundTensor, type TensorOptions } from './helpers/bound-tensor.ts';
export { createInstance, openDevice, type OpenDevice, type OpenDeviceOptions } from './helpers/open-device.ts';
export { runShader, type RunShaderOptions } from './helpers/shader/run-shader.ts';
export type { SamplerOptions } from './helpers/shader/samplers.ts';
export { submitOnce } from './helpers/submit-once.ts';
export { downloadTensor, uploadTensor } from './helpers/transfer.ts';
export type * from './registry/generated/inputs.ts';
export type * from './registry/generated/names.ts';
export { checkedPlaneLayouts as sysmemPlaneLayouts } from './sysmem/other-sizes.ts';
export { receiveSysmemToken } from './sysmem/remote.ts';
export {
  SysmemError,
  type LocalSysmemToken,
  type Sysmem,
  type SysmemConstraints,
  type SysmemExplanation,
  type SysmemParticipant,
  type SysmemSettings,
  type SysmemToken,
} from './sysmem/types.ts';
export type { Fault } from './vulkan/call/faults.ts';
export { sysmemOf } from './vulkan/collection/sysmem.ts';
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
export { decodeOpaqueCaptureData, type OpaqueCaptureData } from './vulkan/identity/blob.ts';
export { inspectTensorView, type TensorViewInspector } from './vulkan/inspect.ts';
export type { ProfileName } from './vulkan/profile/named.ts';
