import { nth, remember } from '../lists.ts';
import type { ImageDimension } from '../reflection.ts';
import type { Numeric, Scalar } from '../types.ts';

/** Two types are the same if they are the same object. */
export type Type =
  | NumericType
  | MatrixType
  | ArrayType
  | StructType
  | TensorType
  | ImageType
  | PointerType
  | FunctionType
  | { kind: 'sampled-image'; image: ImageType }
  | { kind: 'sampler' | 'void' };

export interface NumericType extends Numeric {
  kind: 'numeric';
  /** Set for a PhysicalStorageBuffer pointer, whose value is a device address: a u64 wherever it is kept. */
  target?: PointerType;
}

export interface MatrixType {
  kind: 'matrix';
  element: NumericType;
  length: number;
}

/** Kept with each aggregate, because a walk through shared types can take exponential time. */
export interface Contents {
  depth: number;
  scalarCount: number;
  /** Set if all its scalars have one type. */
  scalar?: Scalar;
  /** Whether it can be a value: it holds no runtime array and no descriptor. */
  plain: boolean;
  /** Whether a specialisation constant decides its size. */
  specialised?: boolean;
}

export interface ArrayType {
  kind: 'array';
  element: Type;
  /** Infinity for a runtime array. */
  length: number;
  /** Whether the length comes from a specialisation constant. */
  specialised: boolean;
  stride?: number;
  contents: Contents;
}

export interface Member {
  name: string;
  type: Type;
  offset?: number;
  matrixStride?: number;
  rowMajor: boolean;
}

export interface StructType {
  kind: 'struct';
  name: string;
  members: Member[];
  block?: 'Block' | 'BufferBlock';
  contents: Contents;
}

export interface TensorType {
  kind: 'tensor';
  element: NumericType;
  rank?: number;
  shape?: number[];
  specialised: boolean;
}

export interface ImageType {
  kind: 'image';
  /** The sampled type. */
  texel: NumericType;
  dimension: ImageDimension;
  arrayed: boolean;
  isStorage: boolean;
  /** A VkFormat. */
  format: string | undefined;
}

export interface PointerType {
  kind: 'pointer';
  storage: string;
  pointee: Type;
}

export interface FunctionType {
  kind: 'function';
  result: Type;
  parameters: Type[];
}

export const VOID: Type = { kind: 'void' };

const scalarTypes = new Map<string, NumericType[]>();
const matrixTypes = new Map<string, MatrixType>();

function scalarName(scalar: Scalar): string {
  if (scalar.kind === 'bool') return 'bool';
  if (scalar.kind === 'int') return `${scalar.signed ? 'int' : 'uint'}${scalar.bits}`;
  return scalar.encoding === 'ieee' ? `float${scalar.bits}` : scalar.encoding;
}

export function numericType(scalar: Scalar, components = 1): NumericType {
  const family = remember(scalarTypes, scalarName(scalar), () =>
    ([1, 2, 3, 4] as const).map((count): NumericType => ({ kind: 'numeric', scalar, components: count })),
  );
  return nth(family, components - 1);
}

export function matrixType(element: NumericType, length: number): MatrixType {
  return remember(matrixTypes, `${length} ${describe(element)}`, () => ({ kind: 'matrix', element, length }));
}

export function arrayType(element: Type, length: number, specialised = false): ArrayType {
  const contents = combineContents([element], length);
  contents.specialised ||= specialised;
  return { kind: 'array', element, length, specialised, contents };
}

export const BOOL = numericType({ kind: 'bool' });
export const U32 = numericType({ kind: 'int', bits: 32, signed: false });
export const I32 = numericType({ kind: 'int', bits: 32, signed: true });
export const U64 = numericType({ kind: 'int', bits: 64, signed: false });
export const I64 = numericType({ kind: 'int', bits: 64, signed: true });
export const F32 = numericType({ kind: 'float', bits: 32, encoding: 'ieee' });

