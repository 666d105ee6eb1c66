// Refuses what the protocol could not carry. Values that it could carry are judged by the negotiation.
import { COLOR_SPACES, PIXEL_FORMAT_NAMES } from './formats.ts';
import {
  HEAPS,
  NO_LIMIT,
  SysmemError,
  USAGES,
  type ImageConstraints,
  type MemoryConstraints,
  type SysmemConstraints,
} from './types.ts';

type Reader = (value: unknown, path: string) => unknown;

const LONGEST_LIST = 1024;
export const LONGEST_NAME = 256;

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (value === undefined) return 'missing';
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'a function' : String(value);
  return Array.isArray(value) ? `a list of ${value.length}` : 'an object';
}

export function mismatch(path: string, value: unknown, wanted: string): SysmemError {
  return new SysmemError('INVALID_ARGS', `${path} is ${describe(value)}, but must be ${wanted}.`);
}

export function readWhole(value: unknown, path: string, largest = NO_LIMIT): number {
  const number = typeof value === 'bigint' ? Number(value) : value;
  if (typeof number === 'number' && Number.isInteger(number) && number >= 0 && number <= largest) return number;
  throw mismatch(path, value, `a whole number from 0 to ${largest}`);
}

export function readName(name: unknown): string | undefined {
  if (name === undefined || (typeof name === 'string' && name && name.length <= LONGEST_NAME)) return name;
  throw mismatch("A participant's name", name, `text of 1 to ${LONGEST_NAME} characters`);
}

const wide: Reader = (value, path) => readWhole(value, path, Number.MAX_SAFE_INTEGER);

const flag: Reader = (value, path) => {
  if (typeof value === 'boolean') return value;
  throw mismatch(path, value, 'true or false');
};

const oneOf =
  (names: readonly string[]): Reader =>
  (value, path) => {
    if (typeof value === 'string' && names.includes(value)) return value;
    throw mismatch(path, value, `one of ${names.join(', ')}`);
  };

const listOf =
  (read: Reader): Reader =>
  (value, path) => {
    if (!Array.isArray(value) || value.length > LONGEST_LIST)
      throw mismatch(path, value, `a list of at most ${LONGEST_LIST}`);
    return Array.from(value, (item, index) => read(item, `${path}[${index}]`));
  };

function struct<Type>(members: Record<keyof Type, Reader>, required: readonly string[] = []): Reader {
  return (value, path) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) throw mismatch(path, value, 'an object');
    const stranger = Object.keys(value).find((key) => !Object.hasOwn(members, key));
    if (stranger !== undefined) {
      const known = Object.keys(members).join(', ');
      throw new SysmemError('INVALID_ARGS', `${path} has no member ${describe(stranger)}. It has: ${known}.`);
    }
    const given = value as Record<string, unknown>;
    const present = Object.entries<Reader>(members).filter(
      ([key]) => given[key] !== undefined || required.includes(key),
    );
    return Object.fromEntries(present.map(([key, read]) => [key, read(given[key], `${path}.${key}`)]));
  };
}

const size = struct({ width: readWhole, height: readWhole }, ['width', 'height']);

const memory = struct<MemoryConstraints>({
  minSizeBytes: wide,
  maxSizeBytes: wide,
  physicallyContiguousRequired: flag,
  secureRequired: flag,
  cpuDomainSupported: flag,
  ramDomainSupported: flag,
  inaccessibleDomainSupported: flag,
  permittedHeaps: listOf(oneOf(HEAPS)),
});

const image = struct<ImageConstraints>(
  {
    pixelFormat: oneOf([...PIXEL_FORMAT_NAMES, 'DO_NOT_CARE']),
    pixelFormatModifier: oneOf(['LINEAR', 'DO_NOT_CARE']),
    colorSpaces: listOf(oneOf([...Object.keys(COLOR_SPACES), 'DO_NOT_CARE'])),
    minSize: size,
    maxSize: size,
    requiredMinSize: size,
    requiredMaxSize: size,
    requiredMaxSizeList: listOf(size),
    sizeAlignment: size,
    displayRectAlignment: size,
    minBytesPerRow: readWhole,
    maxBytesPerRow: readWhole,
    bytesPerRowDivisor: readWhole,
    requireBytesPerRowAtPixelBoundary: flag,
    maxWidthTimesHeight: wide,
    startOffsetDivisor: readWhole,
    isAlphaPresent: flag,
  },
  ['pixelFormat', 'colorSpaces'],
);

const constraints = struct<SysmemConstraints>(
  {
    usage: listOf(oneOf(USAGES)),
    minBufferCount: readWhole,
    maxBufferCount: readWhole,
    minBufferCountForCamping: readWhole,
    minBufferCountForDedicatedSlack: readWhole,
    minBufferCountForSharedSlack: readWhole,
    memory,
    images: listOf(image),
  },
  ['usage'],
);

/** A copy, so that later changes by the caller have no effect. */
export function readConstraints(given: unknown): SysmemConstraints | null {
  return given === null ? null : (constraints(given, 'constraints') as SysmemConstraints);
}
