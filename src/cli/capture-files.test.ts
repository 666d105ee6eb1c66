import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planCaptures } from './capture-files.ts';

test('a capture may replace an earlier one, but not a script that was taken for its name', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tensorglass-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [first, second, capture] = ['A.JSONL', 'b.jsonl', 'b.tgcap'].map((name) => join(folder, name));
  for (const path of [first, second, capture]) writeFileSync(path, 'earlier');
  expect(() => planCaptures(first, [second])).toThrow(`--capture would overwrite ${first}`);
  expect(planCaptures(capture, [second])).toEqual(new Map([[second, capture]]));
});
