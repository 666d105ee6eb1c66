import { elementSize, type ElementFormat } from './element-formats.ts';

/** A tensor on the host: packed, row-major and little-endian. */
export interface TensorData {
  format: ElementFormat;
  shape: readonly number[];
  bytes: Uint8Array;
}

/** As `TensorData`, but the bytes may be in any typed array. */
export type TensorInput = Omit<TensorData, 'bytes'> & { bytes: ArrayBufferView };

/** A user's file cannot be read. The message says why; the caller knows the file's name. */
export class FileError extends Error {
  override name = 'FileError';
}

/** Receives what the user should know about a file that could be read all the same. */
export type NoteListener = (note: string) => void;

/** The most that a file may hold, and the most that an archive may unpack to. */
export const MAX_FILE_BYTES = 2 ** 30;

export function checkFileSize(size: number | bigint, subject = 'The file holds'): void {
  if (size <= MAX_FILE_BYTES) return;
  throw new FileError(`${subject} ${size} bytes, and the limit is ${MAX_FILE_BYTES} (1 GiB). Save a smaller part.`);
}

export function elementCount(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((count, extent) => count * extent, 1);
}

export function packedSize(format: ElementFormat, shape: readonly number[]): number {
  return elementCount(shape) * elementSize(format);
}

export function startsWithBytes(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** The same bytes, not a copy. */
export function bytesOf(data: ArrayBuffer | ArrayBufferView): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

export function joined(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
