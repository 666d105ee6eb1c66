import type { VkPipelineBindPoint } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import { UnsupportedError } from '../errors.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';

export const COMPUTE = 'VK_PIPELINE_BIND_POINT_COMPUTE';

export function* checkBindPoint(
  { commandBuffer, pipelineBindPoint }: { commandBuffer: CommandBuffer; pipelineBindPoint: VkPipelineBindPoint },
  vuid: string,
  at: Path,
): Findings {
  const { family } = commandBuffer.pool;
  const needed = pipelineBindPoint === COMPUTE ? 'VK_QUEUE_COMPUTE_BIT' : 'VK_QUEUE_GRAPHICS_BIT';
  if (family.canDo([needed])) return;
  yield at
    .field('pipelineBindPoint')
    .breaks(vuid, `${pipelineBindPoint} needs ${needed}, which queue family ${family.index} lacks.`);
}

export function refuseGraphics(bindPoint: VkPipelineBindPoint): void {
  if (bindPoint !== COMPUTE) throw new UnsupportedError(`${bindPoint} is not emulated.`);
}
