// All that passes between the inspector and its worker. The worker replays a capture once, and then answers for any
// point of it. A request that cannot be answered rejects with an Error whose message is fit to show.
import type { Elements, Region, ShaderPlace, Statistics } from '../playground/contract.ts';
import type { CollectionState } from './contract/collections.ts';
import type { Page, PageRequest, Point } from './contract/common.ts';
import type { Change, ImageKey, ImageStatistics, Rectangle, TensorKey, Texels } from './contract/contents.ts';
import type { DispatchDetail, ShaderText, Slot, SlotRequest } from './contract/dispatches.ts';
import type { MemoryMap, ObjectDetail, ObjectFilter, ObjectSummary } from './contract/objects.ts';
import type { OpaqueBlob, Overview, Trial, Variation } from './contract/replays.ts';
import type { CallDetail, Finding, Row, RowFilter, Use } from './contract/timeline.ts';

export type { Elements, Region, ShaderPlace, Statistics };
export type * from './contract/collections.ts';
export type * from './contract/common.ts';
export type * from './contract/contents.ts';
export type * from './contract/dispatches.ts';
export type * from './contract/objects.ts';
export type * from './contract/replays.ts';
export type * from './contract/timeline.ts';

export interface Progress {
  done: number;
  total: number;
}

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Recorded {
  bytes: Uint8Array<ArrayBuffer>;
  /** The line that could not be played, and why. The capture holds all up to it. */
  error?: string;
}

/** Pass it through Comlink's `proxy`. */
export type OnProgress = (progress: Progress) => void;

export interface InspectorWorker {
  /** A `.tgcap`, or a `.jsonl` with its data files and perhaps a profile (`.json`). A failure keeps what was open. */
  open(files: InputFile[], onProgress?: OnProgress): Promise<Overview>;
  /** Opens the same files again, replayed another way, so that every panel shows that replay. */
  reopen(variation: Variation, onProgress?: OnProgress): Promise<Overview>;
  trial(variation: Variation, onProgress?: OnProgress): Promise<Trial>;
  /** Plays a script with its files, and gives its capture. It needs nothing open, and only ending the worker stops it. */
  record(files: InputFile[], onProgress?: OnProgress): Promise<Recorded>;
  /** Makes the replays under way reject with an AbortError. Only ending the worker stops a shader that never ends. */
  cancel(): Promise<void>;
  /** Resolves with the reason if the open replay loses its GPU device. */
  lost(): Promise<string>;

  rows(page: PageRequest, filter?: RowFilter): Promise<Page<Row>>;
  /** How many of the rows that pass the filter come before the point: its index among them, if it passes too. */
  indexOf(point: Point, filter?: RowFilter): Promise<number>;
  call(point: Point): Promise<CallDetail>;
  /** Worst first, and then in order. */
  findings(page: PageRequest): Promise<Page<Finding>>;

  objects(page: PageRequest, filter?: ObjectFilter): Promise<Page<ObjectSummary>>;
  object(id: number): Promise<ObjectDetail>;
  uses(id: number, page: PageRequest): Promise<Page<Use>>;
  /** The allocations that are alive at the point. */
  memory(point: Point, page: PageRequest): Promise<Page<MemoryMap>>;

  tensorElements(key: TensorKey, region: Region): Promise<Elements>;
  tensorStatistics(key: TensorKey, region?: Region): Promise<Statistics>;
  /** Every element, packed. */
  tensorBytes(key: TensorKey): Promise<Uint8Array>;
  /** At most 2^20 texels. With `step`, only every so many each way, for a small picture of a large image. */
  texels(key: ImageKey, rectangle: Rectangle, step?: number): Promise<Texels>;
  imageStatistics(key: ImageKey): Promise<ImageStatistics>;
  /** Of any object with contents, from its start, padding included. The range is cut to fit. */
  bytes(object: number, point: Point, offset: number, size: number): Promise<Uint8Array>;
  change(object: number, from: Point, to: Point): Promise<Change>;

  /** For a row with `hasDispatch`. */
  dispatch(point: Point): Promise<DispatchDetail>;
  slots(request: SlotRequest): Promise<Page<Slot>>;
  /** Of an executed dispatch, or of a VkPipeline. */
  shader(of: { point: Point } | { pipeline: number }): Promise<ShaderText>;

  blobs(page: PageRequest): Promise<Page<OpaqueBlob>>;
  /** Those that have started by the point. */
  collections(point: Point, page: PageRequest): Promise<Page<CollectionState>>;
}
