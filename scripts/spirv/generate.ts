// Writes src/spirv/generated from the SPIR-V grammars: npm run generate:spirv -- [--check] path/to/grammars
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { emitEnumerants, emitGlslInstructions, emitInstructions, type Grammar } from './emit-tables.ts';

const TABLES = [
  { name: 'instructions', source: 'spirv.core.grammar.json', emit: emitInstructions },
  { name: 'enumerants', source: 'spirv.core.grammar.json', emit: emitEnumerants },
  { name: 'glsl-instructions', source: 'extinst.glsl.std.450.grammar.json', emit: emitGlslInstructions },
];

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const [folder] = positionals;
if (folder === undefined) {
  console.error('Usage: npm run generate:spirv -- [--check] path/to/folder/of/grammars');
  process.exit(2);
}

for (const { name, source, emit } of TABLES) {
  const grammar = JSON.parse(await readFile(join(folder, source), 'utf8')) as Grammar;
  const banner = `// Generated from ${source} revision ${grammar.revision} by scripts/spirv. Do not edit.\n\n`;
  const filepath = fileURLToPath(new URL(`../../src/spirv/generated/${name}.ts`, import.meta.url));
  const text = await format(banner + emit(grammar), { ...(await resolveConfig(filepath)), filepath });
  if (!values.check) {
    await writeFile(filepath, text);
  } else if (text !== (await readFile(filepath, 'utf8'))) {
    console.error(`src/spirv/generated/${name}.ts is out of date: run npm run generate:spirv.`);
    process.exitCode = 1;
  }
}
