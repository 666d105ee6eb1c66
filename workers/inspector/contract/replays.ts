// Opaque capture data, and replays that differ from the recording.
import type { ObjectRef, Point } from './common.ts';
import type { DecodedBytes } from './dispatches.ts';
import type { Finding, Severity } from './timeline.ts';

export interface OpaqueBlob {
  object: ObjectRef;
  /**
   * The program gave it to the call that made the object, or asked for it. Or it did neither, and the capture pins the
   * slot or address by itself: then there is one field, and no bytes.
   */
  origin: 'given' | 'asked' | 'pinned';
  point: Point;
  blob: DecodedBytes;
  /** Why it cannot be decoded. */
  problem?: string;
  /** The first 16 descriptors of the object. */
  descriptors: DescriptorComparison[];
}

export interface DescriptorComparison {
  /** The vkGetDescriptorEXT. */
  point: Point;
  descriptorType: string;
  objects: ObjectRef[];
  /** Missing if the file does not hold them, as a plain script does not. */
  captured?: DecodedBytes;
  replayed: DecodedBytes;
  same: boolean;
}

/** How to replay. The empty object is as recorded. */
export interface Variation {
  /** Leaves out the opaque blobs and addresses, and shifts the address space. */
  withoutBlobs?: boolean;
  /** By member name. */
  featuresOff?: string[];
  /** One of `Overview.profiles`. */
  profile?: string;
}

/** A replay beside the open one, which stays as it is. Its points are the open one's. */
export interface Trial {
  /** The violation or error that ended it early. */
  stoppedAt?: Point;
  /** Its violations, errors and differences that the open replay does not have; at most 256. */
  findings: Finding[];
  descriptorCount: number;
  brokenCount: number;
  /** The first 256 descriptors whose bytes are no longer those of the open replay, which stand as `captured`. */
  broken: DescriptorComparison[];
}

export interface Overview {
  name: string;
  kind: 'capture' | 'script';
  variation: Variation;
  deviceName: string;
  rowCount: number;
  /** The steps that were played, and those in the file. */
  stepsPlayed: number;
  stepCount: number;
  /** Why steps were left unplayed, if any were. */
  endedBy?: 'violation' | 'error' | 'row-limit';
  dispatchCount: number;
  findingCounts: Record<Severity, number>;
  /** Where to look first: the first of the worst findings, or else the last dispatch or write, or else the end. */
  start: Point;
  objectTypes: { type: string; count: number }[];
  blobCount: number;
  collectionCount: number;
  /** The features that the program enables, with those that the variation turned off. */
  features: string[];
  profiles: { name: string; description: string }[];
  /** Old contents are kept up to a budget. Before `keptFrom`, reading them replays the start again. */
  history: { bytes: number; budget: number; keptFrom: Point };
}
