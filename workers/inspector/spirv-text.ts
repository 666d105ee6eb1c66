// A module for people to read: the source that it holds, or else a listing of its instructions.
import { decode, HEADER_WORDS } from '../../src/spirv/read/decode.ts';
import { enumTable, isMask, type OperandForm } from '../../src/spirv/read/grammar.ts';
import type { Instruction } from '../../src/spirv/read/instruction.ts';

const MAGIC = 0x07230203;
const BOUND_WORD = 3;
const [OP_STRING, OP_LINE, DEBUG_SOURCE] = [7, 8, 35];
/** Before SPIR-V 1.1, glslang puts its options in front of the source. */
const GLSLANG_PREAMBLE = /^(\/\/ OpModuleProcessed .*\n)+#line 1\n/;
const PREAMBLE = ['OpCapability', 'OpExtension', 'OpExtInstImport', 'OpMemoryModel', 'OpEntryPoint', 'OpExecutionMode'];
const LONGEST_STRING = 120;
const LONGEST_NAME = 24;
/** A longer result juts out, so that one long name does not push every opcode out of a narrow pane. */
const RESULT_WIDTH = '%1000 = '.length;

/** The text of the file that the shader's line numbers refer to, if the compiler embedded it. */
export function embeddedSource(code: Uint8Array, file: string | undefined): string | undefined {
  const { instructions } = decode(code);
  const strings = new Map(instructions.filter(({ op }) => op === 'OpString').map(({ id, text }) => [id, text]));
  const sources: { file?: string; text: string }[] = [];
  for (const { op, set, words, text } of instructions) {
    const last = sources.at(-1);
    if (op === 'OpSource' && text) sources.push({ file: strings.get(words[2] ?? 0), text });
    if (op === 'OpSourceContinued' && last) last.text += text;
    if (set.startsWith('NonSemantic.Shader.DebugInfo.') && words[1] === DEBUG_SOURCE) {
      sources.push({ file: strings.get(words[2] ?? 0), text: strings.get(words[3] ?? 0) ?? '' });
    }
  }
  const held = sources.filter(({ text }) => text);
  return (held.find((source) => source.file === file) ?? held[0])?.text.replace(GLSLANG_PREAMBLE, '');
}

/** Where each line number of `file` is in the text, which `#line` may have renumbered. The last to take a number wins. */
export function textLines(source: string, file: string | undefined): Map<number, number> {
  const lines = new Map<number, number>();
  let [number, isInFile] = [1, true];
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    const [, given, name] = /^\s*#\s*line\s+(\d+)(?:\s+"(.*)")?/.exec(text) ?? [];
    if (given === undefined && isInFile) lines.set(number, index + 1);
    number = given === undefined ? number + 1 : Number(given);
    if (name !== undefined) isInFile = name === file;
  }
  return lines;
}

export interface Listing {
  /** One instruction a line. */
  readonly text: string;
  /** The line, from 1, of the instruction at each word offset. */
  readonly lines: ReadonlyMap<number, number>;
  /** The same module, with the listing's line numbers for its own, so that its WGSL maps to the listing. */
  readonly numbered: Uint8Array;
}

export function listModule(code: Uint8Array): Listing {
  const { instructions } = decode(code);
  const listed = instructions.filter(({ op }) => op !== 'OpLine' && op !== 'OpNoLine');
  const printer = new Printer(instructions);
  const results = listed.map(({ id }) => (id ? `${printer.name(id)} = ` : ''));
  const lines = new Map(listed.map(({ offset }, index) => [offset, index + 1]));
  return {
    text: listed.map((at, index) => (results[index] ?? '').padStart(RESULT_WIDTH) + printer.print(at)).join('\n'),
    lines,
    numbered: renumber(code, listed),
  };
}

function renumber(code: Uint8Array, listed: readonly Instruction[]): Uint8Array {
  const view = new DataView(code.buffer, code.byteOffset, code.length);
  const isLittleEndian = view.getUint32(0, true) === MAGIC;
  const wordAt = (index: number) => view.getUint32(index * 4, isLittleEndian);
  const words = Array.from({ length: HEADER_WORDS }, (_, index) => wordAt(index));
  const file = wordAt(BOUND_WORD);
  words[BOUND_WORD] = file + 1;
  const afterPreamble = listed.findIndex(({ op }) => !PREAMBLE.some((start) => op.startsWith(start)));
  const firstFunction = listed.findIndex(({ op }) => op === 'OpFunction');
  for (const [index, { offset }] of listed.entries()) {
    if (index === afterPreamble) words.push((3 << 16) | OP_STRING, file, '-'.charCodeAt(0));
    // Nothing may stand between a merge and its branch.
    const mayHaveLine = index >= firstFunction && !listed[index - 1]?.op.endsWith('Merge');
    if (mayHaveLine) words.push((4 << 16) | OP_LINE, file, index + 1, 0);
    for (let word = 0; word < wordAt(offset) >>> 16; word++) words.push(wordAt(offset + word));
  }
  return new Uint8Array(Uint32Array.from(words).buffer);
}

