import type { Site } from '../reflection.ts';

/** Something that can go wrong at a site. A pipeline lists only those that its layout leaves possible. */
export interface Fault {
  readonly site: Site;
  /** 'descriptor' is one that is invalid or past the array's end; 'address' is one that no buffer covers. */
  readonly kind: 'descriptor' | 'bounds' | 'uniformity' | 'address' | 'alignment';
  /** After the array element, its record holds this many words: coordinates, a byte offset, an address or the rival index. */
  readonly detailWords: number;
}

/** Errors have a log to themselves, so that no flood of warnings can push one out. Each log's count is at this word. */
export const FAULT_LOG = { descriptor: 0, uniformity: 0, address: 0, alignment: 0, bounds: 1 } as const;

/** Records of both kinds start with a cell, which names the dispatch, and the invocation; then the element or site. */
export const RECORD = { cell: 0, invocation: 1, element: 4, site: 4, details: 5 } as const;

const CELLS = 4;
const MOST_CELLS = 65536;
const MOST_FAULTS = 4096;
const FAULT_STRIDE = 24;
const INDEX_TABLE_ENTRIES = 65536;
const FAULT_LOGS = CELLS + MOST_CELLS;
const INDEX_TABLE = FAULT_LOGS + 2 * MOST_FAULTS * FAULT_STRIDE;
const LINE_LOG = INDEX_TABLE + 2 * INDEX_TABLE_ENTRIES;

/**
 * The words of a page of reports, under the names that shader-reports.wgsl uses. Each dispatch owns a run of cells:
 * one for each fault, which holds the key of the lowest invocation to log it, then three for indirect counts.
 */
export const PAGE = {
  LINE_COUNT: 2,
  LINE_WORD_COUNT: 3,
  CELLS,
  MOST_CELLS,
  FAULT_LOGS,
  MOST_FAULTS,
  FAULT_STRIDE,
  INDEX_TABLE,
  INDEX_TABLE_ENTRIES,
  LINE_LOG,
  LINE_HEADER: RECORD.details,
  MOST_LINES: 16384,
  MOST_LINE_WORDS: 262144,
} as const;

export const PAGE_WORDS = LINE_LOG + PAGE.MOST_LINE_WORDS;
