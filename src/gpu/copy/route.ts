import type { Encoder } from '../encoder.ts';
import type { RowCopy } from './rows.ts';

/** One way to move rows of bytes. */
export interface Route {
  /** Roughly the nanoseconds that the copy takes on SwiftShader; Infinity if this route cannot make it. */
  cost(copy: RowCopy): number;
  encode(encoder: Encoder, copy: RowCopy): void;
}
