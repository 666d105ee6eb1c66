// The layout of opaque capture data. docs/opaque-capture.md describes it; a change needs a new VERSION.

/** In the order of their codes, which start at 1. */
const KINDS = ['buffer', 'image', 'imageView', 'sampler', 'tensor', 'tensorView'] as const;
export type OpaqueDataKind = (typeof KINDS)[number];

const VERSION = 1;
const AT = { version: 0, kind: 1, checksum: 2, identity: 4, padding: 8 } as const;
export const SMALLEST_BLOB = AT.padding;
/** A buffer's data holds its address in these units, so that 48 bits fit in 32. */
export const ADDRESS_UNIT = 2 ** 16;

export interface OpaqueDataField {
  readonly name: string;
  readonly offset: number;
  readonly size: number;
  /** For display. */
  readonly value: string;
}

export interface OpaqueCaptureData {
  /** The layout, as far as it can be told, also of data that has a problem. */
  readonly fields: readonly OpaqueDataField[];
  /** Why no object can be replayed from it. The members below are then absent. */
  readonly problem?: { readonly cause: 'short' | 'damaged' | 'newer'; readonly message: string };
  readonly version?: number;
  readonly kind?: OpaqueDataKind;
  /** What it pins for a buffer. */
  readonly address?: bigint;
  /** What it pins for any other kind of object. */
  readonly slot?: number;
}

export const hex = (value: number | bigint, digits = 1) => `0x${value.toString(16).padStart(digits, '0')}`;

/** CRC-16/CCITT-FALSE of the first eight bytes, but for its own two. */
function checksumOf(bytes: Uint8Array): number {
  let crc = 0xffff;
  for (const byte of [...bytes.subarray(0, AT.checksum), ...bytes.subarray(AT.identity, AT.padding)]) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}

/** `identity` is a buffer's address, or another object's slot. */
export function encodeBlob(kind: OpaqueDataKind, identity: number, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const view = new DataView(bytes.buffer);
  view.setUint8(AT.version, VERSION);
  view.setUint8(AT.kind, KINDS.indexOf(kind) + 1);
  view.setUint32(AT.identity, kind === 'buffer' ? identity / ADDRESS_UNIT : identity, true);
  view.setUint16(AT.checksum, checksumOf(bytes), true);
  return bytes;
}

/** Explains what a vkGet…OpaqueCaptureDescriptorData command returned. Bad data gives a `problem`, never an exception. */
export function decodeOpaqueCaptureData(bytes: Uint8Array): OpaqueCaptureData {
  if (bytes.length < SMALLEST_BLOB) {
    const message = `is too short: it has ${bytes.length} bytes, and none has fewer than ${SMALLEST_BLOB}`;
    return { fields: [], problem: { cause: 'short', message } };
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [version, code] = [view.getUint8(AT.version), view.getUint8(AT.kind)];
  const [checksum, identity] = [view.getUint16(AT.checksum, true), view.getUint32(AT.identity, true)];
  const kind = KINDS[code - 1];
  const address = BigInt(identity * ADDRESS_UNIT);
  const stray = bytes.findIndex((byte, offset) => offset >= AT.padding && byte !== 0);
  const fields = [
    { name: 'version', offset: AT.version, size: 1, value: `${version}` },
    { name: 'kind', offset: AT.kind, size: 1, value: kind ?? `unknown (${code})` },
    { name: 'checksum', offset: AT.checksum, size: 2, value: hex(checksum, 4) },
    kind === 'buffer'
      ? { name: 'address', offset: AT.identity, size: 4, value: hex(address) }
      : { name: 'slot', offset: AT.identity, size: 4, value: hex(identity) },
    { name: 'padding', offset: AT.padding, size: bytes.length - AT.padding, value: stray < 0 ? 'zeros' : 'not zeros' },
  ].filter(({ size }) => size > 0);
  const damaged = (how: string): OpaqueCaptureData => ({
    fields,
    problem: { cause: 'damaged', message: `is damaged: ${how}` },
  });

  if (bytes.every((byte) => byte === 0)) return damaged('it is all zeros, as if it had never been filled in');
  if (checksum !== checksumOf(bytes))
    return damaged(`its checksum is ${hex(checksum, 4)}, but its bytes give ${hex(checksumOf(bytes), 4)}`);
  if (version > VERSION) {
    const message = `is from a newer tensorglass: its layout has version ${version}, and this one reads version ${VERSION}`;
    return { fields, problem: { cause: 'newer', message } };
  }
  if (version === 0) return damaged('there is no version 0');
  if (!kind) return damaged(`no kind of object has the code ${code}`);
  if (stray >= 0) return damaged(`byte ${stray} is padding, but is not zero`);
  return { fields, version, kind, ...(kind === 'buffer' ? { address } : { slot: identity }) };
}
