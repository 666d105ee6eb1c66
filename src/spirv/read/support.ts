import { namesIn } from '../lists.ts';
import { operationSignature } from '../numeric/index.ts';
import { isCheckable } from './check/instructions.ts';
import type { Instruction } from './instruction.ts';
import type { Sections } from './sections.ts';

const setOf = (names: string): ReadonlySet<string> => new Set(namesIn(names));

const STRUCTURAL = setOf(`
  OpNop OpCapability OpExtension OpExtInstImport OpMemoryModel OpEntryPoint OpExecutionMode OpExecutionModeId
  OpString OpSourceExtension OpSource OpSourceContinued OpName OpMemberName OpModuleProcessed OpLine OpNoLine
  OpDecorate OpMemberDecorate OpDecorationGroup OpGroupDecorate OpGroupMemberDecorate OpDecorateId OpDecorateString
  OpMemberDecorateString OpTypeVoid OpTypeBool OpTypeInt OpTypeFloat OpTypeVector OpTypeMatrix OpTypeArray
  OpTypeRuntimeArray OpTypeStruct OpTypePointer OpTypeFunction OpTypeTensorARM OpConstantTrue OpConstantFalse OpConstant
  OpConstantComposite OpConstantNull OpConstantCompositeReplicateEXT OpSpecConstantTrue OpSpecConstantFalse
  OpSpecConstant OpSpecConstantComposite OpSpecConstantCompositeReplicateEXT OpSpecConstantOp OpFunction
  OpFunctionParameter OpFunctionEnd OpLabel OpLoopMerge OpSelectionMerge OpTypeImage OpTypeSampler OpTypeSampledImage
  OpTypeForwardPointer`);

/** The enumerants that are honoured, or that are hints or promises. A kind that is not here has no others. */
const ENUMERANTS: Record<string, ReadonlySet<string>> = {
  Capability: setOf(`
    Matrix Shader Float16 Float64 Int8 Int16 Int64 BFloat16TypeKHR BFloat16DotProductKHR Float8EXT
    StorageBuffer16BitAccess UniformAndStorageBuffer16BitAccess StoragePushConstant16 StorageBuffer8BitAccess
    UniformAndStorageBuffer8BitAccess StoragePushConstant8 UniformBufferArrayDynamicIndexing
    StorageBufferArrayDynamicIndexing ShaderNonUniform RuntimeDescriptorArray UniformBufferArrayNonUniformIndexing
    StorageBufferArrayNonUniformIndexing TensorsARM StorageTensorArrayDynamicIndexingARM
    StorageTensorArrayNonUniformIndexingARM VulkanMemoryModel VulkanMemoryModelDeviceScope DotProduct
    DotProductInputAll DotProductInput4x8Bit DotProductInput4x8BitPacked ReplicatedCompositesEXT ExpectAssumeKHR
    AtomicFloat32AddEXT AtomicFloat32MinMaxEXT PhysicalStorageBufferAddresses Sampled1D Image1D SampledBuffer
    ImageBuffer SampledCubeArray ImageCubeArray ImageQuery ImageGatherExtended StorageImageExtendedFormats
    StorageImageReadWithoutFormat StorageImageWriteWithoutFormat SampledImageArrayDynamicIndexing
    SampledImageArrayNonUniformIndexing StorageImageArrayDynamicIndexing StorageImageArrayNonUniformIndexing
    UniformTexelBufferArrayDynamicIndexing UniformTexelBufferArrayNonUniformIndexing
    StorageTexelBufferArrayDynamicIndexing StorageTexelBufferArrayNonUniformIndexing`),
  AddressingModel: setOf('Logical PhysicalStorageBuffer64'),
  ExecutionMode: setOf('LocalSize LocalSizeId MaximallyReconvergesKHR SubgroupUniformControlFlowKHR'),
  StorageClass: setOf(`
    UniformConstant Input Uniform Workgroup Private Function PushConstant StorageBuffer Image PhysicalStorageBuffer`),
  BuiltIn: setOf('NumWorkgroups WorkgroupSize WorkgroupId LocalInvocationId GlobalInvocationId LocalInvocationIndex'),
  FPEncoding: setOf('BFloat16KHR Float8E4M3EXT Float8E5M2EXT'),
  MemoryAccess: setOf('Volatile Aligned Nontemporal MakePointerAvailable MakePointerVisible NonPrivatePointer'),
  ImageOperands: setOf(`
    Bias Lod Grad ConstOffset Offset ConstOffsets MakeTexelAvailable MakeTexelVisible NonPrivateTexel VolatileTexel
    SignExtend ZeroExtend Nontemporal`),
  Decoration: setOf(`
    RelaxedPrecision SpecId Block BufferBlock RowMajor ColMajor ArrayStride MatrixStride BuiltIn Restrict Aliased
    Volatile Coherent NonWritable NonReadable Uniform UniformId Binding DescriptorSet Offset FPRoundingMode
    NoContraction NoSignedWrap NoUnsignedWrap NonUniform CounterBuffer UserSemantic UserTypeGOOGLE Invariant
    SaturatedToLargestFloat8NormalConversionEXT AliasedPointer RestrictPointer`),
};

