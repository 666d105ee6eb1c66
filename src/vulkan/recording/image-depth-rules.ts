// No image here has depth or stencil, but a copy that names either breaks these rules too.
import type { Findings, Path } from '../call/path.ts';
import type { CommandBuffer } from './command-buffer.ts';
import type { ImageBox } from './image-regions.ts';

export interface DepthRules {
  /** For any queue family without graphics. The other two are for one with compute. */
  readonly either: string;
  readonly DEPTH: string;
  readonly STENCIL: string;
}

export function* checkDepthOnQueue(
  { pool: { family } }: CommandBuffer,
  box: ImageBox,
  vuids: DepthRules,
  at: Path,
): Findings {
  if (family.canDo(['VK_QUEUE_GRAPHICS_BIT'])) return;
  for (const name of ['DEPTH', 'STENCIL'] as const) {
    const aspect = `VK_IMAGE_ASPECT_${name}_BIT` as const;
    if (!box.subresource.aspectMask.includes(aspect)) continue;
    yield at.breaks(vuids.either, `queue family ${family.index} lacks graphics, which a copy of ${aspect} needs.`);
    if (family.canDo(['VK_QUEUE_COMPUTE_BIT']))
      yield at.breaks(vuids[name], `${box.image.format} has no feature for copying ${aspect} on a compute queue.`);
  }
}
