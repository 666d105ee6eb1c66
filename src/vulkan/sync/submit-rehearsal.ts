import type { Findings, Path } from '../call/path.ts';
import type { Resource } from '../memory/resource.ts';
import { checkRunnable } from '../recording/command-buffer-rules.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { BatchContents, SemaphoreOperation } from './batch.ts';
import type { Fence } from './fence.ts';
import { faultOf, ownershipAfter, type Ownership, type OwnershipFault } from './ownership.ts';
import { SubmittedLayouts } from './queue-layouts.ts';
import type { Queue } from './queue.ts';
import { checkValueDifference } from './semaphore-rules.ts';
import type { Semaphore } from './semaphore.ts';

const ONE_TIME = 'VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT';

/** The IDs that one of the two submit commands gives to the rules that both have. */
export interface SubmitRules {
  readonly fence: { readonly signaled: string; readonly inFlight: string };
  readonly primary: {
    readonly level: string;
    readonly family: string;
    readonly state: string;
    readonly pending: string;
  };
  readonly secondary: { readonly state: string; readonly pending: string };
  readonly binary: { readonly signaledTwice: string; readonly waitedTwice: string; readonly neverSignaled: string };
  readonly timeline: { readonly rises: string; readonly waitDifference: string; readonly signalDifference: string };
  readonly ownership: Readonly<Record<OwnershipFault, string>>;
}

export type BatchPaths = Record<keyof BatchContents, (index: number) => Path>;

/** Goes through one call's batches in order, keeping to itself what each would change for the next. */
export class SubmitRehearsal {
  private readonly submitted = new Set<CommandBuffer>();
  private readonly binaries = new Map<Semaphore, 'unsignaled' | 'signaled' | 'blocked'>();
  private readonly timelines = new Map<Semaphore, bigint>();
  private readonly ownership = new Map<Resource, Ownership>();
  private readonly layouts = new SubmittedLayouts();
  private labelDepth: number;
  private isBlocked: boolean;

  constructor(
    private readonly queue: Queue,
    private readonly rules: SubmitRules,
  ) {
    this.labelDepth = queue.recordedLabelDepth;
    this.isBlocked = queue.blocked.length > 0;
  }

  *checkFence(fence: Fence | null, at: Path): Findings {
    if (fence?.isSignaled) yield at.breaks(this.rules.fence.signaled, `${fence} is signaled: reset it first.`);
    const why = fence?.whyInUse();
    if (why !== undefined) yield at.breaks(this.rules.fence.inFlight, why);
  }

  *checkBatch({ waits, commandBuffers, signals }: BatchContents, paths: BatchPaths): Findings {
    for (const [index, wait] of waits.entries()) yield* this.checkWait(wait, paths.waits(index));
    for (const [index, commandBuffer] of commandBuffers.entries())
      yield* this.checkPrimary(commandBuffer, paths.commandBuffers(index));
    for (const [index, signal] of signals.entries()) yield* this.checkSignal(signal, paths.signals(index));
  }

  private binaryState(semaphore: Semaphore) {
    const signal = semaphore.untakenSignal;
    const before = signal === undefined ? 'unsignaled' : signal.state === 'blocked' ? 'blocked' : 'signaled';
    return this.binaries.get(semaphore) ?? before;
  }

  private *checkWait(wait: SemaphoreOperation, at: Path): Findings {
    const { semaphore, value } = wait;
    const { binary, timeline } = this.rules;
    if (semaphore.isTimeline) {
      this.isBlocked ||= value > (this.timelines.get(semaphore) ?? semaphore.startedValue);
      yield* checkValueDifference(wait, timeline.waitDifference, at);
      return;
    }
    const state = this.binaryState(semaphore);
    this.binaries.set(semaphore, 'unsignaled');
    if (state === 'unsignaled') {
      yield at.breaks(binary.neverSignaled, `${semaphore} is binary, and no signal has been submitted for this wait.`);
      const rival = semaphore.lastWaiter?.queue;
      if (rival && rival !== this.queue)
        yield at.breaks(binary.waitedTwice, `${rival} is already waiting for ${semaphore}.`);
    } else if (state === 'blocked' && this.timelines.size === 0) {
      // Had this call signalled a timeline, that might be the signal that is missing.
      yield at.breaks(
        binary.neverSignaled,
        `the signal of ${semaphore} waits for a timeline value that nothing submitted signals.`,
      );
    }
  }

