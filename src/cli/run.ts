import type { Command } from 'commander';
import type { PlayReport } from '../../workers/script-contract.ts';
import { folderOf } from '../formats/paths.ts';
import { BrowserPlayer } from './browser-player.ts';
import { planCaptures, saveCapture } from './capture-files.ts';
import { CommandError, ExitCode, worstExitCode } from './errors.ts';
import { profileOption, timeoutOption } from './options.ts';
import { servePage } from './page-server.ts';
import { formatForPeople, formatForPrograms, formatSummary, verdictOf, type Verdict } from './report-format.ts';
import { replacementWarnings, saveScenarioOutputs } from './scenario-outputs.ts';
import { printLines } from './terminal.ts';

const NOTES = `
A SCRIPT may be a scenario of Arm's ML SDK Scenario Runner, which is told by its content.
With several scripts, --capture takes a folder. Each script's capture is named after it.

Exit codes:
  0  every call is valid
  1  a call broke a rule
  2  a script could not be played or recorded (the others still run), or the command itself is wrong`;

interface RunOptions {
  json?: boolean;
  time?: boolean;
  capture?: string;
  output?: string;
  profile?: string;
  timeout: number;
}

async function run(scripts: string[], options: RunOptions, pageFolder: URL): Promise<void> {
  const captures = options.capture === undefined ? undefined : planCaptures(options.capture, scripts, options.profile);
  const mode = captures ? 'record' : 'play';
  const server = await servePage(pageFolder, 'scripts');
  const player = new BrowserPlayer(server.url, options.profile);
  const verdicts: Verdict[] = [];
  const writers = new Map<string, string>();
  let allSaved = true;
  const kept = [...scripts, ...(captures?.values() ?? []), ...[options.profile ?? []].flat()];
  /** Gives the paths that a scenario's outputs were written to. A failure becomes the report's. */
  const saveOutputs = (path: string, report: PlayReport) => {
    try {
      const folder = options.output ?? folderOf(path);
      return report.scenario && saveScenarioOutputs(report.scenario, server.exchange.incoming, folder, kept);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      report.error = { message: error.message };
      return undefined;
    }
  };
  try {
    for (const path of scripts) {
      const report = await player.play({ path, mode, time: options.time ?? false }, options.timeout);
      const outputs = saveOutputs(path, report);
      verdicts.push(verdictOf(report));
      await printLines(
        options.json ? [formatForPrograms(path, report, outputs)] : formatForPeople(path, report, outputs),
      );
      await printLines(replacementWarnings(path, outputs ?? [], writers), process.stderr);
      const capture = captures?.get(path);
      if (capture === undefined) continue;
      if (!(await saveCapture(capture, server.exchange, report.captureError, report.scenario?.shaders)))
        allSaved = false;
      else if (!options.json) await printLines([`${path}: wrote the capture ${capture}`]);
    }
    if (!options.json) await printLines(['', formatSummary(verdicts)]);
  } finally {
    await player.close();
    server.close();
  }
  process.exitCode = allSaved ? worstExitCode(verdicts) : ExitCode.unplayable;
}

export function addRunCommand(program: Command, pageFolder: URL): void {
  program
    .command('run')
    .description('play call scripts and scenarios, checking every call')
    .argument('<SCRIPT...>', 'call scripts (one JSON step a line) or scenarios')
    .option('--json', 'print one line of JSON for each script')
    .option('--time', 'report the milliseconds that each line took')
    .option('--capture <PATH>', 'record a .tgcap file, or one for each script in a folder')
    .option('--output <FOLDER>', "where scenarios write their outputs (default: the scenario's folder)")
    .addOption(profileOption())
    .addOption(timeoutOption('a script'))
    .addHelpText('after', NOTES)
    .action((scripts: string[], options: RunOptions) => run(scripts, options, pageFolder));
}
