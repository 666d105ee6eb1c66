import { alignUp, PACKED_LAYOUT, STD430_LAYOUT, WIDENED_LAYOUT } from '../ir/memory-layout.ts';
import type { Statement, Variable } from '../ir/program.ts';
import { assign, use } from '../ir/trees.ts';
import { arrayType, asNumeric, contentsOf, describe, I32, numericType, partType, type Type, U32 } from '../ir/types.ts';
import { remember } from '../lists.ts';
import type { EntryPoint } from '../read/check/entry-points.ts';
import type { Definitions } from '../read/definitions.ts';
import type { Instruction } from '../read/instruction.ts';
import type { PushConstants, Resource } from '../reflection.ts';
import { describePushConstants, describeResource } from './interface.ts';
import { type Root, variableRoot } from './pointers.ts';

/** What every WebGPU device has, less a variable that barriers may need. */
const SHARED_MEMORY_BUDGET = 16384 - 16;
const MAX_PRIVATE_SCALARS = 65_535;

const BUILT_INS: Record<string, string> = {
  GlobalInvocationId: 'global_invocation_id',
  LocalInvocationId: 'local_invocation_id',
  LocalInvocationIndex: 'local_invocation_index',
  WorkgroupId: 'workgroup_id',
  NumWorkgroups: 'num_workgroups',
};

/** The global variables that an entry point uses. */
export class Globals {
  readonly roots = new Map<number, Root>();
  readonly variables: Variable[] = [];
  readonly initialisers: Statement[] = [];
  readonly resources: Resource[] = [];
  pushConstants?: PushConstants;
  sharedMemorySize = 0;
  readonly #atomicTargets: ReadonlySet<number>;
  readonly #mustPack: boolean;

  constructor(
    private readonly ids: Definitions,
    entry: EntryPoint,
  ) {
    this.#atomicTargets = findAtomicTargets(entry, ids);
    const shared = entry.variables.filter((at) => at.has('Workgroup')).map((at) => ids.pointer(at, at.id).pointee);
    const widened = shared.reduce((sum, type) => sum + alignUp(WIDENED_LAYOUT.measure({ type }).size, 16), 0);
    this.#mustPack = widened > SHARED_MEMORY_BUDGET;
    for (const at of entry.variables) this.roots.set(at.id, this.#declare(at, ids.pointer(at, at.id).pointee));
    this.resources.sort((a, b) => a.set - b.set || a.binding - b.binding);
  }

  #declare(at: Instruction, type: Type): Root {
    const { ids } = this;
    const name = ids.annotations.name(at.id);
    switch (at.enumerant('StorageClass')) {
      case 'Input': {
        const builtIn = BUILT_INS[ids.annotations.find('BuiltIn', at.id)?.enumerant('BuiltIn') ?? ''] ?? '';
        const unsigned = numericType(U32.scalar, asNumeric(type).components);
        return { kind: 'variable', type, variable: { name: builtIn, type: unsigned, space: 'built-in' } };
      }
      case 'Private': {
        if (contentsOf(type).scalarCount > MAX_PRIVATE_SCALARS)
          at.unsupported(`of ${describe(type)}, which is too large,`);
        const variable: Variable = { name, type, space: 'private' };
        this.variables.push(variable);
        if (at.words.length > 1) this.initialisers.push(assign(use(variable), ids.constant(at, at.word(1)), at.line));
        return variableRoot(variable);
      }
      case 'Workgroup':
        return this.#share(at, name, type);
      case 'PushConstant':
        this.pushConstants = describePushConstants(type);
        return { kind: 'push-constants', type };
      default: {
        const resource = describeResource(ids, at, type);
        this.resources.push(resource);
        return { kind: 'resource', type, resource };
      }
    }
  }

  /** WGSL starts shared memory at zero, which is the only initialiser that it may have. */
  #share(at: Instruction, name: string, type: Type): Root {
    const { size, alignment } = STD430_LAYOUT.measure({ type });
    this.sharedMemorySize = alignUp(this.sharedMemorySize, alignment) + size;
    const packedSize = PACKED_LAYOUT.measure({ type }).size;
    const shrinks = packedSize < WIDENED_LAYOUT.measure({ type }).size;
    const asWords = this.#atomicTargets.has(at.id) || (this.#mustPack && shrinks);
    const words = arrayType(contentsOf(type).scalar === I32.scalar ? I32 : U32, Math.ceil(packedSize / 4) || 1);
    const variable: Variable = { name, type: asWords ? words : type, space: 'workgroup', atomic: asWords };
    this.variables.push(variable);
    return asWords ? { kind: 'words', type, variable } : variableRoot(variable);
  }
}

/** WGSL may write the whole vector to set one component, which loses what other invocations store in the rest. */
function storesComponent(ids: Definitions, at: Instruction): boolean {
  if (at.op !== 'OpStore' && at.op !== 'OpCopyMemory') return false;
  const chain = ids.definition(at, at.word(0));
  if (!chain.op.endsWith('AccessChain') || chain.words.length < 2) return false;
  const whole = chain.words
    .slice(1, -1)
    .reduce(
      (type, index) => partType(type, type.kind === 'struct' ? ids.integer(chain, index) : 0),
      ids.pointer(chain, chain.word(0)).pointee,
    );
  return whole.kind === 'numeric';
}

/** The ids of all the pointers from which one that needs atomic access may have been derived. */
function findAtomicTargets({ functions }: EntryPoint, ids: Definitions): Set<number> {
  const targets = new Set<number>();
  const sources = new Map<number, number[]>();
  const derive = (id: number, source: number) => remember(sources, id, () => []).push(source);
  for (const at of functions.flatMap(({ blocks }) => blocks.flatMap(({ body }) => body))) {
    if (at.op.startsWith('OpAtomic') || storesComponent(ids, at)) targets.add(at.word(0));
    else if (at.op.endsWith('AccessChain') || at.op === 'OpCopyObject') derive(at.id, at.word(0));
    else if (at.op === 'OpFunctionCall') {
      ids.sections.functions.get(at.word(0))?.parameters.forEach(({ id }, index) => derive(id, at.word(index + 1)));
    }
  }
  for (const id of targets) for (const source of sources.get(id) ?? []) targets.add(source);
  return targets;
}
