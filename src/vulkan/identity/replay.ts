import { chained } from '../call/chain.ts';
import type { Device } from '../device/device.ts';
import { ResultError } from '../errors.ts';
import { OPAQUE_DATA, type ReplayableInfo } from '../memory/opaque-capture.ts';
import { decodeOpaqueCaptureData, type OpaqueDataKind } from './blob.ts';
import { KIND_NAMES, sizePropertyOf } from './kinds.ts';

/** The failure of a command that was asked for an address or a slot that it cannot give. */
export function replayFailure(kind: OpaqueDataKind | 'memory', reason: string): ResultError {
  // The two tensor commands do not list the usual code. Of those that they list, this is the one for bad input.
  const isListed = kind !== 'tensor' && kind !== 'tensorView';
  return new ResultError(isListed ? 'VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS' : 'VK_ERROR_UNKNOWN', reason);
}

/** The address or slot that the opaque capture data in a create info asks for, if it has any. */
export function pinnedByData(device: Device, kind: OpaqueDataKind, info: ReplayableInfo): number | undefined {
  const bytes = chained(info, OPAQUE_DATA)?.opaqueCaptureDescriptorData;
  if (!bytes) return undefined;
  const refuse = (problem: string) => replayFailure(kind, `the opaque capture data ${problem}.`);
  const property = sizePropertyOf(kind);
  const size = Number(device.properties[property]);
  // As in C, what follows the advertised size is not read.
  const data = decodeOpaqueCaptureData(bytes.subarray(0, size));
  // Kinds differ in size, so a mix-up is the better explanation of data that is short too.
  if (data.kind && data.kind !== kind)
    throw refuse(`is of another kind of object: a ${KIND_NAMES[data.kind].type}, not a ${KIND_NAMES[kind].type}`);
  if (bytes.length < size) throw refuse(`is too short: it has ${bytes.length} bytes, but ${property} is ${size}`);
  if (data.problem) throw refuse(data.problem.message);
  return Number(data.address ?? data.slot);
}
