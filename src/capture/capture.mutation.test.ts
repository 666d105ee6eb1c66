import { readFileSync } from 'node:fs';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { FileError } from '../formats/tensor-data.ts';
import { decodeText } from '../formats/text.ts';
import { mutateBytes, mutateJson, mutateJsonLines, mutateText, mutateZipMember } from '../testing/mutate.ts';
import { survivesMutation } from '../testing/mutation-test.ts';
import { readCapture } from './read-capture.ts';
import { readScript } from './reader.ts';
import { ScriptError } from './script-error.ts';
import { repacked, textOf } from './testing/archives.ts';

const fileAt = (path) => new Uint8Array(readFileSync(new URL(path, import.meta.url)));
const FIXTURE = fileAt('testing/version-1.tgcap');
/** Most of a capture's bytes are its profile, which has a test of its own. */
const SMALL = repacked(FIXTURE, { 'profile.json': '{"profiles":{}}' }, { level: 0 });

const SCRIPTS = [
  textOf(FIXTURE, 'script.jsonl'),
  ...['tensors/rule-view-unbound', 'collections/run-count-three-parties'].map((name) =>
    strFromU8(fileAt(`../../e2e/conformance/cases/${name}.jsonl`)),
  ),
];

test.each([
  ['values', (script, random) => strToU8(mutateJsonLines(script, random))],
  ['text', (script, random) => strToU8(mutateText(script, random))],
  ['UTF-16 bytes', (script, random) => mutateBytes(Uint8Array.from(Buffer.from(script, 'utf16le')), random)],
])('a script with mutated %s is read, or refused with a clear error', async (_, mutate) => {
  const { accepted, refused } = await survivesMutation({
    runs: 400,
    mutate: (random) => mutate(random.pick(SCRIPTS), random),
    parse: (bytes) => readScript(decodeText(bytes)),
    errors: [ScriptError, FileError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(5);
});

test('a capture with mutated bytes is refused, or reads as it did', async () => {
  const original = readCapture(FIXTURE);
  const { refused } = await survivesMutation({
    runs: 150,
    mutate: (random) => mutateBytes(FIXTURE, random),
    parse: (file) => expect(readCapture(file)).toEqual(original),
    errors: [FileError],
  });
  expect(refused).toBeGreaterThan(100);
});

function mutateMember(bytes, name, random) {
  if (name.endsWith('.bin') || random.below(4) === 0) return mutateBytes(bytes, random);
  const mutate = random.below(4) === 0 ? mutateText : name.endsWith('.jsonl') ? mutateJsonLines : mutateJson;
  return strToU8(mutate(strFromU8(bytes), random));
}

test('a capture that is mutated behind good checksums is read, or refused with a clear error', async () => {
  const { accepted, refused } = await survivesMutation({
    runs: 400,
    mutate: (random) => mutateZipMember(SMALL, random, (bytes, name) => mutateMember(bytes, name, random)),
    parse: readCapture,
    errors: [FileError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(50);
});
