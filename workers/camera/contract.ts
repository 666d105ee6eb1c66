// All that passes between the camera demo and its worker. The page makes one request at a time.
import type { SysmemExplanation } from '../../src/sysmem/types.ts';
import type { Outcome } from '../playground/contract.ts';
import type { BufferState } from './circuit.ts';
import type { FrameLayout } from './pixels.ts';
import type { Filter, Settings } from './settings.ts';

export interface Allocation {
  readonly count: number;
  readonly bufferBytes: number;
  readonly layout: FrameLayout;
}

export interface Negotiation {
  readonly explanation: SysmemExplanation;
  /** What `vkGetBufferCollectionPropertiesFUCHSIA` gave, unless it is still waiting. */
  readonly result?: string;
  readonly allocation?: Allocation;
}

export interface Frame {
  readonly buffers: readonly BufferState[];
  /** The bytes of the camera's latest buffer, a picture for each plane. */
  readonly written: { readonly buffer: number; readonly planes: readonly ImageData[] };
  /** Absent if the display has left. */
  readonly shown?: { readonly buffer: number; readonly picture: ImageData };
}

export interface CameraWorker {
  /** Gives up the last collection, and starts another. */
  negotiate(settings: Settings): Promise<Outcome<Negotiation>>;
  /** Takes one frame, or as many as it needs for the display to show one with this filter. */
  advance(filter: Filter): Promise<Outcome<Frame>>;
}
