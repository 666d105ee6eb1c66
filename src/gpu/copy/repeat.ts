import type { Encoder } from '../encoder.ts';
import { copyRows } from './plan.ts';
import type { RowCopy } from './rows.ts';
import { textureRoute } from './texture-route.ts';

const LARGEST_SEED = 8192;

/** Fills the target rows with an element: writes a few, then doubles what is written, along a row and along each axis. */
export function repeatOverRows(encoder: Encoder, { target, rowSize, axes }: RowCopy, element: Uint8Array): void {
  const seedSize = Math.min(rowSize, LARGEST_SEED - (LARGEST_SEED % element.length));
  const seed = new Uint8Array(seedSize);
  for (let offset = 0; offset < seedSize; offset += element.length) seed.set(element, offset);
  // The one route that reads the upload buffer and writes at any alignment.
  textureRoute.encode(encoder, { source: encoder.stage(seed), target, rowSize: seedSize, axes: [] });

  const copyForward = (distance: number, part: Pick<RowCopy, 'rowSize' | 'axes'>) =>
    copyRows(encoder, { ...part, source: target, target: { ...target, offset: target.offset + distance } });
  for (let done = seedSize; done < rowSize; done *= 2) {
    copyForward(done, { rowSize: Math.min(done, rowSize - done), axes: [] });
  }
  for (const [index, axis] of axes.entries()) {
    for (let done = 1; done < axis.count; done *= 2) {
      const count = Math.min(done, axis.count - done);
      const outer = count > 1 ? [{ ...axis, count }] : [];
      copyForward(done * axis.targetStride, { rowSize, axes: [...axes.slice(0, index), ...outer] });
    }
  }
}
