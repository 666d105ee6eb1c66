import { crc32 } from '../formats/crc32.ts';
import { fromHex, toHex } from './bytes.ts';
import type { MemoryCheck } from './capture.ts';

/** Part of the format. */
export const CHECK_BLOCK_BYTES = 65_536;
const MAX_KEPT_BYTES = 1024;

let checksumOfZeros: number | undefined;

function holdsOnlyZeros(block: Uint8Array): boolean {
  if (block.byteOffset % 4 !== 0) return false;
  const words = new Int32Array(block.buffer, block.byteOffset, CHECK_BLOCK_BYTES / 4);
  for (let at = 0; at < words.length; at++) if (words[at] !== 0) return false;
  return true;
}

/** Most memory is fresh when it is mapped, and seeing that it is blank is quicker than a checksum. */
function blockChecksums(bytes: Uint8Array, isBlank = false): number[] {
  return Array.from({ length: Math.ceil(bytes.length / CHECK_BLOCK_BYTES) }, (_, index) => {
    const block = bytes.subarray(index * CHECK_BLOCK_BYTES, (index + 1) * CHECK_BLOCK_BYTES);
    const isZeros = block.length === CHECK_BLOCK_BYTES && (isBlank || holdsOnlyZeros(block));
    return isZeros ? (checksumOfZeros ??= crc32(block)) : crc32(block);
  });
}

/** `isBlank` says that the bytes are known to be zeros. */
export function checkOf(mapping: string, offset: number, bytes: Uint8Array, isBlank = false): MemoryCheck {
  const place = { mapping, offset, size: bytes.length };
  if (bytes.length <= MAX_KEPT_BYTES) return { ...place, hex: toHex(bytes) };
  return { ...place, crc32: blockChecksums(bytes, isBlank) };
}

function differingIndices(now: ArrayLike<number>, recorded: ArrayLike<number>): number[] {
  const indices = [];
  for (let i = 0; i < Math.max(now.length, recorded.length); i++) if (now[i] !== recorded[i]) indices.push(i);
  return indices;
}

/** Says where two runs of bytes differ, if they do. `base` is the offset that the first byte goes by. */
export function describeBytes(now: Uint8Array, recorded: Uint8Array, base = 0): string | undefined {
  if (now.length !== recorded.length) return `it has ${now.length} bytes, but had ${recorded.length}`;
  const indices = differingIndices(now, recorded);
  const [first] = indices;
  if (first === undefined) return undefined;
  const [is, was] = [now, recorded].map((bytes) => toHex(bytes.subarray(first, first + 1)));
  const amount = `${indices.length} of ${now.length} bytes ${indices.length === 1 ? 'differs' : 'differ'}`;
  return `byte ${base + first} is 0x${is}, but was 0x${was} (${amount})`;
}

/** `mapped` is the whole mapping, and `mapOffset` its offset in the memory. */
export function describeMemory(check: MemoryCheck, mapped: Uint8Array, mapOffset: number): string | undefined {
  const bytes = mapped.subarray(check.offset, check.offset + check.size);
  const base = mapOffset + check.offset;
  if (bytes.length < check.size) return `bytes ${base} to ${base + check.size - 1} are not all mapped`;
  if ('hex' in check) return describeBytes(bytes, fromHex(check.hex), base);
  const blocks = differingIndices(blockChecksums(bytes), check.crc32);
  const [first] = blocks;
  if (first === undefined) return undefined;
  const [start, end] = [first, first + 1].map((block) => base + Math.min(block * CHECK_BLOCK_BYTES, check.size));
  const amount = `${blocks.length} of ${check.crc32.length} blocks ${blocks.length === 1 ? 'differs' : 'differ'}`;
  return `bytes ${start} to ${(end ?? 0) - 1} have another checksum (${amount})`;
}
