// The contents of tensors, images and buffers at a point.
import type { ElementFormat } from '../../../src/formats/element-formats.ts';
import type { Point } from './common.ts';

/** A tensor or a tensor view at a point, read in any format of the same size. */
export interface TensorKey {
  object: number;
  point: Point;
  format: ElementFormat;
  /** Gives its values less those at this earlier point, as `VK_FORMAT_R64_SFLOAT` elements. */
  minus?: Point;
}

/** One 2D slice of an image or an image view at a point. Levels and layers count from the image's first. */
export interface ImageKey {
  object: number;
  point: Point;
  level: number;
  /** The array layer, or the depth slice of a 3D image. */
  layer: number;
  plane?: number;
}

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Texels {
  /** The format that they were read in. */
  format: string;
  /** Of the result, which is smaller than the rectangle if texels were skipped. */
  width: number;
  height: number;
  /** The raw bits, packed. */
  bytes: Uint8Array;
  /** R, G, B and A of each, as a shader would load them. */
  values: Float64Array;
}

export interface ImageStatistics {
  /** For the components that the format has. Minimum, maximum and mean leave out NaN and infinity. */
  channels: { name: 'R' | 'G' | 'B' | 'A'; min: number; max: number; mean: number; notFinite: number }[];
}

/** What changed in an object between two points. */
export interface Change {
  /** Elements of a tensor, texels of an image's levels, bytes of anything else. */
  unit: 'elements' | 'texels' | 'bytes';
  total: number;
  changed: number;
  /** The coordinates of the first that changed: for an image, plane, level, layer, y and x. */
  first?: number[];
}
