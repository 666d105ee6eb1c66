/** The device was lost, or WebGPU raised an error for our work. Memory can no longer be trusted, so this is final. */
export class GpuFailure extends Error {
  override readonly name = 'GpuFailure';
}

const ERROR_FILTERS: readonly GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];

/** Catches the errors of our own WebGPU calls, and of nobody else's, and hands the first to whoever waits. */
export class FailureMonitor {
  private scopesAreOpen = false;
  private failure: GpuFailure | undefined;
  private checked: Promise<unknown> = Promise.resolve();
  private readonly waiters = new Set<(failure: GpuFailure) => void>();

  constructor(
    private readonly device: GPUDevice,
    private readonly ownsDevice: boolean,
  ) {
    watchForLoss(device, new WeakRef(this));
  }

  /** Runs WebGPU calls inside error scopes. Their verdicts travel beside the work, so no wait gets longer. */
  guard<T>(calls: () => T): T {
    if (!this.scopesAreOpen) for (const filter of ERROR_FILTERS) this.device.pushErrorScope(filter);
    this.scopesAreOpen = true;
    try {
      return calls();
    } finally {
      // Closing scopes costs more than a submit. Where all calls are ours, they can stay open until somebody waits.
      if (!this.ownsDevice) this.closeScopes();
    }
  }

  /** Waits for `operation` and for the verdict on every call so far. */
  settle(operation: Promise<unknown>): Promise<void> {
    this.closeScopes();
    // Racing against `device.lost` instead would leak a reaction on that promise with every wait.
    return new Promise((resolve, reject) => {
      this.waiters.add(reject);
      void Promise.allSettled([operation, this.checked]).then(([outcome]) => {
        if (outcome.status === 'rejected') this.fail(`The GPU device stopped working: ${String(outcome.reason)}`);
        this.waiters.delete(reject);
        resolve();
      });
      if (this.failure) reject(this.failure);
    });
  }

  fail(message: string): void {
    this.failure ??= new GpuFailure(message);
    for (const reject of this.waiters) reject(this.failure);
    this.waiters.clear();
  }

  private closeScopes(): void {
    if (!this.scopesAreOpen) return;
    this.scopesAreOpen = false;
    const verdicts = ERROR_FILTERS.map(() => this.device.popErrorScope());
    // One error causes others (a buffer that could not be made is invalid), so they are judged in order.
    this.checked = Promise.all([this.checked, ...verdicts]).then(
      ([, ...errors]) => {
        const error = errors.find((found) => found !== null);
        if (error) this.fail(`WebGPU raised an error: ${error.message}`);
      },
      (cause: unknown) => this.fail(`WebGPU stopped answering: ${String(cause)}`),
    );
  }
}

/** A borrowed device may outlive many monitors, and must not keep them alive. */
function watchForLoss(device: GPUDevice, monitor: WeakRef<FailureMonitor>): void {
  void device.lost.then(({ reason, message }) =>
    monitor.deref()?.fail(`The GPU device was lost (${reason}): ${message}`),
  );
}
