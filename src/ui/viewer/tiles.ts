import { cellText } from './element-text.ts';
import type { Block, Cell, Plane } from './plane.ts';
import type { Elements, ViewSource } from './tensor-source.ts';

const TILE_ROWS = 32;
const TILE_COLUMNS = 16;

/** What is being looked at. `revision` rises when the tensor is written to. */
export interface Slice {
  view: ViewSource;
  plane: Plane;
  revision: number;
}

const tileStart = (cell: number, size: number) => cell - (cell % size);
const tileKey = ({ row, column }: Cell) => `${tileStart(row, TILE_ROWS)},${tileStart(column, TILE_COLUMNS)}`;

/** The first cell of each tile that these rows and columns touch. */
export function tilesCovering(rows: readonly number[], columns: readonly number[]): Cell[] {
  const starts = (cells: readonly number[], size: number) => [...new Set(cells.map((cell) => tileStart(cell, size)))];
  return starts(rows, TILE_ROWS).flatMap((row) => starts(columns, TILE_COLUMNS).map((column) => ({ row, column })));
}

/** The few tiles of a slice that are in view. */
export class Tiles {
  private constructor(
    private readonly slice: Slice,
    private readonly tiles: ReadonlyMap<string, { block: Block; elements: Elements }>,
  ) {}

  /** Reads the tiles that `previous` does not already hold. */
  static async load(slice: Slice, wanted: readonly Cell[], previous?: Tiles): Promise<Tiles> {
    const held = previous?.isOf(slice) ? previous.tiles : undefined;
    const tiles = wanted.map(async (first) => {
      const block = slice.plane.block(first, TILE_ROWS, TILE_COLUMNS);
      const key = tileKey(first);
      return [key, held?.get(key) ?? { block, elements: await slice.view.read(block.region) }] as const;
    });
    return new Tiles(slice, new Map(await Promise.all(tiles)));
  }

  isOf({ view, plane, revision }: Slice): boolean {
    return view === this.slice.view && plane.key === this.slice.plane.key && revision === this.slice.revision;
  }

  at(cell: Cell): { value: number; text: string } | undefined {
    const tile = this.tiles.get(tileKey(cell));
    const value = tile?.elements.values[tile.block.offsetOf(cell)];
    if (value === undefined) return undefined;
    return { value: Number(value), text: cellText(this.slice.view.format, value) };
  }
}
