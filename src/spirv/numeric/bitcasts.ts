import type { Numeric, Scalar } from '../types.ts';
import { fromBits, toBits } from './bits.ts';
import { callBuiltin, inHelper, type Instruction, type Lowering, type Operations } from './operation.ts';
import {
  builtin,
  componentsOf,
  construct,
  F16,
  F32,
  hex,
  isWide,
  single,
  tagOf,
  type Typed,
  U32,
  widthOf,
  withSign,
} from './representation.ts';
import { allOf, type Constraint, constraint, signature } from './signature.ts';

const sizeOf = (type: Numeric): number => widthOf(type) * type.components;

/** A value's bits in pieces of `width` bits, the lowest first. The width is at most 32, and at most a component's. */
function split(at: Instruction, value: Typed, width: number): string[] {
  const words = componentsOf(value).flatMap((component) => {
    const bits = toBits(at.helpers, component);
    return isWide(value.type) ? [`${bits}.x`, `${bits}.y`] : [bits];
  });
  const count = Math.min(widthOf(value.type), 32) / width;
  const piece = (word: string, i: number): string =>
    `(${i === 0 ? word : `(${word} >> ${i * width}u)`} & ${hex(2 ** width - 1)})`;
  return count === 1 ? words : words.flatMap((word) => Array.from({ length: count }, (_, i) => piece(word, i)));
}

function inGroups<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: items.length / size }, (_, i) => items.slice(i * size, (i + 1) * size));
}

const regroup: Lowering = (at, value) => {
  const scalar = single(at.result.scalar);
  const wordWidth = Math.min(widthOf(scalar), 32);
  const width = Math.min(widthOf(value.type), wordWidth);
  const words = inGroups(split(at, value, width), wordWidth / width).map((pieces) =>
    pieces.reduce((word, piece, i) => `(${word} | (${piece} << ${i * width}u))`),
  );
  const components = isWide(scalar) ? inGroups(words, 2).map((pair) => builtin('vec2u', ...pair)) : words;
  return construct(
    at.result,
    components.map((bits) => fromBits(at.helpers, scalar, bits)),
  );
};

const bitcast: Lowering = (at, value) => {
  if (value.type.components !== at.result.components) return inHelper(`as_${tagOf(at.result)}`, regroup)(at, value);
  return fromBits(at.helpers, at.result, toBits(at.helpers, value));
};

const vector = (scalar: Scalar, components: 2 | 4): Numeric => ({ scalar, components });
const WORD = single(U32);
const HALVES = vector(F16, 2);
const DOUBLE = single({ kind: 'float', bits: 64, encoding: 'ieee' });

/** Integers may have either signedness. */
function exactly(expected: Numeric): Constraint {
  return constraint(tagOf(expected), (type) => tagOf(withSign(type, false)) === tagOf(expected));
}

function packing(name: string, packed: Numeric, parts: Numeric, pack: Lowering, unpack: Lowering): Operations {
  return {
    [`GLSL.Pack${name}`]: {
      signature: signature(exactly(packed), exactly(parts)),
      lower: (at, a) => bitcast(at, { type: packed, code: pack({ ...at, result: packed }, a) }),
    },
    [`GLSL.Unpack${name}`]: {
      signature: signature(exactly(parts), exactly(packed)),
      lower: (at, a) => unpack(at, at.apply('OpBitcast', packed, a)),
    },
  };
}

function normalized(kind: 'Snorm' | 'Unorm', components: 2 | 4): Operations {
  const layout = `${components}x${32 / components}`;
  const native = (verb: string): Lowering => callBuiltin(`${verb}${layout}${kind.toLowerCase()}`);
  return packing(kind + layout, WORD, vector(F32, components), native('pack'), native('unpack'));
}

const NUMBER = constraint('a number', (type) => type.scalar.kind !== 'bool');
const RESULT_SIZE = constraint('as many bits as the result', (type, result) => sizeOf(type) === sizeOf(result));

export const BITCAST_OPERATIONS: Operations = {
  OpBitcast: { signature: signature(NUMBER, allOf(NUMBER, RESULT_SIZE)), lower: bitcast, total: true },
  ...normalized('Snorm', 2),
  ...normalized('Snorm', 4),
  ...normalized('Unorm', 2),
  ...normalized('Unorm', 4),
  ...packing('Double2x32', DOUBLE, vector(U32, 2), bitcast, bitcast),
  // WGSL's own pair may flush denormals, and leaves rounding and overflow open.
  ...packing(
    'Half2x16',
    WORD,
    vector(F32, 2),
    (at, a) => bitcast(at, at.apply('OpFConvert', HALVES, a)),
    (at, a) => at.apply('OpFConvert', at.result, at.apply('OpBitcast', HALVES, a)).code,
  ),
};
