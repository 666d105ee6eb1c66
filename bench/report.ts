import type { ChurnResult } from './churn.ts';
import type { GrowthResult } from './growth.ts';
import type { ContestResult, Timing } from './timing.ts';

/** Less than one leaked pointer a cycle, and more than the engine's own drift. */
const HEAP_GROWTH_LIMIT_PER_CYCLE = 3;
const GROWTH_LIMIT = 12;

/** A figure, and the one that it is held to. */
interface Ratio {
  readonly name: string;
  readonly unit: 'ms' | 'MiB';
  readonly measured: number;
  readonly against: number;
  readonly limit: number;
}

export interface Report {
  readonly ratios: readonly Ratio[];
  readonly lines: readonly string[];
  readonly passed: boolean;
}

function tableRow(label: string, ...cells: string[]): string {
  return label.padEnd(48) + cells.map((cell) => cell.padStart(12)).join('');
}

function verdict(passed: boolean): string {
  return passed ? 'ok' : 'FAILED';
}

const holds = ({ measured, against, limit }: Ratio) => against > 0 && measured / against <= limit;

/** Three significant digits, or all of a whole number. */
const figure = (value: number) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** In Markdown, as docs/benchmarks.md has it. */
export function summaryTable(ratios: readonly Ratio[]): string[] {
  const rows = ratios.map((ratio) => {
    const { name, unit, measured, against, limit } = ratio;
    const quotient = (measured / against).toFixed(2);
    const sides = [measured, against].map((value) => `${figure(value)} ${unit}`);
    return [`\`${name}\``, ...sides, holds(ratio) ? quotient : `**${quotient}**`, limit];
  });
  const heading = ['Job', 'Measured', 'Against', 'Ratio', 'Limit'];
  return [heading, heading.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
}

export function reportContest(job: { name: string; limit: number }, { subject, baselines }: ContestResult): Report {
  // Medians, because the best times of two identical jobs can differ by a fifth.
  const referenceMs = baselines[0]?.medianMs ?? NaN;
  const ratio: Ratio = { ...job, unit: 'ms', measured: subject.medianMs, against: referenceMs };
  const passed = holds(ratio);
  const row = (timing: Timing) => {
    const figures = [timing.bestMs, timing.medianMs, timing.medianMs / referenceMs];
    return tableRow(`  ${timing.name}`, ...figures.map((value) => value.toFixed(2)));
  };
  const heading = tableRow(job.name, 'best ms', 'median ms', 'ratio');
  return {
    ratios: [ratio],
    passed,
    lines: [heading, `${row(subject)}  ${verdict(passed)} (limit ${job.limit})`, ...baselines.map(row)],
  };
}

export function reportGrowth(name: string, { large, usual }: GrowthResult): Report {
  const ratioOf = (label: string, key: keyof typeof large, unit: Ratio['unit']): Ratio => {
    const divisor = unit === 'MiB' ? 2 ** 20 : 1;
    const [measured, against] = [large[key] / divisor, usual[key] / divisor];
    return { name: `${name} ${label}`, unit, measured, against, limit: GROWTH_LIMIT };
  };
  const ratios = [ratioOf('time', 'ms', 'ms'), ratioOf('GPU', 'gpuBytes', 'MiB'), ratioOf('heap', 'heapBytes', 'MiB')];
  const row = (ratio: Ratio) => {
    const cells = [ratio.measured, ratio.against, ratio.measured / ratio.against].map(figure);
    return `${tableRow(`  ${ratio.name}, ${ratio.unit}`, ...cells)}  ${verdict(holds(ratio))} (limit ${ratio.limit})`;
  };
  const heading = tableRow(name, 'large', 'usual', 'ratio');
  return { ratios, passed: ratios.every(holds), lines: [heading, ...ratios.map(row)] };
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
  return { ratios: [], passed: rows.every(({ passed }) => passed), lines: [heading, ...rows.map(({ line }) => line)] };
}
