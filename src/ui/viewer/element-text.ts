import { codeRange, formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { formatElement } from '../../formats/element-text.ts';

const SIGNIFICANT_DIGITS = 5;
const WIDEST_ROUNDED_TEXT = '-1.2345e-10'.length;

export const countText = (count: number) => count.toLocaleString('en-US');
export const indexText = (index: readonly number[]) => `[${index.join(', ')}]`;
export const shapeText = (shape: readonly number[]) => shape.join(' × ');

export function byteSizeText(bytes: number): string {
  if (bytes < 2 ** 10) return `${bytes} B`;
  const [unit, name] = bytes < 2 ** 20 ? [2 ** 10, 'KiB'] : [2 ** 20, 'MiB'];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

export function roundedText(value: number | bigint): string {
  if (typeof value === 'bigint' || (Number.isInteger(value) && Math.abs(value) < 1e10)) return String(value);
  if (!Number.isFinite(value)) return String(value);
  const plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 10 ** SIGNIFICANT_DIGITS;
  if (plain) return String(Number(value.toPrecision(SIGNIFICANT_DIGITS)));
  return value.toExponential(SIGNIFICANT_DIGITS - 1).replace(/\.?0+e/, 'e');
}

function hasFractions(format: ElementFormat): boolean {
  return ['float', 'unorm', 'snorm'].includes(formatInfo(format).kind);
}

/** Exact for whole-number formats; others are rounded to fit a column. */
export function cellText(format: ElementFormat, value: number | bigint): string {
  return hasFractions(format) && value !== 0 ? roundedText(value) : formatElement(format, value);
}

/** Reads back as the same bits. Narrow floats are given in full: the shortest such text for 0.1875 can be 0.2. */
export function exactText(format: ElementFormat, value: number | bigint): string {
  const { kind, size } = formatInfo(format);
  return formatElement(kind === 'float' && size <= 2 ? 'VK_FORMAT_R64_SFLOAT' : format, value);
}

/** In characters, of any `cellText` in this format. */
export function widestCellText(format: ElementFormat): number {
  const { kind, size } = formatInfo(format);
  if (kind === 'bool') return 'false'.length;
  if (hasFractions(format)) return WIDEST_ROUNDED_TEXT + (size === 8 ? 1 : 0);
  const { min, max } = codeRange(format);
  return Math.max(String(min).length, String(max).length);
}
