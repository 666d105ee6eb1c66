import { compileGlsl } from '../../src/glsl/index.ts';
import { Gpu } from '../../src/gpu/gpu.ts';
import { ShaderProgram } from '../../src/gpu/shader/program.ts';
import { readModule, specialize } from '../../src/spirv/index.ts';
import type { Job } from '../job.ts';

const LEAST_MODULE_SIZE = 50_000;
const STAGES = 34;

/** A number in the shader that is changed for each compilation, so that no cache of the browser's can answer. */
const SALT = 4321;

/** A chain of filters, with the loops, branches, calls and tensor accesses of ordinary shaders. */
function largeShader(): string {
  const stages = Array.from({ length: STAGES }, (_, stage) => stage);
  const filter = (stage: number) => `
    float filter${stage}(uvec2 at, float sum) {
      for (uint k = 0; k < tensorSizeARM(weights, 1); k++) {
        float pixel, weight;
        tensorReadARM(image, uint[](at.y + ${stage}, at.x + k), pixel, gl_TensorOperandsOutOfBoundsValueARM, 0.0);
        tensorReadARM(weights, uint[](${stage}, k), weight);
        if (pixel > ${stage}.5) sum += pixel * weight;
        else sum = max(sum - weight, pixel);
      }
      return sum;
    }`;
  return `#version 460
    #extension GL_ARM_tensors : require
    layout(binding = 0) uniform readonly tensorARM<float, 2> image;
    layout(binding = 1) uniform readonly tensorARM<float, 2> weights;
    layout(binding = 2) uniform writeonly tensorARM<uint, 2> result;
    layout(local_size_x = 8, local_size_y = 8) in;
    ${stages.map(filter).join('')}
    void main() {
      uvec2 at = gl_GlobalInvocationID.xy;
      float sum = 0;
      ${stages.map((stage) => `sum = filter${stage}(at, sum);`).join('\n')}
      tensorWriteARM(result, uint[](at.y, at.x), floatBitsToUint(sum) ^ ${SALT}u);
    }`;
}

export const translationJob: Job = {
  name: 'translate-50kb',
  limit: 1,
  async prepare({ gpuDevice }) {
    const module = await compileGlsl(largeShader());
    if (module.length < LEAST_MODULE_SIZE) throw new Error(`The module has only ${module.length} bytes.`);
    // Known shapes make the translator do the most work, and the browser the least.
    const allocation = Gpu.borrow(gpuDevice).allocate(64 * 256);
    if (!allocation) throw new Error('The device has no memory.');
    const window = { allocation, offset: 0, elementSize: 4, shape: [64, 64], strides: [256, 4] };
    const tensor = { kind: 'tensor', format: 'VK_FORMAT_R32_SFLOAT', window } as const;
    const bindings = { descriptors: () => [tensor], checkUniformity: () => true };
    const translate = () => new ShaderProgram(specialize(readModule(module), 'main', new Map())).wgsl(bindings).code;
    const code = translate();
    let salt = SALT;
    const compile = (text: string) => {
      if (!text.includes(`${SALT}u`)) throw new Error('The WGSL has lost the number that defeats caches.');
      const compute = { module: gpuDevice.createShaderModule({ code: text.replace(`${SALT}u`, `${++salt}u`) }) };
      return gpuDevice.createComputePipelineAsync({ layout: 'auto', compute });
    };
    const verify = async () => void (await compile(translate()));
    return {
      subject: { name: `tensorglass translates ${module.length} bytes`, run: async () => translate(), verify },
      baselines: [{ name: 'the browser compiles the result', run: () => compile(code), verify }],
      rounds: 7,
    };
  },
};
