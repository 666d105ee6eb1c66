import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { decodeElement, elementBits } from '../codec.ts';
import { elementCount } from '../tensor-data.ts';

export function fixture(name) {
  return new Uint8Array(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
}

/** One `.npy` file out of an archive of them. */
export function member(archive, name) {
  return unzipSync(fixture(archive))[`${name}.npy`];
}

export function numbersOf({ format, shape, bytes }) {
  return Array.from({ length: elementCount(shape) }, (_, i) =>
    Number(decodeElement(format, elementBits(format, bytes, i))),
  );
}

export function countTo(length) {
  return Array.from({ length }, (_, index) => index);
}

/** A version 1.0 file with any header. */
export function npyWith(header, data = []) {
  const text = Buffer.from(header, 'latin1');
  return Uint8Array.from([
    ...Buffer.from('\x93NUMPY\x01\x00', 'latin1'),
    text.length,
    text.length >> 8,
    ...text,
    ...data,
  ]);
}