const VULKAN_STORAGE_CLASSES = setOf(`
  UniformConstant Input Uniform Output Workgroup Private Function PushConstant Image StorageBuffer RayPayloadKHR
  IncomingRayPayloadKHR HitAttributeKHR CallableDataKHR IncomingCallableDataKHR ShaderRecordBufferKHR
  PhysicalStorageBuffer TileImageEXT TaskPayloadWorkgroupEXT HitObjectAttributeNV HitObjectAttributeEXT
  NodePayloadAMDX TileAttachmentQCOM`);

/** What Vulkan forbids outright is invalid, not merely unsupported. */
function checkAllowedByVulkan(at: Instruction): void {
  for (const { kind, name } of at.enumerants) {
    const refuse = (rule?: string) => at.fail(`Vulkan does not allow ${kind} ${name}`, rule);
    if (kind === 'AddressingModel' && name !== 'Logical' && name !== 'PhysicalStorageBuffer64') refuse('None-04635');
    if (kind === 'MemoryModel' && name !== 'GLSL450' && name !== 'Vulkan' && name !== 'Simple') refuse();
    if (kind === 'StorageClass' && !VULKAN_STORAGE_CLASSES.has(name)) refuse('None-04643');
    if (kind === 'Decoration' && (name === 'GLSLShared' || name === 'GLSLPacked')) refuse('GLSLShared-04669');
    if (kind === 'FPRoundingMode' && name !== 'RTE' && name !== 'RTZ') refuse('FPRoundingMode-04675');
    if (kind === 'Dim' && name === 'Rect') refuse('OpTypeImage-09638');
    if (kind === 'Capability' && /^(Kernel|Addresses|Linkage)$/.test(name)) {
      refuse('VUID-VkShaderModuleCreateInfo-pCode-08739');
    }
  }
}

function checkInstruction(at: Instruction): void {
  if (STRUCTURAL.has(at.op) || at.isNonSemantic || at.isPrintf) return;
  if (at.set && !at.extended) at.unsupported(`${at.word(1)} of ${at.set}`);
  if (!isCheckable(at.name) && !operationSignature(at.name)) at.unsupported();
}

function checkEnumerants(at: Instruction): void {
  for (const { kind, name } of at.enumerants) {
    if (ENUMERANTS[kind]?.has(name) === false) at.unsupported(`with ${kind} ${name}`);
  }
}

/** Throws for the first thing that the translator lacks. An instruction says more than the capability that it needs. */
export function checkSupport({ instructions, globals }: Sections): void {
  globals.forEach(checkAllowedByVulkan);
  for (const at of [...instructions.slice(globals.length), ...globals]) checkInstruction(at);
  for (const at of instructions) if (at.op !== 'OpCapability') checkEnumerants(at);
  for (const at of globals) if (at.op === 'OpCapability') checkEnumerants(at);
}
