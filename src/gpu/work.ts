import type { Encoder } from './encoder.ts';
import type { ByteRange } from './memory.ts';

/** Something for the GPU to do. It holds no GPU state, and may be run any number of times. */
export interface GpuWork {
  /** Covers every byte that the work reads, and perhaps more. */
  readonly reads: readonly ByteRange[];
  /** Covers every byte that the work writes, and perhaps more. */
  readonly writes: readonly ByteRange[];
  encode(encoder: Encoder): void;
}
