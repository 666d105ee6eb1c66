import { InvalidSpirvError } from '../../spirv/errors.ts';
import { readModule } from '../../spirv/index.ts';
import type { SpirvModule } from '../../spirv/reflection.ts';
import { checkSameAllocator } from '../call/allocator-rules.ts';
import type { CommandTable } from '../call/command.ts';
import { onceForCall } from '../call/once.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { UnsupportedError } from '../errors.ts';
import { checkCreateModule } from './module-rules.ts';

export class ShaderModule extends DeviceChild {
  constructor(
    device: Device,
    readonly spirv: SpirvModule,
  ) {
    super('VkShaderModule', device);
  }
}

/** The module, or what is wrong with it. It is read from a copy, since the program may reuse its bytes. */
export const parseCode = onceForCall((code: Uint8Array): SpirvModule | InvalidSpirvError => {
  try {
    return readModule(code.slice());
  } catch (error) {
    if (error instanceof InvalidSpirvError) return error;
    throw error;
  }
});

export const moduleCommands = {
  vkCreateShaderModule: {
    check: checkCreateModule,
    run({ device, pCreateInfo }) {
      const spirv = parseCode(pCreateInfo.pCode);
      if (spirv instanceof Error) throw spirv;
      if (spirv.unsupported) throw new UnsupportedError(`${spirv.unsupported.message}.`);
      return new ShaderModule(device, spirv);
    },
  },
  vkDestroyShaderModule: {
    check: ({ shaderModule, pAllocator }, at) =>
      checkSameAllocator(shaderModule, pAllocator, at, {
        missing: 'VUID-vkDestroyShaderModule-shaderModule-01092',
        unexpected: 'VUID-vkDestroyShaderModule-shaderModule-01093',
      }),
    run: ({ shaderModule }) => void shaderModule?.destroy(),
  },
} satisfies Partial<CommandTable>;
