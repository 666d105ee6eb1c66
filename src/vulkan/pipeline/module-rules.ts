import { capabilityEnables, extensionEnables } from '../../registry/generated/spirv.ts';
import { describeRequirement, isMet } from '../../registry/index.ts';
import type { SpirvEnable } from '../../registry/schema.ts';
import { MALFORMED_MODULE } from '../../spirv/errors.ts';
import { hasSpirvMagic } from '../../spirv/magic.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkMultiple } from '../memory/range-rules.ts';
import type { FeatureName, Properties } from '../profile/profile.ts';
import { parseCode } from './module.ts';
import { checkUses } from './use-rules.ts';

/** The core version that each minor version of SPIR-V needs. */
const VERSION_NEEDED = [
  '',
  'VK_VERSION_1_1',
  'VK_VERSION_1_1',
  'VK_VERSION_1_1',
  'VK_VERSION_1_2',
  'VK_VERSION_1_2',
  'VK_VERSION_1_3',
];

const DECLARATIONS = [
  {
    member: 'capabilities',
    noun: 'capability',
    enables: capabilityEnables,
    unknown: 'VUID-VkShaderModuleCreateInfo-pCode-08739',
    unmet: 'VUID-VkShaderModuleCreateInfo-pCode-08740',
  },
  {
    member: 'extensions',
    noun: 'extension',
    enables: extensionEnables,
    unknown: 'VUID-VkShaderModuleCreateInfo-pCode-08741',
    unmet: 'VUID-VkShaderModuleCreateInfo-pCode-08742',
  },
] as const;

function isEnabled(device: Device, { requires, feature, property, value }: SpirvEnable): boolean {
  if (feature !== undefined) return device.features.has(feature as FeatureName);
  if (!isMet(requires, device.enabled)) return false;
  if (property === undefined) return true;
  const actual: unknown = device.properties[property as keyof Properties];
  return Array.isArray(actual) ? actual.includes(value) : actual === true;
}

function describeEnable({ requires, feature, property, value }: SpirvEnable): string {
  if (feature !== undefined) return `the ${feature} feature`;
  return property === undefined ? describeRequirement(requires) : `${value} in ${property}`;
}

export function* checkCreateModule({ device, pCreateInfo: info }: Args<'vkCreateShaderModule'>, call: Path): Findings {
  const at = call.field('pCreateInfo');
  const { codeSize, pCode } = info;
  yield* at.field('pNext').release('VUID-vkCreateShaderModule-pCreateInfo-06904');
  if (codeSize === 0n)
    yield at.field('codeSize').breaks('VUID-VkShaderModuleCreateInfo-codeSize-01085', 'is 0, but must be at least 1.');
  yield* checkMultiple(codeSize, 4n, 'VUID-VkShaderModuleCreateInfo-codeSize-08735', at.field('codeSize'));
  if (codeSize > 0n && codeSize % 4n === 0n && pCode.length >= codeSize)
    yield* checkCode(device, pCode, at.field('pCode'));
}

function* checkCode(device: Device, code: Uint8Array, at: Path): Findings {
  if (!hasSpirvMagic(code)) {
    yield at.breaks('VUID-VkShaderModuleCreateInfo-pCode-08736', 'is not SPIR-V. GLSL must be compiled first.');
  }
  const spirv = parseCode(code);
  if (spirv instanceof Error) {
    yield at.breaks(spirv.vuid, `${spirv.message}.`);
    // The Khronos layer reports every malformed module under the general rule.
    if (spirv.vuid !== MALFORMED_MODULE) yield at.breaks(MALFORMED_MODULE, `the module breaks ${spirv.vuid}.`);
    return;
  }
  yield* checkUses(device, spirv, at);
  const minor = (spirv.version >> 8) & 0xff;
  const needed = VERSION_NEEDED[minor] ?? '';
  if (!isMet(needed, device.enabled))
    yield at.breaks(MALFORMED_MODULE, `SPIR-V 1.${minor} needs ${describeRequirement(needed)}.`);
  for (const { member, noun, enables, unknown, unmet } of DECLARATIONS) {
    for (const name of spirv[member]) {
      const ways = Object.hasOwn(enables, name) ? enables[name] : undefined;
      if (!ways) yield at.breaks(unknown, `declares the ${noun} ${name}, which Vulkan does not support.`);
      else if (!ways.some((way) => isEnabled(device, way))) {
        yield at.breaks(
          unmet,
          `declares the ${noun} ${name}, which needs ${[...new Set(ways.map(describeEnable))].join(' or ')}.`,
        );
      }
    }
  }
}
