import { expect, test } from 'vitest';
import controlFlow from '../../../e2e/conformance/cases/spirv/control_flow.opt.spv?url';
import convolution from '../../../e2e/conformance/cases/spirv/conv3x3_i8.opt.spv?url';
import matrixProduct from '../../../e2e/conformance/cases/spirv/matmul_f16_tiled.opt.spv?url';
import plainMatrixProduct from '../../../e2e/conformance/cases/spirv/matmul_f16_tiled.spv?url';
import { reflect } from '../../../src/helpers/shader/reflect.ts';
import { compileGlsl, createVulkan, openDevice, runShader } from '../../../src/index.ts';
import { planDispatch } from '../../../src/ui/shader/plan.ts';
import { NO_SETTINGS } from '../../../src/ui/shader/settings.ts';
import { describeShader } from './describe.ts';
import { generate } from './generate.ts';
import { guardedRun } from './guarded-run.ts';

/** What the playground suggests. */
function suggestedOptions(code) {
  const translation = describeShader(reflect(code, {}));
  const { rows, groups } = planDispatch(translation, NO_SETTINGS, []);
  const pushed = translation.pushConstants.map(({ name, initial }) => [name, initial.split(', ')]);
  const options = { inputs: {}, outputs: {}, groups, pushConstants: Object.fromEntries(pushed) };
  for (const { name, variable, shape } of rows) {
    if (variable.writes) options.outputs[name] = shape;
    else options.inputs[name] = generate(name, { pattern: 'noise', format: variable.formats[0], shape, values: [] });
  }
  return options;
}

test.each(Object.entries({ controlFlow, convolution, matrixProduct, plainMatrixProduct }))(
  'the guard changes neither the results of %s nor its reports',
  async (_, url) => {
    const code = new Uint8Array(await (await fetch(url)).arrayBuffer());
    const options = suggestedOptions(code);
    const warnings = [];
    const vk = await createVulkan({ onWarning: ({ shader }) => warnings.push(shader) });
    const value = await runShader(openDevice(vk), code, options);
    vk.destroy();
    const { outputs, log } = await guardedRun(code, options);
    expect(Object.values(value)[0].bytes.some(Boolean)).toBe(true);
    expect(outputs).toEqual({ value });
    expect(log.map(({ shader }) => shader)).toEqual(warnings);
  },
);

test.each([
  ['a loop with no way out', 'for (;;) n++;'],
  ['a do loop', 'do { n ^= 1; } while (n < 2);'],
  ['a loop with a barrier', 'while (n < 2) { n ^= 1; barrier(); }'],
  ['a loop that prints', 'while (n < 2) { n ^= 1; if (gl_GlobalInvocationID.x == 0) debugPrintfEXT("%u", n); }'],
])('%s is given up, and its line named', async (_, loop) => {
  const code = await compileGlsl(`#version 460
    #extension GL_EXT_debug_printf : require
    layout(local_size_x = 4) in;
    layout(binding = 0) buffer Data { uint total; };
    uint spin(uint n) {
      ${loop}
      return n;
    }
    void main() {
      uint n = spin(total & 1);
      for (uint i = 0; i < 3; i++) total += n;
    }`);
  const { outputs } = await guardedRun(code, { outputs: { Data: [1] }, groups: [1] }, { longestMs: 0 });
  expect(outputs.problem).toMatchObject({ message: expect.stringContaining('still looping'), position: { line: 6 } });
});
