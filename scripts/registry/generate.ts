// Writes src/registry/generated from the Vulkan registry: npm run generate -- [--check] path/to/vk.xml
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import * as tables from './emit-tables.ts';
import * as types from './emit-types.ts';
import { Model } from './model.ts';
import { Registry } from './registry.ts';
import { parseXml } from './xml.ts';

const EMITTERS = {
  commands: tables.emitCommands,
  structs: tables.emitStructs,
  enums: tables.emitEnums,
  extensions: tables.emitExtensions,
  formats: tables.emitFormats,
  synchronization: tables.emitSynchronization,
  spirv: tables.emitSpirvEnables,
  names: types.emitNames,
  inputs: types.emitInputs,
  filled: types.emitFilled,
};

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const [xmlPath] = positionals;
if (xmlPath === undefined) {
  console.error('Usage: npm run generate -- [--check] path/to/vk.xml');
  process.exit(2);
}

const model = new Model(new Registry(parseXml(await readFile(xmlPath, 'utf8'))));
const banner = `// Generated from vk.xml ${model.registry.headerVersion} by scripts/registry. Do not edit.\n\n`;

for (const [name, emit] of Object.entries(EMITTERS)) {
  const filepath = fileURLToPath(new URL(`../../src/registry/generated/${name}.ts`, import.meta.url));
  const text = await format(banner + emit(model), { ...(await resolveConfig(filepath)), filepath });
  if (!values.check) {
    await writeFile(filepath, text);
  } else if (text !== (await readFile(filepath, 'utf8'))) {
    console.error(`src/registry/generated/${name}.ts is out of date: run npm run generate.`);
    process.exitCode = 1;
  }
}
