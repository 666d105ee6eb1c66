import { existsSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, resolve } from 'node:path';
import type { ScenarioFiles } from '../../workers/script-contract.ts';
import { pathIn } from '../formats/paths.ts';
import { CommandError } from './errors.ts';
import { checkOutputs, makeFolder, writeOutputs } from './output-files.ts';

const SOURCE_EXTENSION = /\.(jsonl?|comp|glsl|hlsl|h|inc|spv|tgcap)$/i;

/**
 * Writes a scenario's outputs, which lie end to end in `bytes`, and gives their paths. None is written unless all can
 * be. `kept` are the files of the whole command that none may replace.
 */
export function saveScenarioOutputs(
  { outputs, shaders }: ScenarioFiles,
  bytes: Uint8Array,
  folder: string,
  kept: readonly string[],
): string[] {
  let end = 0;
  const files = outputs.map(({ dst, size }) => ({
    path: pathIn(folder, dst),
    content: bytes.subarray(end, (end += size)),
  }));
  const paths = files.map(({ path }) => path);
  // Such a file may belong to another scenario, which this run does not know of.
  const source = paths.find((path) => SOURCE_EXTENSION.test(path) && existsSync(path));
  if (source) throw new CommandError(`cannot write ${source}: it would replace a scenario, a shader or a capture`);
  for (const parent of new Set(paths.map(dirname))) makeFolder(parent);
  checkOutputs(paths, [...kept, ...shaders], 'a scenario, a shader, a script, a capture or the profile');
  writeOutputs(files);
  return paths;
}

/** Scenarios often share a `dst`, and then a folder too. `writers` keeps the scenario that last wrote each file. */
export function replacementWarnings(
  scenario: string,
  paths: readonly string[],
  writers: Map<string, string>,
): string[] {
  return paths.flatMap((path) => {
    const earlier = writers.get(resolve(path)) ?? scenario;
    if (path !== devNull) writers.set(resolve(path), scenario);
    return earlier === scenario ? [] : `${scenario}: warning: its ${path} has replaced that of ${earlier}`;
  });
}
