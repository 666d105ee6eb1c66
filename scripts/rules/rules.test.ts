// src/vulkan/rules.gpu.test.ts plays the cases, and unreachable.gpu.test.ts tries the rules that cannot arise.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CASES_BY_FILE } from '../../src/vulkan/testing/all-cases.ts';
import { PAGE_PATH, renderPage } from './page.ts';
import { REASONS } from './reasons.ts';
import { numberOf, RULES } from './table.ts';

const checked = RULES.filter(({ reason }) => !reason);
const unreachable = RULES.filter(({ reason }) => reason);
const provoked = new Set(CASES_BY_FILE.flatMap(([, cases]) => cases.flatMap(({ breaks }) => breaks)));

/** Many IDs are put together from parts, but a rule's number is always written whole, at the end of a string. */
function ruleNumbersIn(root) {
  const files = readdirSync(root, { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name));
  const texts = files.filter((name) => !/\btesting\b/.test(name)).map((name) => readFileSync(join(root, name), 'utf8'));
  return new Set(texts.join('\n').match(/(?<=[-'])\d{5}(?=['`])/g));
}

test('each of the 277 rules has one row, and each reason a rule', () => {
  expect(RULES).toHaveLength(277);
  expect(new Set(RULES.map(numberOf)).size).toBe(277);
  expect(new Set(unreachable.map(({ reason }) => reason))).toEqual(new Set(Object.keys(REASONS)));
});

test('a case provokes every rule that is called checked, and no other', () => {
  expect(checked.filter(({ vuid }) => !provoked.has(vuid))).toEqual([]);
  expect(unreachable.filter(({ vuid }) => provoked.has(vuid))).toEqual([]);
});

test('the source reports every rule that is called checked, and no other', () => {
  const reported = ruleNumbersIn(join(import.meta.dirname, '../../src'));
  expect(checked.filter((rule) => !reported.has(numberOf(rule)))).toEqual([]);
  expect(unreachable.filter((rule) => reported.has(numberOf(rule)))).toEqual([]);
});

test('docs/rules.md is what `npm run generate:rules` writes', async () => {
  expect(readFileSync(PAGE_PATH, 'utf8').replaceAll('\r\n', '\n')).toBe(await renderPage());
});
