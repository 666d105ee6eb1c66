// Whether the file of an --expect can be compared with its output, and how.
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { isPicture, pictureShapeOf, pngSamples } from '../../formats/png.ts';
import { packedSize, type TensorData } from '../../formats/tensor-data.ts';
import { asCodes } from '../../helpers/shader/pictures.ts';
import { fit, fittedShape, ownFormat, type Slot } from '../../helpers/shader/slots.ts';
import { hasTexels } from '../../helpers/shader/texels.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import { listed } from '../finding-text.ts';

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

const isFloat = (format: ElementFormat) => formatInfo(format).kind === 'float';
const isMixedBuffer = ({ type }: Resource) => 'blockName' in type && !type.elementType;
export const expectFlag = ({ name, source }: GivenArray) => `--expect ${name}=${source}`;

/** Floats of any size can be expected of a float, since a reference is often computed with more precision. */
function fitArray(resource: Resource, given: GivenArray): Expectation {
  const { format, shape } = given.array;
  const isByValue = isFloat(format) && isFloat(ownFormat(resource));
  const actualFormat = fit(resource, isByValue ? ownFormat(resource) : format, shape, expectFlag(given));
  return { ...given, actualFormat, array: { ...given.array, format: isByValue ? format : actualFormat } };
}

/** The shape that an output needs in order to be compared. */
export function shapeExpected(resource: Resource, given: GivenArray): readonly number[] {
  const { array } = given;
  if (isPicture(array) || hasTexels(resource.type)) return fittedShape(resource, array.format, array.shape);
  fitArray(resource, given);
  return isMixedBuffer(resource) ? [array.bytes.length] : array.shape;
}

/** A picture is compared with the PNG that the output would be saved as. */
function checkPicture({ format, shape }: Slot, given: GivenArray): void {
  const { array } = given;
  const saved = pngSamples({ format, shape: [0], bytes: new Uint8Array() });
  const describe = (sizes: readonly number[], samples: ElementFormat) =>
    `shape ${listed(sizes)} and ${8 * formatInfo(samples).size} bits`;
  const [expected, actual] = [
    describe(array.shape, array.format),
    describe(pictureShapeOf(shape) ?? shape, saved.format),
  ];
  if (expected !== actual) throw new ArgumentError(expectFlag(given), `has ${expected}, but the output has ${actual}.`);
}

export function fitExpectation(slot: Slot, given: GivenArray): Expectation {
  const { resource, format, shape } = slot;
  const { array } = given;
  if (isPicture(array)) {
    checkPicture(slot, given);
    return { ...given, actualFormat: format };
  }
  // Floats are compared with what an image's channels stand for, and integers with what they store.
  const expectation = hasTexels(resource.type)
    ? { ...given, actualFormat: isFloat(array.format) ? format : asCodes({ ...array, format }).format }
    : fitArray(resource, given);
  if (isMixedBuffer(resource)) {
    const size = packedSize(format, shape);
    if (size === array.bytes.length) return expectation;
    throw new ArgumentError(expectFlag(given), `has ${array.bytes.length} bytes, but the output has ${size}.`);
  }
  if (listed(shape) === listed(fittedShape(resource, array.format, array.shape))) return expectation;
  throw new ArgumentError(expectFlag(given), `has shape ${listed(array.shape)}, but the output has ${listed(shape)}.`);
}
