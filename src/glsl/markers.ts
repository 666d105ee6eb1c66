// Built-ins that glslang lacks become calls to empty functions, the markers, which `lower-calls.ts` finds in the SPIR-V:
//   tensorWriteARM(t, at, v)  ->  tg__write(LINE, tg__join(tg__join(tg__writable(t), tg__value(at)), tg__value(v)))
// Each argument has a wrapper of its own, so overloads are needed for each type, not for each combination of types.
import { UINT, type ScalarType } from './scalar-types.ts';
import type { StandIn } from './stand-ins.ts';

/** GLSL reserves names with two underscores. */
export const MARKER = 'tg__';

export type Wrapper = 'readable' | 'writable' | 'measurable' | 'value' | 'printable' | 'uint';

export const DOT_FUNCTIONS = ['dotEXT', 'dotAccSatEXT', 'dotPacked4x8EXT', 'dotPacked4x8AccSatEXT'];

const define = (result: string, name: string, ...parameters: string[]) =>
  `${result} ${MARKER}${name}(${parameters.map((type, i) => `${type} p${i}`).join(', ')}) ` +
  (result === 'void' ? '{}' : `{ return ${result}(0); }`);

// `const` makes glslang pass the value itself, not a variable that holds it.
const CONST_UINT = 'const uint';
const VECTOR_SIZES = [2, 3, 4];

export const COMMON_MARKERS = [
  define('uint', 'join', CONST_UINT, CONST_UINT),
  define('uint', 'uint', CONST_UINT),
  define('uint', 'size', CONST_UINT, CONST_UINT),
  define('void', 'write', CONST_UINT, CONST_UINT),
  define('void', 'print', CONST_UINT, CONST_UINT),
  `struct ${MARKER}Probe { int member; };`,
];

/** For a scalar, or for an array if `length` is given. */
export function valueMarkers({ name }: ScalarType, length?: number | string): string[] {
  const type = length === undefined ? name : `${name}[${length}]`;
  // A buffer holds booleans as integers, and glslang converts an array of them only when it copies it.
  const parameter = name === 'bool' && length !== undefined ? type : `const ${type}`;
  return [define('uint', 'value', parameter), define('void', 'read', CONST_UINT, CONST_UINT, `out ${type}`)];
}

export function printMarkers({ name, vector }: ScalarType): string[] {
  const types = [name, ...VECTOR_SIZES.map((size) => vector + size)];
  return types.map((type) => define('uint', 'printable', `const ${type}`));
}

export function tensorMarkers({ name }: StandIn, rank: number): string[] {
  const type = `coherent volatile restrict ${name}[${rank}]`;
  return [
    define('uint', 'readable', `readonly ${type}`),
    define('uint', 'writable', `writeonly ${type}`),
    define('uint', 'measurable', `readonly writeonly ${type}`),
    ...valueMarkers(UINT, rank),
  ];
}

export function dotProductMarkers(types: readonly ScalarType[]): string[] {
  const integers = types.filter(({ kind }) => kind === 'int' || kind === 'uint');
  const pairs = integers.flatMap((a) => integers.filter((b) => b.bits === a.bits).map((b) => [a, b] as const));
  return pairs.flatMap(([a, b]) => {
    const result = (a.kind === 'uint' && b.kind === 'uint' ? 'uint' : 'int') + (a.bits === 64 ? '64_t' : '');
    const both = (stem: string, ...operands: string[]) => [
      define(result, `${stem}EXT`, ...operands.map((type) => `const ${type}`)),
      define(result, `${stem}AccSatEXT`, ...[...operands, result].map((type) => `const ${type}`)),
    ];
    const vectors = VECTOR_SIZES.flatMap((size) => both('dot', a.vector + size, b.vector + size));
    return a.bits === 32 ? [...vectors, ...both('dotPacked4x8', a.name, b.name)] : vectors;
  });
}
