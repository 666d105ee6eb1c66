import { InvalidSpirvError, UnsupportedSpirvError } from '../errors.ts';
import type { GrammarItem, Opcode } from './grammar.ts';

export class Instruction {
  readonly op: Opcode;
  /** Zero if it has none, as for `id`. */
  typeId = 0;
  id = 0;
  /** The operands that follow the result. */
  words: number[] = [];
  /** Those of `words` that name ids. */
  ids: number[] = [];
  enumerants: GrammarItem[] = [];
  text = '';
  /** For `OpExtInst`: its set, and its name if that is GLSL.std.450. */
  set = '';
  extended = '';
  /** For `OpSpecConstantOp`: the instruction that it stands for. */
  inner?: Instruction;
  line?: number;
  included?: { file: string; line: number };

  constructor(
    readonly form: GrammarItem<Opcode>,
    readonly offset: number,
  ) {
    this.op = form.name;
  }

  /** Like `OpIAdd` or `GLSL.Fma`. */
  get name(): string {
    return this.extended || this.op;
  }

  /** The ids that it computes with. */
  get arguments(): number[] {
    return this.op === 'OpExtInst' ? this.ids.slice(1) : this.ids;
  }

  get isNonSemantic(): boolean {
    return this.set.startsWith('NonSemantic.') && !this.isPrintf;
  }

  get isPrintf(): boolean {
    return this.set === 'NonSemantic.DebugPrintf' && this.words[1] === 1;
  }

  word(index: number): number {
    return this.words[index] ?? this.fail('it has too few operands');
  }

  /** The name of the enumerant of a kind, or '' if it has none. */
  enumerant(kind: string): string {
    return this.enumerants.find((item) => item.kind === kind)?.name ?? '';
  }

  has(enumerant: string): boolean {
    return this.enumerants.some((item) => item.name === enumerant);
  }

  /** `rule` is the end of a StandaloneSpirv VUID, or a whole VUID. */
  fail(problem: string, rule?: string): never {
    const vuid = rule === undefined || rule.startsWith('VUID-') ? rule : `VUID-StandaloneSpirv-${rule}`;
    throw new InvalidSpirvError(`${this.name}: ${problem}`, this.offset, vuid);
  }

  require(condition: unknown, problem: string, rule?: string): void {
    if (!condition) this.fail(problem, rule);
  }

  unsupported(detail?: string): never {
    throw new UnsupportedSpirvError(detail ? `${this.name} ${detail}` : this.name, this.offset);
  }
}
