import { describe, expect, test } from 'vitest';
import expectations from '../../e2e/conformance/cases/expected.json';
import profile from '../../e2e/conformance/profile.json';
import { playScript } from '../capture/player.ts';
import { compileGlsl } from './index.ts';
import { shader } from './testing/outline.ts';

test('a worker makes the same module as the page', async () => {
  const source = shader('layout(binding = 0) uniform tensorARM<int, 1> t; void main() { tensorSizeARM(t, 0); }');
  const worker = new Worker(new URL('./testing/compile.worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(source);
  const { data } = await new Promise((resolve, reject) =>
    Object.assign(worker, { onmessage: resolve, onerror: reject }),
  );
  worker.terminate();
  expect(data).toEqual(await compileGlsl(source));
});

describe('a conformance script meets its expectation with its module compiled from source', () => {
  const byName = (files) => new Map(Object.entries(files).map(([path, file]) => [path.split('/').at(-1), file]));
  const texts = byName(
    import.meta.glob('../../e2e/conformance/cases/{shaders,timed,spirv}/*.{jsonl,comp}', {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
  );
  const addresses = byName(
    import.meta.glob('../../e2e/conformance/cases/**/*.{bin,spv}', { query: '?url', import: 'default' }),
  );
  const nameOf = (path) => path.split('/').at(-1);
  const sourceOf = (path) => texts.get(nameOf(path).replace(/\.spv$/, '.comp'));

  const readBinary = async (path) =>
    new Uint8Array(await (await fetch(await addresses.get(nameOf(path))())).arrayBuffer());
  const readFile = (path) => (path.endsWith('.spv') ? compileGlsl(sourceOf(path)) : readBinary(path));

  const scripts = Object.keys(expectations).filter((path) => {
    const source = sourceOf(/"file":"([^"]*\.spv)"\}/.exec(texts.get(nameOf(path)) ?? '')?.[1] ?? '');
    return /^(shaders|timed)\//.test(path) && source && !source.includes('bfloat16');
  });

  test('there are scripts to play', () => expect(scripts.length).toBeGreaterThan(50));

  test.each(scripts)('%s', async (path) => {
    const { steps, error } = await playScript(texts.get(nameOf(path)), { profile, readFile });
    expect(error).toBeUndefined();
    const { steps: wanted } = expectations[path];
    const hashes = (list) => list.filter(({ sha256 }) => sha256).map(({ line, sha256 }) => [line, sha256]);
    expect(hashes(steps)).toEqual(hashes(wanted));
    const refusal = steps.find(({ violations }) => violations);
    const wantedRefusal = wanted.find(({ vuids }) => vuids);
    expect(refusal?.line).toBe(wantedRefusal?.line);
    if (refusal)
      expect(refusal.violations.map(({ vuid }) => vuid)).toContainEqual(expect.toBeOneOf(wantedRefusal.vuids));
  });
});
