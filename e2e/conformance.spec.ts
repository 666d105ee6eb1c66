// One test for each script in conformance/cases/*/. To add a suite, add its folder, and its entries in expected.json.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { parseReports, projectRoot, runCli } from './cli-process.ts';
import { judgedSteps } from './conformance/judge.ts';

const cases = join(projectRoot, 'e2e', 'conformance', 'cases');
const expectations = JSON.parse(readFileSync(join(cases, 'expected.json'), 'utf8'));
const scriptsOnDisk = readdirSync(cases, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.jsonl'))
  .map((path) => path.replaceAll('\\', '/'));
const scripts = [...new Set([...scriptsOnDisk, ...Object.keys(expectations)])].sort();

const captureOf = (script) => script.replace(/jsonl$/, 'tgcap');

/**
 * Plays and records every script in one command, and replays every capture in another, and so in a new browser.
 * The outcome is kept on disk, as Playwright starts a new worker after a failure.
 */
async function playAll(outputDir) {
  const folder = join(outputDir, 'conformance');
  const saved = join(folder, 'reports.json');
  if (!existsSync(saved)) {
    mkdirSync(folder, { recursive: true });
    const options = ['--json', '--profile', '../profile.json', '--capture', folder];
    const run = await runCli(['run', ...options, ...scripts], { cwd: cases });
    const replay = await runCli(['replay', '--json', ...scripts.map(captureOf)], { cwd: folder });
    writeFileSync(saved, JSON.stringify([run, replay]));
  }
  const [run, replay] = JSON.parse(readFileSync(saved, 'utf8'));
  const byPath = ({ stdout }, key) => new Map(parseReports(stdout).map((report) => [report[key], report]));
  return { stderr: run.stderr + replay.stderr, reports: byPath(run, 'script'), replays: byPath(replay, 'capture') };
}

const verdictsIn = ({ steps }) => steps.flatMap(({ messages = [], result = [] }) => [messages, result].flat());

let played;

test.beforeAll(async () => {
  test.setTimeout(600_000);
  played = await playAll(test.info().project.outputDir);
});

for (const script of scripts) {
  test(script, () => {
    const wanted = expectations[script]?.steps;
    expect(wanted, 'its entry in expected.json').toBeDefined();
    const report = played.reports.get(script);
    expect(report, played.stderr).toEqual({ script, steps: expect.any(Array) });
    expect(judgedSteps(report.steps, wanted)).toEqual(judgedSteps(wanted, wanted));

    const replay = played.replays.get(captureOf(script));
    expect(replay, played.stderr).toEqual({ capture: captureOf(script), matches: true, steps: expect.any(Array) });
    expect(verdictsIn(replay)).toEqual(verdictsIn(report));
  });
}

test('a failed negotiation has its reason', () => {
  const failure = played.reports.get('collections/run-count-over-maximum.jsonl').steps.find(({ result }) => result);
  expect(failure.reason).toContain('maxBufferCount');
});

test('the descriptors suite passes with other sizes of descriptors and of capture data', async () => {
  const [descriptorSizes, dataSizes] = [
    [256, 17, 100, 16, 41],
    [8, 13, 200],
  ];
  let changed = 0;
  const resize = (name, value) => {
    const sizes = name.endsWith('DescriptorSize') ? descriptorSizes : name.endsWith('DescriptorDataSize') && dataSizes;
    return sizes && value > 0 ? sizes[changed++ % sizes.length] : value;
  };
  const profile = test.info().outputPath('resized.json');
  writeFileSync(profile, JSON.stringify(JSON.parse(readFileSync(join(cases, '../profile.json'), 'utf8'), resize)));
  expect(changed).toBeGreaterThan(15);

  const suite = scripts.filter((script) => script.startsWith('descriptors/'));
  const { stdout, stderr } = await runCli(['run', '--json', '--profile', profile, ...suite], { cwd: cases });
  const judge = ({ script, steps }) => [script, steps && judgedSteps(steps, expectations[script].steps)];
  expect(parseReports(stdout).map(judge), stderr).toEqual(
    suite.map((script) => judge({ script, ...expectations[script] })),
  );
});
