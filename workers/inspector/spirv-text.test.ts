import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readModule, specialize } from '../../src/spirv/index.ts';
import { embeddedSource, listModule, textLines } from './spirv-text.ts';

const FOLDER = new URL('../../e2e/conformance/cases/spirv/', import.meta.url);
const moduleNamed = (name) => new Uint8Array(readFileSync(new URL(name, FOLDER)));
const sitesOf = (code) => specialize(readModule(code), 'main', new Map()).sites;

test.each(readdirSync(FOLDER).filter((name) => /^(control_flow|histogram|array_nonuniform).*spv$/.test(name)))(
  'renumbered, %s points at the lines of its listing',
  (name) => {
    const code = moduleNamed(name);
    const { text, lines, numbered } = listModule(code);
    const sites = sitesOf(code);

    expect(sitesOf(numbered).map(({ line }) => line)).toEqual(sites.map(({ wordOffset }) => lines.get(wordOffset)));
    const read = sites.find(({ operation }) => operation === 'tensor-read');
    expect(text.split('\n')[lines.get(read.wordOffset) - 1]).toMatch(/^ *%\S+ = OpTensorReadARM %/);
  },
);

test('a listing names types, constants and enumerants', () => {
  const lines = listModule(moduleNamed('bump.spv'))
    .text.split('\n')
    .map((line) => line.trim());
  expect(lines).toEqual(
    expect.arrayContaining(['OpCapability TensorsARM', '%u32 = OpTypeInt 32 0', '%u32_1 = OpConstant %u32 1']),
  );
  expect(lines.find((line) => line.startsWith('OpEntryPoint'))).toMatch(/^OpEntryPoint GLCompute %\w+ "main"/);
});

test('a long name does not indent the other lines', () => {
  const lines = listModule(moduleNamed('bump.spv')).text.split('\n');
  expect(lines).toContainEqual(expect.stringMatching(/^%gl_\w+InvocationID = OpVariable/));
  expect(lines[0]).toBe('        OpCapability Shader');
});

test('embedded source is joined from its pieces, without the options that glslang puts before it', () => {
  const stringWords = (text) => [
    ...new Uint32Array(new TextEncoder().encode(text.padEnd((text.length | 3) + 1, '\0')).buffer),
  ];
  const instruction = (opcode, ...words) => [((words.length + 1) << 16) | opcode, ...words];
  const moduleOf = (...instructions) =>
    new Uint8Array(Uint32Array.of(0x07230203, 0x10000, 0, 2, 0, ...instructions.flat()).buffer);
  const file = instruction(7, 1, ...stringWords('a.comp'));
  const source = instruction(3, 2, 460, 1, ...stringWords('// OpModuleProcessed client vulkan100\n#line 1\nvoid ma'));

  expect(embeddedSource(moduleOf(file, source, instruction(2, ...stringWords('in() {}'))), 'a.comp')).toBe(
    'void main() {}',
  );
  expect(embeddedSource(moduleOf(file, instruction(3, 2, 460, 1)), 'a.comp')).toBeUndefined();
});

test('line numbers are found in a text that #line has renumbered', () => {
  const text = ['#version 460', '#line 1', 'a', '#line 1 "other.glsl"', 'b', 'c', '# line 7 "a.comp"', 'd'].join(
    '\r\n',
  );
  expect(Object.fromEntries(textLines(text, 'a.comp'))).toEqual({ 1: 3, 7: 8 });
});
