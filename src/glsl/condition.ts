import { fail } from './errors.ts';
import { MAX_NESTING } from './limits.ts';
import { isName, type Token } from './tokens.ts';

type Operators<F> = ReadonlyMap<string, F>;
type Binary = (a: number, b: number) => number | boolean;

const UNARY: Operators<(a: number) => number | boolean> = new Map(
  Object.entries({ '+': (a: number) => a, '-': (a: number) => -a, '~': (a: number) => ~a, '!': (a: number) => !a }),
);

/** From the loosest binding to the tightest. */
const LEVELS: Record<string, Binary>[] = [
  { '||': (a, b) => a !== 0 || b !== 0 },
  { '&&': (a, b) => a !== 0 && b !== 0 },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => a === b, '!=': (a, b) => a !== b },
  { '<': (a, b) => a < b, '>': (a, b) => a > b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b },
  { '<<': (a, b) => a << b, '>>': (a, b) => a >> b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': Math.imul, '/': (a, b) => a / b, '%': (a, b) => a % b },
];
const BINARY: Operators<{ level: number; apply: Binary }> = new Map(
  LEVELS.flatMap((operators, level) => Object.entries(operators).map(([text, apply]) => [text, { level, apply }])),
);

export function integerValue(text: string): number | undefined {
  const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)u?$/i.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits.replace(/^0(?=\d)/, '0o'));
}

/** The value of the expression of an `#if`, whose macros are expanded. */
export function evaluateCondition(tokens: readonly Token[], line: number): number {
  let at = 0;
  const unexpected = (text?: string) => fail(line, `unexpected ${text ? `'${text}'` : 'end'} in the condition`);

  // `live` is false where && or || has already decided, and dividing by zero is harmless.
  function operand(depth: number, live: boolean): number {
    if (depth > MAX_NESTING) fail(line, `the condition is nested more than ${MAX_NESTING} deep`);
    const text = tokens[at++]?.text ?? unexpected();
    const unary = UNARY.get(text);
    if (unary) return Number(unary(operand(depth + 1, live))) | 0;
    if (text !== '(') return isName(text) ? 0 : (integerValue(text) ?? unexpected(text)) | 0;
    const value = expression(0, depth + 1, live);
    if (tokens[at]?.text !== ')') unexpected(tokens[at]?.text);
    at++;
    return value;
  }

  function expression(level: number, depth: number, live: boolean): number {
    let left = operand(depth, live);
    for (;;) {
      const text = tokens[at]?.text ?? '';
      const operator = BINARY.get(text);
      if (!operator || operator.level < level) return left;
      at++;
      const decided = (text === '&&' && left === 0) || (text === '||' && left !== 0);
      const right = expression(operator.level + 1, depth, live && !decided);
      if (live && right === 0 && (text === '/' || text === '%')) fail(line, 'the condition divides by zero');
      left = Number(operator.apply(left, right)) | 0;
    }
  }

  const value = expression(0, 0, true);
  return at < tokens.length ? unexpected(tokens[at]?.text) : value;
}
