import { alignDown, MIB } from '../alignment.ts';
import type { Encoder } from '../encoder.ts';
import type { Route } from './route.ts';
import { countRows, forEachRow, SINGLE_ROW, sliceRows, type Axis, type RowCopy } from './rows.ts';

const NS_PER_TILE = 7000;
const NS_PER_ROW = 7;
const NS_PER_BYTE = 0.15;

/** WebGPU wants the distance between a tile's rows in a buffer to be a multiple of this. */
const PITCH_ALIGNMENT = 256;

// Small enough to stay in the processor's cache, in shapes that every device allows.
const TEXTURE_BYTES = MIB;
const WIDEST_TEXTURE = 8192;
const TEXTURE_WIDTHS = [128, 1024, WIDEST_TEXTURE];

/**
 * Copies rows into a texture of bytes and out again. Unlike a buffer copy, that works at any alignment and within one
 * buffer, and one command moves a tile of many rows. Any stride will do: every 256th row is a legal pitch apart.
 */
export const textureRoute: Route = {
  cost(copy) {
    const costs = foldLongRows(copy).map(
      (part) => planTiles(part).tiles * NS_PER_TILE + countRows(part.axes) * (NS_PER_ROW + part.rowSize * NS_PER_BYTE),
    );
    return costs.reduce((sum, cost) => sum + cost);
  },

  encode(encoder, copy) {
    for (const part of foldLongRows(copy)) copyTiles(encoder, part);
  },
};

/** Turns rows that are wider than a texture into a further axis, and a remainder. */
function foldLongRows(copy: RowCopy): RowCopy[] {
  if (copy.rowSize <= WIDEST_TEXTURE) return [copy];
  const whole = alignDown(copy.rowSize, WIDEST_TEXTURE);
  const folds = { count: whole / WIDEST_TEXTURE, sourceStride: WIDEST_TEXTURE, targetStride: WIDEST_TEXTURE };
  const folded = { ...copy, rowSize: WIDEST_TEXTURE, axes: folds.count > 1 ? [folds, ...copy.axes] : copy.axes };
  return whole < copy.rowSize ? [folded, sliceRows(copy, whole, copy.rowSize)] : [folded];
}

/** Chooses the texture, and the axis along which tiles are fewest. A tile takes every `period`th row of that axis. */
function planTiles({ rowSize, axes }: RowCopy) {
  const width = TEXTURE_WIDTHS.find((candidate) => candidate >= rowSize) ?? WIDEST_TEXTURE;
  const height = TEXTURE_BYTES / width;
  const plans = (axes.length > 0 ? axes : [SINGLE_ROW]).map((axis) => {
    const period = periodOf(axis);
    const others = axes.filter((other) => other !== axis);
    const block = period * height;
    const tilesAlongAxis = Math.floor(axis.count / block) * period + Math.min(axis.count % block, period);
    return { width, height, axis, period, others, tiles: tilesAlongAxis * countRows(others) };
  });
  return plans.reduce((best, plan) => (plan.tiles < best.tiles ? plan : best));
}

function periodOf({ sourceStride, targetStride }: Axis): number {
  let period = 1;
  while ((period * sourceStride) % PITCH_ALIGNMENT || (period * targetStride) % PITCH_ALIGNMENT) period *= 2;
  return period;
}

function copyTiles(encoder: Encoder, copy: RowCopy): void {
  const { width, height, axis, period, others } = planTiles(copy);
  const { commands } = encoder;
  const texture = { texture: encoder.scratchTexture(width, height) };

  const copyTile = (sourceStart: number, targetStart: number, row: number) => {
    const rows = Math.min(height, Math.ceil((axis.count - row) / period));
    const layout = (buffer: GPUBuffer, start: number, stride: number): GPUTexelCopyBufferInfo => {
      return { buffer, offset: start + row * stride, bytesPerRow: rows > 1 ? period * stride : undefined };
    };
    const size = { width: copy.rowSize, height: rows };
    commands.copyBufferToTexture(layout(copy.source.buffer, sourceStart, axis.sourceStride), texture, size);
    commands.copyTextureToBuffer(texture, layout(copy.target.buffer, targetStart, axis.targetStride), size);
  };

  forEachRow(others, copy.source.offset, copy.target.offset, (sourceStart, targetStart) => {
    for (let block = 0; block < axis.count; block += period * height) {
      const end = Math.min(block + period, axis.count);
      for (let row = block; row < end; row++) copyTile(sourceStart, targetStart, row);
    }
  });
}
