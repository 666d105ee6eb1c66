import { remember } from '../lists.ts';
import type { Instruction } from './instruction.ts';
import type { Sections } from './sections.ts';

/** What each decoration may be put on, for those that the translation depends on. */
const TARGETS: Record<string, RegExp> = {
  SpecId: /^OpSpecConstant(True|False)?$/,
  Block: /^OpTypeStruct$/,
  BufferBlock: /^OpTypeStruct$/,
  ArrayStride: /^OpType(Array|RuntimeArray|Pointer)$/,
  Binding: /^OpVariable$/,
  DescriptorSet: /^OpVariable$/,
  BuiltIn: /^Op(Variable|(Spec)?ConstantComposite(ReplicateEXT)?)$/,
  RowMajor: /^$/,
  ColMajor: /^$/,
  MatrixStride: /^$/,
};

/** The names and decorations of ids and of struct members. */
export class Annotations {
  readonly #names = new Map<number | string, string>();
  readonly #decorations = new Map<number | string, Map<string, Instruction>>();

  constructor(private readonly sections: Sections) {
    for (const at of sections.globals) this.#add(at);
  }

  name(id: number, member?: number): string {
    return this.#names.get(keyOf(id, member)) ?? '';
  }

  find(decoration: string, id: number, member?: number): Instruction | undefined {
    return this.#decorations.get(keyOf(id, member))?.get(decoration);
  }

  /** The literal that the decoration carries. */
  value(decoration: string, id: number, member?: number): number | undefined {
    return this.find(decoration, id, member)?.words.at(-1);
  }

  #add(at: Instruction): void {
    switch (at.op) {
      case 'OpName':
        this.#names.set(at.word(0), at.text);
        break;
      case 'OpMemberName':
        this.#checkMember(at, at.word(0), at.word(1));
        this.#names.set(keyOf(at.word(0), at.word(1)), at.text);
        break;
      case 'OpDecorate':
      case 'OpDecorateId':
      case 'OpDecorateString':
        return this.#decorate(at, at.word(0));
      case 'OpMemberDecorate':
      case 'OpMemberDecorateString':
        return this.#decorate(at, at.word(0), at.word(1));
      case 'OpGroupDecorate':
        for (const id of at.words.slice(1)) this.#applyGroup(at, id);
        break;
      case 'OpGroupMemberDecorate':
        for (let i = 1; i < at.words.length; i += 2) this.#applyGroup(at, at.word(i), at.word(i + 1));
    }
  }

  #applyGroup(at: Instruction, id: number, member?: number): void {
    const isGroup = (id: number) => this.sections.definitions.get(id)?.op === 'OpDecorationGroup';
    at.require(isGroup(at.word(0)) && !isGroup(id), 'it must apply a decoration group to ids that are not groups');
    for (const decoration of this.#decorations.get(at.word(0))?.values() ?? []) this.#decorate(decoration, id, member);
  }

  #checkMember(at: Instruction, id: number, member: number): void {
    const struct = this.sections.definitions.get(id);
    at.require(struct?.op === 'OpTypeStruct' && member < struct.words.length, `%${id} has no member ${member}`);
  }

  #decorate(at: Instruction, id: number, member?: number): void {
    const name = at.enumerant('Decoration');
    const target = this.sections.definitions.get(id)?.op ?? '';
    if (member !== undefined) this.#checkMember(at, id, member);
    else if (target !== 'OpDecorationGroup' && TARGETS[name]?.test(target) === false) {
      at.fail(`${name} cannot decorate ${target}`);
    }
    const decorations = remember(this.#decorations, keyOf(id, member), () => new Map<string, Instruction>());
    const earlier = decorations.get(name);
    const conflicts = earlier && at.op !== 'OpDecorateString' && !at.text && earlier.words.at(-1) !== at.words.at(-1);
    at.require(!conflicts, `%${id} already has another ${name}`);
    decorations.set(name, at);
  }
}

function keyOf(id: number, member?: number): number | string {
  return member === undefined ? id : `${id}.${member}`;
}
