import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FileError } from '../formats/tensor-data.ts';
import { readCapture } from './read-capture.ts';
import { repacked } from './testing/archives.ts';

const fixture = new Uint8Array(readFileSync(new URL('testing/version-1.tgcap', import.meta.url)));
const original = readCapture(fixture);
const manifestWith = (members) => ({ 'capture.json': (text) => JSON.stringify({ ...JSON.parse(text), ...members }) });
const adding = (name, entry) => ({
  [name]: (text) => `${text}${typeof entry === 'string' ? entry : JSON.stringify(entry)}\n`,
});

function refusalOf(file) {
  try {
    readCapture(file, 'x.tgcap');
  } catch (error) {
    expect(error).toBeInstanceOf(FileError);
    return error.message;
  }
  return undefined;
}

/** The file with another unpacked size in its directory, which costs no memory to make. */
function claiming(name, size) {
  const file = fixture.slice();
  const nameAt = Buffer.from(file).lastIndexOf(name);
  new DataView(file.buffer).setUint32(nameAt - 22, size, true);
  return file;
}

test('the version 1 fixture has every kind of step and of result', () => {
  const { steps, files, recording } = original;
  expect(recording).toMatchObject({ version: 1, producer: 'tensorglass 0.1.0', physicalDevices: 2 });
  expect(new Set(steps.map(({ kind }) => kind))).toEqual(new Set(['call', 'write', 'assign', 'await']));
  expect([...files.keys()]).toEqual(['data.bin']);
  const results = [...recording.expected.values()];
  expect(new Set(results.flatMap(Object.keys))).toEqual(new Set(['line', 'output', 'result', 'violations', 'memory']));
  expect(results.flatMap(({ memory = [] }) => memory).map((check) => 'hex' in check)).toContain(false);
  expect([...recording.identities.values()]).toContainEqual({ line: expect.any(Number), address: 2n ** 44n });
});

test('members and keys that a later release adds are ignored, and so is the way that it was packed', () => {
  const withBom = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const changes = {
    ...manifestWith({ later: true }),
    'later.bin': new Uint8Array(3),
    'results.jsonl': (text) => text.replaceAll('{"line"', '{"later":1,"line"'),
    'script.jsonl': withBom,
  };
  expect(readCapture(repacked(fixture, changes, { level: 0 }))).toEqual(original);
});

describe('a file that cannot be read is named for what it is', () => {
  test('truncated, wherever it is cut', () => {
    const lengths = [0, 1, 3, 4, 30, 1000, fixture.length - 23, fixture.length - 1];
    for (const length of lengths) expect(refusalOf(fixture.subarray(0, length))).toMatch(/^x.tgcap is truncated: /);
  });

  test('newer, before anything else is looked at', () => {
    const file = repacked(fixture, {
      'capture.json': '{"format":"tensorglass capture","version":2}',
      'script.jsonl': '?',
    });
    expect(refusalOf(file)).toMatch(/^x.tgcap is newer than this tensorglass: it has format version 2,/);
  });

  test.each([
    ['text', new TextEncoder().encode('{"open": {}}\n'.repeat(9))],
    ['another zip', zipSync({ 'x.npy': new Uint8Array(9) })],
    ['another capture.json', repacked(fixture, manifestWith({ format: 'other' }))],
  ])('no capture: %s', (_, file) => expect(refusalOf(file)).toMatch(/^x.tgcap is not a capture: /));

  test.each([
    ['gives no version', manifestWith({ version: '1' })],
    ['physicalDevices', manifestWith({ physicalDevices: 1e6 })],
    ['no member "capture.json"', { 'capture.json': undefined }],
    ['no member "data.bin"', { 'data.bin': undefined }],
    ['no member "../secret"', adding('script.jsonl', { same: [{ file: '../secret' }, 0] })],
    ['not a Vulkan Profiles file', { 'profile.json': '"awkward"' }],
    ['in script.jsonl, line 1, bad JSON', { 'script.jsonl': '{' }],
    ['nested 100000 deep', { 'script.jsonl': '['.repeat(100_000) }],
    ['no step on line 9999', adding('results.jsonl', { line: 9999 })],
    ['has an entry already', adding('results.jsonl', '{"line":1}\n{"line":1}')],
    [
      'do not fit the size',
      adding('results.jsonl', { line: 1, memory: [{ mapping: 'm', offset: 0, size: 1, crc32: [] }] }),
    ],
    ['two digits', adding('results.jsonl', { line: 1, output: [{ hex: 'xy' }] })],
    ['slot', adding('identities.jsonl', { line: 1, slot: -1 })],
  ])('damaged: %s', (cause, changes) => {
    const message = refusalOf(repacked(fixture, changes, { level: 1 }));
    expect(message).toMatch(/^x.tgcap is damaged: /);
    expect(message).toContain(cause);
  });

  test('damaged: a flipped bit, and a member that outgrows its size', () => {
    const flipped = fixture.slice();
    flipped[Buffer.from(fixture).indexOf('data.bin') + 50] ^= 1;
    expect(refusalOf(flipped)).toContain('is damaged: in data.bin, a checksum does not match.');
    expect(refusalOf(claiming('script.jsonl', 10))).toContain('is damaged: in script.jsonl');
  });

  test.each([
    ['it unpacks to', () => claiming('data.bin', 2 ** 31)],
    ['script.jsonl has 536870912 bytes', () => claiming('script.jsonl', 2 ** 29)],
    ['capture.json has 2097152 bytes', () => claiming('capture.json', 2 ** 21)],
    ['1000001 lines', () => repacked(fixture, { 'script.jsonl': '\r'.repeat(1_000_001) }, { level: 0 })],
    [
      '20000001 values',
      () => repacked(fixture, { 'results.jsonl': new Uint8Array(20_000_001).fill(44) }, { level: 0 }),
    ],
  ])('too large: %s', (cause, make) => {
    const message = refusalOf(make());
    expect(message).toMatch(/^x.tgcap is too large: .* the limit is /);
    expect(message).toContain(cause);
  });
});

test('hides an extension that the profile names, if the producer passed it over', () => {
  const name = 'VK_EXT_custom_border_color';
  const naming = { 'profile.json': (text) => text.replace(/"extensions": ?\{/, `$&"${name}": 12,`) };
  const profileOf = (changes) => JSON.stringify(readCapture(repacked(fixture, { ...naming, ...changes })).profile);
  expect(profileOf({})).not.toContain(name);
  expect(profileOf(manifestWith({ laterExtensions: [name] }))).toContain(name);
});
