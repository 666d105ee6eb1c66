import { chained } from '../call/chain.ts';
import type { CommandTable } from '../call/command.ts';
import { checkDestroy, DeviceChild, IN_FLIGHT } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import type { Batch } from './batch.ts';
import { Fifo } from './fifo.ts';
import { allOf, anyOf, type Goal } from './scheduler.ts';
import { checkCreateSemaphore, checkIsTimeline, checkSignalSemaphore, checkWaitSemaphores } from './semaphore-rules.ts';

interface Signal {
  readonly batch: Batch;
  readonly value: bigint;
}

export class Semaphore extends DeviceChild {
  /** The timeline signals in flight, lowest first. The rules make that the order in which they start. */
  readonly signals = new Fifo<Signal>();
  /** The timeline value once all that has started is done. */
  startedValue: bigint;
  /** For a binary semaphore, the batch whose signal no wait has been submitted for. */
  untakenSignal?: Batch;
  lastWaiter?: Batch;
  private highestWait = 0n;
  private readonly batchesInFlight = new Set<Batch>();

  constructor(
    device: Device,
    readonly isTimeline: boolean,
    /** The timeline value that the host knows of. */
    public value: bigint,
  ) {
    super('VkSemaphore', device);
    this.startedValue = value;
  }

  submitWait(batch: Batch, value: bigint): void {
    this.batchesInFlight.add(batch);
    this.lastWaiter = batch;
    if (value > this.highestWait) this.highestWait = value;
    if (this.untakenSignal) batch.after.push(this.untakenSignal);
    this.untakenSignal = undefined;
  }

  submitSignal(batch: Batch, value: bigint): void {
    this.batchesInFlight.add(batch);
    if (this.isTimeline) this.signals.insert(this.indexOfSignal(value), { batch, value });
    else this.untakenSignal = batch;
  }

  start(value: bigint): void {
    if (value > this.startedValue) this.startedValue = value;
  }

  /** Takes note that the host knows the timeline to have reached `value`. */
  reach(value: bigint): void {
    this.start(value);
    if (value > this.value) this.value = value;
    while ((this.signals.at(0)?.value ?? Infinity) <= value) this.signals.shift();
  }

  retire(batch: Batch): void {
    this.batchesInFlight.delete(batch);
    if (this.lastWaiter === batch) this.lastWaiter = undefined;
  }

  /** The first signal in flight of at least this value. */
  signalFrom(value: bigint): Signal | undefined {
    return this.signals.at(this.indexOfSignal(value));
  }

  /** The started batch that takes the timeline to `wanted`, none if it is there, or undefined if none will. */
  reachedBy(wanted: bigint): readonly Batch[] | undefined {
    if (this.value >= wanted) return [];
    const signal = this.startedValue >= wanted ? this.signalFrom(wanted) : undefined;
    return signal && [signal.batch];
  }

  /** The current value, and the highest that is signalled or waited for. */
  extremeValues(): bigint[] {
    const highestSignal = this.signals.at(this.signals.length - 1)?.value ?? this.value;
    return [this.value, this.highestWait > highestSignal ? this.highestWait : highestSignal];
  }

  goal(wanted: bigint): Goal {
    return {
      reachedBy: () => this.reachedBy(wanted),
      describe: () => `${this} gets no further than ${this.startedValue}, and must reach ${wanted}`,
    };
  }

  override whyInUse(): string | undefined {
    return this.batchesInFlight.size > 0 ? `a batch that uses ${this} ${IN_FLIGHT}.` : undefined;
  }

  private indexOfSignal(value: bigint): number {
    let [low, high] = [0, this.signals.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.signals.at(middle)?.value ?? value) < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const semaphoreCommands = {
  vkCreateSemaphore: {
    check: checkCreateSemaphore,
    run({ device, pCreateInfo }) {
      const type = chained(pCreateInfo, 'VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO');
      return new Semaphore(device, type?.semaphoreType === 'VK_SEMAPHORE_TYPE_TIMELINE', type?.initialValue ?? 0n);
    },
  },
  vkDestroySemaphore: {
    check: ({ semaphore, pAllocator }, at) =>
      checkDestroy(semaphore, pAllocator, at, {
        parameter: 'semaphore',
        inUse: 'VUID-vkDestroySemaphore-semaphore-05149',
        allocator: {
          missing: 'VUID-vkDestroySemaphore-semaphore-01138',
          unexpected: 'VUID-vkDestroySemaphore-semaphore-01139',
        },
      }),
    run: ({ semaphore }) => void semaphore?.destroy(),
  },
  vkGetSemaphoreCounterValue: {
    check: ({ semaphore }, at) =>
      checkIsTimeline(semaphore, 'VUID-vkGetSemaphoreCounterValue-semaphore-03255', at.field('semaphore')),
    async run({ device, semaphore }) {
      await device.scheduler.finish(semaphore.reachedBy(semaphore.startedValue) ?? []);
      return semaphore.value;
    },
  },
  vkWaitSemaphores: {
    check: checkWaitSemaphores,
    run({ device, pWaitInfo: { flags, pSemaphores, pValues }, timeout }) {
      const goals = pSemaphores.map((semaphore, index) => semaphore.goal(pValues[index] ?? 0n));
      return device.scheduler.wait((flags.includes('VK_SEMAPHORE_WAIT_ANY_BIT') ? anyOf : allOf)(goals), timeout);
    },
  },
  vkSignalSemaphore: {
    check: checkSignalSemaphore,
    run({ device, pSignalInfo: { semaphore, value } }) {
      semaphore.reach(value);
      device.scheduler.advance();
      return 'VK_SUCCESS';
    },
  },
} satisfies Partial<CommandTable>;
