// A pipeline's source, or a listing of its SPIR-V, beside the WGSL that it becomes.
import { decodeSourceCode } from '../../src/formats/text.ts';
import { ShaderProgram, type ShaderBindings } from '../../src/gpu/shader/program.ts';
import { readModule, specialize } from '../../src/spirv/index.ts';
import type { Shader } from '../../src/spirv/reflection.ts';
import type { Args, Struct } from '../../src/vulkan/call/command.ts';
import type { Arrays } from '../../src/vulkan/dispatch/descriptor-uses.ts';
import type { Pipeline } from '../../src/vulkan/pipeline/pipeline.ts';
import type { Lives } from '../../src/vulkan/trace/lives.ts';
import type { InputFile, ShaderText } from './contract.ts';
import type { RawFinding } from './findings.ts';
import { embeddedSource, listModule, textLines } from './spirv-text.ts';
import { baseName } from './text.ts';

const MOST_MARKS = 256;

type Stage = Struct<'VkPipelineShaderStageCreateInfo'>;

export interface ShaderQuery {
  readonly pipeline: Pipeline;
  /** Of an executed dispatch, whose WGSL has their shapes as constants. */
  readonly arrays?: Arrays;
  readonly findings: readonly RawFinding[];
}

function stageOf(lives: Lives, pipeline: Pipeline): { stage: Stage; code: Uint8Array } {
  const call = lives.of(pipeline).createdBy;
  const infos = (call?.args as Args<'vkCreateComputePipelines'> | undefined)?.pCreateInfos;
  const stage = infos?.[[call?.result].flat().indexOf(pipeline)]?.stage;
  const moduleArgs = stage?.module && lives.of(stage.module).createdBy?.args;
  if (!stage || !moduleArgs) throw new Error(`The module of ${pipeline} is not known.`);
  return { stage, code: (moduleArgs as Args<'vkCreateShaderModule'>).pCreateInfo.pCode };
}

function renumbered({ pName, pSpecializationInfo: info }: Stage, code: Uint8Array): Shader {
  const constants = new Map<number, Uint8Array>();
  for (const { constantID, offset, size } of info?.pMapEntries ?? []) {
    constants.set(constantID, info?.pData.slice(offset, offset + Number(size)) ?? new Uint8Array());
  }
  return specialize(readModule(code), pName, constants);
}

/** `shader` is the pipeline's own, or the same with other line numbers. */
function bindingsOf(shader: Shader, { pipeline, arrays }: ShaderQuery): ShaderBindings | undefined {
  // Which buffers had an address at the time is not kept.
  if (!arrays || shader.usesAddresses) return undefined;
  return {
    descriptors(resource) {
      const own = pipeline.shader.resources[shader.resources.indexOf(resource)];
      return (own && arrays.get(own)?.descriptors) ?? [];
    },
    checkUniformity: ({ nonUniform }) => !nonUniform,
  };
}

/** `companions` are the other files that were opened: a module with line numbers but no source may name one. */
export function shaderText(lives: Lives, companions: readonly InputFile[], query: ShaderQuery): ShaderText {
  const { pipeline, findings } = query;
  const { stage, code } = stageOf(lives, pipeline);
  const file = pipeline.shader.sourceFile;
  const companion = file === undefined ? undefined : companions.find(({ name }) => baseName(name) === baseName(file));
  const source = embeddedSource(code, file) ?? (companion && decodeSourceCode(companion.bytes));
  const listing = source === undefined ? listModule(code) : undefined;
  const shader = listing ? renumbered(stage, listing.numbered) : pipeline.shader;
  const { code: wgsl, sourceLines } = new ShaderProgram(shader).wgsl(bindingsOf(shader, query));
  const renumbering = source === undefined ? undefined : textLines(source, file);
  const inText = (line: number | undefined) => (renumbering ? renumbering.get(line ?? NaN) : line);
  const marks = findings.slice(0, MOST_MARKS).flatMap(({ severity, message, shader: place }) => {
    const line = listing ? listing.lines.get(place?.wordOffset ?? 0) : inText(place?.line);
    return line === undefined ? [] : [{ line, severity, message }];
  });
  return {
    entryPoint: stage.pName,
    language: listing ? 'spirv' : 'glsl',
    source: listing?.text ?? source ?? '',
    wgsl,
    sourceLines: sourceLines.map(inText),
    marks,
  };
}
