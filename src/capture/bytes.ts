import { messageOf, quote, ScriptError } from './script-error.ts';

const HEX_PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function toHex(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += HEX_PAIRS[byte];
  return text;
}

/** White space may stand between bytes. */
export function fromHex(text: string): Uint8Array {
  const stranger = /[^\da-f\s]/i.exec(text);
  if (stranger) throw new ScriptError(`character ${stranger.index + 1}, ${quote(stranger[0])}, is not a hex digit`);
  const groups = text.split(/\s+/);
  if (groups.some((group) => group.length % 2 !== 0)) throw new ScriptError('"hex" needs two digits for each byte');
  const digits = groups.join('');
  const bytes = new Uint8Array(digits.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = parseInt(digits.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

export async function sha256(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  return toHex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

/** A script's data files, each read once. */
export class DataFiles {
  readonly #contents = new Map<string, Uint8Array>();

  constructor(private readonly read: (path: string) => Promise<Uint8Array>) {}

  async load(path: string): Promise<void> {
    if (this.#contents.has(path)) return;
    try {
      this.#contents.set(path, await this.read(path));
    } catch (error) {
      throw new ScriptError(`cannot read ${quote(path)}: ${messageOf(error)}`);
    }
  }

  /** Part of a loaded file, not copied. With no size, it runs to the end. */
  range(path: string, offset: number, size?: number): Uint8Array {
    const bytes = this.#contents.get(path);
    if (!bytes) throw new Error(`${path} was not loaded`);
    if (offset + (size ?? 0) > bytes.length) {
      const wanted = size === undefined ? `offset ${offset}` : `offset ${offset} plus size ${size}`;
      throw new ScriptError(`${quote(path)} has ${bytes.length} bytes, so ${wanted} is past its end`);
    }
    return bytes.subarray(offset, size === undefined ? undefined : offset + size);
  }
}
