import { proxy, wrap } from 'comlink';
import type { ProgramHost, ProgramWorker } from '../../../workers/playground/contract.ts';
import { workerFailure } from './worker-failure.ts';

/** A worker for one run of one program. It loads the library at once, so make it ahead of need. */
export class ProgramRun {
  private readonly worker = new Worker(new URL('../../../workers/playground/program.worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly failure = workerFailure(this.worker);

  /** Settles when the program's top level has ended, and never if it is stopped first. */
  async start(source: string, fileNames: readonly string[], host: ProgramHost): Promise<void> {
    const finished = wrap<ProgramWorker>(this.worker).run(source, fileNames, proxy(host));
    const failure = await Promise.race([finished, this.failure]);
    if (failure) await host.report({ kind: 'failed', ...failure });
  }

  /** Ends even a synchronous loop, and frees the program's devices. */
  stop(): void {
    this.worker.terminate();
  }
}
