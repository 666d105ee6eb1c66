import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';

/** Other tests share the compiler, so this one takes a copy of its modules. */
async function freshCompiler() {
  vi.resetModules();
  return { ...(await import('./compiler-snapshot.ts')), ...(await import('../glsl/index.ts')) };
}

test('a compiler that starts from the snapshot gives the same modules and the same errors', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'tensorglass-'));
  onTestFinished(() => (rmSync(folder, { recursive: true }), void vi.resetModules()));
  const sources = readdirSync('examples/shaders')
    .filter((name) => name.endsWith('.comp'))
    .map((name) => readFileSync(join('examples/shaders', name), 'utf8'))
    .flatMap((source) => [450, 460].map((version) => source.replace(/#version \d+/, `#version ${version}`)))
    .concat('#version 450\nvoid main() { missing(); }', '#version 310 es\nvoid main() {}');
  const outcomes = ({ compileGlsl }) => Promise.all(sources.map((source) => compileGlsl(source).catch(String)));

  const cold = await freshCompiler();
  await cold.writeCompilerSnapshots(folder);
  const expected = await outcomes(cold);
  expect(expected.filter((outcome) => typeof outcome === 'string')).toEqual([expect.stringContaining('missing')]);

  const warm = await freshCompiler();
  warm.useCompilerSnapshot(join(folder, 'absent'));
  await expect(warm.compileGlsl(sources[0])).rejects.toThrow('glslang-memory');
  warm.useCompilerSnapshot(folder);
  expect(await outcomes(warm)).toEqual(expected);
});
