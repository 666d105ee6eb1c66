/** An instruction or an enumerant. Lists are separated by spaces. */
export interface GrammarRow {
  code: number;
  /** Operand kinds, each followed by `?` if it is optional or `*` if it repeats. */
  operands?: string;
  /** Any one of these enables it. For a capability: those that it declares implicitly. */
  capabilities?: string;
  extensions?: string;
  /** The first and last versions that have it without an extension. */
  since?: number;
  until?: number;
}
