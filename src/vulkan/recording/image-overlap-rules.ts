import { forEachRow, toRows } from '../../gpu/copy/rows.ts';
import { rangeOf, type StridedWindow } from '../../gpu/memory.ts';
import type { Findings, Path } from '../call/path.ts';

export interface RegionWindows {
  readonly source: StridedWindow;
  readonly destination: StridedWindow;
}

interface Access {
  readonly side: keyof RegionWindows;
  readonly region: number;
  readonly window: StridedWindow;
  /** In the memory. */
  readonly start: number;
  readonly end: number;
}

/** Each access with an earlier one that it runs into, unless both only read. */
function* clashes(accesses: Access[]): Iterable<[Access, Access]> {
  const furthest: Partial<Record<Access['side'], Access>> = {};
  for (const access of accesses.sort((a, b) => a.start - b.start)) {
    for (const other of Object.values(furthest)) {
      if (other.end > access.start && (other.side !== 'source' || access.side !== 'source')) yield [access, other];
    }
    if (access.end > (furthest[access.side]?.end ?? 0)) furthest[access.side] = access;
  }
}

function rowsOf(access: Access): Access[] {
  const { rowSize, axes } = toRows(access.window, access.window);
  const rows: Access[] = [];
  forEachRow(axes, access.start, 0, (start) => rows.push({ ...access, start, end: start + rowSize }));
  return rows;
}

/** Rows may interleave without sharing a byte, so they are compared one by one, but only if the whole regions meet. */
export function* checkRegionsApart(
  regions: readonly RegionWindows[],
  vuids: { readAndWritten: string; writtenTwice: string },
  at: Path,
): Findings {
  const accesses = regions.flatMap((windows, region) => {
    const isAliased = windows.source.allocation === windows.destination.allocation;
    return (isAliased ? (['source', 'destination'] as const) : (['destination'] as const)).map((side): Access => {
      const { offset, size } = rangeOf(windows[side]);
      return { side, region, window: windows[side], start: offset, end: offset + size };
    });
  });
  const [suspect] = clashes(accesses);
  if (!suspect) return;
  const reported = new Set<string>();
  for (const [access, other] of clashes(accesses.flatMap(rowsOf))) {
    const vuid = access.side === other.side ? vuids.writtenTwice : vuids.readAndWritten;
    if (reported.has(vuid)) continue;
    reported.add(vuid);
    const message = `its ${access.side} overlaps the ${other.side} of region ${other.region}, at byte ${access.start} of the memory.`;
    yield at.field(access.region).breaks(vuid, message);
  }
}
