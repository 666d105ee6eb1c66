// A device address is a 64-bit integer as a value, and the root of a pointer once it is followed.
import { integerValue, scalarConstant } from '../ir/constants.ts';
import { EXPLICIT_LAYOUT, type Placed } from '../ir/memory-layout.ts';
import type { Expression } from '../ir/program.ts';
import { isConstant } from '../ir/trees.ts';
import { asNumeric, I64, type Type, U64, widthOf } from '../ir/types.ts';
import type { Builder } from './builder.ts';
import type { Pointer, Root } from './pointers.ts';

/** Between a device address and any other type of 64 bits. */
export function castAddress(builder: Builder, type: Type, value: Expression): Expression {
  return value.type === type ? value : builder.operation('OpBitcast', type, [value]);
}

/** `address` plus `index`, which counts as signed, times `stride`. */
export function stepAddress(builder: Builder, address: Expression, index: Expression, stride: number): Expression {
  const isWide = widthOf(asNumeric(index.type)) === 64;
  const count = isWide ? index : builder.operation('OpSConvert', I64, [index]);
  const step = builder.operation('OpIMul', U64, [count, scalarConstant(U64, stride)]);
  const staysPut = step.kind === 'constant' && integerValue(step) === 0;
  return staysPut ? address : builder.operation('OpIAdd', U64, [address, step]);
}

/** The address that a pointer leads to, as a u64, and how what is there is laid out. */
export function followAddress(builder: Builder, root: Root & { kind: 'address' }, path: Pointer['path']) {
  let address = castAddress(builder, U64, root.address);
  let placed: Placed = { type: root.type };
  let fixed = 0;
  for (const index of path) {
    requireLayout(builder, placed);
    const member = placed.type.kind === 'struct' && isConstant(index) ? integerValue(index) : undefined;
    if (member === undefined) address = stepAddress(builder, address, index, EXPLICIT_LAYOUT.stride(placed));
    else fixed += EXPLICIT_LAYOUT.offset(placed, member);
    placed = EXPLICIT_LAYOUT.part(placed, member ?? 0);
  }
  requireLayout(builder, placed);
  return { address: stepAddress(builder, address, scalarConstant(I64, fixed), 1), placed };
}

/** A matrix has its layout from the struct that holds it, which a bare address has lost. */
function requireLayout({ at }: Builder, { type, matrixStride }: Placed): void {
  let inner = type;
  for (; inner.kind === 'array'; inner = inner.element) {
    at.require(inner.stride !== undefined, 'an array behind a device address has no ArrayStride', 'None-10684');
  }
  if (inner.kind === 'matrix' && matrixStride === undefined) at.unsupported('through the address of a bare matrix');
}
