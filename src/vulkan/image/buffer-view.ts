import type { VkFormat } from '../../registry/generated/names.ts';
import type { Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Buffer } from '../memory/buffer.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';

export class BufferView extends DeviceChild {
  readonly buffer: Buffer;
  readonly format: VkFormat;
  readonly offset: bigint;
  /** Never VK_WHOLE_SIZE. A part of a texel at its end is not used. */
  readonly range: bigint;

  constructor({ buffer, format, offset, range }: Struct<'VkBufferViewCreateInfo'>) {
    super('VkBufferView', buffer.device);
    this.buffer = buffer;
    this.format = format;
    this.offset = offset;
    this.range = range === WHOLE_SIZE ? buffer.size - offset : range;
  }
}
