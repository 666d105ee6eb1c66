// WebGPU cannot interrupt a dispatch, and an endless one holds up the GPU process that all of the browser shares, even
// after its worker has gone. So the playground rewrites the SPIR-V: a loop gives up after a number of iterations, and
// says so in a buffer.

/** The buffer's one word stays 0 if every loop ended. Otherwise it is 1 more than the loop's line, if that is known. */
export interface GuardedModule {
  code: Uint8Array;
  /** The buffer, as `set.binding`. */
  flag: string;
  /** The word offset that each of the user's instructions had. */
  originalOffsets: ReadonlyMap<number, number>;
}

interface Instruction {
  op: number;
  operands: number[];
  offset?: number;
}

interface FunctionScope {
  returnType: number;
  counters: Instruction[];
  /** For each loop header, the block that now ends as it did. */
  renamed: Map<number, number>;
}

// prettier-ignore
const OP = {
  undef: 1, line: 8, entryPoint: 15, typeVoid: 19, typeBool: 20, typeInt: 21, typeStruct: 30, typePointer: 32,
  typeForwardPointer: 39, constant: 43, function: 54, variable: 59, load: 61, store: 62, accessChain: 65, decorate: 71,
  memberDecorate: 72, iAdd: 128, select: 169, uGreaterThanEqual: 174, controlBarrier: 224, phi: 245, loopMerge: 246,
  selectionMerge: 247, label: 248, branch: 249, branchConditional: 250, return: 253, returnValue: 254,
};
const STORAGE = { uniform: 2, private: 6, function: 7, storageBuffer: 12 };
const DECORATION = { block: 2, bufferBlock: 3, binding: 33, descriptorSet: 34, offset: 35 };
const MAGIC = 0x07230203;
const HEADER_WORDS = 5;
const [VERSION_1_3, VERSION_1_4] = [0x10300, 0x10400];

const make = (op: number, ...operands: number[]): Instruction => ({ op, operands });

function decode(code: Uint8Array) {
  const view = new DataView(code.buffer, code.byteOffset, code.byteLength);
  const little = view.getUint32(0, true) === MAGIC;
  const words = Array.from({ length: code.length / 4 }, (_, index) => view.getUint32(4 * index, little));
  const instructions: Instruction[] = [];
  for (let offset = HEADER_WORDS, length; offset < words.length; offset += length) {
    const first = words[offset] ?? 0;
    length = first >>> 16;
    instructions.push({ op: first & 0xffff, operands: words.slice(offset + 1, offset + length), offset });
  }
  return { header: words.slice(0, HEADER_WORDS), instructions };
}

/** Cuts a list before each instruction of one kind. The first part is what comes before any. */
function splitAt(op: number, instructions: readonly Instruction[]): Instruction[][] {
  const parts: Instruction[][] = [[]];
  for (const instruction of instructions) {
    if (instruction.op === op) parts.push([]);
    parts.at(-1)?.push(instruction);
  }
  return parts;
}

class Guard {
  readonly decorations: Instruction[] = [];
  readonly declarations: Instruction[] = [];
  readonly flag: number;
  /**
   * One count for all of an invocation's loops. It would differ between invocations that must meet at a barrier, so
   * with barriers each loop has its own.
   */
  readonly sharedCounter?: number;
  private readonly uint: number;
  private readonly bool: number;
  private readonly flagPointer: number;

  constructor(
    private readonly globals: readonly Instruction[],
    public bound: number,
    private readonly limit: number,
    { version, binding, hasBarriers }: { version: number; binding: number; hasBarriers: boolean },
  ) {
    this.uint = this.type(OP.typeInt, 32, 0);
    this.bool = this.type(OP.typeBool);
    const storage = version >= VERSION_1_3 ? STORAGE.storageBuffer : STORAGE.uniform;
    const block = this.bound++;
    this.declarations.push(make(OP.typeStruct, block, this.uint));
    this.flag = this.declare(OP.variable, this.type(OP.typePointer, storage, block), storage);
    this.flagPointer = this.type(OP.typePointer, storage, this.uint);
    this.decorations.push(
      make(OP.decorate, block, version >= VERSION_1_3 ? DECORATION.block : DECORATION.bufferBlock),
      make(OP.memberDecorate, block, 0, DECORATION.offset, 0),
      make(OP.decorate, this.flag, DECORATION.descriptorSet, 0),
      make(OP.decorate, this.flag, DECORATION.binding, binding),
    );
    if (hasBarriers) return;
    const pointer = this.type(OP.typePointer, STORAGE.private, this.uint);
    this.sharedCounter = this.declare(OP.variable, pointer, STORAGE.private, this.constant(0));
  }

  guardFunction(instructions: readonly Instruction[]): Instruction[] {
    const [head = [], ...blocks] = splitAt(OP.label, instructions);
    const scope: FunctionScope = { returnType: head[0]?.operands[0] ?? 0, counters: [], renamed: new Map() };
    const { counters, renamed } = scope;
    const body = blocks.flatMap((block, index) => {
      if (!block.some(({ op }) => op === OP.loopMerge)) return block;
      // A header often has no line of its own, and the loop's condition follows it.
      const line =
        blocks
          .slice(index, index + 3)
          .flat()
          .find(({ op }) => op === OP.line)?.operands[1] ?? 0;
      return this.guardLoop(block, line, scope);
    });
    for (const { op, operands } of body) {
      if (op !== OP.phi) continue;
      for (let at = 3; at < operands.length; at += 2)
        operands[at] = renamed.get(operands[at] ?? 0) ?? operands[at] ?? 0;
    }
    return [...head, ...body.slice(0, 1), ...counters, ...body.slice(1)];
  }

