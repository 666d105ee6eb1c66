import type { Expression, Variable } from '../ir/program.ts';
import type { Type } from '../ir/types.ts';
import type { Resource } from '../reflection.ts';

/** What a pointer leads into. `type` is that of the whole SPIR-V variable. */
export type Root = { type: Type } & (
  | { kind: 'variable'; variable: Variable }
  /** Shared memory that is held as atomic words. */
  | { kind: 'words'; variable: Variable }
  | { kind: 'resource'; resource: Resource }
  | { kind: 'push-constants' }
  /** Whatever lies at a device address. */
  | { kind: 'address'; address: Expression }
  /** For atomics. `at` is x, y, and z or the layer. */
  | { kind: 'texel'; image: Pointer; at: Expression }
);

/** Known at translation time, apart from its indices. A descriptor is held as the pointer that it was loaded from. */
export interface Pointer {
  kind: 'pointer';
  root: Root;
  path: readonly Expression[];
  nonUniform: boolean;
  /** The separate sampler that an image was joined with. */
  sampler?: Pointer | undefined;
}

export function pointerTo(root: Root): Pointer {
  return { kind: 'pointer', root, path: [], nonUniform: false };
}

export function variableRoot(variable: Variable): Root {
  return { kind: 'variable', type: variable.type, variable };
}
