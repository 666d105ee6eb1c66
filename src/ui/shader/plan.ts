// Works out a dispatch from a shader's reflection and the user's settings, and suggests whatever those leave open.
import type { Pattern, Translation, Variable } from '../../../workers/playground/shader/contract.ts';
import type { ElementFormat } from '../../formats/element-formats.ts';
import { isPicture } from '../../formats/png.ts';
import { elementCount, FileError, packedSize } from '../../formats/tensor-data.ts';
import { holdsPicture, pictureShapeAt } from '../../helpers/shader/pictures.ts';
import { takesFormat, withChannels } from '../../helpers/shader/texels.ts';
import { parseShape } from '../shape-text.ts';
import { byteSizeText } from '../viewer/element-text.ts';
import { defaultAxes } from '../viewer/plane.ts';
import type { Settings, TensorName } from './settings.ts';

type Shape = readonly number[];
type Triple = readonly [number, number, number];

export interface OpenTensor extends TensorName {
  format: ElementFormat;
  shape: Shape;
}

/** One line of the form: a variable, an element of a descriptor array, or all of a long array. */
export interface Row {
  name: string;
  variable: Variable;
  /** Of the descriptors that it fills. */
  names: readonly string[];
  data: Pattern | OpenTensor;
  shape: Shape;
  problem?: string;
}

export interface Plan {
  rows: readonly Row[];
  groups: Triple;
  groupsProblem?: string;
}

const MAX_ROWS_OF_ARRAY = 8;
export const DEFAULT_ARRAY_LENGTH = 4;
export const MAX_ARRAY_LENGTH = 1024;
const MAX_TENSOR_BYTES = 2 ** 27;
const MAX_GENERATED_BYTES = 2 ** 29;
const DEFAULT_LENGTH = 4096;
const DEFAULT_SHAPES = [[DEFAULT_LENGTH], [64, 64], [4, 64, 64], [1, 64, 64, 4]];

export const isSameTensor = (a: TensorName, b: TensorName) => a.origin === b.origin && a.name === b.name;

/** Tensors and images have a shape of their own, where a buffer has only a length. */
const isShaped = ({ kind }: Variable) => kind === 'tensor' || kind === 'image';

/** Whether the array is a picture, and the variable has no room for its colours. */
export function takesGrey({ kind, rank, texels }: Variable, tensor: OpenTensor): boolean {
  return isPicture(tensor) && (texels ? texels.channels === 1 : kind === 'tensor' && rank === 2);
}

/** The shape in which the variable sees the array. */
function shapeAs(variable: Variable, tensor: OpenTensor): Shape {
  const { kind, rank, texels } = variable;
  if (texels) return withChannels(texels.type, tensor)?.slice(0, -1) ?? tensor.shape;
  if (!isPicture(tensor)) return tensor.shape;
  return takesGrey(variable, tensor)
    ? tensor.shape.slice(0, 2)
    : pictureShapeAt(tensor.shape, kind === 'tensor' ? rank : 1);
}

function fits(variable: Variable, tensor: OpenTensor): boolean {
  const { kind, formats, rank, texels } = variable;
  const { format } = tensor;
  if (kind === 'sampler') return false;
  if (texels) return takesFormat(texels.type, format) && withChannels(texels.type, tensor) !== undefined;
  const holds =
    formats.includes(format) || (isPicture(tensor) && kind !== 'uniform-buffer' && holdsPicture(formats[0], format));
  return holds && (kind !== 'tensor' || shapeAs(variable, tensor).length === rank);
}

/** The input of the file's name, or else the first that it fits and that has no file yet. */
export function inputFor({ rows }: Plan, tensor: OpenTensor): Row | undefined {
  const stem = tensor.name.replace(/^.*\/|( \(\d+\))?\.\w+$/g, '');
  const inputs = rows.filter(({ variable }) => variable.reads && variable.kind !== 'sampler');
  const fitting = inputs.filter(({ variable }) => fits(variable, tensor));
  const named = inputs.find(({ name }) => name === stem);
  if (named || !isPicture(tensor)) return named ?? fitting.find(({ data }) => typeof data === 'string');
  // A picture fits nearly anything, but is seldom meant for weights that were typed: it rather replaces the last one.
  return (
    fitting.find(({ data }) => data === 'picture') ??
    fitting.find(({ data }) => data === 'noise' || data === 'ramp') ??
    fitting.find(({ data }) => typeof data !== 'string' && isPicture(data)) ??
    fitting.find(({ data }) => data === 'zeros')
  );
}

function defaultShape(variable: Variable): Shape {
  const { kind, rank, minimumLength, texels } = variable;
  if (texels?.type.dimension === 'Cube') return [6, 64, 64];
  if (!isShaped(variable)) return [kind === 'uniform-buffer' ? minimumLength : Math.max(minimumLength, DEFAULT_LENGTH)];
  const inner = DEFAULT_SHAPES[Math.min(rank, DEFAULT_SHAPES.length) - 1] ?? [];
  return [...Array.from({ length: rank - inner.length }, () => 1), ...inner];
}

