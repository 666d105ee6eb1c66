import { nth, remember } from '../lists.ts';
import type { FlowGraph } from './flow-graph.ts';
import type { Instruction } from './instruction.ts';
import type { Block } from './sections.ts';

/** SPIR-V allows 1,023 levels, but the passes recurse, and a worker's stack holds about 400 nested switches. */
const MAX_NESTING = 300;

/** Control flow as a tree. A loop or a switch is known by the id of its header block. */
export type Region =
  | { kind: 'block'; block: Block }
  | { kind: 'if'; branch: Instruction; accept: Region[]; reject: Region[] }
  | { kind: 'loop'; header: Block; body: Region[]; continuing: Region[] }
  | { kind: 'switch'; header: Block; chains: Case[][] }
  | { kind: 'break' | 'continue'; branch: Instruction; header: Block };

/** In a chain, each case that reaches the end of its body falls through to the next. */
export interface Case {
  values: bigint[];
  isDefault: boolean;
  body: Region[];
}

interface Context {
  depth: number;
  /** The block that follows when this list of regions ends. */
  end?: number;
  loop?: { header: Block; merge: number; continueTarget: number; inContinuing: boolean };
  choice?: { header: Block; merge: number };
  /** Set while a case may fall through. Says whether a block begins another case. */
  fallsInto?: (id: number) => boolean;
}

/** Recovers the constructs of a function, and refuses control flow that is not structured. */
export function findStructure(graph: FlowGraph): Region[] {
  return new Structurer(graph).follow(graph.entry.label, graph.entry.label.id, { depth: 0 });
}

class Structurer {
  readonly #placed = new Set<Block>();

  constructor(private readonly graph: FlowGraph) {}

  /** All that runs from an edge until the context's end or a jump. */
  follow(branch: Instruction, target: number | undefined, context: Context, regions: Region[] = []): Region[] {
    if (context.depth > MAX_NESTING) branch.unsupported(`in control flow that is nested more than ${MAX_NESTING} deep`);
    while (target !== undefined && target !== context.end && !context.fallsInto?.(target)) {
      const jump = this.#jump(branch, target, context);
      if (jump) return [...regions, jump];
      const block = this.graph.block(branch, target);
      if (!this.graph.isReachable(block)) break;
      if (this.#placed.has(block)) branch.fail(`the branch to %${target} is not structured`);
      this.#placed.add(block);
      branch = block.terminator;
      target =
        block.merge?.op === 'OpLoopMerge'
          ? this.#loop(block, block.merge, context, regions)
          : this.#block(block, context, regions);
    }
    return regions;
  }

  #jump(branch: Instruction, target: number, { loop, choice }: Context): Region | undefined {
    if (target === choice?.merge) return { kind: 'break', branch, header: choice.header };
    if (target === loop?.merge) return { kind: 'break', branch, header: loop.header };
    if (target === loop?.continueTarget && !loop.inContinuing) return { kind: 'continue', branch, header: loop.header };
    return undefined;
  }

