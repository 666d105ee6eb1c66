import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planCaptures } from './capture-files.ts';

test.each([
  ['A.JSONL', '{}', false],
  ['a.ndjson', '{}', false],
  ['weights', '\0\0\0\0', false],
  ['arrays.npz', 'PK\x03\x04', false],
  ['cut.TGCAP', 'P', true],
  ['earlier', 'PK\x03\x04', true],
  ['temporary', '', true],
])('a capture may replace %s, which holds %j: %s', (name, content, isAllowed) => {
  const folder = mkdtempSync(join(tmpdir(), 'tensorglass-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  writeFileSync(path, content);
  const plan = () => planCaptures(path, ['b.jsonl']);
  if (isAllowed) expect(plan()).toEqual(new Map([['b.jsonl', path]]));
  else expect(plan).toThrow(`--capture would overwrite ${path}`);
});
