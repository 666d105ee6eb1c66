// A file named testing/*.cases.ts exports a list of these by default. rules.gpu.test.ts plays every one, and
// rule-coverage.test.ts fails for a rule that none of them breaks. `options` are those of openScene.
import { ALLOCATOR } from './scene.ts';

const describe = (value) =>
  typeof value === 'function'
    ? ''
    : JSON.stringify(value, (_, member) => (typeof member === 'bigint' ? `${member}` : member))?.slice(0, 160);

/**
 * `arrange(scene)` makes the objects and returns either
 * - `{ call, bad, good }`: `call(bad)` breaks exactly the rules `breaks`, and `call(good)` then succeeds, or
 * - `{ call, mend }`: `call()` breaks them, and succeeds after `mend()`.
 * It may add `at`, the end of the path that the first violation names, and `says`, a part of its message.
 */
export function rule(breaks, arrange, options = {}) {
  return { breaks: [breaks].flat(), arrange, options };
}

/**
 * Rows of `[breaks, bad, good]` for the one call that `arrange(scene)` returns.
 * A `bad` or `good` that is a function gets the scene, and gives the value.
 */
export function table(arrange, rows, options = {}) {
  return rows.map(([breaks, bad, good]) => {
    const arrangeRow = async (scene) => {
      const resolve = (value) => (typeof value === 'function' ? value(scene) : value);
      return { call: await arrange(scene), bad: resolve(bad), good: resolve(good) };
    };
    return { ...rule(breaks, arrangeRow, options), detail: describe(bad) };
  });
}

/** The call that `arrange(scene)` returns is refused on a device opened with `badOptions` too, and fine without. */
export function onDevice(breaks, badOptions, arrange, options = {}) {
  const arrangeCall = async (scene) => ({ call: await arrange(scene) });
  return { ...rule(breaks, arrangeCall, { ...options, ...badOptions }), twinOptions: options };
}

export function needsFeature(breaks, feature, arrange, options = {}) {
  return onDevice(breaks, { without: [feature] }, arrange, options);
}

/**
 * The rules on a destroy command's callbacks. `create(scene, pAllocator)` makes an object, and
 * `destroy(scene, object, pAllocator)` ends it.
 */
export function allocatorRules(missing, unexpected, create, destroy) {
  const arrange = (good, bad) => (scene) => {
    const object = create(scene, good);
    return { call: (pAllocator) => destroy(scene, object, pAllocator), bad, good, at: 'pAllocator' };
  };
  return [rule(missing, arrange(ALLOCATOR, null)), rule(unexpected, arrange(null, ALLOCATOR))];
}
