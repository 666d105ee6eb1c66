// Conformance scripts query every size, so they must give the same results whatever sizes the profile states.
import { describe, expect, test } from 'vitest';
import expectations from '../../../e2e/conformance/cases/expected.json';
import profile from '../../../e2e/conformance/profile.json';
import { playScript } from '../../capture/player.ts';
import { gpuDevice } from '../../capture/testing/recorded-scene.ts';

const SCRIPTS = [
  'replay-buffer-2-0',
  'replay-imageView-0-3',
  'replay-sampler-2-0',
  'replay-tensorView-0-3',
  'run-array_dynamic',
  'run-descriptor-written-by-copy-command',
  'run-descriptor-written-by-shader',
];

/** Each gives a descriptor's size and a blob's, for the property that is `at` places into the profile. */
const SIZES = {
  least: () => [16, 8],
  'large and odd': (at) => [256 - 13 * (at % 5), 9 + 7 * at],
};

function resized(sizesAt) {
  let at = 0;
  return JSON.parse(JSON.stringify(profile), (name, value) => {
    if (name.endsWith('DescriptorSize')) return sizesAt(at++)[0];
    return name.endsWith('DescriptorDataSize') ? sizesAt(at++)[1] : value;
  });
}

const readFile = async (path) =>
  new Uint8Array(await (await fetch(`/e2e/conformance/cases/descriptors/${path}`)).arrayBuffer());
const outcomeOf = ({ line, violations, result, sha256, same }) => ({ line, violations, result, sha256, same });

describe.each(Object.keys(SIZES))('with the %s sizes', (sizes) => {
  test.each(SCRIPTS)('%s', async (name) => {
    const text = new TextDecoder().decode(await readFile(`${name}.jsonl`));
    const options = { readFile, profile: resized(SIZES[sizes]), gpuDevice: await gpuDevice() };
    const { steps, error } = await playScript(text, options);
    expect(error).toBeUndefined();
    const judged = steps.filter((step) => (step.violations ?? step.result ?? step.sha256 ?? step.same) !== undefined);
    expect(judged.map(outcomeOf)).toEqual(expectations[`descriptors/${name}.jsonl`].steps.map(outcomeOf));
  });
});