/** A bool takes a word wherever it takes room. */
export function widthOf({ scalar }: Numeric): 8 | 16 | 32 | 64 {
  return scalar.kind === 'bool' ? 32 : scalar.bits;
}

/** The type of a scalar's raw bits. */
export function bitsType(type: Numeric): NumericType {
  return numericType(U32.scalar, widthOf(type) === 64 ? 2 : 1);
}

export function isAddress(type: Type): boolean {
  return type.kind === 'numeric' && type.target !== undefined;
}

/** A device address is a scalar, but of no kind. */
export function isScalar(type: Type, kind?: Scalar['kind']): type is NumericType & { components: 1 } {
  return (
    type.kind === 'numeric' &&
    type.components === 1 &&
    (kind === undefined || (type.scalar.kind === kind && !type.target))
  );
}

/** For a type that validation has found to be a scalar or a vector. */
export function asNumeric(type: Type): NumericType {
  if (type.kind !== 'numeric') throw new TypeError(`${describe(type)} is not numeric`);
  return type;
}

/** How many parts a composite has; 0 for any other type. */
export function partCount(type: Type): number {
  if (type.kind === 'numeric') return type.components === 1 ? 0 : type.components;
  if (type.kind === 'struct') return type.members.length;
  return type.kind === 'array' || type.kind === 'matrix' ? type.length : 0;
}

export function partType(type: Type, index: number): Type {
  if (type.kind === 'numeric') return numericType(type.scalar);
  if (type.kind === 'struct') return nth(type.members, index).type;
  if (type.kind === 'array' || type.kind === 'matrix') return type.element;
  throw new TypeError(`${describe(type)} has no parts`);
}

export function contentsOf(type: Type): Contents {
  if (type.kind === 'array' || type.kind === 'struct') return type.contents;
  if (type.kind === 'matrix') return combineContents([type.element], type.length);
  if (type.kind === 'numeric') return { depth: 0, scalarCount: type.components, scalar: type.scalar, plain: true };
  return { depth: 0, scalarCount: 1, plain: false };
}

export function combineContents(parts: readonly Type[], repeats: number): Contents {
  const all = parts.map(contentsOf);
  const scalar = all[0]?.scalar;
  return {
    depth: 1 + all.reduce((deepest, { depth }) => Math.max(deepest, depth), 0),
    scalarCount: (all.reduce((sum, { scalarCount }) => sum + scalarCount, 0) || 1) * repeats,
    scalar: all.every((part) => part.scalar === scalar) ? scalar : undefined,
    plain: repeats !== Infinity && all.every(({ plain }) => plain),
    specialised: all.some(({ specialised }) => specialised),
  };
}

export function describe(type: Type): string {
  switch (type.kind) {
    case 'numeric':
      if (type.target) return describeAddress(type.target);
      return scalarName(type.scalar) + (type.components > 1 ? `x${type.components}` : '');
    case 'matrix':
      return `matrix of ${type.length} ${describe(type.element)}`;
    case 'array':
      return `${describe(type.element)}[${type.length === Infinity ? '' : type.length}]`;
    case 'struct':
      return `struct ${type.name}`.trim();
    case 'tensor':
      return `tensor of ${describe(type.element)}`;
    case 'image':
      return `${type.isStorage ? 'storage' : 'sampled'} ${type.dimension} ${type.arrayed ? 'array ' : ''}image of ${describe(type.texel)}`;
    case 'sampled-image':
      return `${describe(type.image)} with a sampler`;
    case 'pointer':
      return `${type.storage} pointer to ${describe(type.pointee)}`;
    default:
      return type.kind;
  }
}

/** Addresses may lead to addresses without end, so it stops at the first. */
function describeAddress(target: PointerType): string {
  const isBrief = target.pointee.kind !== 'array' && !isAddress(target.pointee);
  return isBrief ? describe(target) : `${target.storage} pointer`;
}
