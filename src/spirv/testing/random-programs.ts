/**
 * Seeded random compute shaders, each written twice: as GLSL, and as JavaScript that serves as its reference. Their
 * barriers are valid, but lie under conditions that come from a buffer, which WGSL cannot prove uniform.
 */
export const INVOCATIONS = 8;
/** One word that all invocations read, and then one for each. */
export const INPUT_WORDS = 1 + INVOCATIONS;

interface Both {
  glsl: string;
  js: string;
}

function both(strings: TemplateStringsArray, ...parts: (Both | string | number)[]): Both {
  const render = (language) => String.raw({ raw: strings }, ...parts.map((part) => part[language] ?? part));
  return { glsl: render('glsl'), js: render('js') };
}

const either = (glsl: Both, js: Both): Both => ({ glsl: glsl.glsl, js: js.js });
const join = (parts: Both[]): Both => parts.reduce((all, part) => both`${all}\n${part}`, both``);
const UINT = { glsl: 'uint', js: 'let' };

interface Scope {
  depth: number;
  /** Whether all invocations get here together. */
  together: boolean;
  jumps: string[];
  callees: { name: string; together: boolean }[];
}

export class Generator {
  #state: number;
  #names = 0;
  /** How many more statements of a function may hold others. */
  #budget = 0;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<T>(choices: T[]): T {
    return choices[this.below(choices.length)];
  }

  /** `u` and `w` are the same in all invocations; the rest are not. */
  place(uniform: boolean): Both {
    if (uniform) return both`${this.pick(['u', 'w'])}`;
    const index = both`${this.pick(['a', 'b', 'u'])} & 3`;
    return this.pick([
      both`a`,
      both`b`,
      both`a`,
      both`b`,
      both`own`,
      both`list[${index}]`,
      both`list[${this.below(4)}]`,
    ]);
  }

  value(uniform: boolean, depth = 2): Both {
    if (depth === 0 || this.below(4) === 0) {
      const number = 1 + this.below(97);
      return this.below(4) ? this.place(uniform || this.below(4) === 0) : either(both`${number}u`, both`${number}`);
    }
    const [left, right] = [this.value(uniform, depth - 1), this.value(uniform, depth - 1)];
    const operator = this.pick(['+', '-', '^', '*', '+', '?']);
    if (operator === '?') return both`(${this.condition(uniform, 0)} ? ${left} : ${right})`;
    const js = operator === '*' ? both`Math.imul(${left}, ${right})` : both`(${left} ${operator} ${right})`;
    return either(both`(${left} ${operator} ${right})`, both`(${js} >>> 0)`);
  }

  condition(uniform: boolean, depth = 1): Both {
    const test = both`${this.value(uniform, depth)} % ${this.pick([3, 5, 7])} ${this.pick(['== 0', '< 2', '!= 1'])}`;
    return depth && this.below(4) === 0 ? both`${test} ${this.pick(['&&', '||'])} ${this.condition(uniform, 0)}` : test;
  }

  assignment(uniform: boolean): Both {
    const [place, value] = [this.place(uniform), this.value(uniform)];
    if (this.below(6) === 0) return both`{ ${UINT} swap = ${uniform ? 'u; u = w; w' : 'a; a = b; b'} = swap; }`;
    return either(both`${place} = ${place} * 3 + ${value};`, both`${place} = (${place} * 3 + ${value}) >>> 0;`);
  }

  block(scope: Scope, extra = 3): Both {
    const statements = Array.from({ length: 1 + this.below(extra) }, () => this.statement(scope));
    if (scope.depth > 0 && scope.jumps.length > 0 && this.below(5) === 0)
      statements.push(both`${this.pick(scope.jumps)}`);
    return join(statements);
  }

  statement(scope: Scope): Both {
    const uniform = scope.together && this.below(3) > 0;
    // Invocations that part must meet again, so they cannot jump out of where they parted.
    const inner = {
      ...scope,
      depth: scope.depth + 1,
      together: uniform,
      jumps: scope.together && !uniform ? [] : scope.jumps,
    };
    switch (this.below(scope.depth < 4 && this.#budget-- > 0 ? 10 : 4)) {
      case 0:
        return scope.together ? this.exchange() : this.assignment(false);
      case 1:
        return this.call(scope);
      case 4:
      case 5:
        return both`if (${this.condition(uniform)}) {${this.block(inner)}} ${this.below(2) ? both`else {${this.block(inner)}}` : ''}`;
      case 6:
      case 7:
        return this.loop(inner);
      case 8:
        return this.choice(inner);
      case 9:
        return inner.jumps.length
          ? both`if (${this.condition(uniform)}) { ${this.pick(inner.jumps)} }`
          : this.assignment(false);
      default:
        return this.assignment(uniform);
    }
  }

  exchange(): Both {
    const barrier = either(both`barrier();`, both`yield;`);
    return both`board[id] = a; ${barrier} a = board[(id + ${1 + this.below(7)}) % ${INVOCATIONS}]; ${barrier}`;
  }

  call({ callees, together }: Scope): Both {
    const allowed = callees.filter((callee) => together || !callee.together);
    if (allowed.length === 0) return this.assignment(false);
    const { name } = this.pick(allowed);
    return either(both`b = ${name}(a, b, u);`, both`[b, a] = yield* ${name}(a, b, u);`);
  }

  loop(scope: Scope): Both {
    const counter = `i${this.#names++}`;
    const limit = both`${this.place(scope.together)} % 3 + 1`;
    const jumps = ['break;', 'continue;', ...scope.jumps.filter((jump) => jump.startsWith('{'))];
    const rest = scope.together ? both`if (${this.condition(false)}) { continue; } ${this.assignment(false)}` : both``;
    const body = both`{${this.block({ ...scope, jumps })} ${this.below(3) ? '' : rest}}`;
    return this.pick([
      both`for (${UINT} ${counter} = 0; ${counter} < ${limit}; ${counter}++) ${body}`,
      both`for (${UINT} ${counter} = 0; ${counter} < 2; ${counter}++) { list[${counter}] = list[${counter} + 1]; ${body} }`,
      both`{ ${UINT} ${counter} = 0; do ${body} while (++${counter} < ${limit}); }`,
      both`{ ${UINT} ${counter} = 0; while (true) { if (${counter}++ >= ${limit}) break; ${body} } }`,
    ]);
  }

  choice(scope: Scope): Both {
    const labels = ['case 0:', 'case 1: case 4:', 'case 2:'];
    labels.splice(this.below(4), 0, this.below(4) ? 'default:' : 'case 3:');
    const inner = { ...scope, jumps: [...scope.jumps, 'break;'] };
    const cases = labels.map((label) => both`${label} {${this.block(inner, 2)}} ${this.below(2) ? 'break;' : ''}`);
    return both`switch (${this.value(scope.together, 1)} % 6) {${join(cases)}}`;
  }

  /** `end` is what the function does to return. */
  body(scope: Omit<Scope, 'depth' | 'jumps'>, end: string): Both {
    this.#budget = 8;
    const list = either(both`uint list[4] = uint[](a, b, u, 7);`, both`let list = [a, b, u, 7];`);
    return both`${list} ${UINT} w = u % 11; ${this.block({ ...scope, depth: 0, jumps: [`{ ${end} }`] }, 5)} ${end}`;
  }
}

