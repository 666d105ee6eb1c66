import { StallError } from '../vulkan/errors.ts';

/** After these, a wait that could not end may be able to. */
export const STARTS_WORK = new Set(['vkQueueSubmit', 'vkQueueSubmit2', 'vkSignalSemaphore']);

type Attempt = PromiseSettledResult<unknown>;

function isStalled(attempt: Attempt): boolean {
  if (attempt.status === 'rejected') return attempt.reason instanceof StallError;
  return attempt.value === 'VK_TIMEOUT';
}

/**
 * A wait that goes on while later lines are played. It is tried again whenever work starts, and times out only at its
 * `await`: so no clock has a say in how it ends, however slowly someone steps through the script.
 */
export class Task {
  #latest: Promise<Attempt>;

  constructor(private readonly wait: () => unknown) {
    this.#latest = this.#attempt();
  }

  retry(): void {
    this.#latest = this.#latest.then((attempt) => (isStalled(attempt) ? this.#attempt() : attempt));
  }

  async outcome(): Promise<unknown> {
    const attempt = await this.#latest;
    if (attempt.status === 'rejected') throw attempt.reason;
    return attempt.value;
  }

  async #attempt(): Promise<Attempt> {
    try {
      return { status: 'fulfilled', value: await this.wait() };
    } catch (reason) {
      return { status: 'rejected', reason };
    }
  }
}
