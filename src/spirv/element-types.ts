import type { ElementFormat } from '../formats/element-formats.ts';
import type { Scalar } from './types.ts';

const ENCODED_FLOATS = {
  bfloat16: ['VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM', 'bfloat16_t'],
  e4m3: ['VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E4M3_ARM', 'floate4m3_t'],
  e5m2: ['VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM', 'floate5m2_t'],
} as const;

/** The formats of the views that a tensor of this element type can use, its own first. */
export function compatibleFormats(element: Scalar): readonly [ElementFormat, ...ElementFormat[]] {
  if (element.kind === 'bool') return ['VK_FORMAT_R8_BOOL_ARM'];
  if (element.kind === 'float') {
    return [
      element.encoding === 'ieee'
        ? (`VK_FORMAT_R${element.bits}_SFLOAT` as ElementFormat)
        : ENCODED_FLOATS[element.encoding][0],
    ];
  }
  // In SPIR-V an integer that is not signed has no signedness at all.
  const signed = `VK_FORMAT_R${element.bits}_SINT` as const;
  return element.signed ? [signed] : [`VK_FORMAT_R${element.bits}_UINT`, signed];
}

/** The type's name in GLSL. */
export function describeScalar(scalar: Scalar): string {
  if (scalar.kind === 'bool') return 'bool';
  if (scalar.kind === 'float' && scalar.encoding !== 'ieee') return ENCODED_FLOATS[scalar.encoding][1];
  const stem = scalar.kind === 'float' ? 'float' : scalar.signed ? 'int' : 'uint';
  return scalar.bits === 32 ? stem : `${stem}${scalar.bits}_t`;
}
