import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SECTIONS } from '../../docs/.vitepress/sidebar.ts';
import { projectRoot } from '../dependencies.js';

test('the sidebar has every page, once', () => {
  const listed = ['index', ...Object.values(SECTIONS).flatMap(Object.keys)].map((page) => `${page}.md`);
  const pages = readdirSync(join(projectRoot, 'docs')).filter((name) => name.endsWith('.md'));
  expect(listed.sort()).toEqual(pages.sort());
});
