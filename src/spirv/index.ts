export { InvalidSpirvError, UnsupportedSpirvError } from './errors.ts';
export { readModule, specialize } from './module.ts';
export type * from './reflection.ts';
export type { Numeric, Scalar } from './types.ts';
export { type Wgsl, writeWgsl } from './write/wgsl.ts';
