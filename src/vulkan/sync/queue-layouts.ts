// The layouts that images are in between command buffers: once as work is submitted, and once as it runs.
import type { VkImageLayout } from '../../registry/generated/names.ts';
import { Path, type Findings } from '../call/path.ts';
import type { Execution } from '../dispatch/dispatch.ts';
import type { Resolution } from '../dispatch/resolve.ts';
import type { Image } from '../image/image.ts';
import type { DeviceMemory } from '../memory/memory.ts';
import { describeElement, describeSite } from '../pipeline/describe.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import { accepts, describeSubresource, indicesOf, layoutUseOfView } from './image-layouts.ts';

/** By the index of a subresource. One that is missing is as it was created. */
type Layouts = Map<number, VkImageLayout | 'unknown'>;

const TEXEL_ACCESSES = new Set([
  'image-read',
  'image-write',
  'image-atomic',
  'image-fetch',
  'image-sample',
  'image-gather',
]);

class LayoutStore {
  private readonly own = new WeakMap<Image, Layouts>();
  private readonly aliased = new WeakMap<DeviceMemory, Map<string, Layouts>>();

  /** Like images that are made to alias each other have the same layouts. */
  of(image: Image): Layouts {
    const { binding, flags } = image;
    const known = this.own.get(image);
    if (known) return known;
    let layouts: Layouts = new Map();
    if (binding && flags.includes('VK_IMAGE_CREATE_ALIAS_BIT')) {
      const { imageType, format, extent, mipLevels, arrayLayers, tiling, usage } = image.info;
      const key = JSON.stringify([
        `${binding.offset}`,
        imageType,
        format,
        extent,
        mipLevels,
        arrayLayers,
        tiling,
        usage,
        flags,
      ]);
      const shared = this.aliased.get(binding.memory) ?? new Map<string, Layouts>();
      layouts = shared.get(key) ?? layouts;
      this.aliased.set(binding.memory, shared.set(key, layouts));
    }
    this.own.set(image, layouts);
    return layouts;
  }
}

const submittedLayouts = new LayoutStore();

/** Follows the layouts through the command buffers of one submission, without changing them until `commit`. */
export class SubmittedLayouts {
  private readonly changes = new Map<Layouts, Layouts>();

  *check(commandBuffer: CommandBuffer, at: Path): Findings {
    for (const [image, entries] of commandBuffer.recording.layouts.images) {
      const submitted = submittedLayouts.of(image);
      for (const [index, { first }] of entries) {
        const actual = this.changes.get(submitted)?.get(index) ?? submitted.get(index) ?? image.info.initialLayout;
        if (actual === 'unknown' || accepts(first.layout, actual)) continue;
        const message = `${commandBuffer} needs ${describeSubresource(image, index)} in ${first.layout}, but it is in ${actual}.`;
        if (first.vuid !== undefined) yield at.breaks(first.vuid, message);
        // The Khronos layer gives this ID, whatever the command.
        yield at.breaks('VUID-vkCmdDraw-None-09600', message);
        break;
      }
    }
  }

  /** Without `isInOrder` the transitions may run before or after others, and so leave their layouts unknown. */
  apply({ recording }: CommandBuffer, isInOrder: boolean): void {
    for (const [image, entries] of recording.layouts.images) {
      const submitted = submittedLayouts.of(image);
      const changes: Layouts = this.changes.get(submitted) ?? new Map<number, VkImageLayout>();
      this.changes.set(submitted, changes);
      for (const [index, { last }] of entries) if (last) changes.set(index, isInOrder ? last : 'unknown');
    }
  }

  commit(): void {
    for (const [submitted, changes] of this.changes) {
      for (const [index, layout] of changes) submitted.set(index, layout);
    }
  }
}

/** For descriptors that are known only as a dispatch starts: those in a descriptor buffer, or updated after binding. */
export class RunningLayouts {
  private readonly layouts = new LayoutStore();
  private readonly warned = new WeakSet<Resolution>();

  /** Makes the transitions that come just before this entry of the command buffer's work. Twice does no harm. */
  reach({ recording }: CommandBuffer, position: number): void {
    for (const transition of recording.layouts.transitions.get(position) ?? []) {
      const layouts = this.layouts.of(transition.image);
      for (const index of indicesOf(transition)) layouts.set(index, transition.layout);
    }
  }

  /** The shader may never reach the descriptor, so this is a warning. Dynamic indices are passed over. */
  warnOf({ command, pipeline, arrays }: Execution): void {
    const slotsHaveNone = pipeline.device.features.has('descriptorBufferImageLayoutIgnored');
    for (const site of pipeline.shader.sites) {
      const { resource, index = 0, operation } = site;
      if (!resource || index === 'dynamic' || !TEXEL_ACCESSES.has(operation)) continue;
      const array = arrays.get(resource);
      const resolution = array?.source && slotsHaveNone ? undefined : array?.resolutions[index];
      const problem = resolution && !this.warned.has(resolution) ? this.problemWith(resolution) : undefined;
      if (!resolution || problem === undefined) continue;
      this.warned.add(resolution);
      const access = `in ${pipeline}, ${describeSite(site)} uses ${describeElement(resource, index)}`;
      const message = `${access}, whose descriptor ${problem}. If it runs, it breaks VUID-${command}-None-09600.`;
      pipeline.context.warn(Path.of(command).warns('WARNING-image-layout', message));
    }
  }

  private problemWith({ written }: Resolution): string | undefined {
    if (written?.kind !== 'image' || !written.view) return undefined;
    const use = layoutUseOfView(written.view, written.layout);
    // Unlike a barrier, a descriptor does not accept any layout by naming none.
    if (use.layout === 'VK_IMAGE_LAYOUT_UNDEFINED') return `names ${use.layout}, in which no image can be used`;
    const layouts = this.layouts.of(use.image);
    for (const index of indicesOf(use)) {
      const actual = layouts.get(index) ?? use.image.info.initialLayout;
      if (actual !== 'unknown' && !accepts(use.layout, actual))
        return `names ${use.layout}, but ${describeSubresource(use.image, index)} is in ${actual}`;
    }
    return undefined;
  }
}
