import type { Block } from './blocks.ts';
import { PRELUDES } from './preludes.ts';

/** An import may not stand in a nested scope, but this may. */
const withScopedImports = (code: string) =>
  code.replace(/^import (\{[^}]*\}) from ('[^']*');/gm, (_, names, from) => {
    return `const ${names.replaceAll(' as ', ': ')} = await import(${from});`;
  });

/** One module. Each block has a scope within the one before, so that it can use earlier names and declare them anew. */
export function programOf(page: string, blocks: readonly Block[], prepare = (block: Block) => block.code): string {
  const parts = [PRELUDES[page] ?? '', ...blocks.map((block) => `// ${block.place}\n${prepare(block)}`)];
  return `${parts.map(withScopedImports).join('\n{\n')}${'}'.repeat(blocks.length)}\nexport {};\n`;
}
