// The page of `tensorglass run` and `replay`. They play in a worker, so that it can still say where one has hung.
import { wrap } from 'comlink';
import type { ScriptWorker } from '../../../workers/script-contract.ts';
import type { ScriptsPage } from './contract.ts';

const thread = new Worker(new URL('../../../workers/script.ts', import.meta.url), { type: 'module' });
const worker = wrap<ScriptWorker>(thread);
const currentLine = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

// Comlink would wait for ever on a worker that failed outside a call.
const failure = new Promise<never>((_, reject) => {
  thread.addEventListener('error', (event) => reject(new Error(event.message || 'the worker did not load')));
});

globalThis.cliPage = {
  prepare: (profilePath) => Promise.race([failure, worker.prepare(profilePath, currentLine)]),
  play: async (request) => JSON.stringify(await Promise.race([failure, worker.play(request)])),
  currentLine: () => Atomics.load(currentLine, 0),
} satisfies ScriptsPage;
