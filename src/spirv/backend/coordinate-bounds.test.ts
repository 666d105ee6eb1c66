import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileGlsl } from '../../glsl/index.ts';
import { readModule, specialize } from '../index.ts';
import { exactly } from './bounds.ts';
import { boundCoordinates } from './coordinate-bounds.ts';

const SIZE = 12;
const INVOCATIONS = 8;

/** The bounds at each `WRITE(coordinate)`, by line. `id` is from 0 to 7, and `size` is 12. */
async function boundsIn(main, functions = '') {
  const code = await compileGlsl(`#version 460
    #extension GL_ARM_tensors : require
    #define WRITE(at) tensorWriteARM(t, uint[](at), 1u)
    layout(binding = 0) uniform tensorARM<uint, 1> t;
    layout(local_size_x = 4) in;
    void bump(inout uint x) { x += 3; } ${functions}
    void main() { uint id = gl_GlobalInvocationID.x, size = tensorSizeARM(t, 0), a = 0, b = 4;
    ${main} }`);
  const shader = specialize(readModule(code), 'main', new Map());
  const found = boundCoordinates(shader, { groups: [2, 1, 1], size: () => exactly(SIZE) });
  return new Map([...found].map(([{ line }, [bounds]]) => [line - 8, bounds]));
}

test.each([
  ['WRITE(id);', 7, 1],
  ['WRITE(4 * id + 8);', 36, 4],
  ['for (uint k = 0; k < size; k += 4) WRITE(k);', 8, 4],
  ['for (int k = 0; k < int(size); k++) WRITE(uint(k));', 11, 1],
  ['uint x = id * 5; if (x >= size) return; WRITE(x);', 11, 1],
  ['uvec2 at = uvec2(id * 5, id * 7); if (at.y < 20) WRITE(at.y);', 19, 1],
  ['WRITE(id - 1);', 2 ** 32 - 1, 1],
  ['bump(a); WRITE(a);', 2 ** 32 - 1, 1],
])('%s', async (main, most, multipleOf) => {
  expect((await boundsIn(main)).get(0)).toMatchObject({ most, multipleOf });
});

// Each piece is a pair: GLSL, and JavaScript that does the same.
const both = (text) => [text, text];
const OPERATORS = [
  ...['+', '-', '&', '|'].map((op) => (x, y) => [`(${x[0]} ${op} ${y[0]})`, `((${x[1]} ${op} ${y[1]}) >>> 0)`]),
  (x, y) => [`(${x[0]} * ${y[0]})`, `(Math.imul(${x[1]}, ${y[1]}) >>> 0)`],
  (x, y) => [`(${x[0]} / max(${y[0]}, 1u))`, `Math.floor(${x[1]} / Math.max(${y[1]}, 1))`],
  (x, y) => [`(${x[0]} % max(${y[0]}, 1u))`, `(${x[1]} % Math.max(${y[1]}, 1))`],
  (x, y) => [`(${x[0]} << (${y[0]} & 31u))`, `((${x[1]} << ${y[1]}) >>> 0)`],
  (x, y) => [`(${x[0]} >> (${y[0]} & 31u))`, `(${x[1]} >>> ${y[1]})`],
  (x, y) => [`uint(int(${x[0]}) >> (${y[0]} & 31u))`, `((${x[1]} >> ${y[1]}) >>> 0)`],
  (x, y) => [`min(${x[0]}, ${y[0]})`, `Math.min(${x[1]}, ${y[1]})`],
  (x, y) => [`uint(max(int(${x[0]}), int(${y[0]})))`, `(Math.max(${x[1]} | 0, ${y[1]} | 0) >>> 0)`],
];
const variable = fc.constantFrom('a', 'b');
const leaf = fc.oneof(
  fc.constantFrom('a', 'b', 'id', 'size').map(both),
  fc.constantFrom(0, 1, 2, 4, 7, 2 ** 31, 2 ** 32 - 4).map((value) => [`${value}u`, `${value}`]),
);
const combine = (part) => fc.tuple(fc.constantFrom(...OPERATORS), part, leaf).map(([apply, x, y]) => apply(x, y));
const value = fc.oneof(leaf, combine(leaf), combine(combine(leaf)));
const comparison = fc
  .tuple(leaf, fc.constantFrom('<', '<=', '>', '>='), leaf, fc.boolean())
  .map(([x, op, y, signed]) =>
    signed
      ? [`int(${x[0]}) ${op} int(${y[0]})`, `(${x[1]} | 0) ${op} (${y[1]} | 0)`]
      : [0, 1].map((i) => `${x[i]} ${op} ${y[i]}`),
  );
const shape = (make, ...parts) =>
  fc.tuple(...parts).map((made) => [0, 1].map((i) => make(...made.map((part) => part[i]))));
const condition = fc.oneof(
  comparison,
  shape((x, op, y) => `${x} ${op} ${y}`, comparison, fc.constantFrom('&&', '||').map(both), comparison),
);

function block(depth, isInLoop) {
  const simple = [
    shape((name, to) => `${name} = ${to};`, variable.map(both), value),
    shape((at) => `\nWRITE(${at});`, fc.oneof(variable.map(both), value)),
    variable.map((name) => [`bump(${name});`, `${name} = (${name} + 3) >>> 0;`]),
    shape(
      (test, jump) => `if (${test}) ${jump};`,
      condition,
      fc.constantFrom('return', ...(isInLoop ? ['break', 'continue'] : [])).map(both),
    ),
  ];
  const nested = () => {
    const [inner, body] = [block(depth - 1, isInLoop), block(depth - 1, true)];
    const step = fc
      .tuple(variable, leaf)
      .map(([name, by]) => [`${name} += ${by[0]}`, `${name} = (${name} + ${by[1]}) >>> 0, spend()`]);
    return [
      shape((test, yes, no) => `if (${test}) { ${yes} } else { ${no} }`, condition, inner, inner),
      shape((test, next, inside) => `for (; ${test}; ${next}) { ${inside} }`, condition, step, body),
      shape((on, one, other) => `switch (${on}) { case 1: ${one} default: ${other} break; }`, value, inner, inner),
    ];
  };
  const statement = fc.oneof(...simple, ...(depth > 0 ? nested() : []));
  return fc
    .array(statement, { minLength: 1, maxLength: 4 })
    .map((all) => [0, 1].map((i) => all.map((one) => one[i]).join(' ')));
}

test('no run of a random program leaves the bounds', async () => {
  let bounded = 0;
  const property = fc.asyncProperty(block(2, false), async ([glsl, script]) => {
    const bounds = await boundsIn(glsl);
    const lines = script.split('\n').map((text, line) => text.replace('WRITE(', `write(${line}, `));
    const run = new Function('id', 'size', 'write', 'spend', `let a = 0, b = 4; ${lines.join('\n')}`);
    const written = [];
    for (let id = 0; id < INVOCATIONS; id++) {
      let fuel = 100;
      const spend = () => {
        if (fuel-- === 0) throw new RangeError('The loop may never end.');
      };
      try {
        run(id, SIZE, (line, at) => written.push([line, at]), spend);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    bounded += [...bounds.values()].filter(({ most }) => most < 100).length;
    const escapes = ([line, at]) => {
      const { least, most, multipleOf } = bounds.get(line);
      return at < least || at > most || at % multipleOf !== 0;
    };
    expect(written.filter(escapes)).toEqual([]);
  });
  await fc.assert(property, { seed: 11, numRuns: 150 });
  expect(bounded).toBeGreaterThan(50);
}, 60_000);