function typeName({ op, words: [bits, detail] }: Instruction): string | undefined {
  if (op === 'OpTypeInt') return `${detail ? 'i' : 'u'}${bits}`;
  if (op === 'OpTypeFloat' && detail === undefined) return `f${bits}`;
  return op === 'OpTypeVoid' || op === 'OpTypeBool' ? op.slice('OpType'.length).toLowerCase() : undefined;
}

class Printer {
  private readonly names = new Map<number, string>();
  private readonly taken = new Set<string>();
  private readonly definitions = new Map<number, Instruction>();

  constructor(instructions: readonly Instruction[]) {
    for (const at of instructions) {
      if (at.id) this.definitions.set(at.id, at);
      if (at.op === 'OpName') this.give(at.word(0), at.text.replace(/\(.*/, ''));
      else if (at.op === 'OpConstant') this.give(at.id, `${this.name(at.typeId).slice(1)}_${this.constant(at)}`);
      else this.give(at.id, typeName(at));
    }
  }

  name(id: number): string {
    return `%${this.names.get(id) ?? id}`;
  }

  print(at: Instruction): string {
    const type = at.typeId ? [this.name(at.typeId)] : [];
    return [at.op, ...type, ...this.operands(at)].join(' ');
  }

  private give(id: number, wanted: string | undefined): void {
    if (!wanted || this.names.has(id) || /^\d+$/.test(wanted)) return;
    const plain = wanted.replaceAll(/[^\w.-]/g, '_').slice(0, LONGEST_NAME);
    const name = this.taken.has(plain) ? `${plain}_${id}` : plain;
    this.taken.add(name);
    this.names.set(id, name);
  }

  private constant({ typeId, words: [low = 0, high] }: Instruction): string {
    const { op, words: [bits, detail] = [] } = this.definitions.get(typeId) ?? {};
    const pair = Uint32Array.of(low, high ?? 0).buffer;
    if (op === 'OpTypeInt' && bits === 64) return `${new (detail ? BigInt64Array : BigUint64Array)(pair)[0]}`;
    if (op === 'OpTypeInt') return `${detail ? low | 0 : low}`;
    if (bits === 32) return `${Number(new Float32Array(pair)[0]?.toPrecision(7))}`;
    return bits === 64 ? `${new Float64Array(pair)[0]}` : `0x${low.toString(16)}`;
  }

  private operands(at: Instruction): string[] {
    if (at.op === 'OpConstant' || at.op === 'OpSpecConstant') return [this.constant(at)];
    if (at.inner) return [at.inner.op.slice('Op'.length), ...this.operands(at.inner)];
    const texts: string[] = [];
    let next = 0;
    const take = () => at.words[next++] ?? 0;
    const operand = (kind: string): void => {
      if (kind.startsWith('Id')) texts.push(this.name(take()));
      else if (kind.startsWith('Pair')) for (const half of kind.match(/IdRef|LiteralInteger/g) ?? []) operand(half);
      else if (kind === 'LiteralString') {
        texts.push(JSON.stringify(at.text.length > LONGEST_STRING ? `${at.text.slice(0, LONGEST_STRING)}…` : at.text));
        // The last word of a string is the one whose top byte is 0.
        while (take() >>> 24 !== 0);
      } else if (kind === 'LiteralExtInstInteger') {
        const code = take();
        texts.push(at.extended.replace('GLSL.', '') || `${code}`);
      } else if (kind.startsWith('Literal')) texts.push(`${take()}`);
      else enumerants(kind, take());
    };
    const enumerants = (kind: string, word: number) => {
      const bits = Array.from({ length: 32 }, (_, bit) => (word & (1 << bit)) >>> 0).filter(Boolean);
      const items = (isMask(kind) ? bits : [word]).flatMap((code) => enumTable(kind).get(code) ?? []);
      texts.push(items.map(({ name }) => name).join('|') || 'None');
      for (const item of items) operands(item.operands);
    };
    const operands = (forms: readonly OperandForm[]) => {
      for (const { kind, repeats } of forms.filter((form) => !form.kind.startsWith('IdResult'))) {
        if (next < at.words.length) operand(kind);
        while (repeats && next < at.words.length) operand(kind);
      }
    };
    operands(at.form.operands);
    return texts;
  }
}
