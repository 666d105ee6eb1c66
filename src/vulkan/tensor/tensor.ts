import type { StridedWindow } from '../../gpu/memory.ts';
import type { VkTensorCreateFlagBitsARM, VkTensorUsageFlagBitsARM } from '../../registry/generated/names.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { noteAlias } from '../image/aliasing.ts';
import { requirementsFor } from '../memory/memory-types.ts';
import { Resource } from '../memory/resource.ts';
import { layoutOf, type Description } from './layout.ts';
import { checkBindTensorMemory, checkCreateTensor, checkDeviceTensorRequirements } from './tensor-rules.ts';

export class Tensor extends Resource {
  readonly flags: readonly VkTensorCreateFlagBitsARM[];
  readonly usage: readonly VkTensorUsageFlagBitsARM[];
  readonly slot: number;
  readonly description: Description;
  private readonly geometry: Omit<StridedWindow, 'allocation' | 'offset'>;

  constructor(device: Device, info: Struct<'VkTensorCreateInfoARM'>) {
    const { size, strides, elementSize } = layoutOf(info.pDescription);
    const claim = device.slots.reserve('tensor', info);
    super('VkTensorARM', device, size, info);
    this.slot = claim.assign(this);
    this.flags = info.flags;
    this.usage = info.pDescription.usage;
    this.description = info.pDescription;
    this.geometry = {
      elementSize: Number(elementSize),
      shape: info.pDescription.pDimensions.map(Number),
      strides: strides.map(Number),
    };
  }

  /** Where its elements are on the GPU, once it is bound. */
  get window(): StridedWindow {
    const { allocation, offset } = this.bytes();
    return { allocation, offset, ...this.geometry };
  }
}

export const tensorCommands = {
  vkCreateTensorARM: {
    check: checkCreateTensor,
    run: ({ device, pCreateInfo }) => new Tensor(device, pCreateInfo),
  },
  vkDestroyTensorARM: {
    check: ({ tensor, pAllocator }, at) =>
      checkDestroy(tensor, pAllocator, at, {
        parameter: 'tensor',
        inUse: 'VUID-vkDestroyTensorARM-tensor-09730',
        allocator: {
          missing: 'VUID-vkDestroyTensorARM-tensor-09731',
          unexpected: 'VUID-vkDestroyTensorARM-tensor-09732',
        },
      }),
    run: ({ tensor }) => void tensor?.destroy(),
  },
  vkGetTensorMemoryRequirementsARM: { run: ({ pInfo }) => ({ memoryRequirements: pInfo.tensor.requirements }) },
  vkGetDeviceTensorMemoryRequirementsARM: {
    check: checkDeviceTensorRequirements,
    run: ({ pInfo }) => ({ memoryRequirements: requirementsFor(layoutOf(pInfo.pCreateInfo.pDescription).size) }),
  },
  vkBindTensorMemoryARM: {
    check: checkBindTensorMemory,
    run({ pBindInfos }) {
      for (const request of pBindInfos) {
        request.tensor.bind(request.memory, request.memoryOffset);
        noteAlias(request.tensor, request);
      }
      return 'VK_SUCCESS';
    },
  },
} satisfies Partial<CommandTable>;
