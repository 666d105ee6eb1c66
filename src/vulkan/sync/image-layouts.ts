// The layout of each mip level of each layer. A transition moves no byte here, so that an aliased tensor sees what the
// image held, but a program must still name the right layouts. A command buffer knows only the layouts that it has set
// or relied on itself; what it takes for granted is judged when it is submitted.
import type { VkImageLayout } from '../../registry/generated/names.ts';
import type { Findings, Path } from '../call/path.ts';
import type { Image } from '../image/image.ts';
import type { ImageView, Subresources } from '../image/view.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';

const UNDEFINED = 'VK_IMAGE_LAYOUT_UNDEFINED';

export interface LayoutUse {
  readonly image: Image;
  readonly range: Subresources;
  readonly layout: VkImageLayout;
  /** The command's own rule on this layout, if it has one. */
  readonly vuid?: string;
}

interface Recorded {
  /** What the first command to touch it took for granted. Undefined accepts any layout. */
  readonly first: Pick<LayoutUse, 'layout' | 'vuid'>;
  /** What the last transition left. */
  readonly last?: VkImageLayout;
}

/** For a colour image, these are other names of the same layouts. */
const SYNONYMS: Partial<Record<VkImageLayout, VkImageLayout>> = {
  VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL: 'VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL',
  VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL: 'VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL',
};

export function accepts(wanted: VkImageLayout, actual: VkImageLayout): boolean {
  return wanted === UNDEFINED || (SYNONYMS[wanted] ?? wanted) === (SYNONYMS[actual] ?? actual);
}

/** Those of the range that the image has: the rest are another rule's concern. */
export function* indicesOf({ image, range }: Pick<LayoutUse, 'image' | 'range'>): Iterable<number> {
  const { mipLevels, arrayLayers } = image.info;
  const endLevel = Math.min(range.baseMipLevel + range.levelCount, mipLevels);
  const endLayer = Math.min(range.baseArrayLayer + range.layerCount, arrayLayers);
  for (let level = range.baseMipLevel; level < endLevel; level++) {
    for (let layer = range.baseArrayLayer; layer < endLayer; layer++) yield level * arrayLayers + layer;
  }
}

export function describeSubresource(image: Image, index: number): string {
  const { mipLevels, arrayLayers } = image.info;
  const parts = [
    ...(mipLevels > 1 ? [`level ${Math.floor(index / arrayLayers)} of `] : []),
    ...(arrayLayers > 1 ? [`layer ${index % arrayLayers} of `] : []),
  ];
  return `${parts.join('')}${image}`;
}

/** What one command buffer does to layouts, and what it needs of them. */
export class RecordedLayouts {
  readonly images = new Map<Image, Map<number, Recorded>>();
  /** By the number of entries of work that come before them. */
  readonly transitions = new Map<number, LayoutUse[]>();

  /** `outer` holds what came before these commands. */
  constructor(private readonly outer?: RecordedLayouts) {}

  /** Notes that a command needs `use.layout`, and leaves `next` if it is a transition. */
  note(use: LayoutUse, next?: VkImageLayout): void {
    const recorded: Recorded = { first: use, last: next };
    for (const index of indicesOf(use)) this.add(use.image, index, recorded);
  }

  /** Notes where among the work an image comes to be in a layout. */
  place(transition: LayoutUse, position: number): void {
    const here = this.transitions.get(position) ?? [];
    this.transitions.set(position, here);
    here.push(transition);
  }

  /** Adds the commands of a secondary command buffer, whose work starts at `position`. */
  append(later: RecordedLayouts, position = 0): void {
    for (const [offset, transitions] of later.transitions) {
      for (const transition of transitions) this.place(transition, position + offset);
    }
    for (const [image, entries] of later.images) {
      for (const [index, recorded] of entries) this.add(image, index, recorded);
    }
  }

  private add(image: Image, index: number, recorded: Recorded): void {
    const entries = this.images.get(image) ?? new Map<number, Recorded>();
    this.images.set(image, entries);
    const earlier = entries.get(index);
    if (!earlier) entries.set(index, recorded);
    else if (recorded.last) entries.set(index, { first: earlier.first, last: recorded.last });
    else if (!earlier.last && earlier.first.layout === UNDEFINED) entries.set(index, recorded);
  }

  /** Says how the commands so far contradict `wanted`, if they do. */
  conflict(image: Image, index: number, wanted: VkImageLayout): string | undefined {
    const entry = this.images.get(image)?.get(index);
    if (!entry) return this.outer?.conflict(image, index, wanted);
    const known = entry.last ?? entry.first.layout;
    if (known === UNDEFINED || accepts(wanted, known)) return undefined;
    const cause = entry.last ? 'an earlier barrier left' : 'an earlier command used';
    return `${cause} ${describeSubresource(image, index)} in ${known}`;
  }

  *check(use: LayoutUse, vuid: string, at: Path): Findings {
    for (const index of indicesOf(use)) {
      const conflict = this.conflict(use.image, index, use.layout);
      if (conflict !== undefined) {
        yield at.breaks(vuid, `the layout is given as ${use.layout}, but ${conflict}.`);
        return;
      }
    }
  }

  /** Checks what a secondary command buffer takes for granted, and then adds its transitions to these. */
  *rehearse(secondary: CommandBuffer, at: Path): Findings {
    const { layouts } = secondary.recording;
    for (const [image, entries] of layouts.images) {
      for (const [index, { first }] of entries) {
        const conflict = this.conflict(image, index, first.layout);
        if (conflict === undefined) continue;
        const message = `${secondary} needs ${first.layout}, but ${conflict}.`;
        yield at.breaks('UNASSIGNED-vkCmdExecuteCommands-commandBuffer-00001', message);
        break;
      }
    }
    this.append(layouts);
  }
}

/** A view of slices of a 3D image needs the layout of their whole level. */
export function layoutUseOfView({ image, range }: ImageView, layout: VkImageLayout): LayoutUse {
  return { image, range: image.is3D ? { ...range, baseArrayLayer: 0, layerCount: 1 } : range, layout };
}

/** Judges a layout by what the command buffer has recorded so far. */
export function checkLayout(commandBuffer: CommandBuffer, use: LayoutUse, vuid: string, at: Path): Findings {
  return commandBuffer.recording.layouts.check(use, vuid, at);
}

/** Has a layout judged at submission, unless the command buffer has set it. */
export function expectLayout(commandBuffer: CommandBuffer, use: LayoutUse): void {
  commandBuffer.recording.layouts.note(use);
}
