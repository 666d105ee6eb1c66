import { alignDown, alignUp, WORD } from '../alignment.ts';
import type { Encoder } from '../encoder.ts';
import { bufferRoute, wordsLineUp } from './buffer-route.ts';
import { kernelRoute } from './kernel-route.ts';
import type { Route } from './route.ts';
import { sliceRows, type RowCopy } from './rows.ts';
import { textureRoute } from './texture-route.ts';

export interface Step {
  readonly route: Route;
  readonly copy: RowCopy;
  readonly cost: number;
}

/** Copies rows by whichever routes are fastest for their shape. */
export function copyRows(encoder: Encoder, copy: RowCopy): void {
  for (const step of planCopy(copy, routesFor(encoder.architecture))) step.route.encode(encoder, step.copy);
}

/** The detour through a texture pays where shaders run on the CPU. A real GPU's shaders move bytes as fast as it can. */
export function routesFor(architecture: string): readonly Route[] {
  return architecture === 'swiftshader' ? [bufferRoute, textureRoute, kernelRoute] : [bufferRoute, kernelRoute];
}

/** The cheaper of one route for the whole, and one each for the whole words of the rows and their two ragged ends. */
export function planCopy(copy: RowCopy, routes: readonly Route[]): Step[] {
  const cheapest = (part: RowCopy): Step =>
    routes
      .map((route) => ({ route, copy: part, cost: route.cost(part) }))
      .reduce((best, step) => (step.cost < best.cost ? step : best));
  const whole = cheapest(copy);
  const trimmed = trimToWords(copy).map(cheapest);
  const trimmedCost = trimmed.reduce((sum, { cost }) => sum + cost, 0);
  return trimmed.length > 1 && trimmedCost < whole.cost ? trimmed : [whole];
}

function trimToWords(copy: RowCopy): RowCopy[] {
  const { offset } = copy.target;
  const start = alignUp(offset, WORD) - offset;
  const end = alignDown(offset + copy.rowSize, WORD) - offset;
  if (!wordsLineUp(copy) || start >= end) return [];
  const parts = [sliceRows(copy, 0, start), sliceRows(copy, start, end), sliceRows(copy, end, copy.rowSize)];
  return parts.filter(({ rowSize }) => rowSize > 0);
}
