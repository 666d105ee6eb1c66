// Sysmem's public data. Members are those of the fuchsia.sysmem2 protocol, in camel case.
import type { ColorSpace, PixelFormat } from './formats.ts';

export const USAGES = [
  'none',
  'permit-allocation',
  'cpu-read',
  'cpu-write',
  'vulkan-read',
  'vulkan-write',
  'video-read',
  'video-write',
  'display',
] as const;
export type Usage = (typeof USAGES)[number];

export const HEAPS = ['DEVICE_LOCAL', 'SECURE', 'SYSTEM_RAM'] as const;
export type Heap = (typeof HEAPS)[number];
export type CoherencyDomain = 'CPU' | 'RAM' | 'INACCESSIBLE';

export const NO_LIMIT = 0xffffffff;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface MemoryConstraints {
  readonly minSizeBytes?: number;
  readonly maxSizeBytes?: number;
  readonly physicallyContiguousRequired?: boolean;
  readonly secureRequired?: boolean;
  readonly cpuDomainSupported?: boolean;
  readonly ramDomainSupported?: boolean;
  readonly inaccessibleDomainSupported?: boolean;
  readonly permittedHeaps?: readonly Heap[];
}

export interface ImageConstraints {
  readonly pixelFormat: PixelFormat | 'DO_NOT_CARE';
  readonly pixelFormatModifier?: 'LINEAR' | 'DO_NOT_CARE';
  readonly colorSpaces: readonly (ColorSpace | 'DO_NOT_CARE')[];
  readonly minSize?: Size;
  readonly maxSize?: Size;
  /** An image this small must be allowed. */
  readonly requiredMinSize?: Size;
  /** An image this large must be allowed, and must fit in a buffer. */
  readonly requiredMaxSize?: Size;
  readonly requiredMaxSizeList?: readonly Size[];
  readonly sizeAlignment?: Size;
  readonly displayRectAlignment?: Size;
  readonly minBytesPerRow?: number;
  readonly maxBytesPerRow?: number;
  readonly bytesPerRowDivisor?: number;
  readonly requireBytesPerRowAtPixelBoundary?: boolean;
  readonly maxWidthTimesHeight?: number;
  readonly startOffsetDivisor?: number;
  readonly isAlphaPresent?: boolean;
}

/** What one participant needs. What is left out restricts nothing. */
export interface SysmemConstraints {
  readonly usage: readonly Usage[];
  readonly minBufferCount?: number;
  readonly maxBufferCount?: number;
  readonly minBufferCountForCamping?: number;
  readonly minBufferCountForDedicatedSlack?: number;
  readonly minBufferCountForSharedSlack?: number;
  readonly memory?: MemoryConstraints;
  /** One entry for each pixel format that it accepts. */
  readonly images?: readonly ImageConstraints[];
}

/** Where one plane of an image lies in a buffer. Planes are listed as Y, Cb, Cr, whatever their order in memory. */
export interface PlaneLayout {
  readonly offset: number;
  readonly bytesPerRow: number;
  readonly rows: number;
}

export interface ImageSettings {
  readonly pixelFormat: PixelFormat;
  readonly colorSpace: ColorSpace;
  readonly minSize: Size;
  readonly maxSize: Size;
  readonly sizeAlignment: Size;
  readonly displayRectAlignment: Size;
  readonly minBytesPerRow: number;
  readonly maxBytesPerRow: number;
  readonly bytesPerRowDivisor: number;
  readonly maxWidthTimesHeight: number;
  readonly startOffsetDivisor: number;
  readonly isAlphaPresent?: boolean;
  /** The largest image that anyone required. */
  readonly size: Size;
  /** Of an image of that size. `sysmemPlaneLayouts` gives those of any other. */
  readonly planes: readonly PlaneLayout[];
}

