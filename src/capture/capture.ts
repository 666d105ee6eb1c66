import type { Json } from './json.ts';
import { matchFiles } from './match-files.ts';
import { readScript, type Step } from './reader.ts';

/** Bytes that the host could see in a mapping. A few are kept as they are, and more as a checksum for each block. */
export type MemoryCheck = {
  /** The name that the script gives the mapping. */
  readonly mapping: string;
  /** From the start of the mapping. */
  readonly offset: number;
  readonly size: number;
} & ({ readonly hex: string } | { readonly crc32: readonly number[] });

export interface RecordedViolation {
  readonly vuid: string;
  readonly path: string;
  readonly message: string;
}

/** What a line gave when it was recorded. A line that has none succeeded, and had no output but handles. */
export interface Expected {
  /** A VkResult other than VK_SUCCESS. */
  readonly result?: string;
  /** Bytes are `{hex}`, and a handle is the name of its type. */
  readonly output?: Json;
  readonly violations?: readonly RecordedViolation[];
  /** The call was unsupported, or a wait that could never end. */
  readonly error?: string;
  readonly memory?: readonly MemoryCheck[];
}

/** What descriptors and pointers know an object by. */
export interface RecordedIdentity {
  readonly address?: bigint;
  readonly slot?: number;
}

/** A call script with all that it needs. The maps of a recording are keyed by line. */
export interface Capture {
  readonly steps: readonly Step[];
  /** By path, as the steps spell it. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** For `createVulkan`. */
  readonly profile: unknown;
  /** A plain script has none. */
  readonly recording?: {
    readonly version: number;
    /** The program that wrote the file, and its version. */
    readonly producer: string;
    readonly physicalDevices: number;
    readonly expected: ReadonlyMap<number, Expected>;
    readonly identities: ReadonlyMap<number, RecordedIdentity>;
  };
}

const pathsIn = (steps: readonly Step[]) => [...new Set(steps.flatMap((step) => step.files))];

/** Lets a plain script be played and inspected like a recording. Throws a ScriptError if a line is malformed. */
export function captureOfScript(text: string, files: ReadonlyMap<string, Uint8Array>, profile?: unknown): Capture {
  const steps = readScript(text);
  return { steps, files: matchFiles(pathsIn(steps), files), profile };
}

/** The data files that the steps name and the capture lacks. */
export function missingFiles({ steps, files }: Capture): string[] {
  return pathsIn(steps).filter((path) => !files.has(path));
}
