import type { Role } from './settings.ts';

export interface Stage {
  readonly role: Role;
  /** At least 1. */
  readonly camping: number;
}

export interface BufferState {
  /** Nobody holds a free one. */
  readonly holder?: Role;
  /** The number of the frame that it was last filled with. */
  readonly frame?: number;
}

export interface Handover {
  readonly role: Role;
  readonly buffer: number;
}

/**
 * Who holds which buffer. Sysmem has no part in this: participants pass indices among themselves. Here each keeps as
 * many as it camps on, and passes on its oldest when it gets one more.
 */
export class Circuit {
  frame = 0;
  private readonly stages: readonly (Stage & { readonly held: number[] })[];
  private readonly free: number[];
  private readonly frames: (number | undefined)[];

  constructor(count: number, stages: readonly Stage[]) {
    this.stages = stages.map((stage) => ({ ...stage, held: [] }));
    this.free = Array.from({ length: count }, (_, index) => index);
    this.frames = this.free.map(() => undefined);
  }

  get buffers(): BufferState[] {
    return this.frames.map((frame, index) => ({
      frame,
      holder: this.stages.find(({ held }) => held.includes(index))?.role,
    }));
  }

  /** Every stage holds all that it camps on. */
  get isFull(): boolean {
    return this.stages.every(({ held, camping }) => held.length === camping);
  }

  /** Starts a frame, and gives the buffers that change hands, upstream first. */
  advance(): Handover[] {
    // With no slack, the first stage has to wait for the last to let go.
    let buffer = this.free.shift() ?? this.stages.at(-1)?.held.shift();
    if (buffer === undefined) throw new RangeError('There are fewer buffers than the participants camp on.');
    this.frames[buffer] = ++this.frame;
    const handovers: Handover[] = [];
    for (const { role, camping, held } of this.stages) {
      handovers.push({ role, buffer });
      buffer = held.push(buffer) > camping ? held.shift() : undefined;
      if (buffer === undefined) return handovers;
    }
    this.free.push(buffer);
    return handovers;
  }
}
