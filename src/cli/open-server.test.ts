import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveInspector } from './open-server.ts';

const writeStep = (file) => JSON.stringify({ write: '$memory', data: { file } });

async function serve(files, opened) {
  const folder = mkdtempSync(join(tmpdir(), 'tensorglass-open-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ 'site/index.html': 'page', 'site/assets/a.js': 'code', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const server = await serveInspector(join(folder, 'site'), opened && join(folder, opened), 0);
  onTestFinished(server.close);
  const get = async (path) => {
    const response = await fetch(new URL(path, server.url));
    return [response.status, await response.text()];
  };
  return { folder, url: server.url, get };
}

test('serves the site, a script and the data files that it names, and nothing else', async () => {
  const script = ['../data/a.bin', 'missing.bin', '../data/a.bin'].map(writeStep).join('\n');
  const { url, get } = await serve({ 'x/s.jsonl': script, 'data/a.bin': 'A', 'x/other.bin': 'B' }, 'x/s.jsonl');
  expect(new URL(url).hostname).toBe('127.0.0.1');
  expect(await Promise.all(['', 'assets/a.js', 'opened/', 'opened/0', 'opened/1'].map(get))).toEqual([
    [200, 'page'],
    [200, 'code'],
    [200, '["s.jsonl","../data/a.bin"]'],
    [200, script],
    [200, 'A'],
  ]);
  for (const path of ['/', '/opened/0', 'opened/2', 'opened/other.bin', '..%2Fx%2Fother.bin']) {
    expect(await get(path)).toEqual([404, 'not found']);
  }
});

test.each([
  ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${writeStep('a.bin')}\r\n`)],
  ['UTF-16', Buffer.from(`\uFEFF${writeStep('a.bin')}\n`, 'utf16le')],
])('finds the data files of a script with %s', async (_, script) => {
  const { get } = await serve({ 'S.JSONL': script, 'a.bin': 'A' }, 'S.JSONL');
  expect(await get('opened/')).toEqual([200, '["S.JSONL","a.bin"]']);
});

test('a capture brings no other file, whatever it holds', async () => {
  const { get } = await serve({ 'c.TGCAP': writeStep('a.bin'), 'a.bin': 'A' }, 'c.TGCAP');
  expect(await get('opened/')).toEqual([200, '["c.TGCAP"]']);
});

test('a reload sees edits, and says so if the file is gone', async () => {
  const { folder, get } = await serve({ 's.jsonl': '{ broken', 'a.bin': 'A' }, 's.jsonl');
  expect(await get('opened/')).toEqual([200, '["s.jsonl"]']);
  writeFileSync(join(folder, 's.jsonl'), writeStep('a.bin'));
  expect(await get('opened/')).toEqual([200, '["s.jsonl","a.bin"]']);
  rmSync(join(folder, 's.jsonl'));
  expect(await get('opened/')).toEqual([422, expect.stringMatching(/cannot open .*s\.jsonl: no such file/)]);
});

test('refuses a folder, and a port that is taken', async () => {
  const { folder, url } = await serve({});
  await expect(serveInspector(join(folder, 'site'), folder, 0)).rejects.toThrow('it is a folder');
  const port = Number(new URL(url).port);
  await expect(serveInspector(join(folder, 'site'), undefined, port)).rejects.toThrow(`cannot listen on port ${port}`);
});
