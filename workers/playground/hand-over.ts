import { transfer } from 'comlink';
import type { Outcome } from './contract.ts';
import { attempt } from './problems.ts';

/** Hands the buffers of a result over to the page instead of copying them. */
export async function handOver<T>(job: () => Promise<T>, arrays: (value: T) => ArrayBufferView[]): Promise<Outcome<T>> {
  const outcome = await attempt(job);
  if ('problem' in outcome) return outcome;
  return transfer(outcome, [...new Set(arrays(outcome.value).map(({ buffer }) => buffer))]);
}
