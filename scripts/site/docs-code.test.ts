// The checks of the docs' code that need no browser. e2e/docs-code.spec.ts runs it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../../package.json';
import { readScript } from '../../src/capture/reader.ts';
import { compileGlsl } from '../../src/glsl/index.ts';
import { resolveProfile } from '../../src/vulkan/profile/named.ts';
import { readProfile } from '../../src/vulkan/profile/read-profile.ts';
import { projectRoot } from '../dependencies.js';
import * as docs from './testing/blocks.ts';
import { programOf } from './testing/programs.ts';
import { typeErrors, withExactLiterals } from './testing/type-check.ts';

const { blocks, blocksOf, blocksOfKind, kindOf } = docs;

test('a rule covers every block, and every excuse is needed', () => {
  expect(blocks.filter((block) => !kindOf(block)).map(({ place }) => place)).toEqual([]);
  const isNeeded = ([page, part]) => blocks.some((block) => block.page === page && block.code.includes(part));
  expect(docs.EXCUSED.filter((excuse) => !isNeeded(excuse))).toEqual([]);
});

test.each([
  ['```rust\nfn main() {}\n```', undefined],
  ['```\nconst vk = 1;\n```', undefined],
  ['~~~text\nnpm start\n~~~', undefined],
  ['1. Step\n\n   ```js\n   go();\n   ```', 'program'],
  ['> ```glsl\r\n> int a;\r\n> ```', 'glsl'],
])('%j is found, and is of kind %s', (markdown, kind) => {
  expect(blocksOf('docs/new.md', markdown).map(kindOf)).toEqual([kind]);
});

test('programs have the right types', () => {
  const prepare = ({ language, code }) => (language === 'js' ? withExactLiterals(code) : code);
  const wrong = `import { createVulkan } from 'tensorglass';
    const pCreateInfo = { flags: 'VK_FENCE_CREATE_SIGNALLED_BIT' };
    (await createVulkan()).vkCreateFence({ device: null, pCreateInfo });`;
  const pages = [['wrong', [{ language: 'js', code: wrong }]], ...docs.pagesWith('program')];
  const [caught, ...errors] = typeErrors(pages.map(([page, own]) => programOf(page, own, prepare)));
  expect(caught.join()).toContain('VK_FENCE_CREATE_SIGNALLED_BIT');
  expect(errors.flatMap((own, index) => own.map((error) => `${pages[index + 1][0]}: ${error}`))).toEqual([]);
});

test.for(blocksOfKind('glsl'))('$place compiles', async ({ code }) => {
  const source = code.includes('#version') ? code : `#version 460\n${code}\nvoid main() {}`;
  expect((await compileGlsl(source)).byteLength).toBeGreaterThan(20);
});

test.for(blocksOfKind('json'))('$place is JSON of its kind', ({ code }) => {
  const json = JSON.parse(code);
  if (json.profiles || json.tensorglass) expect(() => readProfile({ ...resolveProfile(), ...json })).not.toThrow();
});

test.for(blocksOfKind('jsonl'))('$place has steps, or entries about them', ({ code }) => {
  const lines = code.trimEnd().split('\n');
  const steps = lines.filter((line) => !('line' in JSON.parse(line)));
  expect(readScript(steps.join('\n'))).toHaveLength(steps.length);
});

test.for(blocksOfKind('copy'))('$place is copied from the example that it names', ({ code, before }) => {
  const example = before.match(/(?<=`)examples\/[^`]+/g).at(-1);
  expect(readFileSync(join(projectRoot, example), 'utf8')).toContain(code);
});

test('every other shell command is one of npm, or a script that exists', () => {
  const isKnown = (command) => {
    const [, script] = /^npm (?:run(?: -s)? )?(\S+)/.exec(command) ?? [];
    return /^(cd|npm (ci|install|pack)|npx (playwright test|vite))\b/.test(command) || script in scripts;
  };
  const unknown = blocksOfKind('shell').flatMap((block) =>
    docs
      .commandsOf(block)
      .filter(({ command }) => !docs.cliArguments(command) && !isKnown(command) && !docs.isExcused(block.page, command))
      .map(({ command }) => `${block.place}: ${command}`),
  );
  expect(unknown).toEqual([]);
});
