// Reading shows only what is wrong with a script's form. The rest, and much of a profile, shows when it is played.
import { expect, test } from 'vitest';
import { requestDefaultDevice } from '../gpu/testing/devices.ts';
import { commandNames, enumByName, enumNames } from '../registry/index.ts';
import { flawOfMessage } from '../testing/clear-errors.ts';
import { mutateJson, mutateJsonLines } from '../testing/mutate.ts';
import { survivesMutation } from '../testing/mutation-test.ts';
import { ProfileError } from '../vulkan/errors.ts';
import { SHORT_PROFILE } from '../vulkan/testing/profiles.ts';
import { parseJson } from './json.ts';
import { playOrThrow } from './player.ts';
import { readScript } from './reader.ts';
import { ScriptError } from './script-error.ts';

const LONGEST_SCRIPT = 12_000;
const OWN_ERRORS = /^(Argument|Result|Stall|Unsupported|Validation)Error$/;

const gpuDevice = await requestDefaultDevice();
const texts = import.meta.glob('../../e2e/conformance/cases/{collections,descriptors,tensors}/*.jsonl', {
  query: '?raw',
  import: 'default',
});
const loaders = Object.values(texts).filter((_, index) => index % 4 === 0);
const SCRIPTS = (await Promise.all(loaders.map((load) => load()))).filter(({ length }) => length < LONGEST_SCRIPT);

/** The player turns every error into a message, so crashes are caught on their way to it. */
function watchCalls(vk, crashes) {
  const note = (error) => {
    if (!OWN_ERRORS.test(error.name)) crashes.push(error);
    throw error;
  };
  for (const name of commandNames) {
    const call = vk[name];
    vk[name] = (args) => {
      try {
        const result = call(args);
        return result instanceof Promise ? result.catch(note) : result;
      } catch (error) {
        return note(error);
      }
    };
  }
}

const FILE_PATHS = new Set(SCRIPTS.flatMap((script) => readScript(script).flatMap(({ files }) => files)));
const bytesAt = async (path) =>
  new Uint8Array(await (await fetch(`/e2e/conformance/cases/tensors/${path}`)).arrayBuffer());
const files = new Map(await Promise.all([...FILE_PATHS].map(async (path) => [path, await bytesAt(path)])));

async function play({ script, profile }) {
  const crashes = [];
  const capture = { steps: readScript(script), files, profile: profile && parseJson(profile) };
  const { steps, error } = await playOrThrow(capture, { gpuDevice, onStart: (vk) => watchCalls(vk, crashes) });
  if (crashes.length > 0) throw crashes[0];
  if (error) throw new ScriptError(error.message);
  for (const { path, message } of steps.flatMap(({ violations = [] }) => violations))
    expect(flawOfMessage(message), `${path}: ${message}`).toBeUndefined();
}

/** Another name of the same enum, or another of the script's outputs. */
function swapName(script, random) {
  const names = [...script.matchAll(/(?<=")(VK_\w+|\$[\w.]+)(?=")/g)];
  const { 0: name, index } = random.pick(names);
  const type = enumByName(name)?.type;
  const other = type ? random.pick(enumNames(type)) : random.pick(names)[0];
  return script.slice(0, index) + other + script.slice(index + name.length);
}

const PROFILE = JSON.stringify(SHORT_PROFILE);

test.each([
  ['values', (script, random) => ({ script: mutateJsonLines(script, random) })],
  ['names', (script, random) => ({ script: swapName(script, random) })],
  ['profile', (script, random) => ({ script, profile: mutateJson(PROFILE, random) })],
])('a script with mutated %s plays, or stops with a clear error', async (_, mutate) => {
  const { accepted, refused } = await survivesMutation({
    runs: 60,
    mutate: (random) => mutate(random.pick(SCRIPTS), random),
    parse: play,
    errors: [ScriptError, ProfileError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(5);
});
