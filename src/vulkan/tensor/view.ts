import type { VkFormat, VkTensorViewCreateFlagBitsARM } from '../../registry/generated/names.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import type { Tensor } from './tensor.ts';
import { checkCreateTensorView } from './view-rules.ts';

/** Changes how a tensor's bits are read, never where. */
export class TensorView extends DeviceChild {
  readonly tensor: Tensor;
  readonly format: VkFormat;
  readonly flags: readonly VkTensorViewCreateFlagBitsARM[];
  readonly slot: number;

  constructor(info: Struct<'VkTensorViewCreateInfoARM'>) {
    const { device } = info.tensor;
    const claim = device.slots.reserve('tensorView', info);
    super('VkTensorViewARM', device);
    this.slot = claim.assign(this);
    this.tensor = info.tensor;
    this.format = info.format;
    this.flags = info.flags;
  }
}

export const tensorViewCommands = {
  vkCreateTensorViewARM: {
    check: checkCreateTensorView,
    run: ({ pCreateInfo }) => new TensorView(pCreateInfo),
  },
  vkDestroyTensorViewARM: {
    check: ({ tensorView, pAllocator }, at) =>
      checkDestroy(tensorView, pAllocator, at, {
        parameter: 'tensorView',
        inUse: 'VUID-vkDestroyTensorViewARM-tensorView-09750',
        allocator: {
          missing: 'VUID-vkDestroyTensorViewARM-tensorView-09751',
          unexpected: 'VUID-vkDestroyTensorViewARM-tensorView-09752',
        },
      }),
    run: ({ tensorView }) => void tensorView?.destroy(),
  },
} satisfies Partial<CommandTable>;
