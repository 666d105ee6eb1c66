import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isInstalled } from './dependencies.js';

const lit = { 'node_modules/lit': { version: '3.0.0' } };
const locked = { '': { version: '0.1.0' }, ...lit, 'node_modules/fsevents': { version: '2.0.0', optional: true } };

test.each([
  { state: 'complete, but for an optional package', record: lit, folders: ['lit'], expected: true },
  { state: 'missing', record: undefined, folders: [], expected: false },
  { state: 'half installed', record: undefined, folders: ['lit'], expected: false },
  {
    state: 'older than the lockfile',
    record: { 'node_modules/lit': { version: '2.0.0' } },
    folders: ['lit'],
    expected: false,
  },
  { state: 'installed without a package', record: {}, folders: ['other'], expected: false },
  { state: 'robbed of a package', record: lit, folders: ['other'], expected: false },
])('node_modules that is $state', ({ record, folders, expected }) => {
  const root = mkdtempSync(join(tmpdir(), 'tensorglass-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  writeFileSync(join(root, 'package-lock.json'), JSON.stringify({ packages: locked }));
  for (const folder of folders) mkdirSync(join(root, 'node_modules', folder), { recursive: true });
  if (record) writeFileSync(join(root, 'node_modules', '.package-lock.json'), JSON.stringify({ packages: record }));
  expect(isInstalled(root)).toBe(expected);
});
