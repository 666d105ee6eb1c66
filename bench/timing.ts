import type { Contender, Contest } from './job.ts';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 200;
/** A longer job gains nothing from the caches that it finds. */
const CACHE_SENSITIVE_MS = 40;

export interface Timing {
  readonly name: string;
  readonly bestMs: number;
  readonly medianMs: number;
}

export interface ContestResult {
  readonly subject: Timing;
  /** Lowest median first. */
  readonly baselines: readonly Timing[];
}

/** Times the contenders in turns, so that a change in the machine's load meets them all alike. */
export async function timeContest({ subject, baselines, rounds = ROUNDS }: Contest): Promise<ContestResult> {
  const contenders = [subject, ...baselines];
  const samples = new Map(contenders.map((contender) => [contender, [] as number[]]));
  const lastMs = new Map<Contender, number>();
  for (let round = -Math.min(WARM_UP_ROUNDS, Math.ceil(rounds / 10)); round < rounds; round++) {
    for (const contender of round % 2 ? contenders : contenders.toReversed()) {
      // The untimed run leaves the caches as this contender likes them, whoever went before.
      if ((lastMs.get(contender) ?? Infinity) < CACHE_SENSITIVE_MS) await contender.run();
      const start = performance.now();
      await contender.run();
      const ms = performance.now() - start;
      lastMs.set(contender, ms);
      if (round >= 0) samples.get(contender)?.push(ms);
    }
  }
  for (const contender of contenders) await contender.verify();

  const timingOf = (contender: Contender): Timing => {
    const sorted = samples.get(contender)?.toSorted((a, b) => a - b) ?? [];
    return { name: contender.name, bestMs: sorted[0] ?? NaN, medianMs: sorted[sorted.length >> 1] ?? NaN };
  };
  return { subject: timingOf(subject), baselines: baselines.map(timingOf).sort((a, b) => a.medianMs - b.medianMs) };
}
