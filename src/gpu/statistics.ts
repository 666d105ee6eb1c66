import statisticsCode from '../../shaders/statistics.wgsl?raw';
import tallyCode from '../../shaders/statistics-tally.wgsl?raw';
import { elementCount } from '../formats/tensor-data.ts';
import { WORD } from './alignment.ts';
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
const TALLY_ENTRIES = 2 ** 16;

const tallyKernel = kernelsByFormat(tallyCode, 'tally');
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
  const totals = await (source.elementSize <= 2 ? totalsFromTally(gpu, source, bins) : totalsOf(gpu, source, bins));
  return readTotals(source.format, elementCount(source.shape), new Uint32Array(totals.buffer));
}

/** One cheap pass counts each bit pattern, and the two costly passes then walk that table instead of the window. */
function totalsFromTally(gpu: Gpu, window: ElementWindow, bins: number): Promise<Uint8Array<ArrayBuffer>> {
  const kernel = tallyKernel(window.elementSize === 1 ? 'VK_FORMAT_R8_UINT' : 'VK_FORMAT_R16_UINT');
  return withTemporary(gpu, TALLY_ENTRIES * WORD, (side) => {
    gpu.run(walkablePieces(gpu, window).map((piece) => walkWindow(kernel, piece, { side })));
    const table = { allocation: side, offset: 0, elementSize: WORD, shape: [TALLY_ENTRIES], strides: [WORD] };
    return totalsOf(gpu, { ...table, format: window.format }, bins);
  });
}

function totalsOf(gpu: Gpu, window: ElementWindow, bins: number): Promise<Uint8Array<ArrayBuffer>> {
  const { format } = window;
  const pieces = walkablePieces(gpu, window);
  return withTemporary(gpu, TOTALS_SIZE + invocationsFor(elementCount(window.shape)) * EXTREMES_SIZE, (side) => {
    const scaleOptions = { side, argument: bins, workgroups: 1 };
    gpu.run([
      ...pieces.map((piece) => walkWindow(surveyKernel(format), piece, { side })),
      ...pieces.slice(0, 1).map((piece) => walkWindow(scaleKernel(format), piece, scaleOptions)),
      ...pieces.map((piece) => walkWindow(accumulateKernel(format), piece, { side })),
    ]);
    return gpu.read({ allocation: side, offset: 0, size: TOTALS_SIZE });
  });
}