function defaultPattern({ kind, rank, writes }: Variable, isFirstInput: boolean): Pattern {
  if (writes) return 'zeros';
  if (kind === 'uniform-buffer') return 'values';
  return (isFirstInput || kind === 'image') && rank > 1 ? 'picture' : 'noise';
}

function readSizes(text = ''): { sizes?: Shape; problem?: string } {
  try {
    const sizes = parseShape(text);
    return sizes?.includes(0) ? { problem: 'Every size must be 1 or more.' } : { sizes };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { problem: error.message };
  }
}

function arrayLengthOf({ name, arrayLength }: Variable, settings: Settings): number | undefined {
  if (arrayLength !== 'runtime') return arrayLength;
  const typed = Math.floor(Number(settings.arrayLengths.get(name)));
  return typed >= 1 ? Math.min(typed, MAX_ARRAY_LENGTH) : DEFAULT_ARRAY_LENGTH;
}

function namesOf(variable: Variable, settings: Settings): Pick<Row, 'name' | 'names'>[] {
  const { name } = variable;
  const length = arrayLengthOf(variable, settings);
  if (length === undefined) return [{ name, names: [name] }];
  const names = Array.from({ length }, (_, element) => `${name}[${element}]`);
  return length > MAX_ROWS_OF_ARRAY ? [{ name, names }] : names.map((own) => ({ name: own, names: [own] }));
}

/** An invocation for each element: x along the picture's columns, y along its rows, and z for all the rest. */
export function suggestGroups(shape: Shape, workgroupSize: Triple, isImage = false): Triple {
  const { rows, columns } = isImage
    ? { rows: Math.max(0, shape.length - 2), columns: shape.length - 1 }
    : defaultAxes(shape);
  const [x, y] = rows === columns ? [elementCount(shape), 1] : [shape[columns] ?? 1, shape[rows] ?? 1];
  const z = elementCount(shape) / (x * y);
  return [Math.ceil(x / workgroupSize[0]), Math.ceil(y / workgroupSize[1]), Math.ceil(z / workgroupSize[2])];
}

function planRows({ variables }: Translation, settings: Settings, open: readonly OpenTensor[]): Row[] {
  const firstInput = variables.find((variable) => !variable.writes && isShaped(variable));
  const drafts = variables.flatMap((variable) =>
    namesOf(variable, settings).map((names) => {
      const choice = settings.bindings.get(names.name) ?? {};
      const fallback = defaultPattern(variable, variable === firstInput);
      const { data: wanted = fallback } = choice;
      const row = { ...names, variable };
      if (typeof wanted === 'string') return { ...row, data: wanted, ...readSizes(choice.shape) };
      const tensor = open.find((other) => isSameTensor(other, wanted));
      if (tensor) return { ...row, data: tensor, sizes: shapeAs(variable, tensor), problem: undefined };
      return {
        ...row,
        data: fallback,
        sizes: undefined,
        problem: `${wanted.name} has been closed. Choose other data.`,
      };
    }),
  );
  let generatedBytes = 0;
  return drafts.map(({ sizes, ...row }) => {
    const { variable } = row;
    // Most shaders give out the shape that they take in.
    const isAlike = (other: Variable) => other.kind === variable.kind || (isShaped(other) && isShaped(variable));
    const model = drafts.find((other) => isAlike(other.variable) && other.sizes?.length === variable.rank);
    const copied = variable.kind === 'uniform-buffer' ? undefined : model?.sizes;
    const suits = copied && elementCount(copied) >= variable.minimumLength;
    const shape = sizes ?? variable.shape ?? (suits ? copied : defaultShape(variable));
    const bytes =
      typeof row.data === 'string' ? packedSize(variable.formats[0], shape) * (variable.texels?.channels ?? 1) : 0;
    generatedBytes += bytes * row.names.length;
    const excess =
      (bytes > MAX_TENSOR_BYTES && `That is ${byteSizeText(bytes)}, and the limit is 128 MiB.`) ||
      (bytes > 0 && generatedBytes > MAX_GENERATED_BYTES && 'The generated data would pass its limit, 512 MiB in all.');
    return { ...row, shape, problem: row.problem ?? (excess || undefined) };
  });
}

export function planDispatch(translation: Translation, settings: Settings, open: readonly OpenTensor[]): Plan {
  const rows = planRows(translation, settings, open);
  const tensors = rows.filter(({ variable }) => isShaped(variable));
  const isOutput = ({ variable }: Row) => variable.writes;
  const covered = tensors.find(isOutput) ?? tensors[0] ?? rows.find(isOutput);
  const { sizes = [], problem } = readSizes(settings.groups);
  const [x, y = 1, z = 1] = sizes;
  return {
    rows,
    groups:
      x === undefined
        ? suggestGroups(covered?.shape ?? [1], translation.workgroupSize, covered?.variable.kind === 'image')
        : [x, y, z],
    groupsProblem: problem ?? (sizes.length > 3 ? 'Give one to three counts, such as 8, 8.' : undefined),
  };
}
