// The fenced blocks of the README and the docs, and what is done with each. docs/site.md has the rules.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../dependencies.js';

export interface Block {
  page: string;
  /** As in `docs/api.md:5`. */
  place: string;
  language: string;
  code: string;
  /** The prose since the block before. */
  before: string;
}

export function blocksOf(page: string, markdown: string): Block[] {
  const text = markdown.replaceAll('\r\n', '\n');
  let end = 0;
  return Array.from(text.matchAll(/^([ >]*)(`{3,}|~{3,}) *(\S*).*\n([^]*?)^\1\2$/gm), (match) => {
    const [whole, indent, , language, code] = match;
    const before = text.slice(end, match.index);
    end = match.index + whole.length;
    const place = `${page}:${text.slice(0, match.index).split('\n').length}`;
    return { page, place, language, code: code.replace(new RegExp(`^${indent}`, 'gm'), ''), before };
  });
}

const pages = readdirSync(join(projectRoot, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
export const blocks = ['README.md', ...pages].flatMap((page) =>
  blocksOf(page, readFileSync(join(projectRoot, page), 'utf8')),
);

/** These pages need the installed package, so their code is copied from the examples that e2e/package.spec.ts runs. */
const COPYING_PAGES = ['docs/package.md', 'docs/playwright.md'];

/** What is not run: a page, a part of the block or the command, and the reason. */
export const EXCUSED = [
  ['docs/formats.md', 'ml_dtypes', 'It is Python, and the tests need only Node.'],
  ['docs/glsl.md', 'glslang -V', 'It is another project’s program.'],
  ['docs/glsl.md', 'npx vitest run', '`npm test` runs these tests.'],
  ['docs/validation.md', 'MUTATION_SECONDS=', '`npm test` runs these tests, with fewer seeds.'],
  ['docs/cli.md', 'cases/tensors/*.jsonl', 'e2e/conformance.spec.ts plays them.'],
  ['docs/cli.md', 'good.tgcap', 'e2e/cli-capture.spec.ts makes such files, and replays them.'],
];

export const isExcused = (page: string, code: string) =>
  EXCUSED.some(([other, part]) => other === page && code.includes(part));

const LOOKS_LIKE_CODE = /^\s*(const|let|import|await|function|#version|layout ?\(|\$ |np[mx] |\{\s*")|\bvk\.vk/m;

/** Undefined if no rule covers the block. */
export function kindOf({ page, language, code, before }: Block) {
  if (['sh', 'console'].includes(language)) return 'shell';
  if (['', 'text'].includes(language)) {
    if (/prints:\s*$/.test(before)) return 'printed';
    if (code.startsWith('tensorglass ')) return 'usage';
    return LOOKS_LIKE_CODE.test(code) ? undefined : 'text';
  }
  if (isExcused(page, code)) return 'excused';
  if (COPYING_PAGES.includes(page)) return 'copy';
  if (['js', 'ts'].includes(language)) return 'program';
  if (language === 'jsonl' && code.startsWith('{"open"')) return 'script';
  if (language === 'json' && code.includes('"commands"')) return 'scenario';
  return ['glsl', 'json', 'jsonl'].find((known) => known === language);
}

export const blocksOfKind = (kind: string) => blocks.filter((block) => kindOf(block) === kind);

/** The pages that have such blocks, each with its own. */
export function pagesWith(kind: string): [string, Block[]][] {
  const all = blocksOfKind(kind);
  return [...new Set(all.map(({ page }) => page))].map((page) => [page, all.filter((block) => block.page === page)]);
}

/** A shell block's commands. Those of a `console` block have what they print. */
export function commandsOf({ language, code }: Block): { command: string; printed?: string }[] {
  const text = code.replace(/\\\n */g, '');
  if (language === 'console') {
    return Array.from(text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm), ([, command, printed]) => ({
      command,
      printed,
    }));
  }
  const commands = text.replace(/(^| )#.*/gm, '').split(/\n|&&/);
  return commands.map((command) => ({ command: command.trim() })).filter(({ command }) => command);
}

/** What follows the command line's name, if the command calls it. */
export const cliArguments = (command: string) => /^(?:(?:npx )?tensorglass|npm run -s cli --) (.*)/.exec(command)?.[1];
