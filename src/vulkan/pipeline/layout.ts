import type { VkPushConstantRange } from '../../registry/generated/filled.ts';
import { checkSameAllocator } from '../call/allocator-rules.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import type { DescriptorSetLayout } from '../descriptor/set-layout.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { checkCreatePipelineLayout } from './layout-rules.ts';

export class PipelineLayout extends DeviceChild {
  readonly setLayouts: readonly DescriptorSetLayout[];
  readonly pushConstantRanges: readonly VkPushConstantRange[];
  private readonly rangesDefinition: string;

  constructor(device: Device, { pSetLayouts, pPushConstantRanges }: Struct<'VkPipelineLayoutCreateInfo'>) {
    super('VkPipelineLayout', device);
    this.setLayouts = pSetLayouts.filter((layout) => layout !== null);
    this.pushConstantRanges = pPushConstantRanges;
    this.rangesDefinition = pPushConstantRanges
      .map((range) => JSON.stringify(range))
      .sort()
      .join();
  }

  get computeRange(): VkPushConstantRange | undefined {
    return this.pushConstantRanges.find(({ stageFlags }) => stageFlags.includes('VK_SHADER_STAGE_COMPUTE_BIT'));
  }

  hasSameRanges(other: PipelineLayout): boolean {
    return this.rangesDefinition === other.rangesDefinition;
  }

  /** Says how the two differ in what makes layouts compatible for a set, if they do. */
  incompatibilityWith(other: PipelineLayout, set: number): string | undefined {
    if (other === this) return undefined;
    if (!this.hasSameRanges(other)) return 'their push constant ranges';
    for (let index = 0; index <= set; index++) {
      if (this.setLayouts[index]?.definition !== other.setLayouts[index]?.definition)
        return `the layout of set ${index}`;
    }
    return undefined;
  }
}

export const pipelineLayoutCommands = {
  vkCreatePipelineLayout: {
    check: checkCreatePipelineLayout,
    run: ({ device, pCreateInfo }) => new PipelineLayout(device, pCreateInfo),
  },
  vkDestroyPipelineLayout: {
    check: ({ pipelineLayout, pAllocator }, at) =>
      checkSameAllocator(pipelineLayout, pAllocator, at, {
        missing: 'VUID-vkDestroyPipelineLayout-pipelineLayout-00299',
        unexpected: 'VUID-vkDestroyPipelineLayout-pipelineLayout-00300',
      }),
    run: ({ pipelineLayout }) => void pipelineLayout?.destroy(),
  },
} satisfies Partial<CommandTable>;
