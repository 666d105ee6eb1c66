// How arrays with a last dimension of channels become the texels of an image or a texel buffer, and back.
import { convertElements, firstChannels, pickChannels, type ChannelSource } from '../../formats/convert.ts';
import { codeRange, formatInfo, isElementFormat, type ElementFormat } from '../../formats/element-formats.ts';
import { isPicture } from '../../formats/png.ts';
import { bytesOf, elementCount, type TensorData } from '../../formats/tensor-data.ts';
import { decodeTexel, encodeTexel } from '../../formats/texel-codec.ts';
import { texelFormat, type TexelFormat } from '../../formats/texel-formats.ts';
import type { ImageResourceType, Resource } from '../../spirv/reflection.ts';
import { ArgumentError, UnsupportedError } from '../../vulkan/errors.ts';
import { asCodes, convertPicture } from './pictures.ts';

type Layout = Pick<TensorData, 'format' | 'shape'>;

const AXES = {
  Buffer: ['texels'],
  '1D': ['width'],
  '2D': ['height', 'width'],
  '3D': ['depth', 'height', 'width'],
  Cube: ['faces', 'height', 'width'],
};

export function hasTexels(type: Resource['type']): type is ImageResourceType {
  return 'dimension' in type;
}

/** The names of an array's dimensions, but for its channels. An array of cubes lists all their faces in one. */
export function axesOf({ dimension, arrayed }: ImageResourceType): readonly string[] {
  return arrayed && dimension !== 'Cube' ? ['layers', ...AXES[dimension]] : AXES[dimension];
}

const wantsIntegers = ({ sampledType }: ImageResourceType) => sampledType.kind !== 'float';

function widestFormat({ sampledType }: ImageResourceType): ElementFormat {
  if (sampledType.kind !== 'int') return 'VK_FORMAT_R32_SFLOAT';
  return sampledType.signed ? 'VK_FORMAT_R32_SINT' : 'VK_FORMAT_R32_UINT';
}

/** A shader that reads floats takes integers of 8 and 16 bits as fractions of their range. */
function meaningOf(type: ImageResourceType, format: ElementFormat): ElementFormat | undefined {
  const { kind, size } = formatInfo(format);
  if (wantsIntegers(type)) return kind === 'float' ? undefined : (format.replace('NORM', 'INT') as ElementFormat);
  if (kind !== 'uint' && kind !== 'sint') return format;
  return size <= 2 ? (format.replace('INT', 'NORM') as ElementFormat) : undefined;
}

export function takesFormat(type: ImageResourceType, format: ElementFormat): boolean {
  return meaningOf(type, format) !== undefined;
}

/** The declared format, or else the one that is nearest to the input, or else the widest. */
export function texelFormatFor(type: ImageResourceType, input?: Layout): TexelFormat {
  const widest = widestFormat(type);
  const meant = (input && meaningOf(type, input.format)) ?? widest;
  const isUsable = wantsIntegers(type)
    ? formatInfo(meant).kind === formatInfo(widest).kind && formatInfo(meant).size <= 4
    : /NORM$|R16_SFLOAT$/.test(meant);
  const [, bits, numeric] = /R(\d+)_(\w+)/.exec(isUsable ? meant : widest) ?? [];
  // Devices seldom have formats of three channels, and grey must reach all three colours.
  const channels = input && !isPicture(input) ? (withChannels(type, input)?.at(-1) ?? 4) : 4;
  const fields = [...(channels > 2 ? 'RGBA' : 'RG'.slice(0, channels))].map((letter) => `${letter}${bits}`);
  const name = type.format ?? `VK_FORMAT_${fields.join('')}_${numeric}`;
  const format = texelFormat(name);
  if (!format) throw new UnsupportedError(`Images of ${name} are not emulated.`);
  return format;
}

const isPacked = ({ name }: TexelFormat) => name.includes('_PACK');

/** The format of one channel in an array. Those of packed texels are widened. */
export function channelFormatOf(type: ImageResourceType, texels = texelFormatFor(type)): ElementFormat {
  const name = `VK_FORMAT_R${texels.channels[0]?.bits}_${texels.numeric}`;
  return !isPacked(texels) && isElementFormat(name) ? name : widestFormat(type);
}

