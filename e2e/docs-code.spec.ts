// Runs the code of the README and the docs. scripts/site/docs-code.test.ts has the checks that need no browser.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { blocksOfKind, cliArguments, commandsOf, isExcused, pagesWith } from '../scripts/site/testing/blocks.ts';
import { FILES } from '../scripts/site/testing/preludes.ts';
import { programOf } from '../scripts/site/testing/programs.ts';
import { folderWith, parseReports, projectRoot, runCli, start } from './cli-process.ts';
import { expect, npy, test } from './support/playground.ts';

const withoutTypes = ({ language, code }) =>
  language === 'ts' ? ts.transpile(code, { target: ts.ScriptTarget.ESNext, verbatimModuleSyntax: true }) : code;

for (const [page, blocks] of pagesWith('program')) {
  test(`the programs of ${page} run`, async ({ playground }) => {
    const program = programOf(page, blocks, withoutTypes);
    if (program.includes('readFile')) {
      await playground.drop('mine.npy', npy('<f4', [2], Float32Array.of(1, 2)));
      await expect(playground.tab('mine.npy')).toBeVisible();
    }
    await playground.run(`${program}console.log('The end of ${page}');`);
    await expect(playground.log().getByText(`The end of ${page}`).or(playground.alert())).toBeVisible();
    expect(await playground.alert().allInnerTexts()).toEqual([]);
    await expect(playground.status()).toContainText('Finished');
    const lines = await playground.log().locator('p').allTextContents();
    expect(lines.filter((line) => line.includes('WARNING-'))).toEqual([]);
    for (const { code } of blocksOfKind('printed').filter((block) => block.page === page)) {
      expect(`\n${lines.join('\n')}\n`).toContain(`\n${code}`);
    }
  });
}

const scripts = blocksOfKind('script');

test('the call scripts are valid, and what they compare is the same', async () => {
  const files = Object.fromEntries(scripts.map(({ code }, index) => [`${index}.jsonl`, code]));
  const { code, stdout } = await runCli(['run', '--json', ...Object.keys(files)], folderWith(files));
  expect(code, stdout).toBe(0);
  const answers = parseReports(stdout).flatMap(({ steps }) => steps.flatMap(({ same }) => same ?? []));
  expect(new Set(answers)).toEqual(new Set([true]));
});

for (const { place, code } of blocksOfKind('scenario')) {
  test(`the scenario of ${place} is valid, and writes its outputs`, async () => {
    const { cwd } = folderWith({ 'scenario.json': code });
    cpSync(join(projectRoot, 'examples/shaders'), join(cwd, 'examples/shaders'), { recursive: true });
    const { stdout, stderr } = await runCli(['run', 'scenario.json'], { cwd });
    expect(stdout + stderr).toMatch(/^(scenario.json: wrote .*\n)+scenario.json: valid\n/);
  });
}

/** e2e/cli-dispatch.spec.ts runs the first kind, and e2e/package.spec.ts the like of the second. */
const isRunElsewhere = (page, command) =>
  (page === 'docs/cli.md' && command.startsWith('tensorglass dispatch')) || command.startsWith('npx ');
const isToRun = (page, command) => cliArguments(command) && !isExcused(page, command) && !isRunElsewhere(page, command);

for (const block of blocksOfKind('shell')) {
  const { page, place } = block;
  const commands = commandsOf(block);
  if (!commands.some(({ command }) => isToRun(page, command))) continue;

  test(`the commands of ${place} run`, async () => {
    let { cwd } = folderWith({ 'fill.jsonl': scripts[0].code, ...FILES[page] });
    for (const folder of ['examples', 'e2e/conformance/cases/tensors']) {
      cpSync(join(projectRoot, folder), join(cwd, folder), { recursive: true });
    }
    for (const { command, printed } of commands) {
      if (command.startsWith('cd ')) cwd = join(cwd, command.slice(3));
      if (!isToRun(page, command)) continue;
      const line = `"${process.execPath}" "${join(projectRoot, 'scripts/tensorglass.js')}" ${cliArguments(command)} 2>&1`;
      const { code, stdout } = await start(line, [], { cwd, shell: true }).finished;
      if (printed !== undefined) expect(stdout).toBe(printed);
      // Of the repository's scripts, those that are named after a rule break it.
      else expect(code, stdout).toBe(Number(command.includes('/rule-')));
    }
  });
}

test('every call of the command line in the docs has a command and options that exist', async () => {
  const calls = [...blocksOfKind('shell'), ...blocksOfKind('usage')]
    .flatMap(commandsOf)
    .flatMap(({ command }) => cliArguments(command) ?? []);
  for (const name of new Set(calls.map((call) => call.split(' ')[0]))) {
    const { stdout } = await runCli([name, '--help']);
    expect(stdout).toContain(`Usage: tensorglass ${name} `);
    const options = (text) => text.match(/(?<![\w-])--[a-z-]+/g) ?? [];
    const used = calls.filter((call) => call.startsWith(name)).flatMap(options);
    expect(options(stdout)).toEqual(expect.arrayContaining(used));
  }
});
