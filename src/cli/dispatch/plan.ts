// Matches the flags and their files with the shader, so that a misfit is found without the browser.
import type { ElementFormat } from '../../formats/element-formats.ts';
import { isPicture, whyNotPng } from '../../formats/png.ts';
import { packedSize } from '../../formats/tensor-data.ts';
import { findVariable, fittedShape, keyOf, planSlots, type Slot } from '../../helpers/shader/slots.ts';
import { hasTexels } from '../../helpers/shader/texels.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import { CommandError } from '../errors.ts';
import { expectFlag, fitExpectation, shapeExpected, type Expectation, type GivenArray } from './expectations.ts';
import { isPngPath, type OutFlag } from './flags.ts';

/** An array to read back, for `--out`, `--expect` or both. */
export interface Output {
  name: string;
  format: ElementFormat;
  shape: readonly number[];
  path?: string;
  expectations: Expectation[];
}

interface Wish extends Pick<Output, 'name' | 'path'> {
  expectations: GivenArray[];
  resource: Resource;
  /** The first flag that names it. */
  flag: string;
  shape?: readonly number[];
}

/** Of the inputs together, and of the outputs together. */
const MAX_TOTAL_BYTES = 2 ** 30;

const inFlag = ({ name, source }: GivenArray) => `--in ${name}=${source}`;

/** The shape of an output that has no DIMS and is no input: that of its --expect, or of the picture that goes in. */
function impliedShape({ resource, expectations: [expected], flag, path }: Wish, inputs: readonly GivenArray[]) {
  if (expected) return shapeExpected(resource, expected);
  const { array: picture } = inputs.find(({ array }) => isPicture(array)) ?? {};
  const { type } = resource;
  if (picture && hasTexels(type)) return fittedShape(resource, picture.format, picture.shape).slice(0, -1);
  if (picture && path !== undefined && isPngPath(path)) {
    const isFlat = type.kind === 'tensor' && type.rank === 2;
    return isFlat ? picture.shape.slice(0, 2) : fittedShape(resource, picture.format, picture.shape);
  }
  throw new ArgumentError(flag, 'needs a shape. End it with one, such as :8x16.');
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
  const inputShapes = new Map(
    inputs.map((input) => {
      const { resource, key } = locate(input.name, inFlag(input));
      return [key, fittedShape(resource, input.array.format, input.array.shape)];
    }),
  );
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
  for (const expected of expectations) wishFor(expected.name, expectFlag(expected)).expectations.push(expected);

  const shapes = Object.fromEntries(
    [...wishes.values()].map((wish) => [wish.name, wish.shape ?? impliedShape(wish, inputs)]),
  );
  let slots: Slot[];
  try {
    slots = planSlots(resources, Object.fromEntries(inputs.map(({ name, array }) => [name, array])), shapes);
  } catch (error) {
    throw inTermsOfFlags(error, inputs, [...wishes.values()]);
  }
  checkTotal(
    'inputs',
    slots.filter(({ input }) => input),
  );
  checkTotal(
    'outputs',
    slots.filter(({ outputNames }) => outputNames.length > 0),
  );
  return slots.flatMap((slot) => {
    const wish = wishes.get(keyOf(slot.resource, slot.element));
    if (!wish) return [];
    const problem = wish.path !== undefined && isPngPath(wish.path) ? whyNotPng(slot) : undefined;
    if (problem !== undefined) throw new ArgumentError(wish.flag, problem);
    const fitted = wish.expectations.map((expected) => fitExpectation(slot, expected));
    return { ...wish, format: slot.format, shape: slot.shape, expectations: fitted };
  });
}
