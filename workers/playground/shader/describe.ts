// Turns reflection into the plain data from which the page builds its form.
import { decodeElement } from '../../../src/formats/codec.ts';
import { elementSize } from '../../../src/formats/element-formats.ts';
import { formatElement } from '../../../src/formats/element-text.ts';
import { ShaderProgram } from '../../../src/gpu/shader/program.ts';
import { pushConstantName } from '../../../src/helpers/shader/constants.ts';
import type { Reflection } from '../../../src/helpers/shader/reflect.ts';
import { ownFormat, variableName } from '../../../src/helpers/shader/slots.ts';
import { compatibleFormats, describeScalar } from '../../../src/spirv/element-types.ts';
import type { PushConstantMember, Resource, SpecConstant, SpirvModule } from '../../../src/spirv/reflection.ts';
import type { Constant, Translation, Variable } from './contract.ts';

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
    kind: type.kind,
  };
  if (type.kind === 'tensor') {
    const { element, shape, rank = shape?.length ?? 1 } = type;
    const text = `tensor<${describeScalar(element)}, ${rank}>`;
    return { ...common, type: text, formats: compatibleFormats(element), rank, shape, minimumLength: 1 };
  }
  const format = ownFormat(resource);
  const holds = type.elementType ? describeScalar(type.elementType) : 'bytes';
  return {
    ...common,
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
  const { code, sourceLines } = new ShaderProgram(shader).wgsl();
  const bindings = firstOfEach(shader.resources, ({ set, binding }) => `${set}.${binding}`);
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
