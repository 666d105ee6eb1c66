// The modules that a program can import. docs/playground.md describes them; they are public API.
import { transfer } from 'comlink';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import * as library from '../../src/index.ts';
import type { Outcome, ProgramHost } from './contract.ts';
import { ProblemError, valueOf } from './problems.ts';
import { snapshot } from './snapshot.ts';

/** Bounds the tabs, and the memory, that a loop can claim. */
const MAX_SHOWN = 64;

/** A problem from the page has no stack, so it is given that of the call. */
async function fromPage<T>(callSite: Error, outcome: Promise<Outcome<T>>): Promise<T> {
  try {
    return await valueOf(outcome);
  } catch (error) {
    if (error instanceof ProblemError) error.stack = callSite.stack;
    throw error;
  }
}

export function programEnvironment(
  host: ProgramHost,
  fileNames: readonly string[],
  replaced: Pick<typeof library, 'createVulkan' | 'recordCapture'>,
) {
  const names = new Set<string>();
  let waiting = 0;
  let lastShow: Promise<unknown> = Promise.resolve();

  /** Throws at once where it can, so that even a loop that does not await it is stopped. */
  function show(name: unknown, subject: unknown): Promise<void> {
    if (typeof name !== 'string' || !name) throw new TypeError("show takes a name first, as in show('input', tensor).");
    if (names.add(name).size > MAX_SHOWN) throw new RangeError(`A program can show at most ${MAX_SHOWN} names.`);
    if (waiting >= MAX_SHOWN) throw new RangeError(`${waiting} calls of show are still under way: await each one.`);
    const callSite = new Error();
    // Tabs appear in the order of the calls, however long each snapshot takes.
    const showing = Promise.all([snapshot(subject), lastShow])
      .then(([data]) => fromPage(callSite, host.show(name, transfer(data, [data.bytes.buffer]))))
      .finally(() => waiting--);
    waiting++;
    lastShow = showing.catch(() => undefined);
    // A promise of its own, which counts as unhandled if the program ignores its failure.
    return showing.then();
  }

  async function readFile(name: unknown): Promise<TensorData> {
    if (typeof name === 'string' && fileNames.includes(name)) return fromPage(new Error(), host.readFile(name));
    const open = fileNames.length > 0 ? `These are: ${fileNames.join(', ')}.` : 'Drop one on the page first.';
    throw new Error(`No file named "${String(name)}" is open. ${open}`);
  }

  return {
    modules: {
      tensorglass: { ...library, ...replaced },
      'tensorglass/playground': { show, readFile, fileNames: Object.freeze([...fileNames]) },
    },
    /** Settles when every `show` so far has. */
    shown: () => lastShow,
  };
}
