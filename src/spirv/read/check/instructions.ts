import type { Definitions } from '../definitions.ts';
import type { Instruction } from '../instruction.ts';
import { ADDRESS_CHECKS } from './addresses.ts';
import { ARITHMETIC_CHECKS, checkOperation } from './arithmetic.ts';
import { COMPOSITE_CHECKS } from './composites.ts';
import { CONTROL_CHECKS } from './control.ts';
import { IMAGE_CHECKS } from './images.ts';
import { MATRIX_CHECKS } from './matrices.ts';
import { MEMORY_CHECKS } from './memory.ts';
import { SYNCHRONISATION_CHECKS } from './synchronisation.ts';
import { TENSOR_CHECKS } from './tensors.ts';

export type Check = (ids: Definitions, at: Instruction) => void;

const CHECKS: ReadonlyMap<string, Check> = new Map(
  [
    ADDRESS_CHECKS,
    ARITHMETIC_CHECKS,
    COMPOSITE_CHECKS,
    CONTROL_CHECKS,
    IMAGE_CHECKS,
    MATRIX_CHECKS,
    MEMORY_CHECKS,
    SYNCHRONISATION_CHECKS,
    TENSOR_CHECKS,
  ].flatMap((family) => Object.entries(family)),
);

export function isCheckable(name: string): boolean {
  return CHECKS.has(name);
}

/** Checks the types of an instruction's operands and result. */
export function checkInstruction(ids: Definitions, at: Instruction): void {
  (CHECKS.get(at.name) ?? checkOperation)(ids, at);
}