  private *checkSignal(signal: SemaphoreOperation, at: Path): Findings {
    const { semaphore, value } = signal;
    if (!semaphore.isTimeline) {
      if (this.binaryState(semaphore) !== 'unsignaled') {
        yield at.breaks(
          this.rules.binary.signaledTwice,
          `${semaphore} is binary, and nothing has waited for its last signal.`,
        );
      }
      this.binaries.set(semaphore, this.isBlocked ? 'blocked' : 'signaled');
      return;
    }
    const problem = this.whyOutOfOrder(signal);
    if (problem) yield at.breaks(this.rules.timeline.rises, `signals ${value}, but ${problem}.`);
    yield* checkValueDifference(signal, this.rules.timeline.signalDifference, at);
    this.timelines.set(semaphore, value);
  }

  private whyOutOfOrder({ semaphore, value }: SemaphoreOperation): string | undefined {
    const reached = this.timelines.get(semaphore) ?? semaphore.startedValue;
    if (value <= reached) return `${semaphore} is at ${reached} by then`;
    const next = semaphore.signalFrom(value);
    if (next && (next.value === value || next.batch.queue === this.queue))
      return `an earlier batch signals ${next.value}`;
    const overtaken = semaphore.signalFrom(reached + 1n);
    if (this.isBlocked || this.timelines.size > 0 || !overtaken || overtaken.value > value) return undefined;
    return `a batch that is still blocked would then signal the lower ${overtaken.value}`;
  }

  private *checkPrimary(commandBuffer: CommandBuffer, at: Path): Findings {
    const { primary, secondary } = this.rules;
    const { recording, pool } = commandBuffer;
    if (commandBuffer.isSecondary) yield at.breaks(primary.level, `${commandBuffer} is secondary.`);
    if (pool.family.index !== this.queue.family.index) {
      yield at.breaks(
        primary.family,
        `${commandBuffer} is for queue family ${pool.family.index}, but ${this.queue} is of ${this.queue.family.index}.`,
      );
    }
    yield* this.checkOnce(commandBuffer, primary, at);
    for (const inner of recording.secondaries) yield* this.checkOnce(inner, secondary, at);
    if (this.labelDepth + recording.lowestLabelDepth < 0) {
      yield at.breaks(
        'VUID-vkCmdEndDebugUtilsLabelEXT-commandBuffer-01912',
        `${commandBuffer} ends a debug label that was never begun on ${this.queue}.`,
      );
    }
    this.labelDepth += recording.labelDepth;
    const isInOrder = this.queue.runsInSubmissionOrder(this.isBlocked);
    if (isInOrder) yield* this.layouts.check(commandBuffer, at);
    this.layouts.apply(commandBuffer, isInOrder);
    for (const event of recording.ownershipEvents) {
      const before = this.ownership.get(event.resource) ?? event.resource.ownership;
      const fault = faultOf(event, this.queue.family.index, before);
      if (fault) yield at.breaks(this.rules.ownership[fault[0]], fault[1]);
      this.ownership.set(event.resource, ownershipAfter(event, this.queue.family.index, before));
    }
  }

  private *checkOnce(commandBuffer: CommandBuffer, vuids: SubmitRules['secondary'], at: Path): Findings {
    yield* checkRunnable(commandBuffer, vuids, at);
    if (this.submitted.has(commandBuffer) && !commandBuffer.recording.isSimultaneous) {
      yield at.breaks(
        vuids.pending,
        `${commandBuffer} is submitted twice, and was begun without VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT.`,
      );
    }
    const isRepeated = commandBuffer.isPending || this.submitted.has(commandBuffer);
    if (isRepeated && commandBuffer.recording.flags.includes(ONE_TIME)) {
      const message = `${commandBuffer} was begun with ${ONE_TIME}, and has had its submission.`;
      yield at.breaks('UNASSIGNED-DrawState-CommandBufferSingleSubmitViolation', message);
    }
    this.submitted.add(commandBuffer);
  }
}
