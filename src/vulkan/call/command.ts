import type { Commands, Structs } from '../../registry/generated/filled.ts';
import type { Handle } from '../../registry/handle.ts';
import type { BufferCollection } from '../collection/collection.ts';
import type { DescriptorPool } from '../descriptor/pool.ts';
import type { DescriptorSetLayout } from '../descriptor/set-layout.ts';
import type { DescriptorSet } from '../descriptor/set.ts';
import type { Device } from '../device/device.ts';
import type { Instance } from '../device/instance.ts';
import type { PhysicalDevice } from '../device/physical-device.ts';
import type { BufferView } from '../image/buffer-view.ts';
import type { Image } from '../image/image.ts';
import type { Sampler } from '../image/sampler.ts';
import type { ImageView } from '../image/view.ts';
import type { Buffer } from '../memory/buffer.ts';
import type { DeviceMemory } from '../memory/memory.ts';
import type { PipelineLayout } from '../pipeline/layout.ts';
import type { ShaderModule } from '../pipeline/module.ts';
import type { Pipeline } from '../pipeline/pipeline.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { CommandPool } from '../recording/command-pool.ts';
import type { Fence } from '../sync/fence.ts';
import type { Queue } from '../sync/queue.ts';
import type { Semaphore } from '../sync/semaphore.ts';
import type { Tensor } from '../tensor/tensor.ts';
import type { TensorView } from '../tensor/view.ts';
import type { Context } from './context.ts';
import type { VulkanObject } from './object.ts';
import type { Findings, Path } from './path.ts';

interface ObjectTypes {
  VkBuffer: Buffer;
  VkBufferCollectionFUCHSIA: BufferCollection;
  VkBufferView: BufferView;
  VkCommandBuffer: CommandBuffer;
  VkCommandPool: CommandPool;
  VkDescriptorPool: DescriptorPool;
  VkDescriptorSet: DescriptorSet;
  VkDescriptorSetLayout: DescriptorSetLayout;
  VkDevice: Device;
  VkDeviceMemory: DeviceMemory;
  VkFence: Fence;
  VkImage: Image;
  VkImageView: ImageView;
  VkInstance: Instance;
  VkPhysicalDevice: PhysicalDevice;
  VkPipeline: Pipeline;
  VkPipelineLayout: PipelineLayout;
  VkQueue: Queue;
  VkSampler: Sampler;
  VkSemaphore: Semaphore;
  VkShaderModule: ShaderModule;
  VkTensorARM: Tensor;
  VkTensorViewARM: TensorView;
}

type ObjectOf<Type extends string> = Type extends keyof ObjectTypes ? ObjectTypes[Type] : VulkanObject;

/** A filled value with each handle replaced by its object. */
type Resolved<Value> = unknown extends Value
  ? Value
  : Value extends Handle<infer Type>
    ? ObjectOf<Type>
    : Value extends Uint8Array
      ? Value
      : { readonly [Key in keyof Value]: Resolved<Value[Key]> };

export type Struct<Name extends keyof Structs> = Resolved<Structs[Name]>;
export type CommandName = keyof Commands;
export type Args<Name extends CommandName> = Resolved<Commands[Name]['args']>;

/** A query answers with members by name. Its output, and each struct chained to that, takes the ones that it has. */
type Answer<Result> = Result extends Handle | Uint8Array
  ? Resolved<Result>
  : Result extends readonly (infer Item)[]
    ? readonly Answer<Item>[]
    : Result extends object
      ? { readonly [Key in keyof Result]?: Answer<Result[Key]> }
      : Result;

type Outcome<Name extends CommandName> = Commands[Name]['waits'] extends true
  ? Promise<Answer<Commands[Name]['result']>>
  : Answer<Commands[Name]['result']>;

export interface Command<Name extends CommandName> {
  /** The explicit rules. They only read, so that a refused call changes nothing. */
  check?(args: Args<Name>, at: Path, context: Context): Findings;
  run(args: Args<Name>, context: Context): Outcome<Name>;
}

export type CommandTable = { [Name in CommandName]: Command<Name> };
