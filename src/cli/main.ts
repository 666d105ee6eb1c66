import { constants } from 'node:os';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { useCompilerSnapshot } from './compiler-snapshot.ts';
import { addDispatchCommand } from './dispatch/command.ts';
import { CommandError, ExitCode } from './errors.ts';
import { addOpenCommand } from './open.ts';
import { addReplayCommand } from './replay.ts';
import { addRunCommand } from './run.ts';
import { printable, printLines } from './terminal.ts';

/** The build puts them beside this module. */
const PAGE_FOLDER = 'page/';
const SITE_FOLDER = 'site/';

const exitAsKilledBy = (signal: NodeJS.Signals) => process.exit(128 + constants.signals[signal]);

// Exiting, unlike dying of the signal, kills the browser and removes its temporary files.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, exitAsKilledBy);
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') exitAsKilledBy('SIGPIPE');
  console.error(`error: cannot write the report: ${error.message}`);
  process.exit(ExitCode.unplayable);
});

const program = new Command('tensorglass')
  .description(description)
  .version(version)
  .showHelpAfterError('(--help shows the usage)')
  .configureOutput({ outputError: (text, write) => write(text.split('\n').map(printable).join('\n')) })
  .exitOverride();
useCompilerSnapshot(dirname(fileURLToPath(import.meta.url)));
const pageFolder = new URL(PAGE_FOLDER, import.meta.url);
addRunCommand(program, pageFolder);
addDispatchCommand(program, pageFolder);
addReplayCommand(program, pageFolder);
addOpenCommand(program, new URL(SITE_FOLDER, import.meta.url));

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = ExitCode.unplayable;
  if (error instanceof CommanderError) process.exitCode = error.exitCode && ExitCode.unplayable;
  else if (error instanceof CommandError) await printLines([`error: ${error.message}`], process.stderr);
  else console.error(error);
}
