import { describe, type ImageType, isScalar, type Type, widthOf } from '../ir/types.ts';
import type { ImageDimension } from '../reflection.ts';
import type { Definitions } from './definitions.ts';
import type { Instruction } from './instruction.ts';

const DIMENSIONS: readonly ImageDimension[] = ['1D', '2D', '3D', 'Cube', 'Buffer'];

const PACKED_FORMATS: Readonly<Record<string, string>> = {
  R11fG11fB10f: 'VK_FORMAT_B10G11R11_UFLOAT_PACK32',
  Rgb10A2: 'VK_FORMAT_A2B10G10R10_UNORM_PACK32',
  Rgb10a2ui: 'VK_FORMAT_A2B10G10R10_UINT_PACK32',
};
const NUMERICS: Readonly<Record<string, string>> = { '': 'UNORM', Snorm: 'SNORM', f: 'SFLOAT', i: 'SINT', ui: 'UINT' };

/** The VkFormat of an Image Format, unless it is Unknown. */
function vulkanFormat(name: string): string | undefined {
  const [, letters, bits = '', suffix = ''] = /^(R|Rg|Rgba)(\d+)(|Snorm|f|i|ui)$/.exec(name) ?? [];
  if (letters === undefined) return PACKED_FORMATS[name];
  return `VK_FORMAT_${letters.toUpperCase().replace(/./g, (letter) => letter + bits)}_${NUMERICS[suffix]}`;
}

export function readImageType(ids: Definitions, at: Instruction): ImageType {
  const [, , depth = 0, arrayed = 0, multisampled = 0, usage] = at.words;
  const texel = ids.type(at, at.word(0));
  const isNumber = isScalar(texel, 'int') || isScalar(texel, 'float');
  if (isScalar(texel, 'int') && widthOf(texel) === 64) at.unsupported('of 64-bit integers');
  if (!isNumber || widthOf(texel) !== 32) {
    return at.fail(`its sampled type is ${describe(texel)}, but must be a 32-bit number`, 'OpTypeImage-04656');
  }
  at.require(depth <= 2 && arrayed <= 1 && multisampled <= 1, 'its Depth, Arrayed or MS operand is out of range');
  at.require(usage === 1 || usage === 2, 'its Sampled operand must be 1 or 2', 'OpTypeImage-04657');
  const dim = at.enumerant('Dim');
  const dimension = DIMENSIONS.find((name) => name === dim) ?? at.unsupported(`with Dim ${dim}`);
  if (multisampled) at.unsupported('that is multisampled');
  if (arrayed && (dimension === '3D' || dimension === 'Buffer')) at.unsupported(`that is an array with Dim ${dim}`);

  const declared = at.enumerant('ImageFormat');
  const format = vulkanFormat(declared);
  const suits = format === undefined || /_[SU]INT/.test(format) === (texel.scalar.kind === 'int');
  at.require(suits, `the format ${declared} does not hold ${describe(texel)}`, 'Image-04965');
  return { kind: 'image', texel, dimension, arrayed: arrayed === 1, isStorage: usage === 2, format };
}

export function readSampledImageType(ids: Definitions, at: Instruction): Type {
  const image = ids.type(at, at.word(0));
  if (image.kind !== 'image') return at.fail(`it holds ${describe(image)}, but must hold an image`);
  at.require(!image.isStorage, 'it cannot hold a storage image', 'OpTypeSampledImage-06671');
  at.require(
    image.dimension !== 'Buffer' || ids.sections.version < 0x10600,
    'from SPIR-V 1.6, its Dim cannot be Buffer',
  );
  return { kind: 'sampled-image', image };
}
