// One test for each script in conformance/cases/*/. To add a suite, add its folder, and its entries in expected.json.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { parseReports, projectRoot, runCli } from './cli-process.ts';

const cases = join(projectRoot, 'e2e', 'conformance', 'cases');
const expectations = JSON.parse(readFileSync(join(cases, 'expected.json'), 'utf8'));
const scriptsOnDisk = readdirSync(cases, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.jsonl'))
  .map((path) => path.replaceAll('\\', '/'));
const scripts = [...new Set([...scriptsOnDisk, ...Object.keys(expectations)])].sort();

/** Plays every script in one command. The outcome is kept on disk, as Playwright starts a new worker after a failure. */
async function playAll(folder) {
  const saved = join(folder, 'conformance-reports.json');
  if (!existsSync(saved)) {
    const outcome = await runCli(['run', '--json', '--profile', '../profile.json', ...scripts], { cwd: cases });
    mkdirSync(folder, { recursive: true });
    writeFileSync(saved, JSON.stringify(outcome));
  }
  const { stdout, stderr } = JSON.parse(readFileSync(saved, 'utf8'));
  return { stderr, reports: new Map(parseReports(stdout).map((report) => [report.script, report])) };
}

/** What an expectation can state of a step. More VUIDs than expected are welcome, and warnings are not judged. */
function judged({ line, vuids, result, sha256, same }, wanted) {
  const expectedVuids = wanted?.vuids && vuids?.filter((vuid) => wanted.vuids.includes(vuid));
  return { line, vuids: (expectedVuids?.length ? expectedVuids : vuids)?.toSorted(), result, sha256, same };
}

function judgedSteps(steps, wantedSteps) {
  const wantedAt = (line) => wantedSteps.find((step) => step.line === line);
  return steps
    .map((step) => judged(step, wantedAt(step.line)))
    .filter(({ vuids, result, sha256, same }) => (vuids ?? result ?? sha256 ?? same) !== undefined);
}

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
  });
}
