// VitePress writes its base path into what it builds. It is given a placeholder, which this takes out again.
import { parse } from 'acorn';
import { full as walk } from 'acorn-walk';
import { extname, posix } from 'node:path';
import type { Plugin } from 'vitepress';

export const PLACEHOLDER = '/__base__/';

/** Every string that holds the placeholder gets the real path when it is evaluated. */
function relocateScript(source: string, toRoot: string): string {
  const base = `new URL(${JSON.stringify(toRoot)},import.meta.url).pathname`;
  const edits: { start: number; end: number; text: string }[] = [];
  walk(parse(source, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
    if (node.type !== 'Literal' && node.type !== 'TemplateElement') return;
    const { start, end } = node;
    const text = source.slice(start, end);
    if (!text.includes(PLACEHOLDER)) return;
    const quote = text[0];
    // The space parts it from a keyword, and the parentheses keep the sum together.
    if (node.type === 'Literal') {
      edits.push({ start, end, text: ` (${text.split(PLACEHOLDER).join(`${quote}+${base}+${quote}`)})` });
    } else edits.push({ start, end, text: text.split(PLACEHOLDER).join(`\${${base}}`) });
  });
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), source);
}

/** `path` is the file's, from the site's root. */
export function relocate(path: string, text: string): string {
  if (!text.includes(PLACEHOLDER)) return text;
  const toRoot = `${posix.relative(posix.dirname(path), '.') || '.'}/`;
  // The navigation bar outlives its page, and its relative links hold only among pages of one folder.
  if (extname(path) === '.html' && toRoot !== './') throw new Error(`${path}: pages must lie directly in docs/.`);
  const result = extname(path) === '.js' ? relocateScript(text, toRoot) : text.replaceAll(PLACEHOLDER, toRoot);
  if (result.includes(PLACEHOLDER)) throw new Error(`${path} names the base path where it cannot be replaced.`);
  return result;
}

/** VitePress's router cuts the encoded base off a decoded path, and so finds no page under a base with a space or an é. */
export const encodedBase: Plugin = {
  name: 'encoded-base',
  transform(code, id) {
    if (!id.endsWith('/vitepress/dist/client/app/utils.js')) return;
    const cut = 'pagePath.slice(base.length)';
    if (!code.includes(cut))
      throw new Error('VitePress has changed how it finds a page. Is `encodedBase` still needed?');
    return code.replace(cut, 'pagePath.slice(decodeURIComponent(base).length)');
  },
};
