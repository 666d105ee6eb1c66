import { nth } from '../lists.ts';
import type { Constant } from './constants.ts';
import type { Expression, Statement, Variable, VariableUse } from './program.ts';
import { BOOL, type Type } from './types.ts';

export function use(variable: Variable): VariableUse {
  return { kind: 'variable', type: variable.type, variable };
}

export function local(name: string, type: Type): VariableUse {
  return use({ name, type, space: 'function' });
}

export function assign(target: Expression, value: Expression, line?: number): Statement {
  return { kind: 'assign', target, value, line };
}

export function when(value: Expression, accept: Statement[], line?: number): Statement {
  return { kind: 'if', value, accept, reject: [], line };
}

export function operation(name: string, type: Type, ...operands: Expression[]): Expression {
  return { kind: 'operation', name, type, operands };
}

export function isConstant(expression: Expression): expression is Constant {
  return expression.kind === 'constant' || expression.kind === 'aggregate';
}

export function operandsOf(expression: Expression): readonly Expression[] {
  return 'operands' in expression ? expression.operands : [];
}

/** The variable that a place is a part of. */
export function rootOf(place: Expression): Variable | undefined {
  if (place.kind === 'variable') return place.variable;
  return place.kind === 'part' || place.kind === 'address' ? rootOf(nth(place.operands, 0)) : undefined;
}

/** Operands first. */
export function visitExpression(expression: Expression, visit: (node: Expression) => void): void {
  for (const operand of operandsOf(expression)) visitExpression(operand, visit);
  visit(expression);
}

/** Operands first. */
export function mapExpression(expression: Expression, map: (node: Expression) => Expression): Expression {
  if (!('operands' in expression)) return map(expression);
  return map({ ...expression, operands: expression.operands.map((operand) => mapExpression(operand, map)) });
}

export function someExpression(expression: Expression, test: (node: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => someExpression(operand, test));
}

/** Those of the statement itself, with the target last. */
export function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === 'assign') return [statement.value, statement.target];
  return 'value' in statement && statement.value ? [statement.value] : [];
}

export function bodiesOf(statement: Statement): Statement[][] {
  if (statement.kind === 'if') return [statement.accept, statement.reject];
  if (statement.kind === 'loop') return [statement.body, statement.continuing];
  return statement.kind === 'switch' ? statement.clauses.map(({ body }) => body) : [];
}

export function mapExpressions(statement: Statement, map: (expression: Expression) => Expression): Statement {
  if (statement.kind === 'assign') return { ...statement, value: map(statement.value), target: map(statement.target) };
  return 'value' in statement && statement.value ? { ...statement, value: map(statement.value) } : statement;
}

export function mapBodies(statement: Statement, map: (body: Statement[]) => Statement[]): Statement {
  switch (statement.kind) {
    case 'if':
      return { ...statement, accept: map(statement.accept), reject: map(statement.reject) };
    case 'loop':
      return { ...statement, body: map(statement.body), continuing: map(statement.continuing) };
    case 'switch':
      return { ...statement, clauses: statement.clauses.map((clause) => ({ ...clause, body: map(clause.body) })) };
    default:
      return statement;
  }
}

/** In the order of the text. */
export function visitStatements(body: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    for (const inner of bodiesOf(statement)) visitStatements(inner, visit);
  }
}

/** The variables that the statement itself assigns, or lends to a function. */
export function writtenBy(statement: Statement): Variable[] {
  const value = 'value' in statement ? statement.value : undefined;
  const lent = value?.kind === 'call' ? value.operands.filter(({ kind }) => kind === 'address') : [];
  const places = statement.kind === 'assign' ? [...lent, statement.target] : lent;
  return places.map(rootOf).filter((variable) => variable !== undefined);
}

/** Whether evaluating the node, its operands aside, changes anything. */
export function hasEffect(node: Expression): boolean {
  if (node.kind === 'site') return /(write|store|atomic|printf)$/.test(node.site.operation);
  return node.kind === 'shared-word' ? node.operation !== 'load' : node.kind === 'call' || node.kind === 'uniform-load';
}

const OPPOSITES = new Map(
  [
    ['OpIEqual', 'OpINotEqual'],
    ['OpULessThan', 'OpUGreaterThanEqual'],
    ['OpUGreaterThan', 'OpULessThanEqual'],
    ['OpSLessThan', 'OpSGreaterThanEqual'],
    ['OpSGreaterThan', 'OpSLessThanEqual'],
  ].flatMap(([a, b]) => [[a, b] as const, [b, a] as const]),
);

export function negate(condition: Expression): Expression {
  if (condition.kind === 'operation') {
    if (condition.name === 'OpLogicalNot') return nth(condition.operands, 0);
    const name = OPPOSITES.get(condition.name);
    if (name) return { ...condition, name };
  }
  return operation('OpLogicalNot', BOOL, condition);
}

/** The condition, if the statement is `if (condition) break` out of this label. */
export function exitCondition(statement: Statement | undefined, label: number): Expression | undefined {
  if (statement?.kind !== 'if' || statement.accept.length !== 1 || statement.reject.length > 0) return undefined;
  const only = nth(statement.accept, 0);
  return only.kind === 'break' && only.label === label ? statement.value : undefined;
}
