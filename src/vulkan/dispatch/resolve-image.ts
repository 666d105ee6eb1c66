// What a shader's image variable gets from an image view or a texel buffer, if their types agree.
import { texelFormat, type TexelFormat } from '../../formats/texel-formats.ts';
import type { Descriptor } from '../../gpu/shader/dispatch.ts';
import type { VkFormat } from '../../registry/generated/names.ts';
import type { ImageResourceType } from '../../spirv/reflection.ts';
import type { Sampler } from '../image/sampler.ts';
import type { ImageView } from '../image/view.ts';
import type { Buffer } from '../memory/buffer.ts';
import type { Fault } from './resolve.ts';

export type ImageRule = 'viewType-07752' | 'format-07753' | 'SampledType-04470' | 'SampledType-04472';

const NUMBERS = { UINT: 'unsigned integers', SINT: 'signed integers', other: 'floats' };

function numbersIn({ numeric }: TexelFormat): string {
  return NUMBERS[numeric === 'UINT' || numeric === 'SINT' ? numeric : 'other'];
}

function numbersWanted({ sampledType }: ImageResourceType): string {
  if (sampledType.kind !== 'int') return NUMBERS.other;
  return sampledType.signed ? NUMBERS.SINT : NUMBERS.UINT;
}

function* formatFaults(type: ImageResourceType, format: TexelFormat, holder: string): Iterable<Fault> {
  const holds = `holds ${holder} of ${format.name}`;
  if (numbersIn(format) !== numbersWanted(type)) {
    const problem = `${holds}, which gives ${numbersIn(format)}, but the shader wants ${numbersWanted(type)}`;
    yield { rule: 'format-07753', problem };
  }
  if (format.channels.some(({ bits }) => bits === 64)) {
    const rule = type.dimension === 'Buffer' ? 'SampledType-04472' : 'SampledType-04470';
    yield { rule, problem: `${holds}, but the shader wants 32-bit components` };
  }
}

const noTexels = (format: VkFormat): Fault[] => [{ rule: 'None-08114', problem: `has the format ${format}` }];

export function resolveImage(type: ImageResourceType, view: ImageView, sampler?: Sampler): Descriptor | Fault[] {
  const format = texelFormat(view.format);
  if (!format) return noTexels(view.format);
  const faults = [...formatFaults(type, format, `${view}`)];
  const wanted = `VK_IMAGE_VIEW_TYPE_${type.dimension.toUpperCase()}${type.arrayed ? '_ARRAY' : ''}`;
  if (view.viewType !== wanted)
    faults.push({
      rule: 'viewType-07752',
      problem: `holds ${view} of ${view.viewType}, but the shader wants ${wanted}`,
    });
  if (faults.length > 0) return faults;
  const ownSampler = type.kind === 'combined-image-sampler' && sampler && { sampler: sampler.state };
  return { kind: 'image', levels: view.levels, format, swizzle: view.swizzle, ...ownSampler };
}

export function resolveTexels(
  type: ImageResourceType,
  buffer: Buffer,
  texels: { offset: bigint; range: bigint; format: VkFormat },
): Descriptor | Fault[] {
  const format = texelFormat(texels.format);
  if (!format) return noTexels(texels.format);
  const faults = [...formatFaults(type, format, `texels in ${buffer}`)];
  if (faults.length > 0) return faults;
  const { allocation, offset, size } = buffer.bytes(texels.offset, texels.range);
  const count = Math.floor(size / format.bytes);
  const strides = [count * format.bytes, count * format.bytes, format.bytes];
  const level = { allocation, offset, elementSize: format.bytes, shape: [1, 1, count], strides };
  return { kind: 'image', levels: [level], format, swizzle: ['r', 'g', 'b', 'a'] };
}
