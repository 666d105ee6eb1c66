import { FileError } from '../formats/tensor-data.ts';

/** Takes "2, 3", "2x3", "2 × 3" and "(2, 3)". Undefined for no text. */
export function parseShape(text: string): number[] | undefined {
  return text.match(/[^\s,x×*()[\]]+/gi)?.map((size) => {
    if (!/^\d+$/.test(size)) throw new FileError(`"${size}" is not a size. Give whole numbers, such as 3, 224, 224.`);
    return Number(size);
  });
}
