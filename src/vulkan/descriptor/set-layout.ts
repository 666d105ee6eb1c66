import type {
  VkDescriptorBindingFlagBits,
  VkDescriptorSetLayoutCreateFlagBits,
  VkDescriptorType,
  VkShaderStageFlagBits,
} from '../../registry/generated/names.ts';
import { checkSameAllocator } from '../call/allocator-rules.ts';
import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { UnsupportedError } from '../errors.ts';
import type { Sampler } from '../image/sampler.ts';
import { checkCreateSetLayout, checkSetLayoutCreateInfo } from './set-layout-rules.ts';
import { COMBINED_IMAGE_SAMPLER, INLINE_UNIFORM_BLOCK, SAMPLER } from './types.ts';

export type SetLayoutCreateInfo = Struct<'VkDescriptorSetLayoutCreateInfo'>;

export interface Binding {
  readonly number: number;
  readonly type: VkDescriptorType;
  readonly count: number;
  readonly stages: readonly VkShaderStageFlagBits[];
  readonly flags: readonly VkDescriptorBindingFlagBits[];
  /** One for each element. */
  readonly immutableSamplers?: readonly Sampler[];
}

export function takesSamplers(type: VkDescriptorType): boolean {
  return type === SAMPLER || type === COMBINED_IMAGE_SAMPLER;
}

/** In the order in which they were given. */
export function bindingsOf(info: SetLayoutCreateInfo): Binding[] {
  const flags = chained(info, 'VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO')?.pBindingFlags;
  return info.pBindings.map(({ binding, descriptorType, descriptorCount, stageFlags, pImmutableSamplers }, index) => ({
    number: binding,
    type: descriptorType,
    count: descriptorCount,
    stages: stageFlags,
    flags: flags?.[index] ?? [],
    ...(takesSamplers(descriptorType) &&
      pImmutableSamplers?.length && { immutableSamplers: pImmutableSamplers.filter((sampler) => sampler !== null) }),
  }));
}

export function countDescriptors(bindings: readonly Binding[]): number {
  return bindings.reduce((total, { count }) => total + count, 0);
}

export function hasVariableCount({ flags }: Binding): boolean {
  return flags.includes('VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT');
}

/** Immutable samplers count by what they do, not by which objects they are. */
function definitionOf({ immutableSamplers, ...binding }: Binding): unknown {
  return [binding, immutableSamplers?.map(samplerDefinition)];
}

export function samplerDefinition({ info }: Sampler): string {
  return JSON.stringify({ ...info, flags: undefined, pNext: undefined });
}

export class DescriptorSetLayout extends DeviceChild {
  readonly flags: readonly VkDescriptorSetLayoutCreateFlagBits[];
  /** Those that have descriptors, in order of their numbers. */
  readonly bindings: readonly Binding[];
  /** The highest binding number that was given, or -1. */
  readonly highestBinding: number;
  /** Equal for layouts that are identically defined. */
  readonly definition: string;
  /** With those that have no descriptors. */
  private readonly all: readonly Binding[];
  private readonly indices: ReadonlyMap<number, number>;

  constructor(device: Device, info: SetLayoutCreateInfo) {
    super('VkDescriptorSetLayout', device);
    const all = bindingsOf(info).sort((a, b) => a.number - b.number);
    this.flags = info.flags;
    this.all = all;
    this.bindings = all.filter(({ count }) => count > 0);
    this.highestBinding = all.at(-1)?.number ?? -1;
    this.definition = JSON.stringify([this.flags, all.map(definitionOf)]);
    this.indices = new Map(all.map(({ number }, index) => [number, index]));
  }

  get isForPushing(): boolean {
    return this.flags.includes('VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT');
  }

  get isUpdateAfterBind(): boolean {
    return this.flags.includes('VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT');
  }

  get isForDescriptorBuffers(): boolean {
    return this.flags.includes('VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT');
  }

  get hasEmbeddedSamplers(): boolean {
    return this.flags.includes('VK_DESCRIPTOR_SET_LAYOUT_CREATE_EMBEDDED_IMMUTABLE_SAMPLERS_BIT_EXT');
  }

  /** Also finds a binding that has no descriptors. */
  declared(number: number): Binding | undefined {
    return this.all[this.indices.get(number) ?? -1];
  }

  bindingAfter({ number }: Binding): Binding | undefined {
    return this.all[(this.indices.get(number) ?? Infinity) + 1];
  }
}

export const setLayoutCommands = {
  vkCreateDescriptorSetLayout: {
    check: checkCreateSetLayout,
    run({ device, pCreateInfo }) {
      if (pCreateInfo.pBindings.some(({ descriptorType }) => descriptorType === INLINE_UNIFORM_BLOCK)) {
        throw new UnsupportedError('Inline uniform blocks are not emulated.');
      }
      return new DescriptorSetLayout(device, pCreateInfo);
    },
  },
  vkDestroyDescriptorSetLayout: {
    check: ({ descriptorSetLayout, pAllocator }, at) =>
      checkSameAllocator(descriptorSetLayout, pAllocator, at, {
        missing: 'VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00284',
        unexpected: 'VUID-vkDestroyDescriptorSetLayout-descriptorSetLayout-00285',
      }),
    run: ({ descriptorSetLayout }) => void descriptorSetLayout?.destroy(),
  },
  vkGetDescriptorSetLayoutSupport: {
    check: ({ device, pCreateInfo }, at) => checkSetLayoutCreateInfo(device, pCreateInfo, at.field('pCreateInfo')),
    run({ device, pCreateInfo }) {
      const bindings = bindingsOf(pCreateInfo);
      const variable = bindings.find(hasVariableCount);
      const spare = device.properties.maxPerSetDescriptors - countDescriptors(bindings);
      return { supported: spare >= 0, maxVariableDescriptorCount: variable ? Math.max(variable.count + spare, 0) : 0 };
    },
  },
} satisfies Partial<CommandTable>;