/** What the participants have agreed on. */
export interface SysmemSettings {
  readonly bufferCount: number;
  readonly sizeBytes: number;
  readonly usage: readonly Usage[];
  readonly heap: Heap;
  readonly coherencyDomain: CoherencyDomain;
  readonly isPhysicallyContiguous: boolean;
  readonly isSecure: boolean;
  /** Raw buffers have none. */
  readonly image?: ImageSettings;
}

/** One participant's value for one field, as text. */
export interface Claim {
  readonly participant: string;
  readonly field: string;
  readonly value: string;
}

export interface FieldDecision {
  /** A member of the constraints or of the settings, such as `maxSize.width` or `bufferCount`. */
  readonly field: string;
  /** For a field of an image entry. */
  readonly pixelFormat?: string;
  /** How the value follows from what was asked, in a few words. */
  readonly rule: string;
  readonly asked: readonly Claim[];
  readonly value: string;
  /** Empty if a default or the format decided. */
  readonly decidedBy: readonly string[];
}

export interface SysmemFailure {
  readonly code: 'CONSTRAINTS_INTERSECTION_EMPTY' | 'NO_MEMORY' | 'PROTOCOL_DEVIATION' | 'PEER_CLOSED';
  readonly message: string;
  /** The constraints that collide, or the participant that left. */
  readonly conflict: readonly Claim[];
}

/** A `token` is not bound yet. It and a `bound` participant are what a pending collection waits for. */
export type ParticipantState = 'token' | 'bound' | 'constrained' | 'released' | 'dropped';

/** Plain data, which survives JSON and postMessage. */
export interface SysmemExplanation {
  readonly status: 'pending' | 'allocated' | 'failed';
  readonly participants: readonly { readonly name: string; readonly state: ParticipantState }[];
  /** In the order in which they were decided, up to the failure if there is one. */
  readonly fields: readonly FieldDecision[];
  readonly settings?: SysmemSettings;
  readonly failure?: SysmemFailure;
}

/** A place in a collection that nobody has taken yet. All methods but `duplicate` use it up. */
export interface SysmemToken {
  /** A token for one more participant. */
  duplicate(name?: string): this;
  bind(): SysmemParticipant;
  /** A port to transfer to another worker, where `receiveSysmemToken` makes it a token again. */
  toPort(): MessagePort;
  /** Leaves cleanly. */
  release(): void;
  /** Dies, and so fails the collection. */
  drop(): void;
}

/** A token in the thread of its Sysmem, where Vulkan can take it. */
export interface LocalSysmemToken extends SysmemToken {
  /** For `VkBufferCollectionCreateInfoFUCHSIA.collectionToken`. */
  readonly handle: number;
}

export interface SysmemParticipant {
  /** Once. With null, the participant learns the outcome and gets no memory. */
  setConstraints(constraints: SysmemConstraints | null): void;
  /** Waits for all the others. Rejects with a SysmemError if the collection has failed. */
  wait(): Promise<SysmemSettings>;
  /** The collection as it stands. It does not wait for the others. */
  explain(): Promise<SysmemExplanation>;
  /** By default, all of the buffer's `sizeBytes`. */
  read(buffer: number, offset?: number, size?: number): Promise<Uint8Array<ArrayBuffer>>;
  write(buffer: number, bytes: Uint8Array, offset?: number): Promise<void>;
  /** Leaves cleanly. Constraints that were set still count. */
  release(): void;
  /** Dies, and so fails the collection. */
  drop(): void;
}

export interface Sysmem {
  /** Starts a collection, and gives the token of its first participant. */
  allocate(name?: string): LocalSysmemToken;
}

/** A collection has failed, or a request was wrong (`INVALID_ARGS`) and has changed nothing. */
export class SysmemError extends Error {
  override readonly name = 'SysmemError';

  constructor(
    readonly code: SysmemFailure['code'] | 'INVALID_ARGS',
    message: string,
    readonly explanation?: SysmemExplanation,
  ) {
    super(message);
  }
}
