import * as fs from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkOutputs, writeOutputs } from './output-files.ts';

let folder;
const at = (name) => join(folder, name);
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tensorglass-'));
  fs.writeFileSync(at('old'), 'old', { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test('when one file cannot be written, none is, and no draft is left', () => {
  const files = ['old', 'new', 'absent/new'].map((name) => ({ path: at(name), content: 'new' }));
  expect(() => writeOutputs(files)).toThrow(/cannot write .*absent.new: no such file/);
  expect(fs.readdirSync(folder)).toEqual(['old']);
  expect(fs.readFileSync(at('old'), 'utf8')).toBe('old');
});

test.skipIf(process.platform === 'win32')('links are followed, and permissions kept', () => {
  fs.symlinkSync('old', at('link'));
  fs.symlinkSync('new', at('dangling'));
  writeOutputs([at('link'), at('dangling'), devNull].map((path) => ({ path, content: 'new' })));
  expect(['old', 'new'].map((name) => fs.readFileSync(at(name), 'utf8'))).toEqual(['new', 'new']);
  expect(fs.statSync(at('old')).mode & 0o777).toBe(0o600);
});

test.each([
  [['.'], /it is a folder/],
  [['new/'], /it names a folder/],
  [['absent/new'], /no such file/],
  [['new', 'new'], /another output/],
  [['old'], /it is the shader/],
])('%j is refused beforehand', (names, reason) => {
  expect(() => checkOutputs(names.map(at), [at('old')], 'the shader')).toThrow(reason);
  expect(fs.readdirSync(folder)).toEqual(['old']);
});
