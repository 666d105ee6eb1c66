import { chained } from '../call/chain.ts';
import type { CommandTable, Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import { UnsupportedError } from '../errors.ts';
import type { BufferView } from '../image/buffer-view.ts';
import type { DescriptorPool } from './pool.ts';
import type { Binding } from './set-layout.ts';
import type { DescriptorTable, Run, Written } from './table.ts';
import { resourceKindOf } from './types.ts';
import { checkUpdateSets } from './update-rules.ts';

export type Write = Struct<'VkWriteDescriptorSet'>;

/** Whether a binding may be updated while a command buffer has its set bound. */
export function isUpdatableWhileBound({ flags }: Binding): boolean {
  return (
    flags.includes('VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT') ||
    flags.includes('VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT')
  );
}

export class DescriptorSet extends DeviceChild {
  constructor(
    readonly pool: DescriptorPool,
    readonly table: DescriptorTable,
  ) {
    super('VkDescriptorSet', pool.device, pool);
  }

  update(runs: readonly Run[], descriptors: readonly (Written | undefined)[]): void {
    this.table.write(runs, descriptors);
    const fixed = runs.find(({ binding }) => !isUpdatableWhileBound(binding));
    if (fixed) this.invalidateUsers(`binding ${fixed.binding.number} of ${this} was updated after the set was bound`);
  }
}

function texelsOf(view: BufferView | null): Written {
  if (!view) return { kind: 'texels', buffer: null, offset: 0n, range: 0n, format: 'VK_FORMAT_UNDEFINED' };
  return { kind: 'texels', buffer: view.buffer, offset: view.offset, range: view.range, format: view.format, view };
}

export function descriptorsOf(write: Write): readonly (Written | undefined)[] {
  const kind = resourceKindOf(write.descriptorType);
  const images = write.pImageInfo ?? [];
  switch (kind) {
    case undefined:
      throw new UnsupportedError(`Descriptors of ${write.descriptorType} are not emulated.`);
    case 'tensor': {
      const views = chained(write, 'VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET_TENSOR_ARM')?.pTensorViews ?? [];
      return views.map((view) => ({ kind, view }));
    }
    case 'uniform-buffer':
    case 'storage-buffer':
      return (write.pBufferInfo ?? []).map((info) => ({ kind: 'buffer', ...info }));
    case 'uniform-texel-buffer':
    case 'storage-texel-buffer':
      return (write.pTexelBufferView ?? []).map(texelsOf);
    case 'sampler':
      return images.map(({ sampler }) => (sampler ? { kind, sampler } : undefined));
    default:
      return images.map(({ imageView: view, imageLayout: layout, sampler }) => ({
        kind: 'image',
        view,
        layout,
        ...(kind === 'combined-image-sampler' && sampler && { sampler }),
      }));
  }
}

export function runsOf(
  table: DescriptorTable,
  update: Pick<Write, 'dstBinding' | 'dstArrayElement' | 'descriptorCount'>,
): Run[] {
  return table.locate(update.dstBinding, update.dstArrayElement, update.descriptorCount);
}

export const descriptorSetCommands = {
  vkUpdateDescriptorSets: {
    check: checkUpdateSets,
    run({ pDescriptorWrites, pDescriptorCopies }) {
      // All are read first, so that one that is not emulated leaves every set as it was.
      const writes = pDescriptorWrites.map((write) => ({ write, descriptors: descriptorsOf(write) }));
      for (const { write, descriptors } of writes) write.dstSet?.update(runsOf(write.dstSet.table, write), descriptors);
      for (const copy of pDescriptorCopies) {
        const source = copy.srcSet.table;
        const descriptors = source.read(source.locate(copy.srcBinding, copy.srcArrayElement, copy.descriptorCount));
        copy.dstSet.update(runsOf(copy.dstSet.table, copy), descriptors);
      }
    },
  },
} satisfies Partial<CommandTable>;
