// Objects, their life spans, and where they lie in memory.
import type { ElementFormat } from '../../../src/formats/element-formats.ts';
import type { ObjectRef, Point, ValueNode } from './common.ts';

export interface ObjectSummary extends ObjectRef {
  /** Such as `R32_SFLOAT [4, 3]`. */
  summary: string;
  created: Point;
  destroyed?: Point;
}

export interface ObjectFilter {
  text?: string;
  type?: string;
  aliveAt?: Point;
}

/** How an object's bytes can be shown. A view has that of its resource, in its own format. */
export type Contents =
  | { kind: 'tensor'; format: ElementFormat; shape: number[]; strides: number[]; viewFormats: ElementFormat[] }
  | {
      kind: 'image';
      format: string;
      layers: number;
      planes: number;
      levels: Extent[];
      /** Where a view starts in its image. */
      base: { level: number; layer: number };
    }
  | { kind: 'bytes' };

export interface Extent {
  width: number;
  height: number;
  depth: number;
}

export interface ObjectDetail extends ObjectSummary {
  /** The arguments of the call that made it. */
  info: ValueNode[];
  /** What the implementation derived: size, strides, device address, slot. */
  facts: { name: string; value: string }[];
  binding?: { memory: ObjectRef; offset: number; size: number; point: Point };
  /** Such as `view of`, `view`, `aliases` or `layout`; at most 256. */
  related: { relation: string; object: ObjectRef }[];
  /** For memory, and for a resource or view that was ever bound. It can be read from `from` on, even once destroyed. */
  contents?: Contents & { size: number; from: Point };
  useCount: number;
}

export interface MemoryBlock {
  resource: ObjectRef;
  offset: number;
  size: number;
  /** How many of those bytes lie between its rows and hold no element. */
  padding: number;
  /** For a padded one: `rowBytes` of elements start every `rowPitch` bytes, at the innermost level that has a gap. */
  rows?: { rowBytes: number; rowPitch: number };
  /** Blocks that overlap are in different lanes, from 0. */
  lane: number;
  /** The first 16 resources that overlap it. */
  aliases: ObjectRef[];
}

export interface MemoryMap {
  memory: ObjectRef;
  size: number;
  hostVisible: boolean;
  /** The bytes that no living resource covers. */
  unused: number;
  blockCount: number;
  /** The first 1,024, by offset. */
  blocks: MemoryBlock[];
}
