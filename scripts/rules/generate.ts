// Writes docs/rules.md: npm run generate:rules -- [--check] [list]
// A list has a line of "EXTENSION VUID" for each rule that the table should have.
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { PAGE_PATH, renderPage } from './page.ts';
import { RULES } from './table.ts';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

function complain(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

for (const listPath of positionals) {
  const listed = new Set((await readFile(listPath, 'utf8')).match(/\S+ \S+/g));
  const own = new Set(RULES.map(({ extension, vuid }) => `${extension} ${vuid}`));
  for (const rule of listed) if (!own.has(rule)) complain(`scripts/rules lacks ${rule}.`);
  for (const rule of own) if (!listed.has(rule)) complain(`scripts/rules has ${rule}, which ${listPath} lacks.`);
}

const page = await renderPage();
if (!values.check) await writeFile(PAGE_PATH, page);
else if (page !== (await readFile(PAGE_PATH, 'utf8')))
  complain('docs/rules.md is out of date: run npm run generate:rules.');
