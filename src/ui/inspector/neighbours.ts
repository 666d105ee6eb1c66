import type { Point, RowFilter } from '../../../workers/inspector/contract.ts';
import type { Replay } from './place.ts';

export interface Neighbours {
  previous?: Point;
  next?: Point;
}

/** The nearest rows on either side of a point that pass a filter. */
export async function neighboursOf({ engine }: Replay, point: Point, filter: RowFilter): Promise<Neighbours> {
  const index = await engine.indexOf(point, filter);
  const { items } = await engine.rows({ start: Math.max(0, index - 1), count: 3 }, filter);
  const points = items.map((row) => row.point);
  return {
    previous: points.findLast((other) => other < point),
    next: points.find((other) => other > point),
  };
}
