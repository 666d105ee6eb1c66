import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openFiles } from './open-files.ts';

const file = (name, text = '', encoding = 'utf8') => ({ name, bytes: new Uint8Array(Buffer.from(text, encoding)) });
const SCRIPT = '{"open": {}}\r\n{"write": "$m", "data": {"file": "../data/in.bin"}}\r\n';

test('a script finds its data and its profile among the files, however they were saved', () => {
  const { name, capture } = openFiles([
    file('expected.json', '{"a": 1}'),
    file('DEVICE.JSON', '\uFEFF{"capabilities": {}}'),
    file('RUN.JSONL', `\uFEFF${SCRIPT}`, 'utf16le'),
    file('in.bin', 'abc'),
  ]);
  expect([name, capture.steps.length, capture.profile]).toEqual(['RUN.JSONL', 2, { capabilities: {} }]);
  expect(capture.files.get('../data/in.bin')).toHaveLength(3);
});

test.each([
  [[file('a.npy')], 'opens a capture (.tgcap), or a call script (.jsonl)'],
  [[file('a.jsonl'), file('b.tgcap')], 'Open one of these at a time: b.tgcap, a.jsonl.'],
  [[file('a.jsonl', '\n')], 'a.jsonl has no steps.'],
  [[file('a.jsonl', SCRIPT)], 'a.jsonl needs data files that did not come with it: ../data/in.bin.'],
  [[file('a.jsonl', '\n{"cal": 1}')], 'a.jsonl, line 2: unknown step "cal"'],
  [[file('a.jsonl', '{"open": {}}'), file('p.json', '{')], 'p.json: '],
  [[file('a.tgcap', 'text')], 'a.tgcap is not a capture'],
])('what cannot be opened is named: %#', (files, message) => {
  expect(() => openFiles(files)).toThrow(message);
});

test('a capture opens under any name', () => {
  const bytes = readFileSync(new URL('../../src/capture/testing/version-1.tgcap', import.meta.url));
  expect(openFiles([{ name: 'bug.zip', bytes }]).capture.recording.version).toBe(1);
});
