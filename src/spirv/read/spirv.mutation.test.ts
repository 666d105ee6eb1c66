import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileGlsl } from '../../glsl/index.ts';
import { ShaderProgram } from '../../gpu/shader/program.ts';
import { EDGE_WORDS, mutateWords } from '../../testing/mutate.ts';
import { survivesMutation } from '../../testing/mutation-test.ts';
import { InvalidSpirvError, readModule, specialize, UnsupportedSpirvError } from '../index.ts';
import { moduleOf } from '../testing/assemble.ts';
import { mutateModule, takeApart } from './testing/mutate-module.ts';

const FOLDERS = ['../../../e2e/conformance/cases/spirv/', '../testing/fixtures/'];
const ALIKE = /^(gather|scatter|touch|timed)_(?!int8)/;
const COMPILED = FOLDERS.map((folder) => new URL(folder, import.meta.url)).flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.spv') && !ALIKE.test(name))
    .sort()
    .map((name) => new Uint8Array(readFileSync(new URL(name, folder)))),
);
const MEDLEY = await compileGlsl(readFileSync(new URL('testing/medley.comp', import.meta.url), 'utf8'));
const MODULES = [...COMPILED, ...Array(COMPILED.length >> 1).fill(MEDLEY)];
const PARTS = MODULES.map(takeApart);

/** Some of the specialisation constants are given edge values too. */
function translate({ code, random }) {
  const module = readModule(code);
  const constants = module.specConstants
    .filter(() => random.below(3) === 0)
    .map(({ id }) => [id, new Uint8Array(Uint32Array.of(random.pick(EDGE_WORDS)).buffer)]);
  expect(new ShaderProgram(specialize(module, 'main', new Map(constants))).wgsl().code).toContain('@compute');
}

test('the medley is translated as it is', () => {
  expect(() => specialize(readModule(MEDLEY), 'main', new Map())).not.toThrow();
});

test.each([
  ['words', 600, (random) => mutateWords(random.pick(MODULES), random)],
  ['instructions', 800, (random) => mutateModule(random.pick(PARTS), random)],
])('a module with mutated %s becomes WGSL, or is refused with a clear error', async (_, runs, mutate) => {
  const { accepted, refused } = await survivesMutation({
    runs,
    mutate: (random) => ({ code: mutate(random), random }),
    parse: translate,
    errors: [InvalidSpirvError, UnsupportedSpirvError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(runs / 20);
});

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test('a small module cannot make the reader do the same work over and over', () => {
  const sharedCalls = (count) => ({
    modes: `${lines(count, (i) => `OpEntryPoint GLCompute %main "main${i}"`)}; OpExecutionMode %main LocalSize 1 1 1`,
    functions: '%leaf = OpFunction %void None %action; %start = OpLabel; OpReturn; OpFunctionEnd',
    body: lines(count, (i) => `%call${i} = OpFunctionCall %void %leaf`),
  });
  const insertions = (count) => ({
    globals: `%length = OpConstant %uint 4096; %List = OpTypeArray %uint %length; %list0 = OpConstantNull %List
      ${lines(count, (i) => `%list${i + 1} = OpSpecConstantOp %List OpCompositeInsert %3 %list${i} ${i}`)}`,
  });
  for (const make of [sharedCalls, insertions]) {
    expect(readModule(moduleOf(make(100))).unsupported).toBeUndefined();
    expect(readModule(moduleOf(make(1100))).unsupported.message).toContain('1000000');
  }
});