export function randomProgram(seed: number) {
  const generator = new Generator(Math.imul(seed, 0x9e3779b1));
  const callees = [];
  const functions = [false, generator.below(2) === 0].map((together, index) => {
    const name = `step${index}`;
    const body = generator.body({ together, callees }, 'RETURN');
    callees.push({ name, together });
    return either(
      both`uint ${name}(inout uint a, uint b, uint u) {${body}}`,
      both`function* ${name}(a, b, u) {${body}}`,
    );
  });
  const start = both`${UINT} a = data[1 + id], b = id, u = data[0];`;
  const main = both`${start} ${generator.body({ together: seed % 3 !== 0, callees }, 'FINISH')}`;
  const hash = 'b ^ own ^ list[0] ^ list[1] ^ list[2] ^ list[3] ^ w';
  const finish = `data[${INPUT_WORDS} + id] = a + (${hash}); return;`;

  const source = `layout(local_size_x = ${INVOCATIONS}) in; shared uint board[${INVOCATIONS}]; uint own = 5;
    #define id gl_LocalInvocationIndex
    ${join(functions).glsl.replaceAll('RETURN', `return ${hash};`)}
    void main() {${main.glsl.replaceAll('FINISH', finish)}}`;
  const invocation = new Function(
    'data',
    'board',
    'id',
    `let own = 5; ${join(functions).js.replaceAll('RETURN', `return [(${hash}) >>> 0, a];`)}
    return (function* () {${main.js.replaceAll('FINISH', finish)}})();`,
  );

  const input = Array.from({ length: INPUT_WORDS + INVOCATIONS }, () => generator.below(2 ** 32));
  const [data, board] = [Uint32Array.from(input), new Uint32Array(INVOCATIONS)];
  let running = Array.from({ length: INVOCATIONS }, (_, id) => invocation(data, board, id));
  while (running.length > 0) running = running.filter((steps) => !steps.next().done);
  return { source, input, expected: [...data] };
}
