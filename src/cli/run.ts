import type { Command } from 'commander';
import { BrowserPlayer } from './browser-player.ts';
import { ExitCode } from './errors.ts';
import { profileOption, timeoutOption } from './options.ts';
import { servePage } from './page-server.ts';
import { formatForPeople, formatForPrograms, formatSummary, verdictOf, type Verdict } from './report-format.ts';
import { printLines } from './terminal.ts';

const EXIT_CODES = `
Exit codes:
  0  every call is valid
  1  a call broke a rule
  2  a script could not be played (the others still run), or the command itself is wrong`;

interface RunOptions {
  json?: boolean;
  time?: boolean;
  profile?: string;
  timeout: number;
}

async function run(scripts: string[], options: RunOptions, pageFolder: URL): Promise<void> {
  const server = await servePage(pageFolder);
  const player = new BrowserPlayer(server.url, options.profile);
  const verdicts: Verdict[] = [];
  try {
    for (const path of scripts) {
      const report = await player.play({ path, time: options.time ?? false }, options.timeout);
      verdicts.push(verdictOf(report));
      await printLines(options.json ? [formatForPrograms(path, report)] : formatForPeople(path, report));
    }
    if (!options.json) await printLines(['', formatSummary(verdicts)]);
  } finally {
    await player.close();
    server.close();
  }
  process.exitCode = Math.max(...[...new Set(verdicts)].map((verdict) => ExitCode[verdict]));
}

export function addRunCommand(program: Command, pageFolder: URL): void {
  program
    .command('run')
    .description('play call scripts, checking every call')
    .argument('<SCRIPT...>', 'call scripts: one JSON step a line')
    .option('--json', 'print one line of JSON for each script')
    .option('--time', 'report the milliseconds that each line took')
    .addOption(profileOption())
    .addOption(timeoutOption('a script'))
    .addHelpText('after', EXIT_CODES)
    .action((scripts: string[], options: RunOptions) => run(scripts, options, pageFolder));
}
