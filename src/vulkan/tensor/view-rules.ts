import type { VkFormat } from '../../registry/generated/names.ts';
import type { Args } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import { checkFlagFeatures } from '../device/features.ts';
import { checkOpaqueDataFlag } from '../memory/opaque-capture.ts';
import { checkBound, checkUsage } from '../memory/resource-rules.ts';
import { describeFormat } from './layout.ts';
import { checkFormatServes } from './tensor-rules.ts';
import type { Tensor } from './tensor.ts';

const CAPTURE_REPLAY = 'VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM';

export function* checkCompatible(format: VkFormat, tensor: Tensor, vuid: string, at: Path): Findings {
  const own = tensor.description.format;
  const [wanted, actual] = [format, own].map((name) => describeFormat(name)?.compatibilityClass ?? 'no');
  if (wanted !== actual)
    yield at.breaks(vuid, `${format} (${wanted} class) is not compatible with ${own} (${actual} class) of ${tensor}.`);
}

export function* checkCreateTensorView(
  { device, pCreateInfo: info }: Args<'vkCreateTensorViewARM'>,
  call: Path,
): Findings {
  const at = call.field('pCreateInfo');
  const { tensor, format } = info;
  const [tensorAt, formatAt] = [at.field('tensor'), at.field('format')];
  if (tensor.flags.includes('VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM')) {
    yield* checkCompatible(format, tensor, 'VUID-VkTensorViewCreateInfoARM-tensor-09744', formatAt);
  } else if (format !== tensor.description.format) {
    const message = `is ${format}, but ${tensor} is ${tensor.description.format} and lacks VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM.`;
    yield formatAt.breaks('VUID-VkTensorViewCreateInfoARM-tensor-09743', message);
  }
  const gate = [CAPTURE_REPLAY, 'descriptorBufferCaptureReplay', 'VUID-VkTensorViewCreateInfoARM-flags-09745'] as const;
  yield* checkFlagFeatures(device, info.flags, [gate], at.field('flags'));
  yield* checkOpaqueDataFlag(info, CAPTURE_REPLAY, 'VUID-VkTensorViewCreateInfoARM-pNext-09746', at);
  yield* checkUsage(tensor, 'VK_TENSOR_USAGE_SHADER_BIT_ARM', 'VUID-VkTensorViewCreateInfoARM-usage-09747', tensorAt);
  yield* checkFormatServes(device, format, tensor.description, 'VUID-VkTensorViewCreateInfoARM-usage-09748', formatAt);
  yield* checkBound(tensor, 'VUID-VkTensorViewCreateInfoARM-tensor-09749', tensorAt);
}
