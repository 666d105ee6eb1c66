// Plays the steps that act on Sysmem. In a script, a participant goes by the handle of its token.
import { crc32 } from '../formats/crc32.ts';
import type { Connection, Server } from '../sysmem/server.ts';
import { SysmemError } from '../sysmem/types.ts';
import type { Json } from './json.ts';
import { NO_OUTPUT } from './names.ts';
import { ScriptError } from './script-error.ts';
import type { SysmemAction } from './sysmem-syntax.ts';
import type { Values } from './values.ts';

export interface SysmemOutcome {
  /** What the step's `as` stands for. */
  named?: unknown;
  output?: unknown;
  bytes?: Uint8Array<ArrayBuffer>;
  failure?: { command: string; result: string; reason: string };
}

/** What a capture keeps of the bytes that a participant read. */
export const digestOf = (bytes: Uint8Array) => ({ size: bytes.length, crc32: crc32(bytes) });

export class SysmemSteps {
  readonly #connections = new Map<unknown, Connection>();

  constructor(
    private readonly server: Pick<Server, 'start'>,
    private readonly values: Values,
  ) {}

  /** `onConnection` hears whom the step is about, before it can fail. */
  play(step: SysmemAction, onConnection: (connection: Connection) => void): SysmemOutcome | Promise<SysmemOutcome> {
    const connection = step.kind === 'tokens' ? this.server.start(step.names[0]) : this.#find(step.token, step.kind);
    onConnection(connection);
    switch (step.kind) {
      case 'tokens': {
        const others = step.names.slice(1).map((name) => connection.duplicate(name));
        return { named: [connection, ...others].map((each) => this.#keep(each)) };
      }
      case 'duplicate':
        return { named: this.#keep(connection.duplicate(step.name)) };
      case 'participant':
        return this.#act(connection, step);
      default:
        connection.leave(step.kind);
        return {};
    }
  }

  #keep(connection: Connection): number {
    this.#connections.set(connection.handle, connection);
    return connection.handle;
  }

  #find(token: Json, kind: string): Connection {
    const connection = this.#connections.get(this.values.resolve(token, kind));
    if (!connection) throw new ScriptError(`"${kind}" takes a token that a "tokens" step gave, such as "$tokens.0"`);
    if (!connection.isVulkans) return connection;
    throw new ScriptError(`the token of "${connection.member.name}" was used up by vkCreateBufferCollectionFUCHSIA`);
  }

  async #act(connection: Connection, step: Extract<SysmemAction, { kind: 'participant' }>): Promise<SysmemOutcome> {
    const { deed, details } = step;
    const count = (key: string) => {
      const given = details[key];
      return given === undefined ? undefined : Number(this.values.resolveCount(given, key));
    };
    if (deed === 'bind' || connection.member.state === 'token') connection.bind();
    if (deed === 'wait') return await waitOf(connection);
    if (deed === 'read') {
      const bytes = await connection.read(count('buffer') ?? 0, count('offset'), count('size'));
      return { named: bytes, bytes, output: digestOf(bytes) };
    }
    if (deed === 'constrain')
      connection.setConstraints(this.values.resolve(details.constraints ?? null, 'constraints'));
    if (deed === 'write')
      connection.write(count('buffer') ?? 0, this.values.resolveBytes(details.data ?? null), count('offset'));
    return {};
  }
}

async function waitOf(connection: Connection): Promise<SysmemOutcome> {
  try {
    const settings = await connection.wait();
    return { named: settings, output: settings };
  } catch (error) {
    if (!(error instanceof SysmemError) || error.code === 'INVALID_ARGS') throw error;
    const command = `the wait of "${connection.member.name}"`;
    return { named: NO_OUTPUT, failure: { command, result: error.code, reason: error.message } };
  }
}