  /** Splits a loop's header after its phis, and counts there.  */
  private guardLoop(header: Instruction[], line: number, { returnType, counters, renamed }: FunctionScope) {
    const { uint } = this;
    const label = header[0]?.operands[0] ?? 0;
    const loopMerge = header.find(({ op }) => op === OP.loopMerge);
    const [merge = 0, continueTarget = 0, ...control] = loopMerge?.operands ?? [];

    const kept = Math.max(1, header.findLastIndex(({ op }) => op === OP.phi) + 1);
    const id = () => this.bound++;
    const [check, giveUp, carryOn, rest] = [id(), id(), id(), id()];
    const [count, next, spent, word, undefinedValue] = [id(), id(), id(), id(), id()];
    const [earlier, isTaken, blamed] = [id(), id(), id()];
    renamed.set(label, rest);

    const counter = this.sharedCounter ?? id();
    if (this.sharedCounter === undefined) {
      const pointer = this.type(OP.typePointer, STORAGE.function, uint);
      counters.push(make(OP.variable, pointer, counter, STORAGE.function, this.constant(0)));
    }
    const returning = this.globals.some(({ op, operands }) => op === OP.typeVoid && operands[0] === returnType)
      ? [make(OP.return)]
      : [make(OP.undef, returnType, undefinedValue), make(OP.returnValue, undefinedValue)];
    // A break keeps the invocation on its way to later barriers, but an optimised loop's results would be undefined.
    const leaving = this.sharedCounter === undefined && kept === 1 ? [make(OP.branch, merge)] : returning;
    return [
      ...header.slice(0, kept),
      make(OP.loopMerge, merge, continueTarget === label ? rest : continueTarget, ...control),
      make(OP.branch, check),
      make(OP.label, check),
      make(OP.load, uint, count, counter),
      make(OP.uGreaterThanEqual, this.bool, spent, count, this.constant(this.limit)),
      make(OP.selectionMerge, carryOn, 0),
      make(OP.branchConditional, spent, giveUp, carryOn),
      make(OP.label, giveUp),
      make(OP.accessChain, this.flagPointer, word, this.flag, this.constant(0)),
      // Later loops give up at once, and must not take the blame.
      make(OP.load, uint, earlier, word),
      make(OP.uGreaterThanEqual, this.bool, isTaken, earlier, this.constant(1)),
      make(OP.select, uint, blamed, isTaken, earlier, this.constant(line + 1)),
      make(OP.store, word, blamed),
      ...leaving,
      make(OP.label, carryOn),
      make(OP.iAdd, uint, next, count, this.constant(1)),
      make(OP.store, counter, next),
      make(OP.branch, rest),
      make(OP.label, rest),
      ...header.slice(kept).filter((instruction) => instruction !== loopMerge),
    ];
  }

  private constant(value: number): number {
    return this.declare(OP.constant, this.uint, value);
  }

  private declare(op: number, type: number, ...operands: number[]): number {
    this.declarations.push(make(op, type, this.bound, ...operands));
    return this.bound++;
  }

  /** Pointer types and structs may be declared twice; other types may not. */
  private type(op: number, ...operands: number[]): number {
    const isSame = (other: Instruction) => other.op === op && other.operands.slice(1).join() === operands.join();
    const known = op === OP.typePointer ? undefined : this.globals.find(isSame)?.operands[0];
    if (known !== undefined) return known;
    this.declarations.push(make(op, this.bound, ...operands));
    return this.bound++;
  }
}

/** Takes a valid module. Undefined if it has no loop. */
export function guardLoops(code: Uint8Array, limit: number): GuardedModule | undefined {
  const { header, instructions } = decode(code);
  if (!instructions.some(({ op }) => op === OP.loopMerge)) return undefined;
  const [globals = [], ...functions] = splitAt(OP.function, instructions);
  const [, version = 0, generator = 0, bound = 0] = header;
  const binding = globals.reduce(
    (free, { op, operands: [, kind, value = 0] }) =>
      op === OP.decorate && kind === DECORATION.binding ? Math.max(free, value + 1) : free,
    0,
  );
  const hasBarriers = instructions.some(({ op }) => op === OP.controlBarrier);
  const guard = new Guard(globals, bound, limit, { version, binding, hasBarriers });
  const bodies = functions.flatMap((body) => guard.guardFunction(body));

  const added = version >= VERSION_1_4 ? [guard.flag, guard.sharedCounter ?? []].flat() : [];
  for (const { op, operands } of globals) if (op === OP.entryPoint) operands.push(...added);
  const firstType = globals.findIndex(({ op }) => op >= OP.typeVoid && op <= OP.typeForwardPointer);
  const sections = [
    globals.slice(0, firstType),
    guard.decorations,
    globals.slice(firstType),
    guard.declarations,
    bodies,
  ];

  const words = [MAGIC, version, generator, guard.bound, 0];
  const originalOffsets = new Map<number, number>();
  for (const { op, operands, offset } of sections.flat()) {
    if (offset !== undefined) originalOffsets.set(words.length, offset);
    words.push(((operands.length + 1) << 16) | op, ...operands);
  }
  return { code: new Uint8Array(Uint32Array.from(words).buffer), flag: `0.${binding}`, originalOffsets };
}
