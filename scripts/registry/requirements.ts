import { EXTENSIONS, VERSIONS } from './scope.ts';

/** Alternatives, each a list of versions and extensions that are all needed. `[[]]` always holds. */
export type Alternatives = string[][];

export function both(left: Alternatives, right: Alternatives): Alternatives {
  return left.flatMap((a) => right.map((b) => [...new Set([...a, ...b])]));
}

/** Reads a `depends` expression, in which `+` and `,` have equal precedence. */
export function parseDepends(expression: string | undefined): Alternatives {
  const tokens = expression?.match(/[\w:]+|[(),+]/g) ?? [];
  const term = (): Alternatives => {
    const token = tokens.shift();
    if (token === '(') return sequence();
    const name = token?.replace(/^VK_(BASE|COMPUTE|GRAPHICS)_VERSION/, 'VK_VERSION');
    return name === undefined || name === 'VK_VERSION_1_0' ? [[]] : [[name]];
  };
  const sequence = (): Alternatives => {
    let result = term();
    for (let operator = tokens.shift(); operator && operator !== ')'; operator = tokens.shift()) {
      result = operator === '+' ? both(result, term()) : [...result, ...term()];
    }
    return result;
  };
  return sequence();
}

const offered = new Set([...VERSIONS, ...EXTENSIONS]);
const canBeMet = (needs: string[]) => needs.every((name) => offered.has(name));

export function isOffered(alternatives: Alternatives): boolean {
  return alternatives.some(canBeMet);
}

/** Keeps the alternatives that the library can meet, or else the first, which error messages name. */
export function toRequirement(alternatives: Alternatives): string {
  const kept = isOffered(alternatives) ? alternatives.filter(canBeMet) : alternatives.slice(0, 1);
  if (kept.some((needs) => needs.length === 0)) return '';
  return [...new Set(kept.map((needs) => needs.join('+')))].join(',');
}
