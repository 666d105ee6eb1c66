import type { ObjectRef, Severity, Variation } from '../../../workers/inspector/contract.ts';
import { countText } from '../viewer/element-text.ts';

export const hexByte = (byte: number) => byte.toString(16).padStart(2, '0');
export const hexText = (value: number) => `0x${value.toString(16)}`;

export const plural = (count: number, one: string, many = `${one}s`) =>
  `${countText(count)} ${count === 1 ? one : many}`;

/** `VkTensorViewARM` as `TensorView`. */
export const shortType = (type: string) => type.replace(/^Vk|(ARM|EXT|KHR|FUCHSIA)$/g, '');

export const objectName = ({ id, type, name }: ObjectRef) => name || `${shortType(type)} ${id}`;

/** `VK_DESCRIPTOR_TYPE_STORAGE_IMAGE` as `storage image`. */
export const descriptorTypeText = (type: string) =>
  type
    .replace(/^VK_DESCRIPTOR_TYPE_|_(ARM|EXT)$/g, '')
    .replaceAll('_', ' ')
    .toLowerCase();

export function variationText({ withoutBlobs, featuresOff = [], profile }: Variation): string {
  const parts = [
    withoutBlobs && 'without the opaque blobs',
    featuresOff.length > 0 && `without ${featuresOff.join(', ')}`,
    profile && `on the profile “${profile}”`,
  ];
  return parts.filter(Boolean).join(' and ');
}

export const toneOf = (severity: Severity) =>
  severity === 'print' ? 'plain' : severity === 'warning' || severity === 'difference' ? 'caution' : 'bad';
