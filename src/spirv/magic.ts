import { startsWithBytes } from '../formats/tensor-data.ts';

const MAGIC_BYTES = [0x03, 0x02, 0x23, 0x07];

/** Whether the bytes begin as a SPIR-V module does, in either byte order. */
export function hasSpirvMagic(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, MAGIC_BYTES) || startsWithBytes(bytes, MAGIC_BYTES.toReversed());
}
