import { OutOfMemory, Shortages } from './shortages.ts';

/** The device was lost, or WebGPU raised an error for our work. Memory can no longer be trusted, so this is final. */
export class GpuFailure extends Error {
  override readonly name = 'GpuFailure';
}

/** From the outermost scope to the innermost. */
const ERROR_FILTERS: readonly GPUErrorFilter[] = ['validation', 'internal', 'out-of-memory'];

/** Catches the errors of our own WebGPU calls, and of nobody else's, and hands the first to whoever waits. */
export class FailureMonitor {
  readonly shortages = new Shortages();
  private readonly failer = new AbortController();
  private scopesAreOpen = false;
  private scopesHoldWork = false;
  /** If a lack of memory was the end of the device, the first to ask is told of that. */
  private fatalShortage: OutOfMemory | undefined;
  private checked: Promise<unknown> = Promise.resolve();
  private readonly waiters = new Set<() => void>();

  constructor(
    private readonly device: GPUDevice,
    private readonly ownsDevice: boolean,
  ) {
    watchForLoss(device, new WeakRef(this));
  }

  /** Its reason is the GpuFailure. */
  get failed(): AbortSignal {
    return this.failer.signal;
  }

  /**
   * Runs WebGPU calls inside error scopes. Their verdicts travel beside the work, so no wait gets longer.
   * `isWork` is set if later reads depend on the calls.
   */
  guard<T>(calls: () => T, isWork = false): T {
    if (this.shortages.isInDoubt && isWork !== this.scopesHoldWork) this.closeScopes();
    if (!this.scopesAreOpen) for (const filter of ERROR_FILTERS) this.device.pushErrorScope(filter);
    this.scopesAreOpen = true;
    this.scopesHoldWork = isWork;
    try {
      return calls();
    } finally {
      // Closing scopes costs more than a submit. Where all calls are ours, they can stay open until somebody waits.
      if (!this.ownsDevice) this.closeScopes();
    }
  }

  /** A buffer that may be refused without harm to the rest. `describe` then says what it was for. */
  createBuffer(descriptor: GPUBufferDescriptor, describe: (buffer: GPUBuffer) => string): GPUBuffer {
    const { device, shortages } = this;
    return this.guard(() => {
      device.pushErrorScope('out-of-memory');
      const buffer = device.createBuffer(descriptor);
      shortages.ask(buffer);
      this.inTurn([device.popErrorScope()], ([error]) => {
        if (error) shortages.refuse(buffer, `WebGPU had no room for ${describe(buffer)}.`);
        else shortages.forget(buffer);
      });
      return buffer;
    });
  }

  destroyBuffer(buffer: GPUBuffer): void {
    buffer.destroy();
    if (!this.shortages.doubts(buffer)) return;
    // It still accounts for the errors of the calls so far.
    this.closeScopes();
    this.inTurn([], () => this.shortages.forget(buffer));
  }

  /** Waits for `operation`, which needs `buffers`, and for the verdict on every call so far. */
  async settle(operation: Promise<unknown>, buffers: readonly GPUBuffer[] = []): Promise<void> {
    this.closeScopes();
    // Racing against `device.lost` instead would leak a reaction on that promise with every wait.
    await new Promise<void>((resolve) => {
      this.waiters.add(resolve);
      void Promise.allSettled([operation, this.checked]).then(([outcome]) => {
        // Some browsers abort a map before they announce the loss.
        if (outcome.status === 'rejected' && !buffers.some((buffer) => this.shortages.isRefused(buffer)))
          this.fail(`The GPU device was lost: ${String(outcome.reason)}`);
        this.waiters.delete(resolve);
        resolve();
      });
      if (this.failed.aborted) resolve();
    });
    this.throwIfFailed();
    this.shortages.throwIfRefused(buffers);
  }

  /** `shortages.droppedWork` once every call so far is judged, and no later one. */
  droppedSoFar(): Promise<OutOfMemory | undefined> {
    this.closeScopes();
    return this.checked.then(() => this.shortages.droppedWork);
  }

  /** Waits for word of new buffers and of a loss, but not for any work. */
  async catchUp(): Promise<void> {
    if (this.ownsDevice && !this.shortages.isInDoubt) return this.throwIfFailed();
    // The lender may just have destroyed the device, which only a round trip shows.
    this.guard(() => undefined);
    await this.settle(Promise.resolve());
  }

  throwIfFailed(): void {
    const { fatalShortage } = this;
    this.fatalShortage = undefined;
    if (fatalShortage) throw fatalShortage;
    this.failed.throwIfAborted();
  }

  fail(message: string): void {
    if (!this.failed.aborted) this.failer.abort(new GpuFailure(message));
    for (const wake of this.waiters) wake();
    this.waiters.clear();
  }

  private closeScopes(): void {
    if (!this.scopesAreOpen) return;
    this.scopesAreOpen = false;
    const wasWork = this.scopesHoldWork;
    const verdicts = ERROR_FILTERS.map(() => this.device.popErrorScope());
    this.inTurn(verdicts, ([outOfMemory, internal, invalid]) => {
      if (outOfMemory) return this.runOut(outOfMemory);
      const error = internal ?? (invalid && !this.shortages.explainError(wasWork) ? invalid : null);
      if (error) this.fail(`WebGPU raised an error: ${error.message}`);
    });
  }

  /** The encoder's own buffers and textures carry the host's writes, so without one no memory can be trusted. */
  private runOut({ message }: GPUError): void {
    if (this.failed.aborted) return;
    const reason = `WebGPU had no room for what it takes to run any work, so the device is lost: ${message}`;
    this.fatalShortage = new OutOfMemory('device', reason);
    this.fail(reason);
  }

  /** One error causes others (a buffer that could not be made is invalid), so they are judged in order. */
  private inTurn(verdicts: Promise<GPUError | null>[], judge: (errors: (GPUError | null)[]) => void): void {
    this.checked = Promise.all([this.checked, ...verdicts]).then(
      ([, ...errors]) => judge(errors),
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
