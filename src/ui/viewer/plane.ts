// The geometry of showing a tensor of any rank as rows and columns.
import type { Region } from './tensor-source.ts';

export interface Cell {
  row: number;
  column: number;
}

/** Which axes run down and across. A tensor of rank 1 has axis 0 for both. */
export interface Axes {
  rows: number;
  columns: number;
}

export interface Block {
  region: Region;
  /** Where a cell of the block is among the elements read from `region`. */
  offsetOf(cell: Cell): number;
}

export interface Plane {
  /** Equal for planes over one tensor whose cells are the same elements. */
  readonly key: string;
  readonly rows: number;
  readonly columns: number;
  /** How many elements a cell stands for: 1 unless the plane samples. */
  readonly sampling: number;
  /** Width over height, as it is before sampling. */
  readonly aspectRatio: number;
  /** Whether this is one long axis, wrapped like text. */
  readonly wrapped: boolean;
  /** Undefined past the end of a wrapped axis. */
  indexAt(cell: Cell): number[] | undefined;
  cellOf(index: readonly number[]): Cell;
  /** Clipped to the plane. A wrapped plane gives whole rows. */
  block(first: Cell, rows: number, columns: number): Block;
}

export const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(high, value));

const WRAPPED_GRID_COLUMNS = 10;
const LARGEST_CHANNEL_COUNT = 4;

function wrappedPlane(length: number, width: number, step: number): Plane {
  const cells = Math.ceil(length / step);
  const columns = Math.min(width, cells);
  return {
    key: `${columns}/${step}`,
    rows: Math.ceil(cells / columns),
    columns,
    sampling: step,
    aspectRatio: columns / Math.ceil(cells / columns),
    wrapped: true,
    indexAt: ({ row, column }) => (row * columns + column < cells ? [(row * columns + column) * step] : undefined),
    cellOf([index = 0]) {
      const cell = Math.floor(index / step);
      return { row: Math.floor(cell / columns), column: cell % columns };
    },
    block(first, rows) {
      const start = first.row * columns;
      return {
        region: { origin: [start * step], extent: [Math.min(rows * columns, cells - start)], step: [step] },
        offsetOf: ({ row, column }) => row * columns + column - start,
      };
    },
  };
}

function slicePlane(shape: readonly number[], axes: Axes, through: readonly number[], maxSide: number): Plane {
  const [height = 1, width = 1] = [shape[axes.rows], shape[axes.columns]];
  const [rowStep, columnStep] = [Math.ceil(height / maxSide) || 1, Math.ceil(width / maxSide) || 1];
  const [rows, columns] = [Math.ceil(height / rowStep), Math.ceil(width / columnStep)];
  const place = (others: readonly number[], down: number, across: number) =>
    others.with(axes.rows, down).with(axes.columns, across);
  const indexAt = ({ row, column }: Cell) => place(through, row * rowStep, column * columnStep);
  const ones = shape.map(() => 1);
  return {
    key: place(through, -rowStep, -columnStep).join() + `/${axes.rows}`,
    rows,
    columns,
    sampling: rowStep * columnStep,
    aspectRatio: width / height,
    wrapped: false,
    indexAt,
    cellOf: (index) => ({
      row: Math.floor((index[axes.rows] ?? 0) / rowStep),
      column: Math.floor((index[axes.columns] ?? 0) / columnStep),
    }),
    block(first, wantedRows, wantedColumns) {
      const down = Math.min(wantedRows, rows - first.row);
      const across = Math.min(wantedColumns, columns - first.column);
      const [rowStride, columnStride] = axes.rows < axes.columns ? [across, 1] : [1, down];
      return {
        region: { origin: indexAt(first), extent: place(ones, down, across), step: place(ones, rowStep, columnStep) },
        offsetOf: ({ row, column }) => (row - first.row) * rowStride + (column - first.column) * columnStride,
      };
    },
  };
}

/** Every element of the slice that holds the element at `through`. */
export function fullPlane(shape: readonly number[], axes: Axes, through: readonly number[]): Plane {
  if (shape.length > 1) return slicePlane(shape, axes, through, Infinity);
  return wrappedPlane(shape[0] ?? 1, WRAPPED_GRID_COLUMNS, 1);
}

/** The same slice, sampled down to at most `maxSide` cells each way. */
export function sampledPlane(shape: readonly number[], axes: Axes, through: readonly number[], maxSide: number): Plane {
  if (shape.length > 1) return slicePlane(shape, axes, through, maxSide);
  const length = shape[0] ?? 1;
  const width = clamp(2 ** Math.ceil(Math.log2(length) / 2), 16, maxSide);
  return wrappedPlane(length, width, Math.ceil(length / maxSide ** 2));
}

export const wholeBlock = (plane: Plane): Block => plane.block({ row: 0, column: 0 }, plane.rows, plane.columns);

/** The innermost two axes that look like a picture's, so that NCHW and NHWC both open on H and W. */
export function defaultAxes(shape: readonly number[]): Axes {
  for (const smallest of [LARGEST_CHANNEL_COUNT + 1, 2, 1]) {
    const [rows, columns] = [...shape.keys()].filter((axis) => (shape[axis] ?? 0) >= smallest).slice(-2);
    if (rows !== undefined && columns !== undefined) return { rows, columns };
  }
  return { rows: 0, columns: 0 };
}
