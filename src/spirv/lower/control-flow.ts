import { scalarConstant, u32 } from '../ir/constants.ts';
import type { Clause, Expression } from '../ir/program.ts';
import { assign, when } from '../ir/trees.ts';
import { asNumeric, BOOL, widthOf, U32 } from '../ir/types.ts';
import { nth, remember } from '../lists.ts';
import { MAX_LOOP_DEPTH } from '../passes/fit-to-wgsl.ts';
import type { CheckedFunction } from '../read/check/functions.ts';
import type { Instruction } from '../read/instruction.ts';
import type { Block } from '../read/sections.ts';
import type { Case, Region } from '../read/structure.ts';
import { ARITHMETIC, lowerOperation } from './arithmetic.ts';
import { lowerCall } from './calls.ts';
import { COMPOSITES } from './composites.ts';
import type { Context, Lower } from './context.ts';
import { IMAGES } from './images.ts';
import { MATRICES } from './matrices.ts';
import { MEMORY } from './memory.ts';
import { SYNCHRONISATION } from './synchronisation.ts';
import { TENSORS } from './tensors.ts';

const LOWERINGS: ReadonlyMap<string, Lower> = new Map(
  [ARITHMETIC, COMPOSITES, IMAGES, MATRICES, MEMORY, SYNCHRONISATION, TENSORS, { OpFunctionCall: lowerCall }].flatMap(
    (family) => Object.entries(family),
  ),
);

/** Turns a function's regions into statements, and its phis into variables. */
export class FunctionLowering {
  readonly #labels = new Map<Block, number>();
  readonly #phis = new Map<Instruction, Expression>();
  /** For each block's id, the phis that it gives values to. */
  readonly #copies = new Map<number, { phi: Instruction; source: number }[]>();
  #loopDepth = 0;