  /** Adds a block and the selection that it heads. Gives the block that comes next, if one does. */
  #block(block: Block, context: Context, regions: Region[]): number | undefined {
    const { terminator: branch } = block;
    const merge = block.merge?.op === 'OpSelectionMerge' ? this.#mergeTarget(block, block.merge) : undefined;
    const inner = { ...context, depth: context.depth + 1 };
    regions.push({ kind: 'block', block });
    if (branch.op === 'OpSwitch') {
      if (merge === undefined) return branch.fail('it needs an OpSelectionMerge');
      regions.push({ kind: 'switch', header: block, chains: this.#cases(block, merge, inner) });
      return merge;
    }
    if (branch.op !== 'OpBranchConditional') {
      block.merge?.require(merge === undefined, 'a conditional branch or a switch must follow it');
      if (context.loop?.inContinuing)
        branch.require(!branch.op.startsWith('OpReturn'), 'it is in a continue construct');
      if (branch.op !== 'OpBranch') return undefined;
      this.#checkContinuingExit(branch, context);
      return branch.word(0);
    }

    this.#checkContinuingExit(branch, context);
    const targets = branch.ids.slice(1);
    const pushIf = (arm: (target: number) => Region[]) =>
      regions.push({ kind: 'if', branch, accept: arm(nth(targets, 0)), reject: arm(nth(targets, 1)) });
    if (targets[0] === targets[1] && merge === undefined) return targets[0];
    if (merge !== undefined) {
      const arms = { ...inner, end: merge, fallsInto: undefined };
      if (targets[0] === targets[1]) this.follow(branch, targets[0], arms).forEach((region) => regions.push(region));
      else pushIf((target) => this.follow(branch, target, arms));
      return merge;
    }
    const jumping = targets.find((target) => target !== context.end && this.#jump(branch, target, context));
    if (jumping !== undefined) {
      pushIf((target) => (target === jumping ? this.follow(branch, target, context) : []));
      return targets.find((target) => target !== jumping);
    }
    const ends = targets.some((target) => target === context.end || context.fallsInto?.(target));
    branch.require(ends, 'it needs an OpSelectionMerge');
    pushIf((target) => this.follow(branch, target, inner));
    return undefined;
  }

  /** Only the last block of a continue construct may leave it: back to the header, and perhaps out of the loop. */
  #checkContinuingExit(branch: Instruction, { loop, end }: Context): void {
    if (!loop?.inContinuing) return;
    const header = loop.header.label.id;
    const targets = branch.op === 'OpBranch' ? branch.ids : branch.ids.slice(1);
    if (!targets.includes(header) && !targets.includes(loop.merge)) return;
    const isBackEdge = end === header && targets.includes(header);
    const isLast = isBackEdge && targets.every((target) => target === header || target === loop.merge);
    branch.require(isLast, 'only the back edge may leave a continue construct');
  }

  #mergeTarget(header: Block, merge: Instruction, index = 0): number {
    const target = this.graph.block(merge, merge.word(index));
    const dominated = !this.graph.isReachable(target) || this.graph.dominates(header, target);
    merge.require(dominated, `its block does not dominate %${target.label.id}`);
    merge.require(index > 0 || target !== header, 'a block cannot be its own merge block');
    return target.label.id;
  }

  #loop(header: Block, instruction: Instruction, context: Context, regions: Region[]): number {
    const { terminator: branch, label } = header;
    const [merge, continueTarget] = [this.#mergeTarget(header, instruction), this.#mergeTarget(header, instruction, 1)];
    instruction.require(merge !== continueTarget, 'its merge block cannot be its continue target');
    instruction.require(branch.op.startsWith('OpBranch'), 'a branch must follow it');
    const depth = context.depth + 1;
    const loop = { header, merge, continueTarget, inContinuing: false };
    const inBody = { depth, end: continueTarget, loop };
    const start: Region[] = [];
    const body = this.follow(branch, this.#block(header, inBody, start), inBody, start);
    const continuing = this.follow(branch, continueTarget, {
      depth,
      end: label.id,
      loop: { ...loop, inContinuing: true },
    });
    regions.push({ kind: 'loop', header, body, continuing });
    return merge;
  }

  #cases(header: Block, merge: number, context: Context): Case[][] {
    const { terminator: branch } = header;
    const cases = new Map<number, Case>([[branch.word(1), { values: [], isDefault: true, body: [] }]]);
    const step = (branch.words.length - 2) / (branch.ids.length - 2);
    const seen = new Set<bigint>();
    for (let i = 2; i < branch.words.length; i += step) {
      const value = BigInt(branch.word(i)) | (step === 3 ? BigInt(branch.word(i + 1)) << 32n : 0n);
      branch.require(!seen.has(value), `it has two cases for ${value}`);
      seen.add(value);
      remember(cases, branch.word(i + step - 1), () => ({ values: [], isDefault: false, body: [] })).values.push(value);
    }

    const inSwitch = { ...context, end: undefined, choice: { header, merge } };
    const next = new Map<Case, Case>();
    for (const [target, current] of cases) {
      const fallsInto = (id: number) => {
        const other = cases.get(id);
        if (!other || id === target || this.#jump(branch, id, inSwitch)) return false;
        branch.require((next.get(current) ?? other) === other, 'a case falls through to two others');
        next.set(current, other);
        return true;
      };
      current.body = this.follow(branch, target, { ...inSwitch, fallsInto });
    }

    const entered = new Set(next.values());
    branch.require(entered.size === next.size, 'two cases fall through to the same one');
    const chains = [...cases.values()]
      .filter((first) => !entered.has(first))
      .map((first) => {
        const chain = [first];
        for (let link = next.get(first); link; link = next.get(link)) chain.push(link);
        return chain;
      });
    branch.require(chains.flat().length === cases.size, 'its cases fall through in a circle');
    return chains;
  }
}
