// An image resource from its `src`, and to its `dst`.
import { pickChannels } from '../formats/convert.ts';
import { ddsHolds, readDds, writeDds, type DdsImage } from '../formats/dds.ts';
import type { ElementFormat } from '../formats/element-formats.ts';
import { readNpy } from '../formats/npy.ts';
import { readPng, whyNotPng, writePng } from '../formats/png.ts';
import { FileError, MAX_FILE_BYTES, type NoteListener } from '../formats/tensor-data.ts';
import { texelFormat, type TexelFormat } from '../formats/texel-formats.ts';
import { withAllLevels } from './mip-levels.ts';
import type { Entry, Scenario } from './scenario.ts';
import type { SourceFiles } from './source-files.ts';

type Image = Entry<'image'>;

export interface ImageContents {
  /** What the device's image holds. */
  texels: TexelFormat;
  /** What its `dst` says that it holds. */
  savedFormat: string;
  /** All of its levels, or none if it has no `src`. */
  levels: Uint8Array[];
}

const RGBA8 = 'VK_FORMAT_R8G8B8A8_UNORM';
const isDepth = (format: string) => format.startsWith('VK_FORMAT_D32');
const isPng = (path = '') => /\.png$/i.test(path);

/** What the files of such an image hold. A shader reads depth as it reads red, and the device has no depth images. */
const texelsOf = (format: string) => texelFormat(isDepth(format) ? 'VK_FORMAT_R32_SFLOAT' : format) as TexelFormat;

/** The device has no images of three bytes either, so they get a fourth channel of this format. */
const ADDED_ALPHA: Partial<Record<string, ElementFormat>> = {
  VK_FORMAT_R8G8B8_SNORM: 'VK_FORMAT_R8_SNORM',
  VK_FORMAT_R8G8B8_SINT: 'VK_FORMAT_R8_SINT',
};

function withAlpha({ savedFormat, levels }: ImageContents, format: ElementFormat): ImageContents {
  const widen = (bytes: Uint8Array) => pickChannels({ format, shape: [bytes.length / 3, 3], bytes }, [0, 1, 2, 'one']);
  const texels = texelsOf(savedFormat.replace('B8', 'B8A8'));
  return { texels, savedFormat, levels: levels.map((level) => widen(level).bytes) };
}

function fromPng(bytes: Uint8Array, onNote: NoteListener): DdsImage {
  const picture = readPng(bytes, onNote);
  const [height = 1, width = 1, channels = 1] = picture.shape;
  const alpha = channels % 2 === 0 ? channels - 1 : 'one';
  const rgba = pickChannels(picture, channels > 2 ? [0, 1, 2, alpha] : [0, 0, 0, alpha]).bytes;
  const highBytes = picture.format === 'VK_FORMAT_R16_UNORM' ? rgba.filter((_, index) => index % 2 === 1) : rgba;
  return { format: RGBA8, width, height, levels: [highBytes] };
}

function fromNpy(file: Uint8Array, { format, dims: { width, height } }: Image, onNote: NoteListener): DdsImage {
  const { shape, bytes } = readNpy(file, onNote);
  const texels = texelsOf(format);
  const wanted = [1, height, width, texels.channels.length].join(', ');
  if (shape.join(', ') !== wanted) throw new FileError(`its shape is [${shape.join(', ')}], but must be [${wanted}]`);
  if (bytes.length !== width * height * texels.bytes)
    throw new FileError(`its texels have ${bytes.length / width / height} bytes, but ${format} has ${texels.bytes}`);
  return { format: isDepth(format) ? texels.name : format, width, height, levels: [bytes] };
}

function withoutStencil(level: Uint8Array, onNote: NoteListener): Uint8Array {
  if (level.some((byte, index) => index % 8 === 4 && byte !== 0)) onNote('Its stencil values are left out.');
  return level.filter((_, index) => index % 8 < 4);
}

function readImage(image: Image, bytes: Uint8Array, onNote: NoteListener): ImageContents {
  const { src = '', dims, format: declared } = image;
  const { format, width, height, levels } = /\.npy$/i.test(src)
    ? fromNpy(bytes, image, onNote)
    : (isPng(src) ? fromPng : readDds)(bytes, onNote);
  if (width !== dims.width || height !== dims.height)
    throw new FileError(`it is ${width} wide and ${height} high, but dims are [1, ${dims.width}, ${dims.height}, 1]`);
  const texels = texelsOf(format);
  const isAsDeclared = texels === texelsOf(declared);
  if (!isAsDeclared) onNote(`It holds ${format}, which the image takes in place of ${declared}.`);
  const packed = format.endsWith('S8_UINT') ? levels.map((level) => withoutStencil(level, onNote)) : levels;
  return {
    texels,
    savedFormat: isAsDeclared ? declared : format,
    levels: withAllLevels(texels, dims, packed, image.mips),
  };
}

export async function loadImage(scenario: Scenario, files: SourceFiles, image: Image): Promise<ImageContents> {
  const { at, src, dst, format, dims } = image;
  const contents = src
    ? await files.parse(image, MAX_FILE_BYTES, (bytes, onNote) => readImage(image, bytes, onNote))
    : { texels: texelsOf(format), savedFormat: format, levels: [] };
  const savedFormat = contents.savedFormat.replace('_S8_UINT', '');
  if (dst && (isPng(dst) ? savedFormat !== RGBA8 : !ddsHolds(savedFormat)))
    scenario.fail(
      [...at, 'dst'],
      `a ${isPng(dst) ? `PNG holds only ${RGBA8}, not` : 'DDS cannot hold'} ${savedFormat}`,
    );
  const problem = isPng(dst) && whyNotPng({ format: 'VK_FORMAT_R8_UNORM', shape: [dims.height, dims.width, 4] });
  if (problem) scenario.fail([...at, 'dst'], problem);
  const alpha = ADDED_ALPHA[savedFormat];
  if (alpha && image.memory_group)
    scenario.fail(
      [...at, 'memory_group'],
      `an image of ${savedFormat} is held with four channels, so it cannot have one`,
    );
  return alpha ? withAlpha(contents, alpha) : { ...contents, savedFormat };
}

/** Only the first level is saved. */
export function writeImage({ dst, dims }: Image, format: string, bytes: Uint8Array): Uint8Array {
  if (isPng(dst)) return writePng({ format: 'VK_FORMAT_R8_UNORM', shape: [dims.height, dims.width, 4], bytes });
  const level = ADDED_ALPHA[format] ? bytes.filter((_, index) => index % 4 < 3) : bytes;
  return writeDds({ format, ...dims, levels: [level] });
}
