import { ProfileError } from '../errors.ts';
import { SMALLEST_BLOB } from '../identity/blob.ts';
import type { Profile } from './profile.ts';

const DESCRIPTOR_SIZES = [
  'samplerDescriptorSize',
  'combinedImageSamplerDescriptorSize',
  'sampledImageDescriptorSize',
  'storageImageDescriptorSize',
  'uniformTexelBufferDescriptorSize',
  'robustUniformTexelBufferDescriptorSize',
  'storageTexelBufferDescriptorSize',
  'robustStorageTexelBufferDescriptorSize',
  'uniformBufferDescriptorSize',
  'robustUniformBufferDescriptorSize',
  'storageBufferDescriptorSize',
  'robustStorageBufferDescriptorSize',
  'tensorDescriptorSize',
] as const;

const BLOB_SIZES = [
  'bufferCaptureReplayDescriptorDataSize',
  'imageCaptureReplayDescriptorDataSize',
  'imageViewCaptureReplayDescriptorDataSize',
  'samplerCaptureReplayDescriptorDataSize',
  'tensorCaptureReplayDescriptorDataSize',
  'tensorViewCaptureReplayDescriptorDataSize',
] as const;

const RANGES = [
  { names: DESCRIPTOR_SIZES, what: 'a descriptor', least: 16, most: 256, feature: 'descriptorBuffer' },
  {
    names: BLOB_SIZES,
    what: 'opaque capture data',
    least: SMALLEST_BLOB,
    most: 2 ** 20,
    feature: 'descriptorBufferCaptureReplay',
  },
] as const;

function* problemsOf({ properties, features }: Profile): Iterable<string> {
  for (const { names, what, least, most, feature } of RANGES) {
    for (const name of names) {
      const size = properties[name];
      const isUsed =
        features.has(feature) && (!name.startsWith('tensor') || features.has('descriptorBufferTensorDescriptors'));
      // Real devices report 0 for what they do not have.
      if ((size >= least && size <= most) || (size === 0n && !isUsed)) continue;
      yield `${name} is ${size}, but ${what} takes ${least} to ${most} bytes here.`;
    }
  }
  if (!features.has('descriptorBuffer')) return;
  const { combinedImageSamplerDescriptorSize: combined, descriptorBufferOffsetAlignment: alignment } = properties;
  const parts = properties.sampledImageDescriptorSize + properties.samplerDescriptorSize;
  if (!properties.combinedImageSamplerDescriptorSingleArray && combined !== parts) {
    yield `combinedImageSamplerDescriptorSize is ${combined}, but combinedImageSamplerDescriptorSingleArray is false, so it must be sampledImageDescriptorSize plus samplerDescriptorSize: ${parts}.`;
  }
  if (!Number.isInteger(Math.log2(Number(alignment))))
    yield `descriptorBufferOffsetAlignment is ${alignment}, but must be a power of two.`;
}

/** Names every size of a descriptor or of opaque capture data that cannot be honoured. */
export function refuseImpossibleSizes(profile: Profile): void {
  const problems = [...problemsOf(profile)].map((problem) => `profile: ${problem}`);
  if (problems.length > 0) throw new ProfileError(problems.join('\n'));
}
