import { expect } from 'vitest';
import { ShaderProgram } from '../../gpu/shader/program.ts';
import { useRig } from '../../gpu/shader/testing/rig.ts';
import { glsl, shaderOf } from './translate.ts';

/** Gives a function that runs a module, or the body of a GLSL shader, and returns the words of binding 0. */
export function useRunner() {
  const rig = useRig();
  async function run(source, words, { constants = {}, others = [], ...options } = {}) {
    const program = new ShaderProgram(shaderOf(typeof source === 'string' ? await glsl(source) : source, constants));
    const data = rig.buffer(words);
    expect(await rig.run(program, [data, ...others], options)).toEqual([]);
    return rig.words(data);
  }
  return { rig, run };
}

export function floatBits(values: number[]) {
  return [...new Uint32Array(Float32Array.from(values).buffer)];
}

export function range(count: number, map = (index: number) => index) {
  return Array.from({ length: count }, (_, index) => map(index));
}
