// The little that we need of Chrome's DevTools protocol. Loading a driver library takes longer than starting Chrome.
import { EventEmitter } from 'node:events';
import type { Readable, Writable } from 'node:stream';

interface Message {
  id?: number;
  method?: string;
  result?: unknown;
  error?: { message: string };
}

interface Call {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/** Chrome is there, and has answered with an error. */
export class RefusedCall extends Error {}

/** Speaks over a pair of pipes, where each message is JSON and ends with a zero byte. Emits events by their name. */
export class DevTools extends EventEmitter {
  readonly #calls = new Map<number, Call>();
  #lastId = 0;
  #failure: Error | undefined;

  constructor(
    private readonly toChrome: Writable,
    fromChrome: Readable,
  ) {
    super();
    // A pipe breaks only when Chrome ends, and its owner knows better why.
    for (const pipe of [toChrome, fromChrome]) pipe.on('error', () => undefined);
    let unfinished = '';
    fromChrome.setEncoding('utf8').on('data', (text: string) => {
      const parts = text.split('\0');
      parts[0] = unfinished + parts[0];
      unfinished = parts.pop() ?? '';
      for (const part of parts) this.#receive(JSON.parse(part) as Message);
    });
  }

  send<Result>(method: string, params: object = {}, sessionId?: string): Promise<Result> {
    if (this.#failure) return Promise.reject(this.#failure);
    const id = ++this.#lastId;
    this.toChrome.write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => this.#calls.set(id, { resolve, reject }));
  }

  /** Rejects the calls that wait, and all later ones. The first reason stands. */
  fail(reason: string): void {
    this.#failure ??= new Error(reason);
    for (const { reject } of this.#calls.values()) reject(this.#failure);
    this.#calls.clear();
  }

  #receive({ id, method, result, error }: Message): void {
    if (id === undefined) return void this.emit(String(method));
    const call = this.#calls.get(id);
    this.#calls.delete(id);
    if (error) call?.reject(new RefusedCall(error.message));
    else call?.resolve(result);
  }
}
