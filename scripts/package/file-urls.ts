import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, posix, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const FILE_URL = /new URL\(\s*'(\.[^']*)',\s*import\.meta\.url,?\s*\)/g;
const PLACEHOLDER = /__fileUrl\(["'`]([^"'`]+)["'`]\)/g;

/** A module becomes an entry of this same build, so that the workers share their code with the library. */
function emit(context: Rolldown.PluginContext, path: string): string {
  const reference = path.endsWith('.ts')
    ? context.emitFile({ type: 'chunk', id: path, name: basename(path, '.ts'), preserveSignature: 'allow-extension' })
    : context.emitFile({ type: 'asset', name: basename(path), source: readFileSync(path) });
  return `__fileUrl("${reference}")`;
}

/**
 * Leaves every worker and asset as `new URL('./file', import.meta.url)`, which the user's bundler, a browser and Node
 * all understand. Vite by itself would inline them, or write a form that no second bundler can follow.
 */
export function fileUrls(): Plugin {
  return {
    name: 'file-urls',
    enforce: 'pre',
    load: {
      filter: { id: /\?url\b/ },
      handler(id) {
        return { code: `export default ${emit(this, id.replace(/\?.*/, ''))}.href;`, moduleType: 'js' };
      },
    },
    transform: {
      filter: { id: { include: /\.ts$/ }, code: 'import.meta.url' },
      handler(code, id) {
        return code.replace(FILE_URL, (whole, relative: string) => {
          const path = resolve(dirname(id), relative);
          return existsSync(path) ? emit(this, path) : whole;
        });
      },
    },
    renderChunk(code, { fileName }) {
      return code.replace(PLACEHOLDER, (_, reference: string) => {
        const relative = posix.relative(posix.dirname(fileName), this.getFileName(reference));
        return `new URL(${JSON.stringify(`./${relative}`)}, import.meta.url)`;
      });
    },
  };
}
