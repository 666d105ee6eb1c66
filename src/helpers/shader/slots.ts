// Matches the arrays that a caller names with the shader's variables.
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { isPicture } from '../../formats/png.ts';
import { packedSize, type TensorData, type TensorInput } from '../../formats/tensor-data.ts';
import type { TexelFormat } from '../../formats/texel-formats.ts';
import { suggestion } from '../../registry/nearest-name.ts';
import { compatibleFormats, describeScalar } from '../../spirv/element-types.ts';
import type { ImageResourceType, Resource } from '../../spirv/reflection.ts';
import type { Scalar } from '../../spirv/types.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import { checkedBytes } from '../transfer.ts';
import { listNames } from './constants.ts';
import { holdsPicture, pictureShapeAt } from './pictures.ts';
import {
  axesOf,
  channelFormatOf,
  channelSources,
  hasTexels,
  takesFormat,
  texelFormatFor,
  withChannels,
} from './texels.ts';

/** One descriptor, and the array behind it. */
export interface Slot {
  readonly resource: Resource;
  readonly element: number;
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** As it was given. Nothing for a plain output, which starts as zeros. */
  readonly input?: TensorData;
  /** The format of an image or a texel buffer. `format` is then that of a channel, and `shape` ends with channels. */
  readonly texels?: TexelFormat;
  readonly outputNames: string[];
}

const listed = (shape: readonly number[]) => `[${shape.join(', ')}]`;
const numbered = ({ set, binding }: Resource) => `${set}.${binding}`;
const blockNameOf = ({ type }: Resource) => ('blockName' in type ? type.blockName : '');
export const keyOf = (resource: Resource, element: number) => `${numbered(resource)}[${element}]`;

export function variableName(resource: Resource): string {
  return resource.name || blockNameOf(resource) || numbered(resource);
}

export function elementName(resource: Resource, element: number): string {
  return `${variableName(resource)}${resource.arrayLength === undefined ? '' : `[${element}]`}`;
}

/** All variables but samplers have an array behind them. */
function needsArray({ type }: Resource): boolean {
  return type.kind !== 'sampler';
}

/** Nothing for a buffer of mixed types. */
function scalarOf({ type }: Resource): Scalar | undefined {
  if (type.kind === 'tensor') return type.element;
  return 'blockName' in type ? type.elementType : undefined;
}

/** A buffer of mixed types is taken as plain bytes. */
export function ownFormat(resource: Resource): ElementFormat {
  if (hasTexels(resource.type)) return channelFormatOf(resource.type);
  const scalar = scalarOf(resource);
  return scalar ? compatibleFormats(scalar)[0] : 'VK_FORMAT_R8_UINT';
}

