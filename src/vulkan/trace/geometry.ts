// Where an object's bytes are, whatever kind of object it is.
import { planesOf } from '../../formats/texel-formats.ts';
import type { ByteRange, StridedWindow } from '../../gpu/memory.ts';
import type { VulkanObject } from '../call/object.ts';
import { BufferView } from '../image/buffer-view.ts';
import { Image } from '../image/image.ts';
import { ImageView } from '../image/view.ts';
import { DeviceMemory } from '../memory/memory.ts';
import { Resource } from '../memory/resource.ts';
import { Tensor } from '../tensor/tensor.ts';
import { TensorView } from '../tensor/view.ts';

/** The resource that an object is, or is a view of. */
export function resourceBehind(object: VulkanObject): Resource | undefined {
  if (object instanceof TensorView) return object.tensor;
  if (object instanceof ImageView) return object.image;
  if (object instanceof BufferView) return object.buffer;
  return object instanceof Resource ? object : undefined;
}

/** An object, and all below it down to the memory. */
export function chainOf(object: VulkanObject): VulkanObject[] {
  const resource = resourceBehind(object);
  return [...new Set([object, resource ?? object, resource?.binding?.memory ?? object])];
}

/** Nothing for an object that has no bytes, or was never bound. */
export function rangeBehind(object: VulkanObject): ByteRange | undefined {
  if (object instanceof DeviceMemory) return { allocation: object.allocation, offset: 0, size: Number(object.size) };
  const resource = resourceBehind(object);
  if (!resource?.binding) return undefined;
  if (!(object instanceof BufferView)) return resource.bytes();
  const room = resource.size - object.offset;
  return resource.bytes(object.offset, object.range < room ? object.range : room);
}

export function windowOnBytes({ allocation, offset, size }: ByteRange): StridedWindow {
  return { allocation, offset, elementSize: 1, shape: [size], strides: [1] };
}

/** The elements of an object that has bytes, without its padding: for an image, each level of each plane. */
export function windowsOf(object: VulkanObject): StridedWindow[] {
  const [resource, range] = [resourceBehind(object), rangeBehind(object)];
  if (!range) return [];
  if (resource instanceof Tensor) return [resource.window];
  if (!(resource instanceof Image)) return [windowOnBytes(range)];
  return planesOf(resource.format).flatMap((_, plane) =>
    Array.from({ length: resource.info.mipLevels }, (_, level) => resource.window(level, 0, undefined, plane)),
  );
}
