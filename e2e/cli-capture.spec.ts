import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { repacked, textOf } from '../src/capture/testing/archives.ts';
import { folderWith, projectRoot, runCli } from './cli-process.ts';

const jsonLines = (...steps) => steps.map((step) => `${JSON.stringify(step)}\n`).join('');
const valid = jsonLines(
  { open: {} },
  { call: 'vkAllocateMemory', args: { pAllocateInfo: { allocationSize: 4 } }, as: 'm' },
  { write: '$m', data: { hex: '01020304' } },
  { read: '$m', size: 4 },
);
const invalid = jsonLines({ open: {} }, { call: 'vkCreateBuffer', args: { pCreateInfo: { size: 0, usage: 1 } } });

test('run records into a folder, and replay tells matches, violations, differences and bad files apart', async () => {
  const folder = folderWith({
    'a/x.jsonl': valid,
    'b/x.jsonl': invalid,
    'typo.jsonl': '{',
    'out/typo.tgcap': 'earlier',
  });
  const at = (name) => join(folder.cwd, name);
  const scripts = ['a/x.jsonl', 'b/x.jsonl', 'typo.jsonl'];
  const run = await runCli(['run', '--profile', 'awkward', '--capture', 'out', ...scripts], folder);
  expect(run).toMatchObject({ code: 2, stderr: expect.stringMatching(/^error: cannot write out.typo.tgcap: nothing/) });
  expect(readFileSync(at('out/typo.tgcap'), 'utf8')).toBe('earlier');

  const file = readFileSync(at('out/a/x.tgcap'));
  expect(textOf(file, 'profile.json')).toContain('awkward');
  const changed = repacked(file, { 'script.jsonl': (text) => text.replace('01020304', '0102ff04') });
  writeFileSync(at('changed'), changed);
  writeFileSync(at('cut'), file.subarray(0, 500));
  const [all, judged] = await Promise.all([
    runCli(['replay', 'out/a/x.tgcap', 'out/b/x.tgcap', 'changed', 'cut', 'absent'], folder),
    runCli(['replay', '--json', 'changed'], folder),
  ]);
  const message = 'in VkDeviceMemory 5, byte 2 is 0xff, but was 0x03 (1 of 4 bytes differs)';
  expect(all.stdout.split('\n').filter((line) => !line.startsWith(' '))).toEqual([
    'out/a/x.tgcap: matches the recording',
    'out/b/x.tgcap:8: violation: VUID-VkBufferCreateInfo-size-00912',
    'out/b/x.tgcap: matches the recording, which breaks a rule',
    `changed:12: difference: vkMapMemory: ${message}`,
    expect.stringMatching(/^cut: error: the file is truncated: it ends after 500 bytes/),
    'absent: error: cannot read the capture: no such file or directory',
    '',
    '5 captures: 1 matching, 1 matching but invalid, 1 different, 2 could not be replayed',
    '',
  ]);
  const difference = { line: 12, command: 'vkMapMemory', message };
  expect(JSON.parse(judged.stdout)).toMatchObject({ capture: 'changed', matches: false, difference });
  expect([all.code, judged.code]).toEqual([2, 1]);
});

test('dispatch records a capture that needs none of its files', async () => {
  const folder = folderWith({});
  for (const name of ['edges.comp', 'image.npy'])
    cpSync(join(projectRoot, 'examples/shaders', name), join(folder.cwd, 'in', name));
  const args = 'edges.comp --in image=image.npy --out edges=edges.npy:16x32 --groups 4,2 --capture ../edges.tgcap';
  expect((await runCli(['dispatch', ...args.split(' ')], { cwd: join(folder.cwd, 'in') })).code).toBe(0);
  expect(await runCli(['replay', 'edges.tgcap'], folder)).toEqual({
    code: 0,
    stdout: 'edges.tgcap: matches the recording\n',
    stderr: '',
  });
  const mistaken = await runCli(['run', 'edges.tgcap'], folder);
  expect(mistaken).toMatchObject({ code: 2, stdout: expect.stringContaining('use `tensorglass replay`') });
});

test('a capture that could not be written is refused before anything runs', async () => {
  const folder = folderWith({ a: valid, b: valid });
  for (const [args, reason] of [
    [['x.tgcap', 'a', 'b'], 'Give a folder'],
    [['a', 'a'], 'it is a script'],
    [['absent/x.tgcap', 'a'], 'no such file'],
  ]) {
    const outcome = await runCli(['run', '--capture', ...args], folder);
    expect(outcome).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
  }
  expect(readdirSync(folder.cwd)).toEqual(['a', 'b']);
});
