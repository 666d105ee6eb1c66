// What follows `#inspector=` in the page's address: SOURCE/ROW/PANEL. Addresses that people have kept must go on working.
import { PANEL_IDS } from './panels/index.ts';
import type { Move, Place } from './place.ts';

/** The source that `tensorglass open` serves. Any other is a sample. */
export const SERVED_SOURCE = 'opened';

export const addressOf = (source: string, place?: Place) =>
  place ? `${source}/${place.point + 1}/${place.panel}` : source;

/** Passes over what it does not know, which a later release may have written. */
export function readAddress(address: string): { source: string; wanted?: Move } {
  const [source = '', row = '', name] = address.split('/');
  const point = /^[1-9]\d*$/.test(row) ? Number(row) - 1 : undefined;
  const panel = PANEL_IDS.find((id) => id === name);
  return { source, wanted: point === undefined && !panel ? undefined : { point, panel } };
}
