import type { Expression, Label, ProgramFunction, Statement, Variable } from '../ir/program.ts';
import { bodiesOf, operandsOf, rootOf } from '../ir/trees.ts';
import { nth, remember } from '../lists.ts';
import type { Site } from '../reflection.ts';

/** A value or a point of control flow, which may differ between invocations if any of its sources may. */
class Node {
  varies = false;
  readonly #dependents: Node[] = [];

  dependOn(source: Node): this {
    if (source.varies) this.#spread();
    else source.#dependents.push(this);
    return this;
  }

  static varying(): Node {
    return Object.assign(new Node(), { varies: true });
  }

  #spread(): void {
    const pending: Node[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.varies) continue;
      node.varies = true;
      for (const dependent of node.#dependents) pending.push(dependent);
    }
  }
}

const RETURN: Label = -1;

export interface Uniformity {
  /** Whether WGSL is sure to accept every barrier as it stands. */
  accepted: boolean;
  /** How many of the entry point's first statements are accepted whatever is done to the other code. */
  settledStatements: number;
}

/**
 * A coarser form of WGSL's uniformity analysis: all that it finds uniform, WGSL does too. It has one node for each
 * variable, parameter and result, where WGSL follows each assignment and each call apart.
 */
export function analyseUniformity(
  functions: readonly ProgramFunction[],
  isUniform: (site: Site) => boolean,
): Uniformity {
  const analysis = new Analysis(isUniform);
  let unsettled: Node[] = [];
  for (const code of functions) unsettled = analysis.function(code);
  const first = unsettled.findIndex(({ varies }) => varies);
  return { accepted: !analysis.anyBarrier.varies, settledStatements: first < 0 ? unsettled.length : first };
}

class Analysis {
  readonly anyBarrier = new Node();
  readonly #varying = Node.varying();
  readonly #nodes = new Map<Variable | ProgramFunction, Node>();
  #result = new Node();
  #unsettled = new Node();

  constructor(private readonly isUniform: (site: Site) => boolean) {}

  /** Gives a node for each statement of the body, which varies if that statement is not settled. */
  function(code: ProgramFunction): Node[] {
    this.#result = this.#node(code);
    let control = new Node();
    return code.body.map((statement) => {
      this.#unsettled = new Node();
      control = this.#statement(statement, control, new Set());
      return this.#unsettled.dependOn(control);
    });
  }

  #node(key: Variable | ProgramFunction): Node {
    return remember(this.#nodes, key, () => new Node());
  }

  #variable(variable: Variable): Node {
    const { space, name } = variable;
    const isSameForAll = name === 'workgroup_id' || name === 'num_workgroups';
    const varies = space === 'private' || space === 'workgroup' || (space === 'built-in' && !isSameForAll);
    return varies ? this.#varying : this.#node(variable);
  }

  #flow(expression: Expression, into: Node, control: Node): void {
    if (expression.kind === 'variable') into.dependOn(this.#variable(expression.variable));
    else if (expression.kind === 'call') return this.#call(expression, into, control);
    else if (expression.kind === 'shared-word' || (expression.kind === 'site' && !this.isUniform(expression.site))) {
      into.dependOn(this.#varying);
    }
    for (const operand of operandsOf(expression)) this.#flow(operand, into, control);
  }

  #call({ callee, operands }: Expression & { kind: 'call' }, into: Node, control: Node): void {
    into.dependOn(this.#node(callee));
    operands.forEach((operand, index) => {
      const parameter = this.#node(nth(callee.parameters, index));
      this.#flow(operand, parameter, control);
      const lent = operand.kind === 'address' ? rootOf(operand) : undefined;
      if (lent) this.#node(lent).dependOn(parameter).dependOn(control);
    });
    if (!callee.synchronises) return;
    this.anyBarrier.dependOn(control);
    this.#unsettled.dependOn(this.#varying);
  }

  #list(body: readonly Statement[], control: Node, exits: Set<Label>): Node {
    return body.reduce((current, statement) => this.#statement(statement, current, exits), control);
  }

  /** Gives the control flow after the statement, and adds to `exits` the labels that it may jump to. */
  #statement(statement: Statement, control: Node, exits: Set<Label>): Node {
    switch (statement.kind) {
      case 'assign': {
        const root = rootOf(statement.target);
        const target = (root ? this.#variable(root) : new Node()).dependOn(control);
        this.#flow(statement.value, target, control);
        this.#flow(statement.target, target, control);
        return control;
      }
      case 'evaluate':
        this.#flow(statement.value, new Node(), control);
        return control;
      case 'barrier':
        this.anyBarrier.dependOn(control);
        this.#unsettled.dependOn(control);
        return control;
      case 'return':
        if (statement.value) this.#flow(statement.value, this.#result.dependOn(control), control);
        exits.add(RETURN);
        return control;
      case 'break':
      case 'continue':
        exits.add(statement.label);
        return control;
      default:
        return this.#construct(statement, control, exits);
    }
  }

  /** Invocations come together again after a construct only if nothing jumps out of it. */
  #construct(statement: Statement & { kind: 'if' | 'switch' | 'loop' }, control: Node, exits: Set<Label>): Node {
    const inside = new Node().dependOn(control);
    const own = new Set<Label>();
    let after = inside;
    if (statement.kind === 'loop') {
      inside.dependOn(this.#list(statement.continuing, this.#list(statement.body, inside, own), own));
    } else {
      this.#flow(statement.value, inside, control);
      after = bodiesOf(statement).reduce((join, body) => join.dependOn(this.#list(body, inside, own)), new Node());
    }
    if (statement.kind !== 'if') own.delete(statement.label);
    for (const label of own) exits.add(label);
    return own.size > 0 ? after : control;
  }
}
