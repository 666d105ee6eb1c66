import type { Type } from '../ir/types.ts';
import type { Annotations } from './annotations.ts';
import { checkEntryPoints, type EntryPoint } from './check/entry-points.ts';
import { type CheckedFunction, checkFunction } from './check/functions.ts';
import { checkAddressedLayout, checkGlobalVariable } from './check/variables.ts';
import { declareConstant } from './declare-constants.ts';
import { TypeReader } from './declare-types.ts';
import { Definitions } from './definitions.ts';
import type { Sections } from './sections.ts';

/** A module that has passed every check. */
export interface Analysis {
  ids: Definitions;
  functions: ReadonlyMap<number, CheckedFunction>;
  entryPoints: EntryPoint[];
}

/** Specialisation can change types, so this is done once for the module and again for each set of `overrides`. */
export function analyse(
  sections: Sections,
  annotations: Annotations,
  capabilities: ReadonlySet<string>,
  overrides?: ReadonlyMap<number, Uint8Array>,
): Analysis {
  const ids = new Definitions(sections, annotations, capabilities, overrides);
  const types = new TypeReader(ids);
  const laidOut = new Set<Type>();
  for (const at of sections.globals) {
    if (at.op.startsWith('OpType')) {
      types.declare(at);
      if (at.op === 'OpTypePointer') checkAddressedLayout(ids, at, laidOut);
    } else if (/^Op(Constant|SpecConstant|Undef)/.test(at.op)) {
      declareConstant(ids, at);
    } else if (at.op === 'OpVariable') {
      checkGlobalVariable(ids, at, laidOut);
      ids.roots.set(at.id, at.id);
    } else if (at.op === 'OpMemoryModel') {
      const agree = at.has('Vulkan') === capabilities.has('VulkanMemoryModel');
      at.require(agree, 'the Vulkan memory model and its capability must be declared together');
    } else if (at.typeId || at.op.startsWith('OpTensor') || at.op === 'OpAssumeTrueKHR') {
      at.require(at.isNonSemantic, 'it must be inside a function');
    }
  }
  const functions = new Map([...sections.functions].map(([id, code]) => [id, checkFunction(ids, code)]));
  return { ids, functions, entryPoints: checkEntryPoints(ids, functions) };
}
