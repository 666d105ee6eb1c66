// Turns reflection into the plain data from which the page builds its form.
import { decodeElement } from '../../../src/formats/codec.ts';
import { elementSize } from '../../../src/formats/element-formats.ts';
import { formatElement } from '../../../src/formats/element-text.ts';
import { ShaderProgram } from '../../../src/gpu/shader/program.ts';
import { pushConstantName } from '../../../src/helpers/shader/constants.ts';
import type { Reflection } from '../../../src/helpers/shader/reflect.ts';
import { hasSampler } from '../../../src/helpers/shader/samplers.ts';
import { ownFormat, variableName } from '../../../src/helpers/shader/slots.ts';
import { axesOf, hasTexels, texelFormatFor } from '../../../src/helpers/shader/texels.ts';
import { compatibleFormats, describeScalar } from '../../../src/spirv/element-types.ts';
import type {
  ImageResourceType,
  PushConstantMember,
  Resource,
  SpecConstant,
  SpirvModule,
} from '../../../src/spirv/reflection.ts';
import { UnsupportedError } from '../../../src/vulkan/errors.ts';
import type { Constant, Translation, Variable } from './contract.ts';

/** The page names each one before Run is pressed, also for a stranger's link. The default device takes no more. */
const MAX_DESCRIPTORS = 500_000;

function checkDescriptorCount(bindings: readonly Resource[]): void {
  const total = bindings.reduce((sum, { arrayLength }) => sum + (typeof arrayLength === 'number' ? arrayLength : 1), 0);
  if (total <= MAX_DESCRIPTORS) return;
  throw new UnsupportedError(`The shader has ${total} descriptors, and the form's limit is ${MAX_DESCRIPTORS}.`);
}

function imageTypeText({ kind, dimension, arrayed, sampledType, format }: ImageResourceType): string {
  const name = kind.startsWith('storage') ? 'image' : kind === 'combined-image-sampler' ? 'sampler' : 'texture';
  return `${name}${dimension}${arrayed ? 'Array' : ''}<${format?.replace('VK_FORMAT_', '') ?? describeScalar(sampledType)}>`;
}

function variableOf(resource: Resource, all: readonly Resource[]): Variable {
  const { set, binding, arrayLength, type } = resource;
  const aliases = all.filter((other) => other.set === set && other.binding === binding);
  const common = {
    name: variableName(resource),
    set,
    binding,
    arrayLength,
    reads: aliases.some(({ reads }) => reads),
    writes: aliases.some(({ writes }) => writes),
    hasSampler: hasSampler(resource),
    minimumLength: 1,
  };
  if (type.kind === 'sampler')
    return { ...common, kind: 'sampler', type: 'sampler', formats: ['VK_FORMAT_R8_UINT'], rank: 0 };
  if (hasTexels(type)) {
    // Unlike float32, half floats can be filtered on every device.
    const isFiltered = type.sampledType.kind === 'float' && !type.format && !common.writes;
    return {
      ...common,
      kind: type.dimension === 'Buffer' ? 'texel-buffer' : 'image',
      type: imageTypeText(type),
      formats: [isFiltered ? 'VK_FORMAT_R16_SFLOAT' : ownFormat(resource)],
      rank: axesOf(type).length,
      texels: { type, channels: texelFormatFor(type).channels.length },
    };
  }
  if (type.kind === 'tensor') {
    const { element, shape, rank = shape?.length ?? 1 } = type;
    const text = `tensor<${describeScalar(element)}, ${rank}>`;
    return { ...common, kind: 'tensor', type: text, formats: compatibleFormats(element), rank, shape };
  }
  const format = ownFormat(resource);
  const holds = type.elementType ? describeScalar(type.elementType) : 'bytes';
  return {
    ...common,
    kind: type.kind,
    type: `${type.kind === 'uniform-buffer' ? 'uniform' : 'buffer'}<${holds}>`,
    formats: [format],
    rank: 1,
    minimumLength: Math.max(1, Math.ceil(type.minimumSize / elementSize(format))),
  };
}

function pushConstantOf(member: PushConstantMember): Constant {
  const { type, arrayLength = 1 } = member;
  const count = type.components * arrayLength;
  // A zero would more often hide the picture, or divide by nothing.
  const one = type.scalar.kind === 'bool' ? 'true' : '1';
  return {
    name: pushConstantName(member),
    type: `${describeScalar(type.scalar)}${count > 1 ? ` × ${count}` : ''}`,
    initial: Array.from({ length: count }, () => one).join(', '),
  };
}

export const specConstantName = ({ id, name }: SpecConstant) => name || `${id}`;

function specConstantOf(constant: SpecConstant): Constant {
  const [format] = compatibleFormats(constant.scalar);
  const initial = formatElement(format, decodeElement(format, constant.defaultBits));
  return { name: specConstantName(constant), type: describeScalar(constant.scalar), initial };
}

function firstOfEach<T>(items: readonly T[], key: (item: T) => unknown): T[] {
  const firsts = new Map<unknown, T>();
  for (const item of items) if (!firsts.has(key(item))) firsts.set(key(item), item);
  return [...firsts.values()];
}

export function computeEntryPoints({ entryPoints }: SpirvModule): string[] {
  return entryPoints.flatMap(({ name, executionModel }) => (executionModel === 'GLCompute' ? name : []));
}

export function describeShader({ module, entryPoint, shader }: Reflection): Translation {
  const bindings = firstOfEach(shader.resources, ({ set, binding }) => `${set}.${binding}`);
  checkDescriptorCount(bindings);
  const { code, sourceLines } = new ShaderProgram(shader).wgsl();
  return {
    entryPoints: computeEntryPoints(module),
    entryPoint,
    workgroupSize: shader.workgroupSize,
    variables: bindings.map((resource) => variableOf(resource, shader.resources)),
    pushConstants: shader.pushConstants?.members.map(pushConstantOf) ?? [],
    specConstants: firstOfEach(module.specConstants, ({ id }) => id).map(specConstantOf),
    wgsl: code,
    sourceLines,
  };
}
