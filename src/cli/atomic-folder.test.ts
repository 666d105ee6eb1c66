import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { createFolderAtomically } from './atomic-folder.ts';

let parent;
beforeEach(async () => {
  parent = await mkdtemp(join(tmpdir(), 'tensorglass-'));
  return () => rm(parent, { recursive: true });
});

test('of several makers at once, exactly one leaves its files', async () => {
  const folder = join(parent, 'made');
  const make = (name) => createFolderAtomically(folder, (draft) => writeFile(join(draft, name), ''));
  await Promise.all(['a', 'b', 'c'].map(make));
  expect(await readdir(parent)).toEqual(['made']);
  expect(await readdir(folder)).toHaveLength(1);
});

test('a maker that fails leaves nothing', async () => {
  const fill = async (draft) => {
    await writeFile(join(draft, 'half'), '');
    throw new Error('disk full');
  };
  await expect(createFolderAtomically(join(parent, 'made'), fill)).rejects.toThrow('disk full');
  expect(await readdir(parent)).toEqual([]);
});
