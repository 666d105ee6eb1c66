// Matches the flags and their files with the shader, so that a misfit is found without the browser.
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { packedSize, type TensorData } from '../../formats/tensor-data.ts';
import { findVariable, fit, keyOf, ownFormat, planSlots, type Slot } from '../../helpers/shader/slots.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import { CommandError } from '../errors.ts';
import { listed } from '../finding-text.ts';
import type { OutFlag } from './flags.ts';

/** The array of an `--in` or an `--expect`. */
export interface GivenArray {
  name: string;
  source: string;
  array: TensorData;
}

export interface Expectation extends GivenArray {
  /** How to read the output's bytes. Unless it is a float, the file decides: whether it is signed, for example. */
  actualFormat: ElementFormat;
}

/** An array to read back, for `--out`, `--expect` or both. */
export interface Output {
  name: string;
  format: ElementFormat;
  shape: readonly number[];
  path?: string;
  expectations: Expectation[];
}

interface Wish extends Omit<Output, 'format' | 'shape'> {
  resource: Resource;
  /** The first flag that names it. */
  flag: string;
  shape?: readonly number[];
}

/** Of the inputs together, and of the outputs together. */
const MAX_TOTAL_BYTES = 2 ** 30;

const isFloat = (format: ElementFormat) => formatInfo(format).kind === 'float';
const isMixedBuffer = ({ type }: Resource) => type.kind !== 'tensor' && !type.elementType;
const inFlag = ({ name, source }: GivenArray) => `--in ${name}=${source}`;
const expectFlag = ({ name, source }: GivenArray) => `--expect ${name}=${source}`;

/** Floats of any size can be expected of a float, since a reference is often computed with more precision. */
function fitExpectation(resource: Resource, given: GivenArray): Expectation {
  const { format, shape } = given.array;
  const isByValue = isFloat(format) && isFloat(ownFormat(resource));
  const actualFormat = fit(resource, isByValue ? ownFormat(resource) : format, shape, expectFlag(given));
  return { ...given, actualFormat, array: { ...given.array, format: isByValue ? format : actualFormat } };
}

/** The shape of an output that has no DIMS and is no input. */
function impliedShape({ resource, expectations: [expected], flag }: Wish): readonly number[] {
  if (expected) return isMixedBuffer(resource) ? [expected.array.bytes.length] : expected.array.shape;
  throw new ArgumentError(flag, 'needs a shape. End it with one, such as :8x16.');
}

function checkExpectedShape({ resource, format, shape }: Slot, expected: GivenArray): void {
  const { array } = expected;
  if (isMixedBuffer(resource)) {
    const size = packedSize(format, shape);
    if (size === array.bytes.length) return;
    throw new ArgumentError(expectFlag(expected), `has ${array.bytes.length} bytes, but the output has ${size}.`);
  }
  if (listed(shape) === listed(array.shape)) return;
  throw new ArgumentError(
    expectFlag(expected),
    `has shape ${listed(array.shape)}, but the output has ${listed(shape)}.`,
  );
}

function checkTotal(role: string, slots: readonly Slot[]): void {
  const total = slots.reduce((sum, { format, shape }) => sum + packedSize(format, shape), 0);
  if (total > MAX_TOTAL_BYTES) throw new CommandError(`the ${role} take ${total} bytes, and the limit is 1 GiB`);
}

/** Restates a complaint about "input x" as one about the flag, which names the file. */
function inTermsOfFlags(error: unknown, inputs: readonly GivenArray[], wishes: readonly Wish[]): unknown {
  if (!(error instanceof ArgumentError)) return error;
  const problem = error.message.slice(`${error.path}: `.length);
  const input = inputs.find(({ name }) => error.path === `input ${name}`);
  const flag = input ? inFlag(input) : wishes.find(({ name }) => error.path === `output ${name}`)?.flag;
  if (flag !== undefined) return new ArgumentError(flag, problem);
  const name = error.path.split(' ').at(-1);
  const ways = [
    ...(error.path.startsWith('input ') ? [`--in ${name}=FILE.npy`] : []),
    ...(error.path.includes('output ') ? [`--out ${name}=FILE.npy:DIMS`] : []),
  ];
  return new CommandError(`${error.path} ${problem} Give ${ways.join(' or ')}.`);
}

export function planOutputs(
  resources: readonly Resource[],
  inputs: readonly GivenArray[],
  outs: readonly OutFlag[],
  expectations: readonly GivenArray[],
): Output[] {
  const locate = (name: string, flag: string) => {
    const { resource, element } = findVariable(resources, name, flag);
    return { resource, key: keyOf(resource, element) };
  };
  const inputShapes = new Map(inputs.map((input) => [locate(input.name, inFlag(input)).key, input.array.shape]));
  const wishes = new Map<string, Wish>();
  const wishFor = (name: string, flag: string): Wish => {
    const { resource, key } = locate(name, flag);
    const wish = wishes.get(key) ?? { name, resource, flag, shape: inputShapes.get(key), expectations: [] };
    wishes.set(key, wish);
    return wish;
  };
  for (const { name, path, shape } of outs) {
    const flag = `--out ${name}=${path}${shape ? `:${shape.join('x')}` : ''}`;
    const wish = wishFor(name, flag);
    if (wish.path !== undefined) throw new ArgumentError(flag, 'is given twice, under different names.');
    wish.path = path;
    wish.shape = shape ?? wish.shape;
  }
  for (const expected of expectations) {
    const wish = wishFor(expected.name, expectFlag(expected));
    wish.expectations.push(fitExpectation(wish.resource, expected));
  }

  const shapes = Object.fromEntries([...wishes.values()].map((wish) => [wish.name, wish.shape ?? impliedShape(wish)]));
  let slots: Slot[];
  try {
    slots = planSlots(resources, Object.fromEntries(inputs.map(({ name, array }) => [name, array])), shapes);
  } catch (error) {
    throw inTermsOfFlags(error, inputs, [...wishes.values()]);
  }
  checkTotal(
    'inputs',
    slots.filter(({ bytes }) => bytes),
  );
  checkTotal(
    'outputs',
    slots.filter(({ outputNames }) => outputNames.length > 0),
  );
  return slots.flatMap((slot) => {
    const wish = wishes.get(keyOf(slot.resource, slot.element));
    if (!wish) return [];
    for (const expected of wish.expectations) checkExpectedShape(slot, expected);
    return { ...wish, format: slot.format, shape: slot.shape };
  });
}
