import { BIT_ENUMS, VALUE_ENUMS } from '../generated/enumerants.ts';
import { GLSL_INSTRUCTIONS } from '../generated/glsl-instructions.ts';
import { INSTRUCTIONS } from '../generated/instructions.ts';
import { namesIn, remember } from '../lists.ts';
import type { GrammarRow } from './grammar-row.ts';

export type Opcode = keyof typeof INSTRUCTIONS;

export interface OperandForm {
  kind: string;
  optional: boolean;
  repeats: boolean;
}

/** An instruction or an enumerant. */
export interface GrammarItem<Name extends string = string> {
  name: Name;
  /** The enumeration that it belongs to. */
  kind: string;
  operands: OperandForm[];
  capabilities: string[];
  extensions: string[];
  since: number;
  until: number;
}

/** Expands each row when it is first asked for, since a module uses few of them. */
class Table<Name extends string = string> {
  readonly #rows: Map<number, [string, GrammarRow]>;
  readonly #items = new Map<number, GrammarItem<Name>>();

  constructor(
    private readonly kind: string,
    rows: Record<Name, GrammarRow>,
  ) {
    this.#rows = new Map(Object.entries<GrammarRow>(rows).map((entry) => [entry[1].code, entry]));
  }

  get(code: number): GrammarItem<Name> | undefined {
    const entry = this.#rows.get(code);
    if (!entry) return undefined;
    const [name, row] = entry;
    return remember(this.#items, code, () => ({
      name: name as Name,
      kind: this.kind,
      operands: namesIn(row.operands).map((form) => ({
        kind: form.replace(/[?*]/, ''),
        optional: /[?*]/.test(form),
        repeats: form.endsWith('*'),
      })),
      capabilities: namesIn(row.capabilities),
      extensions: namesIn(row.extensions),
      since: row.since ?? 0,
      until: row.until ?? Infinity,
    }));
  }
}

export const instructionTable = new Table<Opcode>('', INSTRUCTIONS);
export const glslTable = new Table('GLSL.std.450', GLSL_INSTRUCTIONS);

const enumTables = new Map<string, Table>();

export function enumTable(kind: string): Table {
  return remember(enumTables, kind, () => new Table(kind, VALUE_ENUMS[kind] ?? BIT_ENUMS[kind] ?? {}));
}

export function isMask(kind: string): boolean {
  return kind in BIT_ENUMS;
}

export function impliedCapabilities(capability: string): string[] {
  return namesIn(VALUE_ENUMS.Capability?.[capability]?.capabilities);
}
