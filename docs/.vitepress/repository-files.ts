// A page may link to any file of the repository. The site has a copy of each, as text that a browser shows.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { MarkdownEnv, MarkdownRenderer, Plugin } from 'vitepress';
import { projectRoot } from '../../scripts/dependencies.js';

export function repositoryFiles() {
  /** By the path of each copy, its original. */
  const copies = new Map<string, string>();

  function rewriteLinks({ core }: MarkdownRenderer): void {
    core.ruler.push('repository-files', ({ tokens, env }) => {
      const inline = tokens.flatMap(({ children }) => children ?? []);
      for (const [index, link] of inline.entries()) {
        const [, path] = /^\.\.\/([^#]*)/.exec((link.type === 'link_open' && link.attrGet('href')) || '') ?? [];
        if (path === undefined) continue;
        const original = join(projectRoot, path);
        const stats = statSync(original, { throwIfNoEntry: false });
        if (!stats) throw new Error(`${(env as MarkdownEnv).relativePath} links to ../${path}, which does not exist.`);
        if (stats.isFile()) {
          copies.set(`source/${path}.txt`, original);
          link.attrSet('href', `./source/${path}.txt`);
          link.attrSet('target', '_blank');
        } else {
          // A static server lists no folder.
          const end = inline.slice(index).find(({ type }) => type === 'link_close');
          for (const token of [link, end]) if (token) Object.assign(token, { tag: 'span', attrs: null });
        }
      }
    });
  }

  const publish: Plugin = {
    name: 'repository-files',
    generateBundle() {
      for (const [fileName, original] of copies) {
        // Without a byte-order mark, the encoding of plain text is the server's guess.
        this.emitFile({ type: 'asset', fileName, source: `\uFEFF${readFileSync(original, 'utf8')}` });
      }
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const original = copies.get(url.slice(1));
        if (original) response.setHeader('Content-Type', 'text/plain; charset=utf-8').end(readFileSync(original));
        else next();
      });
    },
  };

  return { rewriteLinks, publish };
}
