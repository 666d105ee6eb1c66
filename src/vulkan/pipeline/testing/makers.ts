// Valid modules and pipelines in a line each. The first argument is a Scene.
import { compileGlsl } from '../../../glsl/index.ts';
import { COMPUTE_STAGE } from '../../descriptor/testing/makers.ts';
import { rule } from '../../testing/rule-cases.ts';
import { ALLOCATOR } from '../../testing/scene.ts';

const EXTENSIONS = `ARM_tensors EXT_shader_explicit_arithmetic_types EXT_nonuniform_qualifier EXT_scalar_block_layout
  EXT_debug_printf`.match(/\w+/g);
const HEADER = ['#version 460', ...EXTENSIONS.map((name) => `#extension GL_${name} : require`), '#line 1'].join('\n');

const compiled = new Map();

/** `source` starts at line 1, with the usual extensions on. */
export function glsl(source = 'void main() {}') {
  if (!compiled.has(source)) compiled.set(source, compileGlsl(`${HEADER}\n${source}`));
  return compiled.get(source);
}

export const moduleFrom = (s, pCode, info = {}) => s.vk.vkCreateShaderModule({ pCreateInfo: { pCode, ...info } });

/** `source` is GLSL, or the bytes of a module. */
export const shaderModule = async (s, source) =>
  moduleFrom(s, source instanceof Uint8Array ? source : await glsl(source));

export const pushRange = (size = 16, offset = 0, stageFlags = COMPUTE_STAGE) => ({ stageFlags, offset, size });

export function pipelineLayout(s, pSetLayouts = [], pPushConstantRanges = []) {
  return s.vk.vkCreatePipelineLayout({ pCreateInfo: { pSetLayouts, pPushConstantRanges } });
}

export function pipelineInfo(module, layout, { stage, ...info } = {}) {
  return { stage: { stage: COMPUTE_STAGE, module, pName: 'main', ...stage }, layout, ...info };
}

export function computePipeline(s, module, layout, info) {
  return s.vk.vkCreateComputePipelines({ pCreateInfos: [pipelineInfo(module, layout, info)] })[0];
}

/** Gives constants 0, 1, ... these 32-bit values. */
export function specialization(...values) {
  const pMapEntries = values.map((_, constantID) => ({ constantID, offset: 4 * constantID, size: 4 }));
  return { pMapEntries, pData: new Uint8Array(Uint32Array.from(values).buffer) };
}

/** The two rules that an object be destroyed with an allocator just if it was created with one. */
export function allocatorCases(type, numbers, createArgs) {
  const parameter = type[0].toLowerCase() + type.slice(1);
  return [ALLOCATOR, null].map((pAllocator, index) =>
    rule(`VUID-vkDestroy${type}-${parameter}-${numbers[index]}`, async (s) => {
      const create = s.vk[type === 'Pipeline' ? 'vkCreateComputePipelines' : `vkCreate${type}`];
      const [object] = [create({ ...(await createArgs(s)), pAllocator })].flat();
      const call = (given) => s.vk[`vkDestroy${type}`]({ [parameter]: object, pAllocator: given });
      return { call, bad: pAllocator ? null : ALLOCATOR, good: pAllocator };
    }),
  );
}
