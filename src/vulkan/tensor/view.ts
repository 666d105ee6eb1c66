import type { VkFormat } from '../../registry/generated/names.ts';
import type { CommandTable } from '../call/command.ts';
import { checkDestroy, DeviceChild } from '../device/device-child.ts';
import { refuseOpaqueData } from '../memory/opaque-capture.ts';
import type { Tensor } from './tensor.ts';
import { checkCreateTensorView } from './view-rules.ts';

/** Changes how a tensor's bits are read, never where. */
export class TensorView extends DeviceChild {
  constructor(
    readonly tensor: Tensor,
    readonly format: VkFormat,
  ) {
    super('VkTensorViewARM', tensor.device);
  }
}

export const tensorViewCommands = {
  vkCreateTensorViewARM: {
    check: checkCreateTensorView,
    run({ pCreateInfo }) {
      refuseOpaqueData(pCreateInfo);
      return new TensorView(pCreateInfo.tensor, pCreateInfo.format);
    },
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
