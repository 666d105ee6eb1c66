import accessCode from '../../shaders/element-access.wgsl?raw';
import codecCode from '../../shaders/element-codecs.wgsl?raw';
import walkCode from '../../shaders/element-walk.wgsl?raw';
import wideCode from '../../shaders/wide-integers.wgsl?raw';
import { formatInfo, type ElementFormat } from '../formats/element-formats.ts';
import type { Kernel } from './kernels.ts';

/** The pure conversion functions, for any shader to include. */
export const codecLibrary = `${wideCode}\n${codecCode}`;

/** A scaled format stores the same values as an integer one; only the type that a shader sees differs. */
const WGSL_KINDS = {
  bool: 'KIND_BOOL',
  uint: 'KIND_UINT',
  uscaled: 'KIND_UINT',
  sint: 'KIND_SINT',
  sscaled: 'KIND_SINT',
  unorm: 'KIND_UNORM',
  snorm: 'KIND_SNORM',
  float: 'KIND_FLOAT',
};

/** A constant expression of the codecs' `Format` type. */
export function wgslFormat(format: ElementFormat): string {
  const info = formatInfo(format);
  const layout = info.kind === 'float' ? `${info.exponentBits}u, ${info.hasInfinity}` : '0u, false';
  return `Format(${WGSL_KINDS[info.kind]}, ${info.size * 8}u, ${layout})`;
}

/** One entry point of a shader that walks a window, as a kernel for each format. It has one buffer of its own. */
export function kernelsByFormat(code: string, entryPoint: string): (format: ElementFormat) => Kernel {
  const kernels = new Map<string, Kernel>();
  return (format) => {
    const expression = wgslFormat(format);
    const kernel = kernels.get(expression) ?? {
      label: `${entryPoint} ${formatInfo(format).label}`,
      code: [codecLibrary, accessCode, walkCode, `const FORMAT = ${expression};`, code].join('\n'),
      entryPoint,
      storageBuffers: 2,
    };
    kernels.set(expression, kernel);
    return kernel;
  };
}
