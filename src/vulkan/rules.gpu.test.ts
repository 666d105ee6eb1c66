import { describe, expect, test } from 'vitest';
import { CASES_BY_FILE } from './testing/all-cases.ts';
import { distinctIds, stateOf, violationsOf } from './testing/outcomes.ts';
import { openScene } from './testing/scene.ts';

async function play({ breaks, arrange, options, twinOptions }) {
  const scene = await openScene(options);
  const { call, bad, good, mend, at = '', says = '' } = await arrange(scene);
  // Made on first use, which must not count as a change.
  void scene.commandBuffer;
  const before = stateOf(scene.instance);
  const violations = await violationsOf(() => call(bad));
  expect(distinctIds(violations)).toEqual(breaks.toSorted());
  expect(stateOf(scene.instance)).toBe(before);
  for (const { path, message } of violations) expect(`${path}: ${message}`).not.toMatch(/undefined\b(?!\.$)|\[object /);
  expect(violations[0].path.slice(violations[0].path.length - at.length)).toBe(at);
  expect(violations[0].message).toContain(says);

  await mend?.();
  const twin = twinOptions ? (await arrange(await openScene(twinOptions))).call : call;
  await twin(good);
}

for (const [file, cases] of CASES_BY_FILE) {
  describe(file, () => {
    for (const ruleCase of cases) test([...ruleCase.breaks, ruleCase.detail].join(' ').trim(), () => play(ruleCase));
  });
}
