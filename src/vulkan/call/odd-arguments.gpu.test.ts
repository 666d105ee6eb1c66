import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commandSchema, isHandle, structNameOf, structSchema } from '../../registry/index.ts';
import { CASES_BY_FILE } from '../testing/all-cases.ts';
import { openScene } from '../testing/scene.ts';

const OWN_ERRORS = ['ArgumentError', 'ResultError', 'StallError', 'UnsupportedError', 'ValidationError'];
const ODD_VALUES = [
  ...[null, 0, 1, 2, 3, 255, -1, 0.5, NaN, 2 ** 31, 2 ** 32 - 1, 2n ** 63n - 1n, 2n ** 64n - 1n, true],
  ...['', 'constructor', 'VK_WHOLE_SIZE', Symbol('odd'), Math.abs, Object.create(null), new Uint8Array(3)],
  ...[[], [null], [0, 0, 0], [{}], [[]], Array(2), {}],
];
const AN_EXTENSION = Symbol('a struct that may be chained here');

/** A copy of `given` in which one member, found by following `turns`, is `odd`. */
function spoil(given, { fields, extendedBy = [] }, [turn, ...turns], odd) {
  const { name, kind, type } = fields[turn % fields.length];
  const inner = [given[name]].flat()[0];
  const innerType = kind === 'pNext' ? structNameOf(inner?.sType) : kind === 'struct' && type;
  if (innerType && inner && turns.length > 0) {
    const spoilt = spoil(inner, structSchema(innerType), turns, odd);
    return { ...given, [name]: Array.isArray(given[name]) ? given[name].with(0, spoilt) : spoilt };
  }
  if (odd !== AN_EXTENSION) return { ...given, [name]: odd };
  return extendedBy.length > 0 ? { ...given, pNext: [{ sType: extendedBy[turn % extendedBy.length] }] } : given;
}

const handlesIn = (value) =>
  isHandle(value)
    ? [value]
    : value?.constructor === Object || Array.isArray(value)
      ? Object.values(value).flatMap(handlesIn)
      : [];

const mutations = fc.record({
  turns: fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 6 }),
  odd: fc.oneof(
    { weight: 5, arbitrary: fc.noBias(fc.constantFrom(...ODD_VALUES)) },
    { weight: 1, arbitrary: fc.constantFrom(AN_EXTENSION, isHandle) },
  ),
});

test('the calls of the rule cases, spoilt, fail only with errors of our own', async () => {
  const cases = CASES_BY_FILE.flatMap(([, cases]) => cases);
  const crashes = [];
  let spoilt = 0;
  for (const [seed, { arrange, options }] of cases.entries()) {
    const scene = await openScene(options);
    const { call, bad } = await arrange(scene);
    const made = [];
    const api = { ...scene.api };
    for (const name of Object.keys(scene.vk)) scene.api[name] = (args) => (made.push([name, args]), api[name](args));
    await Promise.resolve()
      .then(() => call(bad))
      .catch(() => undefined);
    // Some cases make their call in a scene of their own.
    if (made.length === 0) continue;
    spoilt++;
    const [name, args] = made.at(-1);
    for (const { turns, odd } of fc.sample(mutations, { seed, numRuns: 25 })) {
      const value = odd === isHandle ? handlesIn(args).at(-1) : odd;
      try {
        await api[name](spoil(args, { fields: commandSchema(name).params }, turns, value));
      } catch (error) {
        if (!OWN_ERRORS.includes(error.name)) crashes.push(`${name}: ${error.stack.slice(0, 300)}`);
      }
    }
    api.destroy();
  }
  expect(crashes).toEqual([]);
  expect(spoilt).toBeGreaterThan(cases.length / 2);
});
