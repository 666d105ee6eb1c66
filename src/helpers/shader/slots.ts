// Matches the arrays that a caller names with the shader's variables.
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { packedSize, type TensorInput } from '../../formats/tensor-data.ts';
import { suggestion } from '../../registry/index.ts';
import { compatibleFormats, describeScalar } from '../../spirv/element-types.ts';
import type { Resource } from '../../spirv/reflection.ts';
import type { Scalar } from '../../spirv/types.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import { checkedBytes } from '../transfer.ts';
import { listNames } from './constants.ts';

/** One descriptor, and the array behind it. */
export interface Slot {
  readonly resource: Resource;
  readonly element: number;
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** Nothing for a plain output, which starts as zeros. */
  readonly bytes?: Uint8Array;
  readonly outputNames: string[];
}

const listed = (shape: readonly number[]) => `[${shape.join(', ')}]`;
const numbered = ({ set, binding }: Resource) => `${set}.${binding}`;
const blockNameOf = ({ type }: Resource) => (type.kind === 'tensor' ? '' : type.blockName);
export const keyOf = (resource: Resource, element: number) => `${numbered(resource)}[${element}]`;

export function variableName(resource: Resource): string {
  return resource.name || blockNameOf(resource) || numbered(resource);
}

export function elementName(resource: Resource, element: number): string {
  return `${variableName(resource)}${resource.arrayLength === undefined ? '' : `[${element}]`}`;
}

/** A buffer of mixed types is taken as plain bytes. */
export function ownFormat({ type }: Resource): ElementFormat {
  const scalar = type.kind === 'tensor' ? type.element : type.elementType;
  return scalar ? compatibleFormats(scalar)[0] : 'VK_FORMAT_R8_UINT';
}

export function describeVariable({ type }: Resource): string {
  if (type.kind === 'tensor') return `a tensor of ${describeScalar(type.element)} with rank ${type.rank}`;
  const of = type.elementType ? ` of ${describeScalar(type.elementType)}` : '';
  return `a ${type.kind.replace('-', ' ')}${of}${type.minimumSize > 0 ? ` with at least ${type.minimumSize} bytes` : ''}`;
}

export function findVariable(resources: readonly Resource[], key: string, path: string) {
  const [, name = key, index] = /^(.*)\[(\d+)\]$/.exec(key) ?? [];
  const resource =
    resources.find((other) => name === other.name || name === numbered(other)) ??
    resources.find((other) => name === blockNameOf(other));
  if (!resource || name === '') {
    const hint = suggestion(name, resources.map(variableName));
    const known = resources.map((other) =>
      variableName(other) === numbered(other) ? numbered(other) : `${variableName(other)} (${numbered(other)})`,
    );
    throw new ArgumentError(path, `the shader uses no such variable.${hint} ${listNames(known)}`);
  }
  const { arrayLength = 1 } = resource;
  if (index === undefined && arrayLength !== 1)
    throw new ArgumentError(path, `is an array: name each element, as in ${name}[0].`);
  const element = Number(index ?? 0);
  if (arrayLength !== 'runtime' && element >= arrayLength)
    throw new ArgumentError(path, `the shader's array has ${arrayLength}.`);
  return { resource, element };
}

/** NumPy has no type for bfloat16 or float8, so their bits may come as unsigned integers. */
function formatFor(scalar: Scalar, given: ElementFormat): ElementFormat | undefined {
  const formats = compatibleFormats(scalar);
  if (formats.includes(given)) return given;
  const holdsBits = scalar.kind === 'float' && scalar.encoding !== 'ieee' && given === `VK_FORMAT_R${scalar.bits}_UINT`;
  return holdsBits ? formats[0] : undefined;
}

function isShapeRight({ type }: Resource, format: ElementFormat, shape: readonly number[]): boolean {
  if (type.kind !== 'tensor') return packedSize(format, shape) >= type.minimumSize;
  return shape.length === (type.rank ?? shape.length);
}

/** The format in which an array of this format and shape serves the variable. */
export function fit(resource: Resource, format: ElementFormat, shape: readonly number[], path: string): ElementFormat {
  const { type } = resource;
  const scalar = type.kind === 'tensor' ? type.element : type.elementType;
  const fitted = scalar ? formatFor(scalar, format) : format;
  if (fitted && isShapeRight(resource, format, shape)) return fitted;
  const wanted = `${describeVariable(resource)}${fitted ? '' : ` (${formatInfo(ownFormat(resource)).label})`}`;
  const given = `${formatInfo(format).label} with shape ${listed(shape)} (rank ${shape.length})`;
  throw new ArgumentError(path, `the shader wants ${wanted}, but this is ${given}.`);
}

export function planSlots(
  resources: readonly Resource[],
  inputs: Readonly<Record<string, TensorInput>>,
  outputs: Readonly<Record<string, readonly number[]>>,
): Slot[] {
  const slots = new Map<string, Slot>();
  for (const [name, input] of Object.entries(inputs)) {
    const path = `input ${name}`;
    const { resource, element } = findVariable(resources, name, path);
    if (slots.has(keyOf(resource, element))) throw new ArgumentError(path, 'is given twice, under different names.');
    const bytes = checkedBytes(input);
    const format = fit(resource, input.format, input.shape, path);
    slots.set(keyOf(resource, element), { resource, element, format, shape: input.shape, bytes, outputNames: [] });
  }
  for (const [name, shape] of Object.entries(outputs)) {
    const path = `output ${name}`;
    const { resource, element } = findVariable(resources, name, path);
    if (!Array.isArray(shape) || !shape.every((size) => Number.isSafeInteger(size) && Number(size) > 0)) {
      throw new ArgumentError(path, 'its shape must be a list of whole numbers above 0.');
    }
    const key = keyOf(resource, element);
    const slot: Slot = slots.get(key) ?? {
      resource,
      element,
      format: fit(resource, ownFormat(resource), shape, path),
      shape,
      outputNames: [],
    };
    if (listed(slot.shape) !== listed(shape))
      throw new ArgumentError(path, `has shape ${listed(shape)}, but as an input it has ${listed(slot.shape)}.`);
    slot.outputNames.push(name);
    slots.set(key, slot);
  }
  refuseGaps(resources, slots);
  return [...slots.values()];
}

function refuseGaps(resources: readonly Resource[], slots: ReadonlyMap<string, Slot>): void {
  for (const resource of resources) {
    const { arrayLength } = resource;
    const given = [...slots.values()].filter((slot) => numbered(slot.resource) === numbered(resource)).length;
    const count = arrayLength === 'runtime' ? Math.max(given, 1) : (arrayLength ?? 1);
    for (let element = 0; element < count; element++) {
      if (slots.has(keyOf(resource, element))) continue;
      const name = elementName(resource, element);
      const role = resource.writes ? (resource.reads ? 'input or output' : 'output') : 'input';
      throw new ArgumentError(`${role} ${name}`, `is missing. The shader wants ${describeVariable(resource)} there.`);
    }
  }
}
