import { isHandle } from '../registry/index.ts';
import { quote, ScriptError, suggest } from './script-error.ts';

/** Stands for the output of a command that failed: it, and every member of it, reads as NULL. */
export const NO_OUTPUT = Symbol('no output');

export function isStruct(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return !Array.isArray(value) && !ArrayBuffer.isView(value) && !isHandle(value);
}

function memberOf(value: unknown, key: string, owner: string): unknown {
  if (Array.isArray(value) || value instanceof Uint8Array) {
    if (/^\d+$/.test(key) && Number(key) < value.length) return value[Number(key)];
    throw new ScriptError(`${quote(owner)} has no element ${quote(key)}: its length is ${value.length}`);
  }
  if (isStruct(value) && Object.hasOwn(value, key)) return value[key];
  const help = isStruct(value) ? suggest(key, Object.keys(value)) : ': it is not a struct or a list';
  throw new ScriptError(`${quote(owner)} has no member ${quote(key)}${help}`);
}

const SET_BY_OPEN = ['device', 'queue', 'properties'];

/** The outputs that a script has named, for references such as "$needs.memoryRequirements.size". */
export class Names {
  readonly #values = new Map<string, unknown>();

  set(name: string, value: unknown): void {
    this.#values.set(name, value);
  }

  get(name: string): unknown {
    return this.#values.get(name);
  }

  /** The text that a reference leads to, if it does lead to text. */
  textAt(reference: string): string | undefined {
    if (!this.#values.has(reference.slice(1).split('.', 1)[0] ?? '')) return undefined;
    try {
      const value = this.resolve(reference);
      return typeof value === 'string' ? value : undefined;
    } catch {
      return undefined;
    }
  }

  resolve(reference: string): unknown {
    const [name = '', ...keys] = reference.slice(1).split('.');
    let owner = `$${name}`;
    if (!this.#values.has(name)) {
      if (SET_BY_OPEN.includes(name)) throw new ScriptError(`there is no ${owner} yet; an "open" step must come first`);
      throw new ScriptError(`unknown name ${quote(owner)}${suggest(name, this.#values.keys(), '$')}`);
    }
    let value = this.#values.get(name);
    if (value === NO_OUTPUT) return null;
    for (const key of keys) {
      value = memberOf(value, key, owner);
      owner += `.${key}`;
    }
    return value;
  }
}
