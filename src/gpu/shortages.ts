/** The GPU or the host had no room. Unlike a GpuFailure, this leaves the device and all other memory in order. */
export class OutOfMemory extends Error {
  override readonly name = 'OutOfMemory';

  constructor(
    readonly place: 'device' | 'host',
    message: string,
  ) {
    super(message);
  }
}

/** Makes arrays for a copy of device memory. */
export function onHost<T>(size: number, make: () => T): T {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new OutOfMemory('host', `The browser has no room for a host copy of ${size} bytes (${error.message}).`);
  }
}

/**
 * WebGPU hands out a buffer at once, and says later whether there was room for it. It drops every submit that uses one
 * for which there was not. This keeps track of such buffers, and of what the program has yet to be told.
 */
export class Shortages {
  /** A new object each time that work is dropped. */
  droppedWork: OutOfMemory | undefined;
  private readonly doubtful = new Set<GPUBuffer>();
  private readonly refusals = new WeakMap<GPUBuffer, OutOfMemory>();
  private readonly untold = new Set<OutOfMemory>();

  /** Whether WebGPU may drop a submit that is made now. */
  get isInDoubt(): boolean {
    return this.doubtful.size > 0;
  }

  /** From its creation until it is granted or, if it is refused, destroyed. */
  doubts(buffer: GPUBuffer): boolean {
    return this.doubtful.has(buffer);
  }

  isRefused(buffer: GPUBuffer): boolean {
    return this.refusals.has(buffer);
  }

  ask(buffer: GPUBuffer): void {
    this.doubtful.add(buffer);
  }

  refuse(buffer: GPUBuffer, message: string): void {
    const refusal = new OutOfMemory('device', message);
    this.refusals.set(buffer, refusal);
    this.untold.add(refusal);
  }

  /** The buffer was granted, or is gone. */
  forget(buffer: GPUBuffer): void {
    this.doubtful.delete(buffer);
    const refusal = this.refusals.get(buffer);
    if (refusal) this.untold.delete(refusal);
  }

  /** Whether a refused buffer accounts for a validation error. */
  explainError(wasWork: boolean): boolean {
    const causes = [...this.doubtful].flatMap((buffer) => this.refusals.get(buffer) ?? []);
    if (causes.length === 0) return false;
    if (!wasWork) return true;
    for (const cause of causes) this.untold.delete(cause);
    if (this.droppedWork) this.untold.delete(this.droppedWork);
    const message = `${messageOf(causes)} A submission that used it may not have run.`;
    this.untold.add((this.droppedWork = new OutOfMemory('device', message)));
    return true;
  }

  throwIfRefused(buffers: readonly GPUBuffer[]): void {
    for (const buffer of buffers) this.tell(this.refusals.get(buffer));
  }

  /** Gives what has not been thrown yet, once. */
  takeUntold(): OutOfMemory | undefined {
    const untold = [...this.untold];
    this.untold.clear();
    return untold.length > 0 ? new OutOfMemory('device', messageOf(untold)) : undefined;
  }

  /** Throws it, after which no wait will. */
  tell(shortage: OutOfMemory | undefined): void {
    if (!shortage) return;
    this.untold.delete(shortage);
    throw shortage;
  }
}

const MOST_NAMED = 4;

/** The first few of a list that may be long. */
export function nameSome(names: readonly string[], separator: string): string {
  const rest = names.length > MOST_NAMED ? [`(${names.length - MOST_NAMED} more)`] : [];
  return [...names.slice(0, MOST_NAMED), ...rest].join(separator);
}

function messageOf(shortages: readonly OutOfMemory[]): string {
  const messages = shortages.map(({ message }) => message);
  return nameSome(messages, ' ');
}