/** The shape with one entry for each axis and one for the channels, if it can be read so. */
export function withChannels(type: ImageResourceType, { format, shape }: Layout, otherwise = 1): number[] | undefined {
  const rank = axesOf(type).length;
  if (isPicture({ format, shape }) && rank !== 2) {
    const [height = 1, width = 1, channels = 1] = shape;
    return rank === 1 ? [height * width, channels] : [1, height, width, channels];
  }
  if (shape.length === rank) return [...shape, otherwise];
  const fits = shape.length > rank && elementCount(shape.slice(0, -rank - 1)) === 1 && (shape.at(-1) ?? 0) <= 4;
  return fits ? shape.slice(-rank - 1) : undefined;
}

/** Where each channel of a texel comes from, unless some of the array's colours would be lost. */
export function channelSources(texels: TexelFormat, input: Layout, given: number): ChannelSource[] | undefined {
  const wanted = texels.channels.length;
  if (isPicture(input) && given <= 2 && wanted > 2)
    return ([0, 0, 0, given === 2 ? 1 : 'one'] as const).slice(0, wanted);
  const dropsOnlyAlpha = isPicture(input) && given === wanted + 1 && given % 2 === 0;
  if (given > wanted && !dropsOnlyAlpha) return undefined;
  return firstChannels(wanted).map((channel) => (channel < given ? channel : channel === 3 ? 'one' : 'zero'));
}

function convertChannels(type: ImageResourceType, input: TensorData, format: ElementFormat, path: string): TensorData {
  if (!wantsIntegers(type))
    return convertElements({ ...input, format: meaningOf(type, input.format) ?? format }, format);
  if (isPicture(input) && formatInfo(format).size >= formatInfo(input.format).size)
    return convertPicture(input, format);
  const codes = asCodes(input);
  if (codes.format === format) return codes;
  const { min, max } = codeRange(format);
  return convertElements(codes, format, (value) => {
    if (value >= min && value <= max) return value;
    throw new ArgumentError(path, `holds ${value}, but the image's channels hold ${min} to ${max}.`);
  });
}

/** The packed texels for an input that has been found to fit. */
export function toTexels(type: ImageResourceType, texels: TexelFormat, input: TensorData, path: string): Uint8Array {
  const shape = withChannels(type, input) ?? input.shape;
  const sources = channelSources(texels, input, shape.at(-1) ?? 1) ?? [];
  // A picture's missing alpha is its top level, which for an integer image is not 1.
  const isWidenedFirst = isPicture(input);
  const widened = isWidenedFirst ? pickChannels(input, sources) : input;
  const converted = convertChannels(type, widened, channelFormatOf(type, texels), path);
  const channels = isWidenedFirst ? converted : pickChannels({ ...converted, shape }, sources);
  if (!isPacked(texels)) return channels.bytes;

  const values = new Float64Array(convertElements(channels, 'VK_FORMAT_R64_SFLOAT').bytes.buffer);
  const bytes = new Uint8Array((values.length / sources.length) * texels.bytes);
  for (let from = 0, to = 0; to < bytes.length; to += texels.bytes) {
    bytes.set(encodeTexel(texels, [...values.subarray(from, (from += sources.length))]), to);
  }
  return bytes;
}

/** The first channels of packed texels, as many as the shape ends with. */
export function fromTexels(texels: TexelFormat, bytes: Uint8Array, { format, shape }: Layout): TensorData {
  const picks = firstChannels(shape.at(-1) ?? 1);
  const shapeWith = (channels: number) => [...shape.slice(0, -1), channels];
  if (!isPacked(texels)) return pickChannels({ format, shape: shapeWith(texels.channels.length), bytes }, picks);
  const values = new Float64Array((bytes.length / texels.bytes) * 4);
  for (let texel = 0; 4 * texel < values.length; texel++) {
    values.set(decodeTexel(texels, bytes.subarray(texel * texels.bytes)), 4 * texel);
  }
  const wide = { format: 'VK_FORMAT_R64_SFLOAT', shape: shapeWith(4), bytes: bytesOf(values) } as const;
  return pickChannels(convertElements(wide, format), picks);
}
