// fflate inflates, but the directory is read here: its unzip checks no CRC and gives up at the first bad member.
import { Inflate } from 'fflate';
import { crc32 } from './crc32.ts';
import { dataViewOf, FileError, startsWithBytes } from './tensor-data.ts';

const SIGNATURES = {
  member: 0x04034b50,
  directoryEntry: 0x02014b50,
  end: 0x06054b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
};
const END_BYTES = 22;
const ZIP64_LOCATOR_BYTES = 20;
const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_EXTRA_ID = 1;
/** A 32-bit field with this value has its real one in the zip64 extra field. */
const IN_ZIP64_EXTRA = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate cannot pack tighter than this, so a larger claim is false and earns no memory. */
const MAX_DEFLATE_RATIO = 1032;
/** Inflating step by step stops a member soon after it outgrows the size that it declared. */
const INFLATE_STEP_BYTES = 2 ** 16;
const MAX_MEMBERS = 100_000;

export interface ZipMember {
  name: string;
  size: number;
  packedSize: number;
  headerOffset: number;
  method: number;
  encrypted: boolean;
  crc: number;
}

export function hasZipMagic(bytes: Uint8Array): boolean {
  return startsWithBytes(bytes, [0x50, 0x4b, 3, 4]) || startsWithBytes(bytes, [0x50, 0x4b, 5, 6]);
}

function damaged(detail: string): FileError {
  return new FileError(`The archive is damaged: ${detail}. Save or download it again.`);
}

/** Little-endian fields of a record that starts with a signature, each checked against the end of the file. */
function openRecord(file: Uint8Array, start: number, signature: keyof typeof SIGNATURES) {
  const bytes = (offset: number, length: number): Uint8Array => {
    if (start + offset + length > file.length) throw damaged('it points past its own end');
    return file.subarray(start + offset, start + offset + length);
  };
  const integer = (offset: number, length: number): number =>
    bytes(offset, length).reduceRight((value, byte) => value * 256 + byte, 0);
  if (integer(0, 4) !== SIGNATURES[signature]) throw damaged(`a record is missing at byte ${start}`);
  return { bytes, integer };
}

function findDirectory(file: Uint8Array): { offset: number; count: number } {
  const view = dataViewOf(file);
  const last = file.length - END_BYTES;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT_BYTES); at--) {
    if (view.getUint32(at, true) !== SIGNATURES.end) continue;
    const locatorAt = at - ZIP64_LOCATOR_BYTES;
    if (locatorAt < 0 || view.getUint32(locatorAt, true) !== SIGNATURES.zip64Locator) {
      return { offset: view.getUint32(at + 16, true), count: view.getUint16(at + 10, true) };
    }
    const end = openRecord(file, openRecord(file, locatorAt, 'zip64Locator').integer(8, 8), 'zip64End');
    return { offset: end.integer(48, 8), count: end.integer(32, 8) };
  }
  throw new FileError('The archive is truncated: the directory at its end is missing. Save or download it again.');
}

function readDirectoryEntry(file: Uint8Array, start: number): { member: ZipMember; length: number } {
  const { bytes, integer } = openRecord(file, start, 'directoryEntry');
  const extraStart = 46 + integer(28, 2);
  const extraEnd = extraStart + integer(30, 2);
  let block = extraStart;
  while (block < extraEnd && integer(block, 2) !== ZIP64_EXTRA_ID) block += 4 + integer(block + 2, 2);

  let wideFields = 0;
  const widened = (offset: number): number => {
    const value = integer(offset, 4);
    return value === IN_ZIP64_EXTRA && block < extraEnd ? integer(block + 4 + 8 * wideFields++, 8) : value;
  };
  const member = {
    name: new TextDecoder().decode(bytes(46, extraStart - 46)),
    // In the order of the zip64 extra field.
    size: widened(24),
    packedSize: widened(20),
    headerOffset: widened(42),
    method: integer(10, 2),
    encrypted: (integer(8, 2) & 1) !== 0,
    crc: integer(16, 4),
  };
  return { member, length: extraEnd + integer(32, 2) };
}

/** Unpacks nothing, so that the caller can look at the sizes first. */
export function listZip(file: Uint8Array): ZipMember[] {
  const { offset, count } = findDirectory(file);
  if (count > MAX_MEMBERS) throw new FileError(`The archive has ${count} members, and the limit is ${MAX_MEMBERS}.`);
  const members: ZipMember[] = [];
  for (let at = offset; members.length < count;) {
    const { member, length } = readDirectoryEntry(file, at);
    members.push(member);
    at += length;
  }
  const packedTotal = members.reduce((total, member) => total + member.packedSize, 0);
  if (packedTotal > file.length) throw damaged('its members claim more bytes than it has');
  return members;
}

export function unpackMember(file: Uint8Array, member: ZipMember): Uint8Array {
  if (member.encrypted) throw new FileError('It is encrypted. Unpack it with its password first.');
  if (member.method !== STORED && member.method !== DEFLATED) {
    throw new FileError(`It is packed with zip method ${member.method}. Store it, or pack it with deflate.`);
  }
  const { bytes, integer } = openRecord(file, member.headerOffset, 'member');
  const packed = bytes(30 + integer(26, 2) + integer(28, 2), member.packedSize);
  const unpacked = member.method === STORED ? packed : inflate(packed, member.size, damaged);
  if (unpacked.length !== member.size || crc32(unpacked) !== member.crc) throw damaged('a checksum does not match');
  return unpacked;
}

/** Unpacks at most `size` bytes, however many the data would give. `refusal` makes the error for data that is wrong. */
export function inflate(packed: Uint8Array, size: number, refusal: (reason: string) => Error): Uint8Array {
  if (size > packed.length * MAX_DEFLATE_RATIO) throw refusal(`${packed.length} bytes cannot unpack to ${size}`);
  const unpacked = new Uint8Array(size);
  let written = 0;
  const inflater = new Inflate((chunk) => {
    unpacked.set(chunk, written);
    written += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP_BYTES) {
      inflater.push(packed.subarray(at, at + INFLATE_STEP_BYTES), at + INFLATE_STEP_BYTES >= packed.length);
    }
  } catch {
    throw refusal(`its compressed data does not unpack to ${size} bytes`);
  }
  return unpacked.subarray(0, written);
}
