import type { Problem } from '../../../workers/playground/contract.ts';

/** Settles only if the worker cannot load or dies of an error, when a Comlink call would wait for ever. */
export function workerFailure(worker: Worker): Promise<{ problem: Problem }> {
  return new Promise((resolve) => {
    worker.addEventListener('error', (event) => {
      const message = event.message || 'A part of the playground did not load. Check the connection and reload.';
      resolve({ problem: { name: 'Error', message, violations: [] } });
    });
  });
}
