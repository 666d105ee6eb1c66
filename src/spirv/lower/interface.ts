import { EXPLICIT_LAYOUT, type Placed } from '../ir/memory-layout.ts';
import { contentsOf, type NumericType, partCount, type Type } from '../ir/types.ts';
import { times } from '../lists.ts';
import { descriptorType } from '../read/declare-types.ts';
import type { Definitions } from '../read/definitions.ts';
import type { Instruction } from '../read/instruction.ts';
import type { PushConstantMember, PushConstants, Resource } from '../reflection.ts';

/** Far more than any device takes. A larger block is refused for its size, so its members need not be listed. */
const MAX_LISTED_SCALARS = 4096;

export function describeResource({ annotations }: Definitions, at: Instruction, whole: Type): Resource {
  const type = descriptorType(whole);
  const set = annotations.value('DescriptorSet', at.id) ?? 0;
  const binding = annotations.value('Binding', at.id) ?? 0;
  const blockName = type.kind === 'struct' ? type.name : '';
  const isStorage = at.has('StorageBuffer') || (type.kind === 'struct' && type.block === 'BufferBlock');
  return {
    name: annotations.name(at.id) || blockName || `${set}.${binding}`,
    set,
    binding,
    arrayLength: whole.kind !== 'array' ? undefined : whole.length === Infinity ? 'runtime' : whole.length,
    reads: false,
    writes: false,
    type: describeOpaque(type) ?? {
      kind: isStorage ? 'storage-buffer' : 'uniform-buffer',
      minimumSize: EXPLICIT_LAYOUT.measure({ type }).size,
      blockName,
      elementType: contentsOf(type).scalar,
    },
  };
}

function describeOpaque(type: Type): Resource['type'] | undefined {
  if (type.kind === 'tensor')
    return { kind: 'tensor', element: type.element.scalar, rank: type.rank, shape: type.shape };
  if (type.kind === 'sampler') return { kind: 'sampler' };
  const image = type.kind === 'sampled-image' ? type.image : type;
  if (image.kind !== 'image') return undefined;
  const { dimension, arrayed, isStorage, texel, format } = image;
  const details = { dimension, arrayed, sampledType: texel.scalar, ...(format && { format }) };
  if (dimension === 'Buffer') return { kind: isStorage ? 'storage-texel-buffer' : 'uniform-texel-buffer', ...details };
  if (isStorage) return { kind: 'storage-image', ...details };
  return { kind: image === type ? 'sampled-image' : 'combined-image-sampler', ...details };
}

export function describePushConstants(type: Type): PushConstants {
  const { size: end } = EXPLICIT_LAYOUT.measure({ type });
  const starts = times(partCount(type), (index) => EXPLICIT_LAYOUT.offset({ type }, index));
  const offset = starts.reduce((first, start) => Math.min(first, start), end);
  const members = contentsOf(type).scalarCount > MAX_LISTED_SCALARS ? [] : listMembers({ type }, '', 0);
  return { offset, size: end - offset, members };
}

function listMembers(placed: Placed, name: string, offset: number): PushConstantMember[] {
  const { type } = placed;
  const plain = ({ scalar, components }: NumericType) => ({ scalar, components });
  if (type.kind === 'numeric' && !placed.componentStride) return [{ name, offset, type: plain(type) }];
  if (type.kind !== 'struct') {
    const part = EXPLICIT_LAYOUT.part(placed, 0);
    if (part.type.kind === 'numeric' && !part.componentStride) {
      return [
        { name, offset, type: plain(part.type), arrayLength: partCount(type), stride: EXPLICIT_LAYOUT.stride(placed) },
      ];
    }
  }
  const nameOf = (index: number) => {
    if (type.kind !== 'struct') return `${name}[${index}]`;
    return (name && `${name}.`) + (type.members[index]?.name || index);
  };
  return times(partCount(type), (index) =>
    listMembers(EXPLICIT_LAYOUT.part(placed, index), nameOf(index), offset + EXPLICIT_LAYOUT.offset(placed, index)),
  ).flat();
}
