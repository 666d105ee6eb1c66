import { InvalidSpirvError, UnsupportedSpirvError } from './errors.ts';
import { nth } from './lists.ts';
import { ProgramLowering } from './lower/program.ts';
import { type Analysis, analyse } from './read/analyse.ts';
import { Annotations } from './read/annotations.ts';
import { checkCapabilities } from './read/capabilities.ts';
import { decode } from './read/decode.ts';
import { declaredSharedMemory, findOptionalUses, findTensorAccesses, findTexelOffsets } from './read/optional-uses.ts';
import { splitSections } from './read/sections.ts';
import { markSourceLines } from './read/source-lines.ts';
import { checkSupport } from './read/support.ts';
import type { Shader, SpecConstant, SpirvModule } from './reflection.ts';

const contents = new WeakMap<SpirvModule, { analysis: Analysis; sourceFile: string | undefined }>();

/** Throws an InvalidSpirvError if the module is malformed. What is valid but beyond us is left in `unsupported`. */
export function readModule(code: Uint8Array): SpirvModule {
  const binary = decode(code);
  const all = (op: string) => binary.instructions.filter((at) => at.op === op);
  const module: SpirvModule = {
    version: binary.version,
    capabilities: [...new Set(all('OpCapability').map((at) => at.enumerant('Capability')))],
    extensions: [...new Set(all('OpExtension').map(({ text }) => text))],
    entryPoints: all('OpEntryPoint').map((at) => ({ name: at.text, executionModel: at.enumerant('ExecutionModel') })),
    specConstants: [],
    optionalUses: new Map(),
    tensorAccesses: [],
    texelOffsets: [],
  };
  try {
    const sections = splitSections(binary);
    const capabilities = checkCapabilities(sections, module);
    checkSupport(sections);
    const sourceFile = markSourceLines(sections);
    const analysis = analyse(sections, new Annotations(sections), capabilities);
    module.specConstants = listSpecConstants(analysis);
    module.optionalUses = findOptionalUses(analysis.ids);
    module.tensorAccesses = findTensorAccesses(analysis.ids);
    module.texelOffsets = findTexelOffsets(analysis.ids);
    contents.set(module, { analysis, sourceFile });
  } catch (error) {
    if (!(error instanceof UnsupportedSpirvError)) throw error;
    module.unsupported = error;
  }
  return module;
}

function listSpecConstants({ ids }: Analysis): SpecConstant[] {
  const all = [...ids.constants].flatMap(([result, constant]) => {
    const id = ids.annotations.value('SpecId', result);
    if (id === undefined || constant.kind !== 'constant') return [];
    return [
      { id, name: ids.annotations.name(result), scalar: constant.type.scalar, defaultBits: nth(constant.bits, 0) },
    ];
  });
  // glslang declares a workgroup size's constant more than once, and names at most one of them.
  const byId = new Map<number, SpecConstant>();
  for (const constant of all) if (!byId.get(constant.id)?.name) byId.set(constant.id, constant);
  return [...byId.values()];
}

/** Lowers a compute entry point. `constants` has little-endian bytes for each id that is to lose its default. */
export function specialize(
  module: SpirvModule,
  entryPoint: string,
  constants: ReadonlyMap<number, Uint8Array>,
): Shader {
  const content = contents.get(module);
  if (!content) throw module.unsupported ?? new TypeError('The module did not come from readModule');
  const { sections, annotations, capabilities, specialised } = content.analysis.ids;
  const analysis = specialised.size > 0 ? analyse(sections, annotations, capabilities, constants) : content.analysis;
  const entry = analysis.entryPoints.find(({ instruction, workgroup }) => workgroup && instruction.text === entryPoint);
  if (!entry?.workgroup) {
    const vuid = 'VUID-VkPipelineShaderStageCreateInfo-pName-00707';
    throw new InvalidSpirvError(`The module has no compute entry point named "${entryPoint}"`, 0, vuid);
  }
  const lowering = new ProgramLowering(analysis, entry);
  const program = lowering.lower();
  const { resources, pushConstants, sharedMemorySize } = lowering.globals;
  return {
    workgroupSize: entry.workgroup.size,
    sharedMemorySize,
    declaredSharedMemory: declaredSharedMemory(analysis.ids),
    resources,
    sites: lowering.sites,
    usesAddresses: lowering.sites.some(({ operation }) => operation.startsWith('address-')),
    pushConstants,
    sourceFile: content.sourceFile,
    program,
  };
}
