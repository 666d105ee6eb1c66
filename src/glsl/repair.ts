// Mends the invalid SPIR-V that this version of glslang is known to make.
import { INSTRUCTIONS } from '../spirv/generated/instructions.ts';
import { make, stringWords, word, wordsString, type EditableModule, type Instruction } from './module.ts';

export function repair(module: EditableModule): void {
  dropParametersFromInterface(module);
  hoistArrayLengths(module);
  convertArguments(module);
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

/** It passes an array or a struct from a buffer to a `const` parameter with the buffer's layout still on its type. */
function convertArguments(module: EditableModule): void {
  module.instructions = module.instructions.flatMap((call) => {
    if (call.op !== 'OpFunctionCall') return [call];
    const parameterTypes = module.definition(word(module.definition(word(call, 2)), 3)).words.slice(2);
    const copies = parameterTypes.flatMap((type, i) => {
      const argument = word(call, 3 + i);
      const isComposite = /^OpType(Array|Struct)$/.test(module.definition(type).op);
      if (!isComposite || word(module.definition(argument), 0) === type) return [];
      const copy = module.define(make('OpCopyLogical', type, module.newId(), argument));
      call.words[3 + i] = word(copy, 1);
      return [copy];
    });
    return [...copies, call];
  });
}
