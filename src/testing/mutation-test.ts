// In Node this also watches memory and, in a long search, ends a parser that hangs. A browser can do neither.
import { flawOfError } from './clear-errors.ts';
import { randomSource } from './random.ts';

/** Far above what any sample needs, with its garbage, and below the lengths that the mutators claim. */
const MOST_BYTES = 200 * 2 ** 20;
const HANG_MS = 5000;

/** For a long search, which docs/validation.md describes. Only variables that start with VITE_ reach a browser. */
const [MUTATION_SECONDS, MUTATION_SEED = 0] = ['MUTATION_SECONDS', 'MUTATION_SEED'].map(
  (name) => import.meta.env[name] ?? import.meta.env[`VITE_${name}`],
);

const [v8, vm] = ['v8', 'vm'].map((name) => globalThis.process?.getBuiltinModule?.(name));

function bytesInUse() {
  const { used_heap_size = 0, external_memory = 0 } = v8?.getHeapStatistics() ?? {};
  return used_heap_size + external_memory;
}

/** No timer can end a loop that never yields, but a script's time-out does. */
function watched(action) {
  if (!vm || !MUTATION_SECONDS) return action();
  globalThis.watchedParser = action;
  return vm.runInThisContext('watchedParser()', { timeout: HANG_MS });
}

function* seedsFor(runs) {
  const [first, end] = [Number(MUTATION_SEED), Date.now() + MUTATION_SECONDS * 1000];
  for (let seed = first; seed < first + runs || Date.now() < end; seed++) yield seed;
}

/**
 * Gives `parse` what `mutate(random)` makes, `runs` times. Each time it must succeed, or throw a clear error of one of
 * the classes in `errors`, and take little memory. It may be asynchronous, and may make assertions of its own.
 * Returns how often it did each, for the test to show that its mutations are neither all harmless nor all fatal.
 */
export async function survivesMutation({ runs, mutate, parse, errors }) {
  const counts = { accepted: 0, refused: 0 };
  const failures = new Map();
  for (const seed of seedsFor(runs)) {
    const input = mutate(randomSource(seed));
    const before = bytesInUse();
    let flaw, cause;
    try {
      await watched(() => parse(input));
      counts.accepted++;
    } catch (error) {
      counts.refused++;
      [flaw, cause] = [flawOfError(error, errors), error];
    }
    if (bytesInUse() - before > MOST_BYTES) flaw ??= 'a huge allocation';
    const place = `${flaw} ${cause?.stack?.match(/\n +at .*/)}`;
    if (flaw && !failures.has(place)) failures.set(place, `MUTATION_SEED=${seed}: ${flaw}\n${describe(cause)}`);
  }
  if (failures.size > 0) throw new Error([...failures.values()].join('\n\n'));
  return counts;
}

function describe(error) {
  const frames = error?.stack?.match(/(?<=\n +)at .*/g) ?? [];
  return [String(error ?? '').slice(0, 400), ...frames.slice(0, 4).map((frame) => `  < ${frame}`)].join('\n');
}
