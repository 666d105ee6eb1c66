import type { InspectorWorker } from '../../../workers/inspector/contract.ts';
import { WorkerLink } from '../playground/worker-link.ts';

type Requests = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** One worker with an engine in it. Once it has ended, its requests reject. */
export class Connection {
  readonly engine: InspectorWorker;
  /** Called if the worker dies or loses its GPU device. */
  onFailure?: (reason: string) => void;

  private readonly link = new WorkerLink<Requests>(
    new Worker(new URL('../../../workers/inspector/inspector.worker.ts', import.meta.url), { type: 'module' }),
    ({ message }) => this.onFailure?.(message),
  );

  constructor() {
    const request =
      (name: string) =>
      (...args: unknown[]) =>
        this.link.call(async (remote) => remote[name]?.(...args));
    this.engine = new Proxy({} as InspectorWorker, { get: (_, name: string) => request(name) });
    this.engine.lost().then(
      () => this.link.crash('The GPU device was lost.'),
      () => undefined,
    );
  }

  close(): void {
    this.link.end(new DOMException('The replay was closed.', 'AbortError'));
  }
}

export const isAbort = (error: unknown) => error instanceof Error && error.name === 'AbortError';
