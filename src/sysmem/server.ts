// Tokens and participants in the thread that holds the memory.
import { Collection, hasLeft, type Member, type Memory } from './collection.ts';
import { mismatch, readConstraints, readName, readWhole } from './read-constraints.ts';
import { serveToken } from './remote.ts';
import {
  SysmemError,
  type LocalSysmemToken,
  type Sysmem,
  type SysmemConstraints,
  type SysmemExplanation,
  type SysmemFailure,
  type SysmemParticipant,
  type SysmemSettings,
} from './types.ts';

/** What a Sysmem runs on. */
export interface Host<Buffer extends Memory> {
  allocate(size: number): Buffer | undefined;
  /** May give up a wait that has no outcome yet. */
  guard<Value>(outcome: Promise<Value>, collection: Collection<Buffer>, waiter: Member): Promise<Value>;
}

/** Something that a participant has done, other than through Vulkan. */
export type Deed = { readonly handle: number } & (
  | { kind: 'allocate'; name: string }
  | { kind: 'duplicate'; name: string; parent: number }
  | { kind: 'bind' | 'release' | 'drop' }
  | { kind: 'constrain'; constraints: SysmemConstraints | null }
  | { kind: 'wait'; settings?: SysmemSettings; error?: unknown }
  | { kind: 'write'; buffer: number; offset: number; bytes: Uint8Array }
  | { kind: 'read'; buffer: number; offset: number; size: number; bytes: Promise<Uint8Array> }
);

/** No two servers of a thread share a handle, and no small number is one. Zircon's have their two low bits set. */
let lastHandle = 0x5a000003;

const refusal = (message: string) => new SysmemError('INVALID_ARGS', message);

/** One participant's connection, first as a token and then bound. */
export class Connection<Buffer extends Memory = Memory> {
  readonly handle = (lastHandle += 4);
  readonly member: Member;
  /** Vulkan has bound it, and its calls say all that happens to it. */
  isVulkans = false;

  constructor(
    private readonly server: Server<Buffer>,
    readonly collection: Collection<Buffer>,
    name: string | undefined,
  ) {
    this.member = collection.join(readName(name));
    server.connections.set(this.handle, this);
  }

  /** Why it can no longer be used as a token, if so. */
  get whySpent(): string | undefined {
    const { name, state } = this.member;
    if (state === 'token') return undefined;
    return `The token of "${name}" has been ${hasLeft(this.member) ? state : 'bound'} already.`;
  }

  duplicate(name?: string): Connection<Buffer> {
    this.requireToken();
    const child = new Connection(this.server, this.collection, name);
    child.member.isRemote = this.member.isRemote;
    this.#tell({ kind: 'duplicate', handle: child.handle, name: child.member.name, parent: this.handle });
    return child;
  }

  requireToken(): void {
    if (this.whySpent) throw refusal(this.whySpent);
  }

  bind({ byVulkan = false } = {}): void {
    this.requireToken();
    this.isVulkans = byVulkan;
    this.#tell({ kind: 'bind', handle: this.handle });
    this.collection.advance(this.member, 'bound');
  }

  setConstraints(given: unknown): void {
    const constraints = readConstraints(given);
    this.#tell({ kind: 'constrain', handle: this.handle, constraints });
    const { member, collection } = this;
    if (member.state !== 'bound')
      return collection.blame(member, 'PROTOCOL_DEVIATION', `set constraints when it was already ${member.state}`);
    member.constraints = constraints;
    collection.advance(member, 'constrained');
  }

  async wait(): Promise<SysmemSettings> {
    const { member, collection, handle } = this;
    this.#requirePresent();
    if (member.state === 'bound') collection.blame(member, 'PROTOCOL_DEVIATION', 'waited before it set constraints');
    try {
      const outcome = collection.outcomeFor(member);
      const settings = await (collection.idle.length > 0
        ? this.server.host.guard(outcome, collection, member)
        : outcome);
      // A wait is told of when it ends, and only if one that began then would end alike.
      if (!collection.failure && !hasLeft(member)) this.#tell({ kind: 'wait', handle, settings });
      return settings;
    } catch (error) {
      if (!hasLeft(member)) this.#tell({ kind: 'wait', handle, error });
      throw error;
    }
  }

  async read(buffer: number, offset = 0, wanted?: number): Promise<Uint8Array<ArrayBuffer>> {
    const { memory, ...range } = this.#reach(buffer, offset, wanted, 'read');
    const bytes = memory.read(range.offset, range.size);
    this.#tell({ kind: 'read', handle: this.handle, ...range, bytes });
    return await bytes;
  }

