export type Scalar =
  | { kind: 'bool' }
  | { kind: 'int'; bits: 8 | 16 | 32 | 64; signed: boolean }
  | { kind: 'float'; bits: 8 | 16 | 32 | 64; encoding: 'ieee' | 'bfloat16' | 'e4m3' | 'e5m2' };

/** A scalar, or a vector of them. */
export interface Numeric {
  scalar: Scalar;
  components: 1 | 2 | 3 | 4;
}
