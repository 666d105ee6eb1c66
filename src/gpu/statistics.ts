import statisticsCode from '../../shaders/statistics.wgsl?raw';
import { elementCount } from '../formats/tensor-data.ts';
import { invocationsFor, walkablePieces, walkWindow, withTemporary } from './elements-walk.ts';
import { kernelsByFormat } from './elements-wgsl.ts';
import { narrowWindow, type ElementWindow, type Region } from './elements-window.ts';
import type { Gpu } from './gpu.ts';
import { EXTREMES_SIZE, MAX_BINS, readTotals, TOTALS_SIZE, type Statistics } from './statistics-totals.ts';

export type { Histogram, Statistics } from './statistics-totals.ts';

export interface StatisticsOptions {
  region?: Region;
  /** The most bins that the histogram may have, from 2 to 1024; 64 if left out. */
  bins?: number;
}

const DEFAULT_BINS = 64;

const surveyKernel = kernelsByFormat(statisticsCode, 'survey');
const scaleKernel = kernelsByFormat(statisticsCode, 'choose_scale');
const accumulateKernel = kernelsByFormat(statisticsCode, 'accumulate');

/** Describes the elements as they are at the time of the call. Only a few kilobytes of totals leave the GPU. */
export async function computeStatistics(
  gpu: Gpu,
  window: ElementWindow,
  { region, bins = DEFAULT_BINS }: StatisticsOptions = {},
): Promise<Statistics> {
  if (!Number.isInteger(bins) || bins < 2 || bins > MAX_BINS) {
    throw new RangeError(`bins is ${bins}, but must be a whole number from 2 to ${MAX_BINS}.`);
  }
  const source = narrowWindow(window, region);
  const { format } = source;
  const count = elementCount(source.shape);
  const pieces = walkablePieces(gpu, source);

  const totals = await withTemporary(gpu, TOTALS_SIZE + invocationsFor(count) * EXTREMES_SIZE, (side) => {
    const options = { side, argument: bins };
    gpu.run([
      ...pieces.map((piece) => walkWindow(surveyKernel(format), piece, options)),
      ...pieces.slice(0, 1).map((piece) => walkWindow(scaleKernel(format), piece, { ...options, workgroups: 1 })),
      ...pieces.map((piece) => walkWindow(accumulateKernel(format), piece, options)),
    ]);
    return gpu.read({ allocation: side, offset: 0, size: TOTALS_SIZE });
  });
  return readTotals(format, count, new Uint32Array(totals.buffer));
}
