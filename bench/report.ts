import type { ChurnResult } from './churn.ts';
import type { ContestResult, Timing } from './timing.ts';

/** Less than one leaked pointer a cycle, and more than the engine's own drift. */
const HEAP_GROWTH_LIMIT_PER_CYCLE = 3;

export interface Report {
  readonly lines: readonly string[];
  readonly passed: boolean;
}

function tableRow(label: string, ...cells: string[]): string {
  return label.padEnd(48) + cells.map((cell) => cell.padStart(12)).join('');
}

function verdict(passed: boolean): string {
  return passed ? 'ok' : 'FAILED';
}

export function reportContest(job: { name: string; limit: number }, { subject, baselines }: ContestResult): Report {
  // Medians, because the best times of two identical jobs can differ by a fifth.
  const referenceMs = baselines[0]?.medianMs ?? NaN;
  const passed = subject.medianMs / referenceMs <= job.limit;
  const row = (timing: Timing) => {
    const figures = [timing.bestMs, timing.medianMs, timing.medianMs / referenceMs];
    return tableRow(`  ${timing.name}`, ...figures.map((figure) => figure.toFixed(2)));
  };
  const heading = tableRow(job.name, 'best ms', 'median ms', 'ratio');
  return {
    passed,
    lines: [heading, `${row(subject)}  ${verdict(passed)} (limit ${job.limit})`, ...baselines.map(row)],
  };
}

export function reportChurn({ cycles, before, after }: ChurnResult): Report {
  const rows = [
    { label: 'JavaScript heap', key: 'heapBytes', limit: HEAP_GROWTH_LIMIT_PER_CYCLE * cycles } as const,
    { label: 'live GPU buffers', key: 'gpuBytes', limit: 0 } as const,
  ].map(({ label, key, limit }) => {
    const growth = after[key] - before[key];
    const cells = [before[key], after[key], growth].map(String);
    return {
      passed: growth <= limit,
      line: `${tableRow(`  ${label}`, ...cells)}  ${verdict(growth <= limit)} (limit ${limit})`,
    };
  });
  const heading = tableRow(`memory: bytes over ${cycles} cycles`, 'before', 'after', 'growth');
  return { passed: rows.every(({ passed }) => passed), lines: [heading, ...rows.map(({ line }) => line)] };
}