  write(buffer: number, bytes: Uint8Array, offset = 0): void {
    if (!(bytes instanceof Uint8Array)) throw mismatch('bytes', bytes, 'a Uint8Array');
    const { memory, ...range } = this.#reach(buffer, offset, bytes.length, 'write');
    memory.write(range.offset, bytes);
    this.#tell({ kind: 'write', handle: this.handle, ...range, bytes });
  }

  leave(kind: 'release' | 'drop'): void {
    this.#requirePresent();
    this.#tell({ kind, handle: this.handle });
    this.server.connections.delete(this.handle);
    this.collection.advance(this.member, kind === 'drop' ? 'dropped' : 'released');
  }

  #tell(deed: Deed): void {
    if (!this.isVulkans) this.server.witness?.(deed);
  }

  #requirePresent(): void {
    if (hasLeft(this.member)) throw refusal(`"${this.member.name}" has left: it was ${this.member.state}.`);
  }

  #reach(index: number, start: number, wanted: number | undefined, access: 'read' | 'write') {
    this.#requirePresent();
    const { name, constraints } = this.member;
    const { settings, buffers, failure } = this.collection;
    if (!settings) throw refusal(`"${name}" has no buffers${failure ? `. ${failure.message}` : ' yet: wait first.'}`);
    if (!constraints) throw refusal(`"${name}" set no constraints, so it gets no memory.`);
    if (access === 'write' && !constraints.usage.some((usage) => usage.endsWith('-write')))
      throw refusal(`"${name}" cannot write: its usage is ${constraints.usage.join(', ')}.`);
    const buffer = readWhole(index, 'The index of the buffer', settings.bufferCount - 1);
    const offset = readWhole(start, 'The offset', settings.sizeBytes);
    const size = readWhole(wanted ?? settings.sizeBytes - offset, 'The size');
    const memory = buffers[buffer];
    if (memory && offset + size <= settings.sizeBytes) return { memory, buffer, offset, size };
    throw refusal(`${size} bytes at offset ${offset} do not fit in a buffer of ${settings.sizeBytes} bytes.`);
  }
}

function participantOf(connection: Connection): SysmemParticipant {
  return {
    setConstraints: (constraints) => connection.setConstraints(constraints),
    wait: () => connection.wait(),
    explain: (): Promise<SysmemExplanation> => Promise.resolve(connection.collection.explain()),
    read: (buffer, offset, size) => connection.read(buffer, offset, size),
    write: (buffer, bytes, offset) => new Promise((resolve) => resolve(connection.write(buffer, bytes, offset))),
    release: () => connection.leave('release'),
    drop: () => connection.leave('drop'),
  };
}

class Token implements LocalSysmemToken {
  readonly handle: number;
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.handle = connection.handle;
  }

  duplicate(name?: string): this {
    return new Token(this.#held().duplicate(name)) as this;
  }

  bind(): SysmemParticipant {
    this.#held().bind();
    return participantOf(this.#connection);
  }

  toPort(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.#held().member.isRemote = true;
    serveToken(this.#connection, port1);
    return port2;
  }

  release(): void {
    this.#held().leave('release');
  }

  drop(): void {
    this.#held().leave('drop');
  }

  #held(): Connection {
    const { member } = this.#connection;
    if (member.isRemote) throw refusal(`The token of "${member.name}" has been turned into a port.`);
    this.#connection.requireToken();
    return this.#connection;
  }
}

export class Server<Buffer extends Memory = Memory> {
  /** Of those who have not left, by handle. */
  readonly connections = new Map<number, Connection<Buffer>>();
  witness?: (deed: Deed) => void;
  /** All of it that programs see. */
  readonly sysmem: Sysmem = { allocate: (name) => new Token(this.start(name)) };
  #closure?: SysmemFailure;

  constructor(readonly host: Host<Buffer>) {}

  /** Ends every wait, in whichever worker, and fails the collections that start later. */
  close(message: string): void {
    this.#closure = { code: 'PEER_CLOSED', message, conflict: [] };
    for (const { collection } of this.connections.values()) collection.fail(this.#closure);
  }

  start(name?: string): Connection<Buffer> {
    const root = new Connection(this, new Collection((size) => this.host.allocate(size)), name);
    if (this.#closure) root.collection.fail(this.#closure);
    this.witness?.({ kind: 'allocate', handle: root.handle, name: root.member.name });
    return root;
  }
}
