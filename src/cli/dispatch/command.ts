import type { Command } from 'commander';
import { BrowserPlayer } from '../browser-player.ts';
import { ExitCode } from '../errors.ts';
import { profileOption, timeoutOption } from '../options.ts';
import { checkReplaceable } from '../capture-files.ts';
import { checkOutputs } from '../output-files.ts';
import { servePage } from '../page-server.ts';
import {
  collecting,
  parseGroups,
  parseNamed,
  parseOut,
  parseTolerance,
  type DispatchFlags,
  type Named,
} from './flags.ts';

const NOTES = `
NAME is the shader's variable or SET.BINDING, with [INDEX] in a descriptor array.
--in, --out, --expect, --push, --spec, --sampler, -D and -I repeat.

Examples:
  tensorglass dispatch scale.comp --in x=x.npy --out y=y.npy:8x16 --push factor=2 --groups 2,1
  tensorglass dispatch blur.comp --in photo=in.png --out blurred=out.png --groups 64,48

Exit codes:
  0  the shader ran, and every --expect matched
  1  a rule was broken, or an --expect did not match
  2  the shader could not be run`;

const listing = (text: string, earlier: string[] = []) => [...earlier, text];

/** `FILE.npz:ARRAY` may be either a file's whole name or a part of an archive. */
const filesOf = (arrays: readonly Named[] = []) => arrays.flatMap(({ value }) => [value, value.replace(/:[^:]*$/, '')]);

async function dispatch(shaderPath: string, flags: DispatchFlags, pageFolder: URL): Promise<void> {
  const { out = [], expect, wgsl, capture, profile } = flags;
  checkOutputs(
    [...out.map(({ path }) => path), wgsl ?? [], capture ?? []].flat(),
    [shaderPath, profile ?? [], filesOf(expect)].flat(),
    'the shader, the profile or a file of --expect',
  );
  checkOutputs([wgsl ?? [], capture ?? []].flat(), filesOf(flags.in), 'an input');
  if (capture !== undefined) checkReplaceable(capture);
  const server = await servePage(pageFolder, 'dispatch');
  const player = new BrowserPlayer(server.url, profile);
  try {
    player.warmUp();
    // The translator loads while the browser starts, and `run` never loads it.
    const { runJob } = await import('./job.ts');
    process.exitCode = ExitCode[await runJob(shaderPath, flags, player, server.exchange)];
  } finally {
    await player.close();
    server.close();
  }
}

export function addDispatchCommand(program: Command, pageFolder: URL): void {
  program
    .command('dispatch')
    .description('run a compute shader on .npy and .png files')
    .argument('<SHADER>', 'GLSL or SPIR-V')
    .option('--in <NAME=FILE>', 'an input: FILE.npy, FILE.png, FILE.npz or FILE.npz:ARRAY', collecting(parseNamed))
    .option(
      '--out <NAME=FILE:DIMS>',
      'an output to save as .npy or .png, with DIMS like 8x16 (height first)',
      collecting(parseOut),
    )
    .requiredOption('--groups <X,Y,Z>', 'workgroup counts; those left out are 1', parseGroups)
    .option('--push <NAME=VALUE,...>', 'a push constant', collecting(parseNamed))
    .option('--spec <NAME=VALUE>', 'a specialisation constant, by name or ID', collecting(parseNamed))
    .option(
      '--sampler <NAME=FILTER,MODE>',
      'nearest or linear, and an address mode such as repeat',
      collecting(parseNamed),
    )
    .option('--expect <NAME=FILE>', 'what an output should hold', collecting(parseNamed))
    .option('--atol <NUMBER>', 'the absolute tolerance of --expect', parseTolerance, 0)
    .option('--rtol <NUMBER>', 'the relative tolerance of --expect', parseTolerance, 0)
    .option('-D, --define <NAME=VALUE>', 'a macro for GLSL; the value may be left out', listing)
    .option('-I, --include <FOLDER>', "where #include looks, after the including file's folder", listing)
    .option('--entry <NAME>', 'the entry point, if the module has several')
    .option('--wgsl <FILE>', 'save the translation to WGSL')
    .option('--capture <FILE>', 'record the dispatch as a .tgcap file')
    .addOption(profileOption())
    .addOption(timeoutOption('the shader'))
    .addHelpText('after', NOTES)
    .action((shaderPath: string, flags: DispatchFlags) => dispatch(shaderPath, flags, pageFolder));
}
