import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Device } from '../device/device.ts';
import { checkFeature } from '../device/features.ts';

type Inheritance = Struct<'VkCommandBufferInheritanceInfo'>;

const QUERY_MASKS = [
  {
    member: 'queryFlags',
    feature: 'inheritedQueries',
    without: 'VUID-VkCommandBufferInheritanceInfo-queryFlags-02788',
    valid: 'VUID-VkCommandBufferInheritanceInfo-queryFlags-00057',
  },
  {
    member: 'pipelineStatistics',
    feature: 'pipelineStatisticsQuery',
    without: 'VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-00058',
    valid: 'VUID-VkCommandBufferInheritanceInfo-pipelineStatistics-02789',
  },
] as const;

/** What a secondary command buffer is begun with. */
export function* checkInheritance(
  device: Device,
  { flags, pInheritanceInfo: info }: Struct<'VkCommandBufferBeginInfo'>,
  at: Path,
): Findings {
  if (!info) {
    yield at.breaks(
      'VUID-vkBeginCommandBuffer-commandBuffer-00051',
      'is NULL, but a secondary command buffer needs it.',
    );
    return;
  }
  yield* at.field('sType').release();
  yield* at.field('pNext').release();
  yield* checkQueries(device, info, at);
  // No render pass can be made, so only dynamic rendering could be continued.
  if (!flags.includes('VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT')) return;
  const user = 'continuing without a render pass';
  yield* checkFeature(device, 'dynamicRendering', 'VUID-VkCommandBufferBeginInfo-flags-09240', at, user);
  if (!chained(info, 'VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_RENDERING_INFO')) {
    const message = `${user} needs a VkCommandBufferInheritanceRenderingInfo.`;
    yield at.field('pNext').breaks('VUID-VkCommandBufferBeginInfo-flags-06002', message);
  }
}

function* checkQueries(device: Device, info: Inheritance, at: Path): Findings {
  if (info.occlusionQueryEnable) {
    const vuid = 'VUID-VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056';
    yield* checkFeature(device, 'inheritedQueries', vuid, at.field('occlusionQueryEnable'));
  }
  for (const { member, feature, without, valid } of QUERY_MASKS) {
    const here = at.field(member);
    const unknownBits = [...here.release(valid)];
    if (device.features.has(feature)) yield* unknownBits;
    else if (info[member].length + unknownBits.length > 0) yield* checkFeature(device, feature, without, here);
  }
  if (info.queryFlags.length > 0 && !(info.occlusionQueryEnable && device.features.has('occlusionQueryPrecise'))) {
    const message = 'a precise query needs occlusionQueryEnable and the occlusionQueryPrecise feature.';
    yield at.field('queryFlags').breaks('VUID-vkBeginCommandBuffer-commandBuffer-00052', message);
  }
}
