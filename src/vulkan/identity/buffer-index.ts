import type { Buffer } from '../memory/buffer.ts';

/** The smallest power of two that a buffer fits in. */
const cellSizeOf = ({ size }: Buffer) => 2 ** (size - 1n).toString(2).length;

/**
 * Finds the buffers that cover an address, however many there are and however they overlap. Each is filed in a grid
 * whose cells are at least its size, so it reaches no further than the cell after the one where it starts.
 */
export class BufferIndex {
  private readonly grids = new Map<number, Map<number, Set<Buffer>>>();

  add(buffer: Buffer): void {
    const cellSize = cellSizeOf(buffer);
    const grid = this.grids.get(cellSize) ?? new Map<number, Set<Buffer>>();
    this.grids.set(cellSize, grid);
    const cell = Math.floor(Number(buffer.address) / cellSize);
    grid.set(cell, (grid.get(cell) ?? new Set<Buffer>()).add(buffer));
  }

  delete(buffer: Buffer): void {
    const cellSize = cellSizeOf(buffer);
    const grid = this.grids.get(cellSize);
    const cell = Math.floor(Number(buffer.address) / cellSize);
    grid?.get(cell)?.delete(buffer);
    if (grid?.get(cell)?.size === 0) grid.delete(cell);
  }

  /** Oldest first. */
  at(address: number): Buffer[] {
    const found: Buffer[] = [];
    for (const [cellSize, grid] of this.grids) {
      const cell = Math.floor(address / cellSize);
      for (const buffers of [grid.get(cell - 1), grid.get(cell)]) {
        for (const buffer of buffers ?? []) {
          const offset = address - Number(buffer.address);
          if (offset >= 0 && offset < buffer.size) found.push(buffer);
        }
      }
    }
    return found.sort((a, b) => a.handle.id - b.handle.id);
  }
}
