// One collection: who takes part, when it is allocated, and how long its memory lives.
import { roundUp } from './formats.ts';
import { claimOf } from './ledger.ts';
import { negotiate, type Outcome } from './negotiate.ts';
import { LONGEST_NAME } from './read-constraints.ts';
import {
  SysmemError,
  type ParticipantState,
  type SysmemConstraints,
  type SysmemExplanation,
  type SysmemFailure,
  type SysmemSettings,
} from './types.ts';

const PAGE_BYTES = 4096;

/** The size of the memory behind each buffer. */
export const memorySizeOf = ({ sizeBytes }: SysmemSettings) => roundUp(sizeBytes, PAGE_BYTES);

/** One buffer's memory, which starts as zeros. Ranges have been checked. */
export interface Memory {
  read(offset: number, size: number): Promise<Uint8Array<ArrayBuffer>>;
  write(offset: number, bytes: Uint8Array): void;
  /** The collection needs it no longer. */
  release(): void;
}

export interface Member {
  readonly name: string;
  state: ParticipantState;
  /** It has been handed to another worker. */
  isRemote: boolean;
  constraints?: SysmemConstraints | null;
}

const isIdle = ({ state }: Member) => state === 'token' || state === 'bound';
export const hasLeft = ({ state }: Member) => state === 'released' || state === 'dropped';

export class Collection<Buffer extends Memory = Memory> {
  readonly members = new Map<string, Member>();
  buffers: Buffer[] = [];
  /** Once it has been allocated, also if it fails later. */
  settings?: SysmemSettings;
  failure?: SysmemFailure;
  #fields: Outcome['fields'] = [];
  readonly #listeners = new Set<() => void>();
  /** Counts, so that a change costs the same however many take part. */
  #idleCount = 0;
  #presentCount = 0;

  constructor(private readonly allocate: (size: number) => Buffer | undefined) {}

  /** Those whom it is waiting for. */
  get idle(): Member[] {
    return this.failure ? [] : [...this.members.values()].filter(isIdle);
  }

  /** A name that is taken gets a number. */
  join(wanted = `participant ${this.members.size + 1}`): Member {
    let name = wanted;
    for (let number = this.members.size + 1; this.members.has(name); number++) {
      const suffix = ` ${number}`;
      name = wanted.slice(0, LONGEST_NAME - suffix.length) + suffix;
    }
    const member: Member = { name, state: 'token', isRemote: false };
    this.members.set(name, member);
    this.#idleCount++;
    this.#presentCount++;
    return member;
  }

  /** Moves a participant that has not left to a later state. */
  advance(member: Member, state: Exclude<ParticipantState, 'token'>): void {
    if (isIdle(member) && state !== 'bound') this.#idleCount--;
    member.state = state;
    if (hasLeft(member)) this.#presentCount--;
    if (state === 'dropped') this.blame(member, 'PEER_CLOSED', 'closed without a release');
    if (this.#idleCount === 0 && !this.settings && !this.failure) this.#decide();
    if (this.#presentCount === 0) this.#releaseBuffers();
    this.#announce();
  }

  /** Fails the collection for what one participant did. */
  blame({ name, state }: Member, code: SysmemFailure['code'], deed: string): void {
    this.fail({ code, message: `"${name}" ${deed}.`, conflict: [claimOf(name, 'state', state)] });
  }

  fail(failure: SysmemFailure): void {
    this.failure ??= failure;
    this.#announce();
  }

  /** Ends with the outcome, or when the participant leaves. */
  outcomeFor(member: Member): Promise<SysmemSettings> {
    return new Promise((resolve, reject) => {
      const look = () => {
        if (this.failure) reject(new SysmemError(this.failure.code, this.failure.message, this.explain()));
        else if (this.settings) resolve(structuredClone(this.settings));
        else if (hasLeft(member)) reject(new SysmemError('PEER_CLOSED', `"${member.name}" left while it was waiting.`));
        else return;
        this.#listeners.delete(look);
      };
      this.#listeners.add(look);
      look();
    });
  }

  explain(): SysmemExplanation {
    const { settings, failure } = this;
    return structuredClone({
      status: failure ? 'failed' : settings ? 'allocated' : 'pending',
      participants: [...this.members.values()].map(({ name, state }) => ({ name, state })),
      fields: this.#fields,
      ...(settings && { settings }),
      ...(failure && { failure }),
    });
  }

  #decide(): void {
    if (this.#presentCount === 0) {
      this.failure = { code: 'PEER_CLOSED', message: 'Everyone left before the buffers were allocated.', conflict: [] };
      return;
    }
    const parties = [...this.members.values()].flatMap(({ name, constraints: wishes }) =>
      wishes ? [{ name, wishes }] : [],
    );
    const { fields, settings, failure } = negotiate(parties);
    this.#fields = fields;
    this.failure = settings ? this.#allocateBuffers(settings) : failure;
    if (!this.failure) this.settings = settings;
  }

  #allocateBuffers(settings: SysmemSettings): SysmemFailure | undefined {
    const { bufferCount, sizeBytes } = settings;
    while (this.buffers.length < bufferCount) {
      const buffer = this.allocate(memorySizeOf(settings));
      if (!buffer) {
        this.#releaseBuffers();
        const message = `The device has no room for ${bufferCount} buffers of ${sizeBytes} bytes.`;
        return { code: 'NO_MEMORY', message, conflict: [] };
      }
      this.buffers.push(buffer);
    }
    return undefined;
  }

  #releaseBuffers(): void {
    for (const buffer of this.buffers.splice(0)) buffer.release();
  }

  #announce(): void {
    for (const listener of this.#listeners) listener();
  }
}
