import { wrap, type Remote } from 'comlink';
import type { Outcome } from '../../../workers/playground/contract.ts';
import { valueOf } from '../../../workers/playground/problems.ts';

export class WorkerCrash extends Error {
  override name = 'Error';
}

/** The page's end of a worker. If that dies or is ended, calls fail, where Comlink's would wait for ever. */
export class WorkerLink<Api> {
  private readonly remote: Remote<Api>;
  private readonly pending = new Set<(error: Error) => void>();
  private ending?: Error;

  constructor(
    private readonly worker: Worker,
    private readonly onCrash?: (crash: WorkerCrash) => void,
  ) {
    this.remote = wrap<Api>(worker);
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      const silent = 'A worker did not load. Check the connection and try again.';
      this.crash(event.message ? `A worker crashed. ${event.message}` : silent);
    });
    worker.addEventListener('message', ({ data }: MessageEvent<{ lifeline?: string }>) => {
      // See workers/playground/lifeline.ts.
      if (data?.lifeline) void navigator.locks.request(data.lifeline, () => this.crash('A worker ended unexpectedly.'));
    });
  }

  get hasEnded(): boolean {
    return this.ending !== undefined;
  }

  call<T>(job: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.ending) return Promise.reject(this.ending);
    return new Promise((resolve, reject) => {
      this.pending.add(reject);
      void job(this.remote)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  /** As `call`, and a problem is thrown. */
  ask<T>(job: (remote: Remote<Api>) => Promise<Outcome<T>>): Promise<T> {
    return valueOf(this.call(job));
  }

  /** Ends even a synchronous loop, and frees the worker's devices. */
  end(reason = new Error('The work was stopped.')): void {
    this.ending ??= reason;
    this.worker.terminate();
    for (const reject of this.pending) reject(reason);
    this.pending.clear();
  }

  crash(message: string): void {
    if (this.ending) return;
    const crash = new WorkerCrash(message);
    this.end(crash);
    this.onCrash?.(crash);
  }
}
