import { elementFormats, formatInfo, isTwosComplement, type ElementFormat } from './element-formats.ts';
import { FileError, type NoteListener } from './tensor-data.ts';

/** By NumPy's kind letter and size in bytes. */
const formatsByTypeCode = new Map<string, ElementFormat>([
  ['b1', 'VK_FORMAT_R8_BOOL_ARM'],
  ['u1', 'VK_FORMAT_R8_UINT'],
  ['i1', 'VK_FORMAT_R8_SINT'],
  ['u2', 'VK_FORMAT_R16_UINT'],
  ['i2', 'VK_FORMAT_R16_SINT'],
  ['f2', 'VK_FORMAT_R16_SFLOAT'],
  ['u4', 'VK_FORMAT_R32_UINT'],
  ['i4', 'VK_FORMAT_R32_SINT'],
  ['f4', 'VK_FORMAT_R32_SFLOAT'],
  ['u8', 'VK_FORMAT_R64_UINT'],
  ['i8', 'VK_FORMAT_R64_SINT'],
  ['f8', 'VK_FORMAT_R64_SFLOAT'],
  // What NumPy writes for the types of ml_dtypes. 'V1' stands for many of them, so it is read as plain bytes.
  ['V2', 'VK_FORMAT_R16_SFLOAT_FPENCODING_BFLOAT16_ARM'],
  ['f1', 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM'],
  ['V1', 'VK_FORMAT_R8_UINT'],
]);

const refusalsByKind: Record<string, string> = {
  c: 'holds complex numbers. Save np.stack([a.real, a.imag], axis=-1) instead',
  O: 'holds pickled Python objects. Save an array of numbers instead, such as np.stack(a).astype(np.float32)',
  U: 'holds strings. Save an array of numbers instead',
  S: 'holds byte strings. Save a.view(np.uint8) instead',
  M: 'holds datetimes. Save a.view(np.int64) instead',
  m: 'holds time differences. Save a.view(np.int64) instead',
  f: 'holds floats of a size that Vulkan lacks. Save a.astype(np.float64) instead',
  V: 'holds opaque records. Save a.view(np.uint8) instead',
};

export interface Dtype {
  format: ElementFormat;
  bigEndian: boolean;
}

export function parseDtype(descr: string, onNote?: NoteListener): Dtype {
  if (descr.startsWith('['))
    throw new FileError("No tensor format matches a structured dtype. Save each field by itself, as a['name'].");
  const code = descr.replace(/^[<>|=]/, '');
  // Writers other than NumPy may give a name such as 'float32', which NumPy reads too.
  const format = formatsByTypeCode.get(code) ?? elementFormats.find((name) => formatInfo(name).label === descr);
  if (!format) {
    const reason = /^[A-Za-z](\d|$)/.test(code) ? refusalsByKind[code.charAt(0)] : undefined;
    const advice = reason ?? 'is unknown. Save bool, integer or floating-point elements';
    throw new FileError(`No tensor format matches dtype '${descr}', which ${advice}.`);
  }
  if (code === 'V1') {
    onNote?.(`dtype '${descr}' does not say which 8-bit type it holds, so it is read as uint8. View it as float8.`);
  }
  return { format, bigEndian: descr.startsWith('>') };
}

/** The dtype that a format is saved as. One that NumPy lacks is saved as the integers that store it. */
export function dtypeOf(format: ElementFormat): string {
  const { size } = formatInfo(format);
  const own = [...formatsByTypeCode].find(([, candidate]) => candidate === format)?.[0];
  // NumPy cannot load the 'f1' that it writes.
  const code = own && own !== 'f1' ? own : `${isTwosComplement(format) ? 'i' : 'u'}${size}`;
  return (size === 1 ? '|' : '<') + code;
}
