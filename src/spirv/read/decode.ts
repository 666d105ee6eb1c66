import { InvalidSpirvError } from '../errors.ts';
import { nth, times } from '../lists.ts';
import { enumTable, glslTable, instructionTable, isMask, type OperandForm } from './grammar.ts';
import { Instruction } from './instruction.ts';

const MAGIC = 0x07230203;
export const HEADER_WORDS = 5;
const MAX_BOUND = 0x3fffff;
const utf8 = new TextDecoder();

export interface Binary {
  version: number;
  wordCount: number;
  instructions: Instruction[];
}

function toWords(code: Uint8Array): number[] {
  const count = code.length >>> 2;
  if (code.length === 0) {
    throw new InvalidSpirvError('The module is empty', 0, 'VUID-VkShaderModuleCreateInfo-codeSize-01085');
  }
  if (code.length % 4 !== 0) {
    const problem = `${code.length} bytes are not a whole number of words`;
    throw new InvalidSpirvError(problem, count, 'VUID-VkShaderModuleCreateInfo-codeSize-08735');
  }
  const view = new DataView(code.buffer, code.byteOffset, code.length);
  const littleEndian = view.getUint32(0, true) === MAGIC;
  if (view.getUint32(0, littleEndian) !== MAGIC) {
    throw new InvalidSpirvError('This is not SPIR-V: it does not begin with the magic number 0x07230203', 0);
  }
  if (count < HEADER_WORDS) throw new InvalidSpirvError('The module ends inside its header', count);
  return times(count, (index) => view.getUint32(index * 4, littleEndian));
}

/** Splits a module into instructions, and holds each to the grammar. */
export function decode(code: Uint8Array): Binary {
  const words = toWords(code);
  const [, version = 0, , bound = 0, schema] = words;
  if ((version & ~0x700) !== 0x10000 || version > 0x10600) {
    throw new InvalidSpirvError(`The version word 0x${version.toString(16)} is not one of SPIR-V 1.0 to 1.6`, 1);
  }
  if (bound > MAX_BOUND) throw new InvalidSpirvError(`The id bound ${bound} is above the limit of ${MAX_BOUND}`, 3);
  if (schema !== 0) throw new InvalidSpirvError('The reserved word of the header is not 0', 4);

  const decoder = new Decoder(words, bound);
  const instructions: Instruction[] = [];
  while (decoder.position < words.length) instructions.push(decoder.next());
  return { version, wordCount: words.length, instructions };
}

class Decoder {
  position = HEADER_WORDS;
  #end = 0;
  readonly #sets = new Map<number, string>();
  /** 64-bit integer types and their values: a switch on one has two-word literals. */
  readonly #wide = new Set<number>();

  constructor(
    private readonly words: readonly number[],
    private readonly bound: number,
  ) {}

  next(): Instruction {
    const first = nth(this.words, this.position);
    const form = instructionTable.get(first & 0xffff);
    if (!form) throw new InvalidSpirvError(`${first & 0xffff} is not an opcode`, this.position);
    const at = new Instruction(form, this.position);
    const length = first >>> 16;
    this.#end = this.position++ + length;
    if (length === 0) at.fail('its word count is 0');
    if (this.#end > this.words.length) at.fail(`the module ends inside its ${length} words`);
    this.#operands(at, form.operands);
    if (this.position < this.#end) at.fail(`its word count of ${length} is more than its operands take`);

    if (at.op === 'OpExtInstImport') this.#sets.set(at.id, at.text);
    if (this.#wide.has(at.typeId) || (at.op === 'OpTypeInt' && at.word(0) === 64)) this.#wide.add(at.id);
    return at;
  }

  #take(at: Instruction): number {
    if (this.position >= this.#end) at.fail('it ends before its operands do');
    return nth(this.words, this.position++);
  }

  #literal(at: Instruction): number {
    const word = this.#take(at);
    at.words.push(word);
    return word;
  }

  #id(at: Instruction): number {
    const id = this.#take(at);
    if (id === 0 || id >= this.bound) at.fail(`the id ${id} is not between 1 and the bound of ${this.bound}`);
    return id;
  }

  #reference(at: Instruction): void {
    const id = this.#id(at);
    at.words.push(id);
    at.ids.push(id);
  }

