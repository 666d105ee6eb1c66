export interface ScalarType {
  name: string;
  kind: 'bool' | 'int' | 'uint' | 'float';
  bits: number;
  /** `${vector}3` is its vector of three. */
  vector: string;
  /** The extension that brings arithmetic on it, then others that let a shader name it. Empty for core types. */
  extensions: string[];
}

const EXPLICIT_TYPES = 'GL_EXT_shader_explicit_arithmetic_types';

const INT8 = [`${EXPLICIT_TYPES}_int8`, EXPLICIT_TYPES, 'GL_EXT_shader_8bit_storage'];
const INT16 = [`${EXPLICIT_TYPES}_int16`, EXPLICIT_TYPES, 'GL_EXT_shader_16bit_storage', 'GL_AMD_gpu_shader_int16'];
const INT64 = [`${EXPLICIT_TYPES}_int64`, EXPLICIT_TYPES, 'GL_ARB_gpu_shader_int64'];
const HALF = [
  `${EXPLICIT_TYPES}_float16`,
  EXPLICIT_TYPES,
  'GL_EXT_shader_16bit_storage',
  'GL_AMD_gpu_shader_half_float',
];

export const UINT: ScalarType = { name: 'uint', kind: 'uint', bits: 32, vector: 'uvec', extensions: [] };

export const SCALAR_TYPES: readonly ScalarType[] = [
  { name: 'bool', kind: 'bool', bits: 1, vector: 'bvec', extensions: [] },
  { name: 'int8_t', kind: 'int', bits: 8, vector: 'i8vec', extensions: INT8 },
  { name: 'int16_t', kind: 'int', bits: 16, vector: 'i16vec', extensions: INT16 },
  { name: 'int', kind: 'int', bits: 32, vector: 'ivec', extensions: [] },
  { name: 'int64_t', kind: 'int', bits: 64, vector: 'i64vec', extensions: INT64 },
  { name: 'uint8_t', kind: 'uint', bits: 8, vector: 'u8vec', extensions: INT8 },
  { name: 'uint16_t', kind: 'uint', bits: 16, vector: 'u16vec', extensions: INT16 },
  UINT,
  { name: 'uint64_t', kind: 'uint', bits: 64, vector: 'u64vec', extensions: INT64 },
  { name: 'float16_t', kind: 'float', bits: 16, vector: 'f16vec', extensions: HALF },
  { name: 'float', kind: 'float', bits: 32, vector: 'vec', extensions: [] },
  { name: 'double', kind: 'float', bits: 64, vector: 'dvec', extensions: [] },
];

/** Knows `int32_t` and `float64_t` too. */
export function scalarNamed(name: string): ScalarType | undefined {
  return SCALAR_TYPES.find((type) => type.name === name || `${type.kind}${type.bits}_t` === name);
}

export function isEnabled(type: ScalarType, extensions: ReadonlyMap<string, unknown>): boolean {
  return type.extensions.length === 0 || type.extensions.some((name) => extensions.has(name));
}
