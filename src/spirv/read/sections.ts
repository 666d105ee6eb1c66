import { InvalidSpirvError } from '../errors.ts';
import { namesIn } from '../lists.ts';
import type { Binary } from './decode.ts';
import type { Instruction } from './instruction.ts';

export interface Block {
  label: Instruction;
  phis: Instruction[];
  body: Instruction[];
  merge?: Instruction;
  terminator: Instruction;
}

export interface FunctionCode {
  header: Instruction;
  parameters: Instruction[];
  blocks: Block[];
}

/** A module's instructions by their place in it. Blocks hold no debug information. */
export interface Sections extends Binary {
  memoryModel: Instruction;
  /** All that comes before the first function. */
  globals: Instruction[];
  functions: Map<number, FunctionCode>;
  definitions: Map<number, Instruction>;
}

const PREAMBLE_ORDER = [
  'OpCapability',
  'OpExtension',
  'OpExtInstImport',
  'OpMemoryModel',
  'OpEntryPoint',
  'OpExecutionMode OpExecutionModeId',
  'OpString OpSourceExtension OpSource OpSourceContinued',
  'OpName OpMemberName',
  'OpModuleProcessed',
  `OpDecorate OpMemberDecorate OpDecorationGroup OpGroupDecorate OpGroupMemberDecorate OpDecorateId OpDecorateString
   OpMemberDecorateString OpMemberDecorateIdEXT`,
];
const PREAMBLE = new Map(PREAMBLE_ORDER.flatMap((names, rank) => namesIn(names).map((name) => [name, rank])));
const TERMINATORS = new Set(
  namesIn(`OpBranch OpBranchConditional OpSwitch OpReturn OpReturnValue OpUnreachable OpKill OpTerminateInvocation
    OpIgnoreIntersectionKHR OpTerminateRayKHR OpEmitMeshTasksEXT OpAbortKHR`),
);

function isDeclaration({ op }: Instruction): boolean {
  return /^Op(Type|Constant|SpecConstant)/.test(op);
}

function isDebug(at: Instruction): boolean {
  return at.op === 'OpLine' || at.op === 'OpNoLine' || at.isNonSemantic;
}

/** Checks the order of the instructions, and that every id is defined once. */
export function splitSections(binary: Binary): Sections {
  const { instructions } = binary;
  const firstFunction = instructions.findIndex(({ op }) => op === 'OpFunction');
  const globals = firstFunction < 0 ? instructions : instructions.slice(0, firstFunction);
  checkGlobalOrder(globals);
  const functions = new FunctionReader(instructions.slice(globals.length), binary.wordCount).readAll();
  const [memoryModel, another] = globals.filter(({ op }) => op === 'OpMemoryModel');
  if (!memoryModel || another) {
    throw new InvalidSpirvError('A module needs exactly one OpMemoryModel', another?.offset ?? binary.wordCount);
  }
  return { ...binary, memoryModel, globals, functions, definitions: collectDefinitions(instructions) };
}

function checkGlobalOrder(globals: readonly Instruction[]): void {
  let previous: Instruction | undefined;
  const rankOf = ({ op }: Instruction) => PREAMBLE.get(op) ?? PREAMBLE_ORDER.length;
  for (const at of globals) {
    if (previous && rankOf(at) < rankOf(previous)) at.fail(`it must come before ${previous.op}`);
    previous = at;
    const isVariable = at.op === 'OpVariable' || at.op === 'OpUntypedVariableKHR' || at.op === 'OpUndef';
    // Extensions add global instructions of their own, which are refused later as unsupported.
    const fromExtension = at.form.since === Infinity || (at.op === 'OpExtInst' && !at.extended && !at.isPrintf);
    const allowed = PREAMBLE.has(at.op) || isDeclaration(at) || isDebug(at) || isVariable || fromExtension;
    at.require(allowed, 'it must be inside a function');
  }
}

function collectDefinitions(instructions: readonly Instruction[]): Map<number, Instruction> {
  const definitions = new Map<number, Instruction>();
  for (const at of instructions) {
    if (at.id === 0) continue;
    if (definitions.has(at.id)) at.fail(`%${at.id} is defined twice`);
    definitions.set(at.id, at);
  }
  for (const at of instructions) {
    if (at.typeId !== 0 && !definitions.has(at.typeId)) at.fail(`its type %${at.typeId} is never defined`);
    for (const id of at.ids) if (!definitions.has(id)) at.fail(`%${id} is never defined`);
  }
  return definitions;
}

class FunctionReader {
  readonly #code: Instruction[];
  #position = 0;

  constructor(
    instructions: readonly Instruction[],
    private readonly wordCount: number,
  ) {
    this.#code = instructions.filter((at) => !isDebug(at) && at.op !== 'OpNop');
  }

  readAll(): Map<number, FunctionCode> {
    const functions = new Map<number, FunctionCode>();
    while (this.#position < this.#code.length) {
      const header = this.#next();
      if (header.op !== 'OpFunction') {
        if (header.form.since === Infinity) header.unsupported();
        header.fail('it cannot stand between functions');
      }
      const parameters = this.#takeWhile('OpFunctionParameter');
      const blocks: Block[] = [];
      for (let at = this.#next(); at.op !== 'OpFunctionEnd'; at = this.#next()) {
        at.require(at.op === 'OpLabel', 'it is outside any block');
        blocks.push(this.#block(at, blocks.length === 0));
      }
      header.require(blocks.length > 0, 'it has no body');
      functions.set(header.id, { header, parameters, blocks });
    }
    return functions;
  }

  #next(): Instruction {
    const at = this.#code[this.#position++];
    if (!at) throw new InvalidSpirvError('The module ends inside a function', this.wordCount);
    return at;
  }

  #takeWhile(op: Instruction['op']): Instruction[] {
    const taken: Instruction[] = [];
    while (this.#code[this.#position]?.op === op) taken.push(this.#next());
    return taken;
  }

  #block(label: Instruction, isFirst: boolean): Block {
    const phis = this.#takeWhile('OpPhi');
    const body = isFirst ? this.#takeWhile('OpVariable') : [];
    let merge: Instruction | undefined;
    for (;;) {
      const at = this.#next();
      if (TERMINATORS.has(at.op)) return { label, phis, body, merge, terminator: at };
      merge?.fail('a branch must follow it');
      at.require(at.op !== 'OpPhi', 'it must be at the start of its block');
      at.require(at.op !== 'OpVariable', "it must be at the start of its function's first block");
      at.require(!/^Op(Label|Function(Parameter|End)?)$/.test(at.op), 'the block before it has no terminator');
      at.require(!PREAMBLE.has(at.op) && !isDeclaration(at), 'it cannot be inside a function');
      if (at.op === 'OpLoopMerge' || at.op === 'OpSelectionMerge') merge = at;
      else body.push(at);
    }
  }
}
