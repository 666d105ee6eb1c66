// Both ends of a token that has gone to another worker, over a MessagePort.
import { hasLeft } from './collection.ts';
import { mismatch, readConstraints, readName } from './read-constraints.ts';
import type { Connection } from './server.ts';
import { SysmemError, type SysmemConstraints, type SysmemParticipant, type SysmemToken } from './types.ts';

/** These have no reply. */
type Notice =
  | { kind: 'duplicate'; name?: string; port: MessagePort }
  | { kind: 'bind' | 'release' | 'drop' }
  | { kind: 'constrain'; constraints: SysmemConstraints | null }
  | { kind: 'lifeline'; lock?: string };
type Question =
  | { kind: 'wait' | 'explain' }
  | { kind: 'read'; buffer: number; offset?: number; size?: number }
  | { kind: 'write'; buffer: number; bytes: Uint8Array; offset?: number };
type Message = Notice | (Question & { id: number });
type Reply = { id: number; value?: unknown; error?: Pick<SysmemError, 'code' | 'message' | 'explanation'> };

/** What a worker posted just before it ended may arrive after its lock is free. */
const LAST_WORDS_MS = 250;

const locks = () => (globalThis as { navigator?: { locks?: LockManager } }).navigator?.locks;

function answer(connection: Connection, question: Question): unknown {
  if (question.kind === 'read') return connection.read(question.buffer, question.offset, question.size);
  if (question.kind === 'write') return connection.write(question.buffer, question.bytes, question.offset);
  return question.kind === 'wait' ? connection.wait() : connection.collection.explain();
}

async function reply(connection: Connection, port: MessagePort, question: Question & { id: number }): Promise<void> {
  const { id } = question;
  try {
    const value = await answer(connection, question);
    port.postMessage({ id, value } satisfies Reply, value instanceof Uint8Array ? [value.buffer] : []);
  } catch (cause) {
    const { code, message, explanation } =
      cause instanceof SysmemError ? cause : new SysmemError('PEER_CLOSED', String(cause));
    port.postMessage({ id, error: { code, message, explanation } } satisfies Reply);
  }
}

export function serveToken(connection: Connection, port: MessagePort): void {
  let lifeline: string | undefined;
  const replies = new Set<Promise<void>>();
  const leave = (kind: 'release' | 'drop') => {
    if (!hasLeft(connection.member)) connection.leave(kind);
    void Promise.all(replies).then(() => port.close());
  };
  // A browser does not say when the far end of a port is gone, but it frees the locks of a worker that has ended.
  const watch = (lock?: string) => {
    lifeline = lock;
    if (lock) void locks()?.request(lock, () => setTimeout(() => lifeline === lock && leave('drop'), LAST_WORDS_MS));
  };
  port.addEventListener('close', () => leave('drop'));
  port.onmessage = ({ data: message }: MessageEvent<Message>) => {
    if ('id' in message) {
      const replying = reply(connection, port, message).then(() => void replies.delete(replying));
      replies.add(replying);
    } else if (message.kind === 'duplicate') serveToken(connection.duplicate(message.name), message.port);
    else if (message.kind === 'constrain') connection.setConstraints(message.constraints);
    else if (message.kind === 'lifeline') watch(message.lock);
    else if (message.kind === 'bind') connection.bind();
    else leave(message.kind);
  };
}

/** The far end. It refuses by itself what the server would refuse without a reply. */
class Channel {
  #isOpen = true;
  #lastId = 0;
  #freeLock?: () => void;
  readonly #asked = new Map<number, (reply: Reply) => void>();

  constructor(readonly port: MessagePort) {
    const lock = `tensorglass sysmem ${Math.random()}`;
    void locks()?.request(lock, () => {
      if (!this.#isOpen) return undefined;
      this.tell({ kind: 'lifeline', lock });
      return new Promise<void>((resolve) => (this.#freeLock = resolve));
    });
  }

  tell(message: Message, transfer: Transferable[] = []): void {
    if (!this.#isOpen) throw new SysmemError('INVALID_ARGS', 'This participant has left.');
    this.port.postMessage(message, transfer);
  }

  ask<Value>(question: Question, transfer?: Transferable[]): Promise<Value> {
    this.port.onmessage ??= ({ data }: MessageEvent<Reply>) => this.#asked.get(data.id)?.(data);
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      this.tell({ ...question, id }, transfer);
      this.#asked.set(id, ({ value, error }) => {
        this.#asked.delete(id);
        if (error) reject(new SysmemError(error.code, error.message, error.explanation));
        else resolve(value as Value);
      });
    });
  }

  close(lastWord: Notice): void {
    this.tell(lastWord);
    this.#isOpen = false;
    this.#freeLock?.();
  }
}

function participantOn(channel: Channel): SysmemParticipant {
  return {
    setConstraints: (constraints) => channel.tell({ kind: 'constrain', constraints: readConstraints(constraints) }),
    wait: () => channel.ask({ kind: 'wait' }),
    explain: () => channel.ask({ kind: 'explain' }),
    read: (buffer, offset, size) => channel.ask({ kind: 'read', buffer, offset, size }),
    async write(buffer, given, offset) {
      if (!(given instanceof Uint8Array)) throw mismatch('bytes', given, 'a Uint8Array');
      // Posting a view would copy all of its buffer.
      const bytes = new Uint8Array(given);
      await channel.ask({ kind: 'write', buffer, bytes, offset }, [bytes.buffer]);
    },
    release: () => channel.close({ kind: 'release' }),
    drop: () => channel.close({ kind: 'drop' }),
  };
}

/** The token that `toPort` made this port for. It needs no Vulkan and no GPU in this worker. */
export function receiveSysmemToken(port: MessagePort): SysmemToken {
  if (!(port instanceof MessagePort)) throw mismatch('The port', port, 'the MessagePort that toPort() gave');
  let channel: Channel | undefined = new Channel(port);
  const held = () => {
    if (!channel) throw new SysmemError('INVALID_ARGS', 'This token has been used up.');
    return channel;
  };
  const spend = () => {
    const spent = held();
    channel = undefined;
    return spent;
  };
  return {
    duplicate(name) {
      const { port1, port2 } = new MessageChannel();
      held().tell({ kind: 'duplicate', name: readName(name), port: port1 }, [port1]);
      return receiveSysmemToken(port2);
    },
    bind() {
      held().tell({ kind: 'bind' });
      return participantOn(spend());
    },
    toPort() {
      spend().close({ kind: 'lifeline' });
      return port;
    },
    release: () => spend().close({ kind: 'release' }),
    drop: () => spend().close({ kind: 'drop' }),
  };
}