  constructor(
    private readonly context: Context,
    private readonly code: CheckedFunction,
  ) {
    for (const phi of code.blocks.flatMap(({ phis }) => phis)) {
      for (let i = 0; i < phi.words.length; i += 2) {
        remember(this.#copies, phi.word(i + 1), () => []).push({ phi, source: phi.word(i) });
      }
    }
  }

  lower(regions: readonly Region[]): void {
    const { context } = this;
    const nest = (inner: readonly Region[]) => context.nest(() => this.lower(inner));
    for (const region of regions) {
      if (region.kind === 'block') {
        this.#block(region.block);
      } else if (region.kind === 'if') {
        const { branch, accept, reject } = region;
        const value = context.value(branch.word(0));
        context.emit({ kind: 'if', value, accept: nest(accept), reject: nest(reject), line: branch.line });
      } else if (region.kind === 'loop') {
        const { header, body, continuing } = region;
        const line = header.merge?.line;
        if (++this.#loopDepth > MAX_LOOP_DEPTH) header.merge?.unsupported(`inside ${MAX_LOOP_DEPTH} other loops`);
        context.emit({
          kind: 'loop',
          label: this.#label(header),
          body: nest(body),
          continuing: nest(continuing),
          line,
        });
        this.#loopDepth--;
      } else if (region.kind === 'switch') {
        this.#switch(region.header, region.chains);
      } else {
        context.emit({ kind: region.kind, label: this.#label(region.header), line: region.branch.line });
      }
    }
  }

  #label(header: Block): number {
    return remember(this.#labels, header, () => this.context.label());
  }

  #phi(at: Instruction): Expression {
    const { context } = this;
    const name = context.ids.annotations.name(at.id);
    return remember(this.#phis, at, () => context.local(name, context.ids.resultType(at)));
  }

  /**
   * Phis are assigned before a branch, whichever way it goes. That spoils no value still in use, unless the branch
   * chooses between a back edge and leaving the loop: only there do uses need a copy.
   */
  #block(block: Block): void {
    const { context } = this;
    const { graph } = this.code;
    const mayLeave = (from: Block) =>
      from.terminator.op !== 'OpBranch' && graph.isReachable(from) && graph.dominates(block, from);
    const needsCopies = block.phis.length > 0 && graph.predecessors(block).some(mayLeave);
    for (const at of block.phis) {
      context.at = at;
      context.results.set(at.id, needsCopies ? context.define(this.#phi(at)) : this.#phi(at));
    }
    for (const at of block.body) this.#instruction(at);

    const at = (context.at = block.terminator);
    context.spend(1);
    const copies = this.#copies.get(block.label.id) ?? [];
    const sources = copies.map(({ source }) => context.define(context.value(source)));
    const assignments = copies.map(({ phi }, index) => ({ phi, value: nth(sources, index) }));
    // A counter goes last, where it can become the step of a `for`.
    const steps = copies.map(({ phi, source }) => this.#isStep(phi, source));
    for (const last of [false, true]) {
      for (const [index, { phi, value }] of assignments.entries()) {
        if (steps[index] === last) context.emit(assign(this.#phi(phi), value));
      }
    }
    if (at.op === 'OpReturn') context.emit({ kind: 'return' });
    if (at.op === 'OpReturnValue') context.emit({ kind: 'return', value: context.operand(0) });
  }

  #isStep(phi: Instruction, source: number): boolean {
    const { ids } = this.context;
    const { op, words } = ids.definition(phi, source);
    return (op === 'OpIAdd' || op === 'OpISub') && words[0] === phi.id && ids.constants.has(nth(words, 1));
  }

  #instruction(at: Instruction): void {
    const { context } = this;
    context.at = at;
    context.spend(1);
    const result = (LOWERINGS.get(at.name) ?? lowerOperation)(context, at);
    if (!result) return;
    const name = context.ids.annotations.name(at.id);
    if (name && result.kind === 'variable' && result.variable.space === 'temporary') result.variable.name = name;
    const isMarked = result.kind === 'pointer' && context.isNonUniform(at.id);
    context.results.set(at.id, isMarked ? { ...result, nonUniform: true } : result);
  }

  #switch(header: Block, chains: readonly Case[][]): void {
    const { context } = this;
    const at = header.terminator;
    const label = this.#label(header);
    const { selector, valuesOf } = this.#selector(chains.flat());
    const clauses = chains.map((chain): Clause => ({
      values: chain.flatMap(valuesOf),
      isDefault: chain.some(({ isDefault }) => isDefault),
      body: context.nest(() => {
        context.at = at;
        this.#chain(chain, selector, valuesOf);
      }),
    }));
    context.emit({ kind: 'switch', label, value: selector, clauses, line: at.line });
  }

  /** WGSL switches on 32 bits: a narrower selector becomes its bits, and a wider one the number of its case. */
  #selector(cases: readonly Case[]): { selector: Expression; valuesOf: (item: Case) => bigint[] } {
    const { context } = this;
    const value = context.define(context.operand(0), 'selector');
    const type = asNumeric(value.type);
    const width = widthOf(type);
    if (width <= 32) {
      const valuesOf = ({ values }: Case) => values.map((bits) => BigInt.asUintN(width, bits));
      const all = cases.flatMap(valuesOf);
      context.at.require(new Set(all).size === all.length, 'it has two cases for one value');
      return { selector: width === 32 ? value : context.toBits(value), valuesOf };
    }
    const numbers = new Map(cases.map((item, index) => [item, index + 1]));
    let selector: Expression = u32(0);
    for (const [{ values }, number] of numbers) {
      for (const bits of values) {
        const matches = context.operation('OpIEqual', BOOL, [value, scalarConstant(type, bits)]);
        selector = context.operation('OpSelect', U32, [matches, u32(number), selector]);
      }
    }
    return { selector, valuesOf: (item) => [BigInt(numbers.get(item) ?? 0)] };
  }

  /** Cases that fall through share a clause, in which each but the last runs if it or an earlier one was chosen. */
  #chain(chain: readonly Case[], selector: Expression, valuesOf: (item: Case) => bigint[]): void {
    const { context } = this;
    const compare = (name: string, bits: bigint) =>
      context.operation(name, BOOL, [selector, scalarConstant(asNumeric(selector.type), bits)]);
    const join = (name: string, terms: Expression[]) =>
      terms.reduce((all, term) => context.operation(name, BOOL, [all, term]));
    let entered: Expression[] = [];
    for (const [index, item] of chain.entries()) {
      if (index === chain.length - 1) return this.lower(item.body);
      const later = () => chain.slice(index + 1).flatMap(valuesOf);
      const chosen = item.isDefault
        ? join(
            'OpLogicalAnd',
            later().map((bits) => compare('OpINotEqual', bits)),
          )
        : join('OpLogicalOr', [...entered, ...valuesOf(item).map((bits) => compare('OpIEqual', bits))]);
      entered = [chosen];
      const { line } = context.at;
      context.emit(
        when(
          chosen,
          context.nest(() => this.lower(item.body)),
          line,
        ),
      );
    }
  }
}
