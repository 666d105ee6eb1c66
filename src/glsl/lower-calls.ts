// Replaces calls of markers with the instructions that they stand for.
import { scalarOf } from './lower-types.ts';
import { DOT_FUNCTIONS, MARKER } from './markers.ts';
import {
  enumerant,
  make,
  present,
  stringWords,
  word,
  wordsString,
  type EditableModule,
  type Instruction,
} from './module.ts';
import { TensorCall } from './tensor-calls.ts';

const NON_UNIFORM = enumerant('Decoration', 'NonUniform');

export function lowerCalls(module: EditableModule, formats: readonly string[]): void {
  const markers = new Map<number | undefined, string>();
  for (const { words } of module.all('OpName')) {
    const name = wordsString(words.slice(1));
    if (name.startsWith(MARKER) && name.includes('('))
      markers.set(words[0], name.slice(MARKER.length, name.indexOf('(')));
  }
  let isMarker = false;
  module.remove(({ op, words }) => {
    if (op === 'OpFunction') isMarker = markers.has(words[1]);
    return isMarker;
  });

  const lowering = new Lowering(module, formats);
  module.instructions = module.instructions.flatMap((instruction) => {
    const marker = instruction.op === 'OpFunctionCall' ? markers.get(instruction.words[2]) : undefined;
    return marker ? lowering.call(marker, instruction) : lowering.other(instruction);
  });
  lowering.finish();
}

class Lowering {
  /** The arguments that a wrapper's or a join's result stands for. */
  private readonly lists = new Map<number, number[]>();
  /** For the variable that glslang made for a read's `out` argument: the read, given its result's type and id. */
  private readonly reads = new Map<number | undefined, (type: number, id: number) => Instruction[]>();
  private readonly decoratedNonUniform: Set<number | undefined>;
  private readonly nonUniform = new Set<number | undefined>();
  private readonly strings: Instruction[] = [];
  private readonly dotCapabilities = new Set<string>();
  private printSet?: number;

  constructor(
    private readonly module: EditableModule,
    private readonly formats: readonly string[],
  ) {
    const decorations = module.all('OpDecorate').filter(({ words }) => words[1] === NON_UNIFORM);
    this.decoratedNonUniform = new Set(decorations.map(({ words }) => words[0]));
  }

  call(marker: string, call: Instruction): Instruction[] {
    const [id, first] = [word(call, 1), word(call, 3)];
    if (DOT_FUNCTIONS.includes(marker)) return [this.dotProduct(call)];
    switch (marker) {
      case 'readable':
      case 'writable':
      case 'measurable':
      case 'value':
      case 'printable':
      case 'uint':
        return this.argument(call, id, first);
      case 'join':
        this.lists.set(id, [...this.list(first), ...this.list(word(call, 4))]);
        return [];
      default:
        return this.builtIn(marker, call, word(this.module.definition(first), 2));
    }
  }

  other(instruction: Instruction): Instruction[] {
    const { op, words } = instruction;
    if (op === 'OpAccessChain' && this.module.typeOf(word(instruction, 1)).op === 'OpTypeTensorARM') {
      // This glslang decorates only the index, but it is the decoration of the tensor that counts.
      if (words.slice(3).some((index) => this.decoratedNonUniform.has(index))) this.nonUniform.add(words[1]);
    }
    const read = op === 'OpLoad' ? this.reads.get(words[2]) : undefined;
    return read ? read(word(instruction, 0), word(instruction, 1)) : [instruction];
  }

  finish(): void {
    const { module, printSet } = this;
    module.remove(({ op, words }) => op === 'OpVariable' && this.reads.has(words[1]));
    const undecorated = [...this.nonUniform].filter((id) => !this.decoratedNonUniform.has(id));
    const decorations = undecorated.map((id) => make('OpDecorate', present(id, 'id'), NON_UNIFORM));
    module.insert(decorations, ({ op }) => op.startsWith('OpType'));

    for (const capability of this.dotCapabilities) module.addCapability(capability);
    if (this.dotCapabilities.size > 0) module.addExtension('SPV_KHR_integer_dot_product');
    if (printSet === undefined) return;
    module.addExtension('SPV_KHR_non_semantic_info');
    const importSet = make('OpExtInstImport', printSet, ...stringWords('NonSemantic.DebugPrintf'));
    module.insert([importSet], ({ op }) => op === 'OpMemoryModel');
    module.insert(this.strings, ({ op }) => op === 'OpSource');
  }

