import { wrap } from 'comlink';
import type { DispatchRequest, ScriptWorker } from '../../../workers/script-contract.ts';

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
  dispatch: async (json) =>
    JSON.stringify(await Promise.race([failure, worker.dispatch(JSON.parse(json) as DispatchRequest)])),
  currentLine: () => Atomics.load(currentLine, 0),
};
