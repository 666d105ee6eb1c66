import { wrap } from 'comlink';
import type { Outcome, Problem } from '../../../workers/playground/contract.ts';
import type {
  Dispatch,
  DispatchResult,
  ShaderRequest,
  ShaderWorker,
  Translation,
} from '../../../workers/playground/shader/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import { workerFailure } from '../playground/worker-failure.ts';

/** The page's end of the worker that compiles and runs shaders.  `stop` fails the calls under way. */
export class ShaderRunner {
  private readonly worker = new Worker(new URL('../../../workers/playground/shader.worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly remote = wrap<ShaderWorker>(this.worker);
  private readonly stopper = new AbortController();
  private readonly failure = Promise.race([
    workerFailure(this.worker),
    new Promise<{ problem: Problem }>((resolve) => {
      this.stopper.signal.onabort = () => resolve({ problem: toProblem(this.stopper.signal.reason) });
    }),
  ]);

  translate(request: ShaderRequest): Promise<Outcome<Translation>> {
    return Promise.race<Outcome<Translation>>([this.remote.translate(request), this.failure]);
  }

  run(request: ShaderRequest, dispatch: Dispatch): Promise<DispatchResult> {
    return Promise.race([this.remote.run(request, dispatch), this.failure.then((tensors) => ({ tensors, log: [] }))]);
  }

  stop(): void {
    this.worker.terminate();
    this.stopper.abort();
  }
}
