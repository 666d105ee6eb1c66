import type { InspectorWorker, Overview, Point, SlotLink } from '../../../workers/inspector/contract.ts';

/** One replay of the open file. Replaying it again gives a new object. */
export interface Replay {
  engine: InspectorWorker;
  overview: Overview;
}

/** Addresses hold these, so none may be renamed. */
export type PanelId =
  | 'call'
  | 'contents'
  | 'descriptors'
  | 'shader'
  | 'objects'
  | 'memory'
  | 'blobs'
  | 'features'
  | 'findings'
  | 'collections';

/** Where the user is. A link changes some of it, and Back restores all of it. */
export interface Place {
  point: Point;
  panel: PanelId;
  /** The object that the Objects panel describes. */
  object?: number;
  /** The object whose contents are shown. It stays the same from step to step. */
  subject?: number;
  slot?: Omit<SlotLink, 'point'>;
}

export type Move = Partial<Place>;

function fire(from: EventTarget | null, type: string, detail: Move): void {
  from?.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Follows a link, which Back undoes. */
export const jump = (from: EventTarget | null, move: Move) => fire(from, 'place-jump', move);
/** Takes a step or makes a choice, which Back passes over. */
export const step = (from: EventTarget | null, move: Move) => fire(from, 'place-step', move);
