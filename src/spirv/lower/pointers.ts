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
);

/** Known at translation time, apart from its indices. A tensor is held as the pointer that it was loaded from. */
export interface Pointer {
  kind: 'pointer';
  root: Root;
  path: readonly Expression[];
  nonUniform: boolean;
}

export function pointerTo(root: Root): Pointer {
  return { kind: 'pointer', root, path: [], nonUniform: false };
}

export function variableRoot(variable: Variable): Root {
  return { kind: 'variable', type: variable.type, variable };
}
