import { compileGlsl } from '../../glsl/index.ts';
import { ShaderProgram } from '../../gpu/shader/program.ts';
import { readModule, specialize } from '../index.ts';

const EXTENSIONS = [
  'ARM_tensors',
  'EXT_shader_explicit_arithmetic_types',
  'EXT_nonuniform_qualifier',
  'EXT_scalar_block_layout',
  'KHR_memory_scope_semantics',
];

export const PREAMBLE = ['#version 460', ...EXTENSIONS.map((name) => `#extension GL_${name} : require`)];

/** The body may use `data`, the words of binding 0. */
export function glsl(body: string) {
  return compileGlsl(`${PREAMBLE.join('\n')}\nlayout(binding = 0) buffer Data { uint data[]; }; ${body}`);
}

/** `constants` has a word for each id. */
export function shaderOf(code: Uint8Array, constants = {}) {
  const bytesOf = (value) => (value instanceof Uint8Array ? value : new Uint8Array(Uint32Array.of(value).buffer));
  const overrides = new Map(Object.entries(constants).map(([id, value]) => [Number(id), bytesOf(value)]));
  return specialize(readModule(code), 'main', overrides);
}

export function wgslOf(code: Uint8Array, constants = {}) {
  return new ShaderProgram(shaderOf(code, constants)).wgsl();
}