export function describeVariable({ type }: Resource): string {
  if (type.kind === 'tensor') return `a tensor of ${describeScalar(type.element)} with rank ${type.rank}`;
  const kind = `a ${type.kind.replaceAll('-', ' ')}`;
  if (type.kind === 'sampler') return kind;
  if (hasTexels(type)) {
    const texels = type.format?.replace('VK_FORMAT_', '') ?? describeScalar(type.sampledType);
    return `${kind} of ${texels} with shape [${axesOf(type).join(', ')}, channels]`;
  }
  const of = type.elementType ? ` of ${describeScalar(type.elementType)}` : '';
  return `${kind}${of}${type.minimumSize > 0 ? ` with at least ${type.minimumSize} bytes` : ''}`;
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

/** The shape in which the shader sees an array. That of an image ends with its channels. */
export function fittedShape({ type }: Resource, format: ElementFormat, shape: readonly number[]): readonly number[] {
  if (hasTexels(type)) return withChannels(type, { format, shape }) ?? shape;
  return type.kind === 'tensor' && isPicture({ format, shape }) ? pictureShapeAt(shape, type.rank ?? 3) : shape;
}

function isShapeRight(resource: Resource, format: ElementFormat, shape: readonly number[]): boolean {
  const { type } = resource;
  if (type.kind === 'tensor') return shape.length === (type.rank ?? shape.length);
  return 'minimumSize' in type && packedSize(format, shape) >= type.minimumSize;
}

function misfit(wanted: string, format: ElementFormat, shape: readonly number[], path: string): ArgumentError {
  const given = isPicture({ format, shape })
    ? `a picture of ${8 * formatInfo(format).size} bits with shape ${listed(shape)}`
    : `${formatInfo(format).label} with shape ${listed(shape)} (rank ${shape.length})`;
  return new ArgumentError(path, `the shader wants ${wanted}, but this is ${given}.`);
}

function fitsTexels(type: ImageResourceType, format: ElementFormat, shape: readonly number[]): boolean {
  const array = { format, shape };
  const channels = withChannels(type, array)?.at(-1);
  if (channels === undefined || !takesFormat(type, format)) return false;
  return channelSources(texelFormatFor(type, array), array, channels) !== undefined;
}

/** The format in which an array of this format and shape serves the variable. */
export function fit(resource: Resource, format: ElementFormat, shape: readonly number[], path: string): ElementFormat {
  const { type } = resource;
  if (type.kind === 'sampler') throw new ArgumentError(path, 'is a sampler, which has no array.');
  if (hasTexels(type)) {
    if (fitsTexels(type, format, shape)) return channelFormatOf(type, texelFormatFor(type, { format, shape }));
    throw misfit(describeVariable(resource), format, shape, path);
  }
  const [scalar, own] = [scalarOf(resource), ownFormat(resource)];
  const takesPicture = isPicture({ format, shape }) && holdsPicture(own, format);
  const fitted = scalar ? (takesPicture ? own : formatFor(scalar, format)) : format;
  if (fitted && isShapeRight(resource, fitted, fittedShape(resource, format, shape))) return fitted;
  throw misfit(`${describeVariable(resource)}${fitted ? '' : ` (${formatInfo(own).label})`}`, format, shape, path);
}

function inputSlot(resource: Resource, element: number, given: TensorInput, path: string): Slot {
  const input = { format: given.format, shape: given.shape, bytes: checkedBytes(given) };
  const format = fit(resource, input.format, input.shape, path);
  const texels = hasTexels(resource.type) ? texelFormatFor(resource.type, input) : undefined;
  return {
    resource,
    element,
    format,
    shape: fittedShape(resource, input.format, input.shape),
    input,
    texels,
    outputNames: [],
  };
}

/** An output of an image has all its channels, unless its shape asks for the first few. */
function texelOutputSlot(type: ImageResourceType, slot: Slot, path: string): Slot {
  const texels = slot.texels ?? texelFormatFor(type);
  // Any format that is not a picture's: a shape alone says nothing of that.
  const shape = withChannels(type, { format: 'VK_FORMAT_R8_UINT', shape: slot.shape }, texels.channels.length);
  if (shape && (shape.at(-1) ?? 0) <= texels.channels.length) return { ...slot, shape, texels };
  throw new ArgumentError(
    path,
    `has shape ${listed(slot.shape)}, but the shader has ${describeVariable(slot.resource)}.`,
  );
}

function outputSlot(
  resource: Resource,
  element: number,
  shape: readonly number[],
  asInput: Slot | undefined,
  path: string,
): Slot {
  const { type } = resource;
  const given = { resource, element, format: ownFormat(resource), outputNames: [], ...asInput, shape };
  const slot = hasTexels(type) ? texelOutputSlot(type, given, path) : given;
  if (!asInput) return hasTexels(type) ? slot : { ...slot, format: fit(resource, slot.format, shape, path) };
  const sizesOf = (other: Slot) => listed(hasTexels(type) ? other.shape.slice(0, -1) : other.shape);
  if (sizesOf(slot) === sizesOf(asInput)) return slot;
  throw new ArgumentError(path, `has shape ${listed(shape)}, but as an input it has ${listed(asInput.shape)}.`);
}

/** One slot for each descriptor that has an array. */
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
    slots.set(keyOf(resource, element), inputSlot(resource, element, input, path));
  }
  for (const [name, shape] of Object.entries(outputs)) {
    const path = `output ${name}`;
    const { resource, element } = findVariable(resources, name, path);
    if (!Array.isArray(shape) || !shape.every((size) => Number.isSafeInteger(size) && Number(size) > 0)) {
      throw new ArgumentError(path, 'its shape must be a list of whole numbers above 0.');
    }
    const key = keyOf(resource, element);
    const slot = outputSlot(resource, element, shape, slots.get(key), path);
    slot.outputNames.push(name);
    slots.set(key, slot);
  }
  refuseGaps(resources.filter(needsArray), slots);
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
