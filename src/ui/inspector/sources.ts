// The worker's answers, in the shapes that the viewers take.
import type { Contents, ObjectRef, Point, TensorKey } from '../../../workers/inspector/contract.ts';
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import type { TensorSource, ViewSource } from '../viewer/tensor-source.ts';
import type { ByteSource } from './hex-view.ts';
import type { Replay } from './place.ts';
import { objectName } from './text.ts';

export type TensorContents = Extract<Contents, { kind: 'tensor' }>;
export type ImageContents = Extract<Contents, { kind: 'image' }>;

export function viewSource({ engine }: Replay, key: TensorKey): ViewSource {
  return {
    format: key.minus === undefined ? key.format : 'VK_FORMAT_R64_SFLOAT',
    read: (region) => engine.tensorElements(key, region),
    statistics: (region) => engine.tensorStatistics(key, region),
  };
}

export function tensorSource(
  replay: Replay,
  object: ObjectRef,
  { format: own, shape }: TensorContents,
  point: Point,
  format: ElementFormat = own,
): TensorSource {
  return {
    name: objectName(object),
    format,
    shape,
    view: (format) => Promise.resolve(viewSource(replay, { object: object.id, point, format })),
    bytes: () => replay.engine.tensorBytes({ object: object.id, point, format }),
  };
}

/** Another reading of the same bits that is likely to be of interest: floats as integers, and the reverse. */
export function otherFormat({ format, viewFormats }: TensorContents): ElementFormat {
  const wanted = formatInfo(format).kind === 'uint' ? ['float', 'sint'] : ['uint'];
  const matches = wanted.flatMap((kind) => viewFormats.filter((other) => formatInfo(other).kind === kind));
  return matches[0] ?? format;
}

export function byteSource(
  { engine }: Replay,
  object: number,
  size: number,
  point: Point,
  earlier?: Point,
): ByteSource {
  const readerAt = (point: Point) => (offset: number, size: number) => engine.bytes(object, point, offset, size);
  return { size, read: readerAt(point), readEarlier: earlier === undefined ? undefined : readerAt(earlier) };
}