  #operands(at: Instruction, forms: readonly OperandForm[]): void {
    for (const { kind, optional, repeats } of forms) {
      if (optional && this.position === this.#end) return;
      do this.#operand(at, kind);
      while (repeats && this.position < this.#end);
    }
  }

  #operand(at: Instruction, kind: string): void {
    switch (kind) {
      case 'IdResultType':
        at.typeId = this.#id(at);
        break;
      case 'IdResult':
        at.id = this.#id(at);
        break;
      case 'IdRef':
      case 'IdScope':
      case 'IdMemorySemantics':
        return this.#reference(at);
      case 'LiteralInteger':
      case 'LiteralFloat':
        this.#literal(at);
        break;
      case 'LiteralString':
        return this.#string(at);
      case 'LiteralContextDependentNumber':
        do this.#literal(at);
        while (this.position < this.#end);
        break;
      case 'LiteralExtInstInteger':
        return this.#extended(at);
      case 'LiteralSpecConstantOpInteger':
        return this.#inner(at);
      case 'PairLiteralIntegerIdRef':
        if (this.#wide.has(at.word(0))) this.#literal(at);
        this.#literal(at);
        return this.#reference(at);
      case 'PairIdRefLiteralInteger':
        this.#reference(at);
        this.#literal(at);
        break;
      case 'PairIdRefIdRef':
        this.#reference(at);
        return this.#reference(at);
      default:
        return this.#enumerants(at, kind);
    }
  }

  #enumerants(at: Instruction, kind: string): void {
    const word = this.#literal(at);
    const codes = isMask(kind)
      ? times(32 - Math.clz32(word), (bit) => (word & (1 << bit)) >>> 0).filter(Boolean)
      : [word];
    for (const code of codes) {
      const item = enumTable(kind).get(code) ?? at.fail(`${code} is not a ${kind}`);
      at.enumerants.push(item);
      this.#operands(at, item.operands);
    }
  }

  #string(at: Instruction): void {
    const bytes: number[] = [];
    for (;;) {
      const word = this.#literal(at);
      for (let shift = 0; shift < 32; shift += 8) {
        const byte = (word >>> shift) & 0xff;
        if (byte === 0) {
          at.text = utf8.decode(Uint8Array.from(bytes));
          return;
        }
        bytes.push(byte);
      }
    }
  }

  #extended(at: Instruction): void {
    at.set = this.#sets.get(at.word(0)) ?? at.fail(`%${at.word(0)} is not an imported instruction set`);
    const code = this.#literal(at);
    if (at.set === 'GLSL.std.450') {
      const item = glslTable.get(code) ?? at.fail(`GLSL.std.450 has no instruction ${code}`);
      at.extended = `GLSL.${item.name}`;
      at.enumerants.push(item);
      at.require(this.#end - this.position === item.operands.length, `it takes ${item.operands.length} operands`);
    } else if (!at.set.startsWith('NonSemantic.')) {
      // Without the set's grammar, ids cannot be told from literals.
      while (this.position < this.#end) this.#literal(at);
    }
  }

  #inner(at: Instruction): void {
    const code = this.#literal(at);
    const form = instructionTable.get(code);
    if (form?.operands[0]?.kind !== 'IdResultType' || form.name === at.op) at.fail(`it cannot hold opcode ${code}`);
    at.inner = Object.assign(new Instruction(form, at.offset), { typeId: at.typeId, id: at.id });
    this.#operands(at.inner, form.operands.slice(2));
    at.ids = at.inner.ids;
  }
}
