// glslang's output as a list of instructions that can be edited and written out again.
import { VALUE_ENUMS } from '../spirv/generated/enumerants.ts';
import { INSTRUCTIONS } from '../spirv/generated/instructions.ts';
import { decode, HEADER_WORDS } from '../spirv/read/decode.ts';
import type { GrammarRow } from '../spirv/read/grammar-row.ts';
import type { Opcode } from '../spirv/read/grammar.ts';

export interface Instruction {
  op: Opcode;
  /** Every word but the first. */
  words: number[];
}

const BOUND = 3;

export function present<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The GLSL compiler's output has no ${what}`);
  return value;
}

export const make = (op: Opcode, ...words: number[]): Instruction => ({ op, words });
export const word = ({ op, words }: Instruction, index: number): number => present(words[index], `operand for ${op}`);
export const enumerant = (kind: string, name: string): number => present(VALUE_ENUMS[kind]?.[name], name).code;

export function resultOf({ op, words }: Instruction): number | undefined {
  const { operands = '' }: GrammarRow = INSTRUCTIONS[op];
  if (operands.startsWith('IdResultType IdResult')) return words[1];
  return operands.startsWith('IdResult') ? words[0] : undefined;
}

export function stringWords(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  const words = new Uint32Array((bytes.length >> 2) + 1);
  new Uint8Array(words.buffer).set(bytes);
  return [...words];
}

export function wordsString(words: readonly number[]): string {
  return new TextDecoder().decode(Uint32Array.from(words)).replace(/\0[^]*/, '');
}

export class EditableModule {
  instructions: Instruction[];
  private readonly header: Uint32Array;
  private readonly definitions = new Map<number | undefined, Instruction>();
  private bound: number;

  constructor(words: Uint32Array) {
    this.header = words.slice(0, HEADER_WORDS);
    this.bound = present(words[BOUND], 'bound');
    const { instructions } = decode(new Uint8Array(words.buffer));
    this.instructions = instructions.map(({ op, offset }, i) =>
      this.define({ op, words: [...words.subarray(offset + 1, instructions[i + 1]?.offset)] }),
    );
  }

  /** Makes an instruction known by its result id; the caller gives it a place. */
  define(instruction: Instruction): Instruction {
    this.definitions.set(resultOf(instruction), instruction);
    return instruction;
  }

  newId(): number {
    return this.bound++;
  }

  definition(id: number): Instruction {
    return present(this.definitions.get(id), `definition of %${id}`);
  }

  /** The definition of a value's type, or of what a pointer points to. */
  typeOf(value: number): Instruction {
    const type = this.definition(word(this.definition(value), 0));
    return type.op === 'OpTypePointer' ? this.definition(word(type, 2)) : type;
  }

  all(op: Opcode): Instruction[] {
    return this.instructions.filter((instruction) => instruction.op === op);
  }

  remove(isRemoved: (instruction: Instruction) => boolean): void {
    this.instructions = this.instructions.filter((instruction) => !isRemoved(instruction));
  }

  /** Inserts before the first instruction that `isNext` picks. */
  insert(added: readonly Instruction[], isNext: (instruction: Instruction) => boolean): void {
    const at = this.instructions.findIndex(isNext);
    this.instructions = [...this.instructions.slice(0, at), ...added, ...this.instructions.slice(at)];
    for (const instruction of added) this.define(instruction);
  }

  addCapability(name: string): void {
    const code = enumerant('Capability', name);
    if (this.all('OpCapability').some(({ words }) => words[0] === code)) return;
    this.insert([make('OpCapability', code)], ({ op }) => op !== 'OpCapability');
  }

  addExtension(name: string): void {
    this.insert([{ op: 'OpExtension', words: stringWords(name) }], ({ op }) => op !== 'OpCapability');
  }

  /** An OpLine for which `lineOf` has no answer is dropped. */
  renumberLines(lineOf: (line: number) => number | undefined): void {
    this.instructions = this.instructions.flatMap((instruction) => {
      if (instruction.op !== 'OpLine') return [instruction];
      const line = lineOf(word(instruction, 1));
      return line === undefined ? [] : [this.line(line)];
    });
  }

  line(line: number): Instruction {
    // glslang gives the name of the file the first id.
    return make('OpLine', word(this.definition(1), 0), line, 0);
  }

  encode(): Uint8Array {
    const body = this.instructions.flatMap(({ op, words }) => [
      ((words.length + 1) << 16) | INSTRUCTIONS[op].code,
      ...words,
    ]);
    const words = Uint32Array.from([...this.header, ...body]);
    words[BOUND] = this.bound;
    return new Uint8Array(words.buffer);
  }
}
