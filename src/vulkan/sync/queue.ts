import type { CommandTable } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import type { Batch, BatchContents } from './batch.ts';
import type { Fence } from './fence.ts';
import { Fifo } from './fifo.ts';
import { ownershipAfter } from './ownership.ts';
import { SubmittedLayouts } from './queue-layouts.ts';
import { QueueFamily } from './queue-family.ts';
import { allOf, FOREVER, unmetWaitOf, type Goal } from './scheduler.ts';
import { contentsOfSubmit, contentsOfSubmit2 } from './submit-info.ts';
import { checkQueueSubmit, checkQueueSubmit2 } from './submit-rules.ts';

const NO_CONTENTS: BatchContents = { waits: [], commandBuffers: [], signals: [] };

export class Queue extends DeviceChild implements Goal {
  readonly family: QueueFamily;
  /** The batches in flight, oldest first: the started ones, then those behind a wait. */
  readonly started = new Fifo<Batch>();
  readonly blocked = new Fifo<Batch>();
  lastStarted?: Batch;
  /** Open debug labels. Those that command buffers begin are a stack of their own. */
  labelDepth = 0;
  recordedLabelDepth = 0;

  constructor(device: Device, familyIndex: number) {
    super('VkQueue', device);
    this.family = new QueueFamily(device.context.profile, familyIndex);
  }

  submit(contents: readonly BatchContents[], fence: Fence | null): 'VK_SUCCESS' {
    this.device.scheduler.throwIfLost();
    // A fence with no batch of its own still signals when the earlier ones are done.
    const all = contents.length === 0 && fence ? [NO_CONTENTS] : contents;
    const wasInOrder = this.runsInSubmissionOrder();
    const { lastObjectId } = this.context;
    for (const [index, batch] of all.entries()) {
      const ownFence = (index === all.length - 1 && fence) || undefined;
      this.device.scheduler.enqueue({
        ...batch,
        queue: this,
        lastObjectId,
        fence: ownFence,
        state: 'blocked',
        after: [],
      });
      for (const { recording } of batch.commandBuffers) {
        this.recordedLabelDepth += recording.labelDepth;
        for (const event of recording.ownershipEvents) {
          event.resource.ownership = ownershipAfter(event, this.family.index, event.resource.ownership);
        }
      }
    }
    this.device.scheduler.advance();
    const layouts = new SubmittedLayouts();
    const isInOrder = wasInOrder && this.runsInSubmissionOrder();
    for (const commandBuffer of all.flatMap((batch) => batch.commandBuffers)) layouts.apply(commandBuffer, isInOrder);
    layouts.commit();
    return 'VK_SUCCESS';
  }

  /** Whether work submitted now runs after all that came before it. With several queues, it may overtake what waits. */
  runsInSubmissionOrder(willWait = false): boolean {
    const queues = [...this.device.queues.values()].flat();
    return queues.length === 1 || (!willWait && queues.every(({ blocked }) => blocked.length === 0));
  }

  reachedBy(): readonly Batch[] | undefined {
    if (this.blocked.length > 0) return undefined;
    return this.lastStarted ? [this.lastStarted] : [];
  }

  describe(): string {
    const first = this.blocked.at(0);
    const wait = first && unmetWaitOf(first);
    if (!wait) return `${this} is not blocked`;
    const { semaphore, value } = wait;
    return `${this} is blocked, as ${semaphore.isTimeline ? semaphore.goal(value).describe() : `${semaphore} is never signaled`}`;
  }
}

export const queueCommands = {
  vkQueueSubmit: {
    check: checkQueueSubmit,
    run: ({ queue, pSubmits, fence }) => queue.submit(pSubmits.map(contentsOfSubmit), fence),
  },
  vkQueueSubmit2: {
    check: checkQueueSubmit2,
    run: ({ queue, pSubmits, fence }) => queue.submit(pSubmits.map(contentsOfSubmit2), fence),
  },
  vkQueueWaitIdle: { run: ({ queue }) => queue.device.scheduler.wait(queue, FOREVER) },
  vkDeviceWaitIdle: { run: ({ device }) => device.scheduler.wait(allOf([...device.queues.values()].flat()), FOREVER) },
} satisfies Partial<CommandTable>;
