// A value of an extension that is not offered breaks an implicit rule, but the explicit rules still get to see it.
import { expect, test } from 'vitest';
import { commandSchema, enumNames, structNameOf, structSchema } from '../registry/index.ts';
import { flawOfError } from '../testing/clear-errors.ts';
import { ResultError, UnsupportedError, ValidationError } from './errors.ts';
import { CASES_BY_FILE } from './testing/all-cases.ts';
import { openScene } from './testing/scene.ts';

/** One case in so many is enough to meet nearly every member. */
const STRIDE = 8;

/** For each enum or mask in a struct: its place, its type, and a copy of the struct with another value there. */
function* placesIn(given, fields, path) {
  for (const { name, kind, type, count } of fields) {
    const [place, items] = [`${path}.${name}`, [given[name] ?? []].flat()];
    if (kind === 'enum' || kind === 'flags') {
      const keeps = kind === 'flags' && !count ? items : undefined;
      yield [place, type, (value) => ({ ...given, [name]: keeps ? [...keeps, value] : value })];
    }
    for (const [index, item] of items.entries()) {
      const struct = kind === 'pNext' ? structNameOf(item?.sType) : kind === 'struct' && type;
      if (!struct || !item) continue;
      for (const [inner, innerType, withValue] of placesIn(item, structSchema(struct).fields, `${place}:${struct}`)) {
        const wrap = (changed) => (Array.isArray(given[name]) ? items.with(index, changed) : changed);
        yield [inner, innerType, (value) => ({ ...given, [name]: wrap(withValue(value)) })];
      }
    }
  }
}

test('every value of every enum and mask in the rule cases is accepted, or refused with a clear error', async () => {
  const [seen, flaws] = [new Set(), new Map()];
  const sweeping = (name, call) => (args) => {
    for (const [place, type, withValue] of placesIn(args, commandSchema(name).params, name)) {
      if (seen.has(place)) continue;
      seen.add(place);
      for (const value of enumNames(type)) {
        try {
          call(withValue(value));
        } catch (error) {
          if (flawOfError(error, [ValidationError, ResultError, UnsupportedError]))
            flaws.set(place, `${place} = ${value}: ${error.stack.slice(0, 400)}`);
        }
      }
    }
    return call(args);
  };
  const cases = CASES_BY_FILE.flatMap(([, cases]) => cases.filter((_, index) => index % STRIDE === 0));
  for (const { arrange, options } of cases) {
    const scene = await openScene(options);
    const { call, good } = await arrange(scene);
    for (const name of Object.keys(scene.vk))
      if (!commandSchema(name).waits) scene.api[name] = sweeping(name, scene.api[name]);
    // The call may be invalid, or have been made so by the calls of the sweep.
    await (async () => call(good))().catch(() => undefined);
    scene.api.destroy();
  }
  expect([...flaws.values()]).toEqual([]);
  expect(seen.size).toBeGreaterThan(100);
});
