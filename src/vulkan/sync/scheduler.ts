import { OutOfMemory } from '../../gpu/gpu.ts';
import type { Device } from '../device/device.ts';
import { StallError } from '../errors.ts';
import type { Batch } from './batch.ts';
import type { Queue } from './queue.ts';

export const FOREVER = 2n ** 64n - 1n;
const NANOSECONDS_PER_MILLISECOND = 1e6;
/** setTimeout cannot wait longer than this many milliseconds, which is 24 days. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** Something that the host can wait for. */
export interface Goal {
  /** The started batches that reach it, none if it has been reached, or undefined if nothing started will reach it. */
  reachedBy(): readonly Batch[] | undefined;
  /** Says what is missing while it is out of reach. */
  describe(): string;
}

export function allOf(goals: readonly Goal[]): Goal {
  return {
    reachedBy() {
      const batches = goals.map((goal) => goal.reachedBy());
      return batches.every((reached) => reached !== undefined) ? batches.flat() : undefined;
    },
    describe: () => goals.find((goal) => !goal.reachedBy())?.describe() ?? '',
  };
}

/** Only the first goal in reach is known to be met when the wait ends, so only its work stops being in flight. */
export function anyOf(goals: readonly Goal[]): Goal {
  return {
    reachedBy() {
      const reachable = goals.map((goal) => goal.reachedBy()).filter((batches) => batches !== undefined);
      return reachable.find((batches) => batches.length === 0) ?? reachable[0];
    },
    describe: () => goals.map((goal) => goal.describe()).join('; '),
  };
}

/** Starts batches as soon as their waits are met, and retires them when the host waits. */
export class Scheduler {
  private readonly blockedQueues = new Set<Queue>();
  private readonly sleepers = new Set<() => void>();
  /** For lack of memory, the last wait may have left mapped memory behind. */
  private isUnsettled = false;

  constructor(private readonly device: Device) {}

  enqueue(batch: Batch): void {
    batch.queue.blocked.push(batch);
    this.blockedQueues.add(batch.queue);
    for (const commandBuffer of batch.commandBuffers) commandBuffer.submit();
    for (const { semaphore, value } of batch.waits) semaphore.submitWait(batch, value);
    for (const { semaphore, value } of batch.signals) semaphore.submitSignal(batch, value);
    if (batch.fence) batch.fence.batch = batch;
  }

  /** Starts whatever can start. Call it after each submission and each signal from the host. */
  advance(): void {
    const started: Batch[] = [];
    let startedBefore;
    do {
      startedBefore = started.length;
      for (const queue of this.blockedQueues) this.startReady(queue, started);
    } while (started.length > startedBefore && this.blockedQueues.size > 0);
    for (const wake of this.sleepers) wake();
    this.device.runner.run(started);
  }

  /** Work that has started is always given the time to finish: only a goal out of its reach can time out. */
  async wait(goal: Goal, timeout: bigint): Promise<'VK_SUCCESS' | 'VK_TIMEOUT'> {
    const deadline = performance.now() + Number(timeout) / NANOSECONDS_PER_MILLISECOND;
    let batches = goal.reachedBy();
    while (!batches) {
      this.throwIfLost();
      if (this.device.context.onStall === 'throw') {
        if (timeout === FOREVER) throw new StallError(`This wait can never end: ${goal.describe()}.`);
        return 'VK_TIMEOUT';
      }
      if (performance.now() >= deadline) return this.timeOut();
      await this.sleep(deadline);
      batches = goal.reachedBy();
    }
    if (batches.length > 0 || this.isUnsettled) await this.finish(batches);
    else await this.catchUp();
    return 'VK_SUCCESS';
  }

  /** Waits for started batches, and ends their time in flight. */
  async finish(batches: readonly Batch[]): Promise<void> {
    const { gpu } = this.device.context;
    const shortage = await this.device
      .settle()
      .catch((error: unknown) => (error instanceof OutOfMemory && !gpu.lost.aborted ? error : this.fail(error)));
    this.isUnsettled = shortage !== undefined;
    const done = [...batches];
    for (let last = done.pop(); last; last = done.pop()) {
      if (last.state === 'retired') continue;
      const { started } = last.queue;
      for (let batch = started.shift(); batch; batch = started.shift()) {
        for (const earlier of batch.after.splice(0)) done.push(earlier);
        retire(batch);
        if (batch === last) break;
      }
    }
    if (shortage) throw shortage;
    this.device.shaderLog.throwFaults();
  }

  throwIfLost(): void {
    try {
      this.device.context.gpu.throwIfLost();
    } catch (error) {
      this.fail(error);
    }
  }

  /** A wait that has no work to wait for still tells of a loss, and of memory that WebGPU has refused. */
  private async catchUp(): Promise<void> {
    const { gpu } = this.device.context;
    await gpu.catchUp().catch((error: unknown) => this.fail(error));
    const untold = gpu.shortages.takeUntold();
    if (untold) throw untold;
  }

  /** On a lost device all work counts as done, even what never started, so that the program can still clean up. */
  private fail(error: unknown): never {
    if (this.device.context.gpu.lost.aborted) {
      for (const { started, blocked } of [...this.device.queues.values()].flat()) {
        for (let batch; (batch = started.shift() ?? blocked.shift());) retire(batch);
      }
    }
    throw error;
  }

  private startReady(queue: Queue, started: Batch[]): void {
    for (let batch = queue.blocked.at(0); batch && !unmetWaitOf(batch); batch = queue.blocked.at(0)) {
      queue.blocked.shift();
      batch.state = 'started';
      for (const { semaphore, value } of batch.waits)
        batch.after.push(...(semaphore.isTimeline ? (semaphore.reachedBy(value) ?? []) : []));
      for (const { semaphore, value } of batch.signals) semaphore.start(value);
      queue.started.push(batch);
      queue.lastStarted = batch;
      started.push(batch);
    }
    if (queue.blocked.length === 0) this.blockedQueues.delete(queue);
  }

  /** Lets timers run first, so that a loop that polls does not starve the code that will signal. */
  private async timeOut(): Promise<'VK_TIMEOUT'> {
    await this.sleep(0);
    return 'VK_TIMEOUT';
  }

  private async sleep(deadline: number): Promise<void> {
    const { closed, gpu } = this.device.context;
    await new Promise<void>((resolve) => {
      const wake = () => {
        clearTimeout(timer);
        this.sleepers.delete(wake);
        gpu.lost.removeEventListener('abort', wake);
        resolve();
      };
      const timer = setTimeout(wake, Math.min(deadline - performance.now(), LONGEST_TIMER));
      this.sleepers.add(wake);
      gpu.lost.addEventListener('abort', wake);
    });
    closed.throwIfAborted();
    this.throwIfLost();
  }
}

/** Until a batch starts, `after` holds only the batches that signal its binary semaphores. */
export function unmetWaitOf({ waits, after }: Batch) {
  const isBinaryBlocked = after.some(({ state }) => state === 'blocked');
  return waits.find(({ semaphore, value }) => (semaphore.isTimeline ? !semaphore.reachedBy(value) : isBinaryBlocked));
}

function retire(batch: Batch): void {
  batch.state = 'retired';
  if (batch.queue.lastStarted === batch) batch.queue.lastStarted = undefined;
  for (const commandBuffer of batch.commandBuffers) commandBuffer.retire();
  for (const { semaphore } of [...batch.waits, ...batch.signals]) semaphore.retire(batch);
  for (const { semaphore, value } of batch.signals) semaphore.reach(value);
  batch.fence?.signal();
}
