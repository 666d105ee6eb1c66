// Mends the invalid SPIR-V that this version of glslang is known to make.
import { BIT_ENUMS } from '../spirv/generated/enumerants.ts';
import { INSTRUCTIONS } from '../spirv/generated/instructions.ts';
import { addWidthCapability, scalarOf } from './lower-types.ts';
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

export function repair(module: EditableModule): void {
  dropParametersFromInterface(module);
  hoistArrayLengths(module);
  convertLayouts(module);
  declareWidths(module);
  promiseAlignments(module);
}

/** It lists opaque function parameters among the entry point's variables. */
function dropParametersFromInterface(module: EditableModule): void {
  for (const entryPoint of module.all('OpEntryPoint')) {
    const start = 2 + stringWords(wordsString(entryPoint.words.slice(2))).length;
    entryPoint.words = entryPoint.words.filter((id, i) => i < start || module.definition(id).op === 'OpVariable');
  }
}

/** With `local_size_x_id`, it computes the length of `a[gl_WorkGroupSize.x]` inside a function. */
function hoistArrayLengths(module: EditableModule): void {
  const hoisted = new Map<Instruction, Instruction>();
  for (const array of module.all('OpTypeArray')) {
    const length = module.definition(word(array, 2));
    if (length.op !== 'OpCompositeExtract') continue;
    length.op = 'OpSpecConstantOp';
    length.words.splice(2, 0, INSTRUCTIONS.OpCompositeExtract.code);
    hoisted.set(array, length);
  }
  const lengths = new Set(hoisted.values());
  module.remove((instruction) => lengths.has(instruction));
  module.instructions = module.instructions.flatMap((instruction) => {
    const length = hoisted.get(instruction);
    return length ? [length, instruction] : [instruction];
  });
}

/** It uses an array or a struct from a buffer, with the buffer's layout on its type, in `?:` or as a `const` argument. */
function convertLayouts(module: EditableModule): void {
  module.instructions = module.instructions.flatMap((user) => {
    const copies = wantedTypes(module, user).flatMap(([index, type]) => {
      const value = word(user, index);
      const isComposite = /^OpType(Array|Struct)$/.test(module.definition(type).op);
      if (!isComposite || word(module.definition(value), 0) === type) return [];
      const copy = module.define(make('OpCopyLogical', type, module.newId(), value));
      user.words[index] = word(copy, 1);
      return [copy];
    });
    return [...copies, user];
  });
}

function wantedTypes(module: EditableModule, user: Instruction): [operand: number, type: number][] {
  if (user.op === 'OpStore') return [[1, word(module.typeOf(word(user, 0)), 0)]];
  if (user.op === 'OpSelect') return [3, 4].map((operand) => [operand, word(user, 0)]);
  if (user.op !== 'OpFunctionCall') return [];
  const signature = module.definition(word(module.definition(word(user, 2)), 3));
  return signature.words.slice(2).map((type, i) => [3 + i, type]);
}

/** It forgets Int8, Int16 and Float16 when only constants and built-in functions need them. */
function declareWidths(module: EditableModule): void {
  const users = module.instructions.filter(({ op }) => /^Op(Constant|SpecConstant|ExtInst$)/.test(op));
  for (const id of new Set(users.map((user) => word(user, 0)))) {
    const type = module.definition(id);
    const scalar = scalarOf(type.op === 'OpTypeVector' ? module.definition(word(type, 1)) : type);
    if (scalar) addWidthCapability(module, scalar);
  }
}

/** Through a buffer reference, it leaves out the alignment, or gives zero, for `r.n++` and `r.v.xy = a`. */
function promiseAlignments(module: EditableModule): void {
  const aligned = present(BIT_ENUMS.MemoryAccess?.Aligned, 'Aligned').code;
  for (const access of [...module.all('OpLoad'), ...module.all('OpStore')]) {
    const [pointer, maskAt] = access.op === 'OpLoad' ? [word(access, 2), 3] : [word(access, 0), 2];
    const type = module.definition(word(module.definition(pointer), 0));
    if (word(type, 1) !== enumerant('StorageClass', 'PhysicalStorageBuffer')) continue;
    const [mask = 0, promised] = access.words.slice(maskAt);
    if (mask & aligned && promised) continue;
    access.words.splice(maskAt, mask & aligned ? 2 : 1, mask | aligned, largestScalar(module, word(type, 2)));
  }
}

/** In bytes. */
function largestScalar(module: EditableModule, id: number): number {
  const type = module.definition(id);
  if (type.op === 'OpTypePointer') return 8;
  if (type.op === 'OpTypeInt' || type.op === 'OpTypeFloat') return word(type, 1) / 8;
  const parts = type.words.slice(1, type.op === 'OpTypeStruct' ? undefined : 2);
  return Math.max(1, ...parts.map((part) => largestScalar(module, part)));
}
