import { formats } from '../../registry/generated/formats.ts';
import type { VkFormat } from '../../registry/generated/names.ts';
import type { Args, Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import { checkMultiple, checkOffsetInside, checkSizeOrWhole } from '../memory/range-rules.ts';
import { checkBound } from '../memory/resource-rules.ts';
import { checkFormatFeature, formatFeatures } from './format-features.ts';
import { checkSomeQueueRuns } from './queue-rules.ts';

const USES = [
  {
    use: 'uniform',
    usage: 'VK_BUFFER_USAGE_UNIFORM_TEXEL_BUFFER_BIT',
    feature: 'VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT',
    featureRule: 'VUID-VkBufferViewCreateInfo-format-08778',
    alignmentRule: 'VUID-VkBufferViewCreateInfo-buffer-02751',
  },
  {
    use: 'storage',
    usage: 'VK_BUFFER_USAGE_STORAGE_TEXEL_BUFFER_BIT',
    feature: 'VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT',
    featureRule: 'VUID-VkBufferViewCreateInfo-format-08779',
    alignmentRule: 'VUID-VkBufferViewCreateInfo-buffer-02750',
  },
] as const;

/** What the offset or the address of a texel buffer must be a multiple of. */
export function texelBufferAlignment({ properties, enabled }: Device, use: 'uniform' | 'storage', format: VkFormat) {
  const least = (a: bigint, b: bigint) => (a < b ? a : b);
  if (!enabled.has('VK_VERSION_1_3')) return properties.minTexelBufferOffsetAlignment;
  const alignment = least(
    properties[`${use}TexelBufferOffsetAlignmentBytes`],
    properties.minTexelBufferOffsetAlignment,
  );
  const [, bytes, components] = formats[format] ?? [];
  if (bytes === undefined || !properties[`${use}TexelBufferOffsetSingleTexelAlignment`]) return alignment;
  return least(alignment, BigInt(components === 3 && bytes % 3 === 0 ? bytes / 3 : bytes));
}

export function* checkCreateBufferView(
  { device, pCreateInfo: info }: Args<'vkCreateBufferView'>,
  call: Path,
): Findings {
  const at = call.field('pCreateInfo');
  const { buffer, format, offset } = info;
  yield* checkSomeQueueRuns(device, 'shaders', 'VUID-vkCreateBufferView-device-09665', call);
  yield* checkBound(buffer, 'VUID-VkBufferViewCreateInfo-buffer-00935', at.field('buffer'));
  yield* checkOffsetInside(buffer, offset, 'VUID-VkBufferViewCreateInfo-offset-00925', at.field('offset'));
  yield* checkRange(info, at.field('range'));
  const uses = USES.filter(({ usage }) => buffer.usage.includes(usage));
  if (uses.length === 0) {
    const message = `${buffer} needs ${USES.map(({ usage }) => usage).join(' or ')}, but its usage is ${buffer.usage.join(', ')}.`;
    yield at.field('buffer').breaks('VUID-VkBufferViewCreateInfo-buffer-00932', message);
  }
  const features = formatFeatures(device.context.profile, format, 'buffer');
  for (const { use, usage, feature, featureRule, alignmentRule } of uses) {
    yield* checkFormatFeature({ format, features }, feature, usage, featureRule, at.field('format'));
    const alignment = texelBufferAlignment(device, use, format);
    yield* checkMultiple(offset, alignment, alignmentRule, at.field('offset'), `the ${use} texel buffer alignment`);
  }
}

function* checkRange({ buffer, format, offset, range }: Struct<'VkBufferViewCreateInfo'>, at: Path): Findings {
  const vuids = { zero: 'VUID-VkBufferViewCreateInfo-range-00928', fits: 'VUID-VkBufferViewCreateInfo-offset-00931' };
  yield* checkSizeOrWhole(buffer, offset, range, vuids, at);
  const texelSize = BigInt(formats[format]?.[1] ?? 1);
  const isWhole = range === WHOLE_SIZE;
  if (!isWhole) yield* checkMultiple(range, texelSize, 'VUID-VkBufferViewCreateInfo-range-00929', at, 'the texel size');
  const count = (isWhole ? buffer.size - offset : range) / texelSize;
  const limit = buffer.device.properties.maxTexelBufferElements;
  if (count <= limit) return;
  const vuid = isWhole ? 'VUID-VkBufferViewCreateInfo-range-04059' : 'VUID-VkBufferViewCreateInfo-range-00930';
  yield at.breaks(vuid, `covers ${count} texels, but maxTexelBufferElements is ${limit}.`);
}
