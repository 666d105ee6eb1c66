import type { Command } from 'commander';
import { differenceIn, type ScriptReport } from '../capture/report.ts';
import { BrowserPlayer } from './browser-player.ts';
import { worstExitCode } from './errors.ts';
import { count, joinParts } from './finding-text.ts';
import { timeoutOption } from './options.ts';
import { servePage } from './page-server.ts';
import { errorForPeople, errorForPrograms, stepForPeople, stepForPrograms } from './report-format.ts';
import { printLines } from './terminal.ts';

const NOTES = `
Line numbers count in the capture's own script, as tensorglass open shows it.

Exit codes:
  0  every result is the recorded one, and every call is valid
  1  a result differs, or a call breaks a rule (even if it did when it was recorded)
  2  a file could not be read or played (the others still are), or the command itself is wrong`;

const EXIT_AS = { matches: 'valid', invalid: 'violation', differs: 'violation', unreadable: 'unplayable' } as const;
type Outcome = keyof typeof EXIT_AS;

interface ReplayOptions {
  json?: boolean;
  timeout: number;
}

function outcomeOf(report: ScriptReport): Outcome {
  if (report.error) return 'unreadable';
  if (differenceIn(report.steps)) return 'differs';
  return report.steps.some(({ violations }) => violations) ? 'invalid' : 'matches';
}

function forPrograms(capture: string, report: ScriptReport): string {
  if (report.error) return JSON.stringify({ capture, error: errorForPrograms(report.error) });
  const difference = differenceIn(report.steps);
  const steps = report.steps.map((step) => ({ ...stepForPrograms(step), failure: step.failure }));
  return JSON.stringify({ capture, matches: !difference, difference, steps });
}

function* forPeople(path: string, report: ScriptReport): Iterable<string> {
  for (const step of report.steps) {
    const { line, command, failure, difference } = step;
    yield* stepForPeople(path, step);
    if (difference) yield joinParts(`${path}:${line}`, 'difference', command, difference);
    else if (failure) yield joinParts(`${path}:${line}`, `${command} failed, as when recorded`, failure);
  }
  const outcome = outcomeOf(report);
  if (report.error) yield errorForPeople(path, report.error);
  if (outcome === 'matches') yield `${path}: matches the recording`;
  if (outcome === 'invalid') yield `${path}: matches the recording, which breaks a rule`;
}

function summary(outcomes: readonly Outcome[]): string {
  const total = (wanted: Outcome) => outcomes.filter((outcome) => outcome === wanted).length;
  const alike = `${total('matches')} matching, ${total('invalid')} matching but invalid`;
  const others = `${total('differs')} different, ${total('unreadable')} could not be replayed`;
  return `${count(outcomes.length, 'capture')}: ${alike}, ${others}`;
}

async function replay(paths: string[], options: ReplayOptions, pageFolder: URL): Promise<void> {
  const server = await servePage(pageFolder, 'scripts');
  const player = new BrowserPlayer(server.url, undefined);
  const outcomes: Outcome[] = [];
  try {
    for (const path of paths) {
      const report = await player.play({ path, mode: 'replay', time: false }, options.timeout);
      outcomes.push(outcomeOf(report));
      await printLines(options.json ? [forPrograms(path, report)] : [...forPeople(path, report)]);
    }
    if (!options.json && paths.length > 1) await printLines(['', summary(outcomes)]);
  } finally {
    await player.close();
    server.close();
  }
  process.exitCode = worstExitCode(outcomes.map((outcome) => EXIT_AS[outcome]));
}

export function addReplayCommand(program: Command, pageFolder: URL): void {
  program
    .command('replay')
    .description('replay captures, and compare every result with the recorded one')
    .argument('<FILE...>', '.tgcap files')
    .option('--json', 'print one line of JSON for each capture')
    .addOption(timeoutOption('a capture'))
    .addHelpText('after', NOTES)
    .action((paths: string[], options: ReplayOptions) => replay(paths, options, pageFolder));
}
