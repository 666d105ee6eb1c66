// How a picture feeds a tensor or a buffer.
import { convertElements } from '../../formats/convert.ts';
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { elementCount, type TensorData } from '../../formats/tensor-data.ts';

/** The bits of a normalised array, as the integers that store it. */
export function asCodes(array: TensorData): TensorData {
  return { ...array, format: array.format.replace('NORM', 'INT') as ElementFormat };
}

/** Whether elements of this format can hold every level of the picture. */
export function holdsPicture(format: ElementFormat, picture: ElementFormat): boolean {
  const { kind, size } = formatInfo(format);
  return kind === 'float' || kind === 'bool' || size >= formatInfo(picture).size;
}

/** Floats get 0 to 1 and integers the stored codes. Signed integers that are no wider get them less half their range. */
export function convertPicture(picture: TensorData, format: ElementFormat): TensorData {
  const { kind, size } = formatInfo(format);
  if (kind === 'float' || kind === 'bool') return convertElements(picture, format);
  const isCentred = kind === 'sint' && size === formatInfo(picture.format).size;
  return convertElements(asCodes(picture), format, isCentred ? (code) => code - 2 ** (8 * size - 1) : undefined);
}

/** [height, width, channels] at another rank. A colour picture has no shape of rank 2, and so keeps its own. */
export function pictureShapeAt(shape: readonly number[], rank: number): readonly number[] {
  if (rank === 1) return [elementCount(shape)];
  if (rank === 2) return shape[2] === 1 ? shape.slice(0, 2) : shape;
  return [...Array<number>(rank - 3).fill(1), ...shape];
}
