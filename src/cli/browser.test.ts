import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { browserLaunchOptions } from './browser.ts';

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'tensorglass-'));
  vi.stubEnv('PATH', folder);
  vi.stubEnv('TENSORGLASS_BROWSER', '');
  return () => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  };
});

function install(name) {
  writeFileSync(join(folder, name), '', { mode: 0o755 });
  return join(folder, name);
}

const found = async () => (await browserLaunchOptions()).executablePath;

test('finds a browser on the PATH, Chrome before Edge', async () => {
  const edge = install('microsoft-edge');
  expect(await found()).toBe(edge);
  const chrome = install('google-chrome');
  expect(await found()).toBe(chrome);
});

test('TENSORGLASS_BROWSER comes first, as a path or a command', async () => {
  install('google-chrome');
  const chosen = install('my browser');
  for (const choice of [chosen, 'my browser']) {
    vi.stubEnv('TENSORGLASS_BROWSER', choice);
    expect(await found()).toBe(chosen);
  }
});

test('a wrong TENSORGLASS_BROWSER is an error, not a reason to use another browser', async () => {
  install('google-chrome');
  vi.stubEnv('TENSORGLASS_BROWSER', join(folder, 'absent'));
  await expect(found()).rejects.toThrow(/TENSORGLASS_BROWSER is ".*absent"/);
});
