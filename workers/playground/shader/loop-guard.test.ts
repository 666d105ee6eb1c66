import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ShaderProgram } from '../../../src/gpu/shader/program.ts';
import { reflect } from '../../../src/helpers/shader/reflect.ts';
import { readModule } from '../../../src/spirv/index.ts';
import { guardLoops } from './loop-guard.ts';

const folder = new URL('../../../e2e/conformance/cases/spirv/', import.meta.url);
const modules = readdirSync(folder)
  .filter((name) => name.endsWith('.spv'))
  .map((name) => ({ name, code: new Uint8Array(readFileSync(new URL(name, folder))) }))
  .filter(({ code }) => !readModule(code).unsupported);

test('a guarded module translates, with one more buffer and the same accesses', () => {
  const looping = modules.filter(({ code }) => guardLoops(code, 1));
  expect(looping.length).toBeGreaterThan(10);
  expect(looping.length).toBeLessThan(modules.length);
  for (const { name, code } of looping) {
    const guarded = guardLoops(code, 12345);
    const [before, after] = [code, guarded.code].map((module) => reflect(module, {}).shader);
    const bindings = ({ resources }) => resources.map(({ set, binding }) => `${set}.${binding}`).sort();
    expect(bindings(after), name).toEqual([...bindings(before), guarded.flag].sort());
    const offsets = after.sites.flatMap(({ wordOffset }) => guarded.originalOffsets.get(wordOffset) ?? []);
    expect(new Set(offsets), name).toEqual(new Set(before.sites.map(({ wordOffset }) => wordOffset)));
    expect(new ShaderProgram(after).wgsl().code, name).toContain('12345u');
  }
});
