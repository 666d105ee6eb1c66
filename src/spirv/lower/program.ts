import type { Expression, Program, ProgramFunction, Variable } from '../ir/program.ts';
import { nth, remember } from '../lists.ts';
import { limitNesting } from '../passes/fit-to-wgsl.ts';
import { simplify } from '../passes/simplify.ts';
import type { Analysis } from '../read/analyse.ts';
import type { EntryPoint } from '../read/check/entry-points.ts';
import type { CheckedFunction } from '../read/check/functions.ts';
import { SEMANTICS } from '../read/check/scopes.ts';
import type { Definitions } from '../read/definitions.ts';
import type { Instruction } from '../read/instruction.ts';
import type { Site } from '../reflection.ts';
import type { Counters } from './builder.ts';
import { Context } from './context.ts';
import { FunctionLowering } from './control-flow.ts';
import { Globals } from './globals.ts';
import type { Pointer } from './pointers.ts';

/** One copy of a function, with what each of its SPIR-V parameters stands for. */
interface Copy {
  target: ProgramFunction;
  bindings: readonly (Expression | Pointer)[];
  callers: Set<ProgramFunction>;
}

/** Lowers an entry point and all that it calls. */
export class ProgramLowering {
  readonly ids: Definitions;
  readonly globals: Globals;
  readonly sites: Site[] = [];
  readonly counters: Counters = { statements: 0, labels: 0 };
  /** Whether any barrier or atomic orders buffer or tensor memory. If one does, every barrier will. */
  readonly ordersResources: boolean;
  readonly #copies = new Map<CheckedFunction, Map<string, Copy>>();
  readonly #identities = new Map<object, number>();

  constructor(
    private readonly analysis: Analysis,
    private readonly entry: EntryPoint,
  ) {
    this.ids = analysis.ids;
    this.globals = new Globals(this.ids, entry);
    this.ordersResources = entry.functions.some(({ blocks }) =>
      blocks.some(({ body }) => body.some((at) => ordersResources(this.ids, at))),
    );
  }

  functionCode(call: Instruction): CheckedFunction {
    return this.analysis.functions.get(call.word(0)) ?? call.fail('it does not call a function');
  }

  identify(thing: object): number {
    return remember(this.#identities, thing, () => this.#identities.size);
  }

  /** The copy of a function that `key` stands for. Its body is lowered later. */
  request(
    key: string,
    code: CheckedFunction,
    parameters: Variable[],
    bindings: Copy['bindings'],
    caller?: ProgramFunction,
  ) {
    const copy = remember(
      remember(this.#copies, code, () => new Map<string, Copy>()),
      key,
      (): Copy => {
        // glslang adds the parameter types to a name, after a parenthesis.
        const name = this.ids.annotations.name(code.header.id).replace(/\(.*/s, '');
        const { line } = code.header;
        const target = {
          name,
          line,
          result: code.type.result,
          parameters,
          builtIns: new Set<Variable>(),
          synchronises: false,
          body: [],
        };
        return { target, bindings, callers: new Set() };
      },
    );
    if (caller) copy.callers.add(caller);
    return copy.target;
  }

  lower(): Program {
    const { main, functions } = this.entry;
    this.request('', main, [], []);
    const copiesOf = (code: CheckedFunction) => [...(this.#copies.get(code)?.values() ?? [])];
    for (const code of functions.toReversed()) for (const copy of copiesOf(code)) this.#lowerCopy(code, copy);

    const calleesFirst = functions.flatMap(copiesOf);
    for (const { target, callers } of calleesFirst) {
      for (const caller of callers) {
        caller.synchronises ||= target.synchronises;
        for (const builtIn of target.builtIns) caller.builtIns.add(builtIn);
      }
    }
    return { functions: calleesFirst.map(({ target }) => target), globals: this.globals.variables };
  }

  #lowerCopy(code: CheckedFunction, { target, bindings }: Copy): void {
    const context = new Context(this, target, code.header);
    context.spend(code.blocks.length + bindings.length);
    for (const { type } of [...target.parameters, { type: target.result }]) context.checkSize(type);
    code.parameters.forEach(({ id }, index) => {
      const binding = nth(bindings, index);
      context.results.set(id, binding);
      const variable =
        binding.kind === 'pointer' && binding.root.kind === 'variable' ? binding.root.variable : undefined;
      if (variable?.space === 'built-in') target.builtIns.add(variable);
    });
    const body = context.nest(() => new FunctionLowering(context, code).lower(code.regions));
    target.body = simplify(code === this.entry.main ? [...this.globals.initialisers, ...body] : body);
    target.body = limitNesting(target);
  }
}

function ordersResources(ids: Definitions, at: Instruction): boolean {
  const position =
    at.op === 'OpMemoryBarrier' ? 1 : at.op === 'OpControlBarrier' || at.op.startsWith('OpAtomic') ? 2 : 0;
  return position > 0 && (ids.integer(at, at.word(position)) & (SEMANTICS.uniformMemory | SEMANTICS.imageMemory)) !== 0;
}