  private argument(call: Instruction, id: number, operand: number): Instruction[] {
    const { module } = this;
    const isPointer = module.definition(word(module.definition(operand), 0)).op === 'OpTypePointer';
    this.lists.set(id, [isPointer ? id : operand]);
    if (this.nonUniform.has(operand)) this.nonUniform.add(id);
    return isPointer ? [Object.assign(call, make('OpLoad', word(module.typeOf(operand), 0), id, operand))] : [];
  }

  private list(id: number): number[] {
    return present(this.lists.get(id), 'argument list');
  }

  private builtIn(marker: string, call: Instruction, line: number): Instruction[] {
    const { module } = this;
    const [type, id, args] = [word(call, 0), word(call, 1), this.list(word(call, 4))];
    const argument = (index: number) => present(args[index], 'argument');
    const onLine = (instruction: Instruction) => [module.line(line), instruction];
    if (marker === 'print') return onLine(this.print(type, id, argument(0), args.slice(1)));

    const [tensor, where] = [argument(0), argument(1)];
    if (marker === 'size') {
      new TensorCall(module, 'tensorSizeARM', line, tensor).checkDimension(where);
      return onLine(make('OpTensorQuerySizeARM', type, id, tensor, where));
    }
    const isRead = marker === 'read';
    const check = new TensorCall(module, isRead ? 'tensorReadARM' : 'tensorWriteARM', line, tensor);
    const value = isRead ? word(call, 5) : argument(2);
    check.checkCoordinates(where);
    check.checkValue(value);
    if (!isRead) return onLine(make('OpTensorWriteARM', tensor, where, value, ...check.operands(args[3], undefined)));
    const operands = check.operands(args[2], args[3]);
    // glslang loads the variable right after the call, to copy it out; the read takes the place of that load.
    this.reads.set(value, (type, id) => onLine(make('OpTensorReadARM', type, id, tensor, where, ...operands)));
    return [];
  }

  private print(type: number, id: number, formatIndex: number, values: number[]): Instruction {
    const DEBUG_PRINTF = 1;
    const format = this.module.newId();
    const text = present(this.formats[word(this.module.definition(formatIndex), 2)], 'format');
    this.strings.push({ op: 'OpString', words: [format, ...stringWords(text)] });
    this.printSet ??= this.module.newId();
    return make('OpExtInst', type, id, this.printSet, DEBUG_PRINTF, format, ...values);
  }

  private dotProduct(call: Instruction): Instruction {
    const [a, b, accumulator] = [word(call, 3), word(call, 4), call.words.slice(5)];
    const type = this.module.typeOf(a);
    const isPacked = type.op !== 'OpTypeVector';
    const [left, right] = [type, this.module.typeOf(b)].map((operand) =>
      scalarOf(isPacked ? operand : this.module.definition(word(operand, 1))),
    );
    const input = isPacked ? '4x8BitPacked' : left?.bits === 8 && word(type, 2) === 4 ? '4x8Bit' : 'All';
    this.dotCapabilities.add('DotProduct').add(`DotProductInput${input}`);

    const signs = left !== right ? 'SU' : left?.kind === 'int' ? 'S' : 'U';
    const signedFirst = signs === 'SU' && left?.kind === 'uint' ? [b, a] : [a, b];
    const packing = isPacked ? [enumerant('PackedVectorFormat', 'PackedVectorFormat4x8Bit')] : [];
    const op = accumulator.length > 0 ? (`Op${signs}DotAccSat` as const) : (`Op${signs}Dot` as const);
    return make(op, word(call, 0), word(call, 1), ...signedFirst, ...accumulator, ...packing);
  }
}
