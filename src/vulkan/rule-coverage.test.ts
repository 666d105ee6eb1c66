import { expect, test } from 'vitest';
import { CASES_BY_FILE } from './testing/all-cases.ts';
import { ruleIdsInSource } from './testing/rule-ids.ts';

const { ids, unresolved } = ruleIdsInSource(import.meta.dirname);
const broken = new Set(CASES_BY_FILE.flatMap(([, cases]) => cases.flatMap(({ breaks }) => breaks)));

test('the types of its parts spell out every ID that is put together', () => {
  expect(unresolved).toEqual([]);
  expect(ids.get('VUID-VkBufferMemoryBarrier2-dstAccessMask-03917')).toBe('sync');
});

test.each([...new Set(ids.values())])('every rule in %s has a case that breaks it', (folder) => {
  expect([...ids.keys()].filter((id) => ids.get(id) === folder && !broken.has(id))).toEqual([]);
});
