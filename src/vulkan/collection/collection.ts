import type { VkFormatFeatureFlagBits } from '../../registry/generated/names.ts';
import { memorySizeOf } from '../../sysmem/collection.ts';
import type { Connection } from '../../sysmem/server.ts';
import type { SysmemSettings } from '../../sysmem/types.ts';
import type { Struct } from '../call/command.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { ALL_MEMORY_TYPES, DEVICE_ONLY_MEMORY_TYPES } from '../memory/memory-types.ts';
import type { Offer } from './constraints.ts';
import type { SharedMemory } from './shared-memory.ts';

/** What the device's constraints were made from. */
export interface Request {
  readonly offers: readonly Offer[];
  readonly buffer?: Struct<'VkBufferCreateInfo'>;
  readonly bufferFeatures?: readonly VkFormatFeatureFlagBits[];
}

/** One device's place in a Sysmem collection. */
export class BufferCollection extends DeviceChild {
  request?: Request;

  constructor(
    device: Device,
    readonly connection: Connection<SharedMemory>,
  ) {
    super('VkBufferCollectionFUCHSIA', device);
    connection.bind({ byVulkan: true });
  }

  /** Once the buffers have been allocated. */
  get settings(): SysmemSettings | undefined {
    return this.connection.collection.settings;
  }

  /** The first element that has the format and colour space that Sysmem chose. */
  get chosen(): Offer | undefined {
    const image = this.settings?.image;
    return this.request?.offers.find(
      ({ pixelFormat, colorSpaces }) =>
        pixelFormat === image?.pixelFormat &&
        colorSpaces.some((space) => space === image.colorSpace || space === 'DO_NOT_CARE'),
    );
  }

  get memorySize(): bigint {
    return BigInt(this.settings ? memorySizeOf(this.settings) : 0);
  }

  get memoryTypeBits(): number {
    return this.settings?.coherencyDomain === 'INACCESSIBLE' ? DEVICE_ONLY_MEMORY_TYPES : ALL_MEMORY_TYPES;
  }

  override destroy(): void {
    this.connection.leave('release');
    super.destroy();
  }
}
