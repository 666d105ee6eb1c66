import type { ByteRange } from '../../gpu/memory.ts';
import { chained } from '../call/chain.ts';
import type { Struct } from '../call/command.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import type { Buffer } from '../memory/buffer.ts';
import { HEAP_SIZE } from '../memory/memory-types.ts';
import type { DeviceMemory } from '../memory/memory.ts';
import { ADDRESS_UNIT, hex } from './blob.ts';
import { BufferIndex } from './buffer-index.ts';
import { FormerOwners } from './former-owners.ts';
import { KIND_NAMES } from './kinds.ts';
import { spanOf, type Region } from './numbering.ts';
import { pinnedByData, replayFailure } from './replay.ts';
import { Reservations } from './reservations.ts';

/** Addresses that are free. Nothing has changed until they are assigned. */
export interface AddressClaim {
  assign(owner: DeviceChild): bigint;
}

export interface AddressableRange {
  readonly address: bigint;
  readonly range: ByteRange;
}

/**
 * A device's address space. A buffer lies at its memory's address plus its offset, unless it has a capture-replay flag.
 * Such a buffer has addresses of its own from its creation, which is when they may be queried and replayed.
 */
export class Addresses {
  /** Rises whenever a buffer becomes reachable by its address, or ceases to be. */
  version = 0;
  private readonly reservations = new Reservations();
  private readonly index = new BufferIndex();
  private readonly byMemory = new Map<DeviceMemory, Set<Buffer>>();
  private readonly former = new FormerOwners<{ name: string; isMemory: boolean }>();
  private ranges?: readonly AddressableRange[];

  constructor(private readonly device: Device) {}

  /** Throws the command's result if the opaque capture address cannot be honoured. */
  reserveMemory(info: Struct<'VkMemoryAllocateInfo'>): AddressClaim {
    const { plainMemory, replayableMemory } = this.device.context.numbering;
    const flags = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_FLAGS_INFO')?.flags;
    const isReplayable = flags?.includes('VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT');
    const asked = chained(info, 'VK_STRUCTURE_TYPE_MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO')?.opaqueCaptureAddress;
    return this.reserve('memory', isReplayable ? replayableMemory : plainMemory, info.allocationSize, asked);
  }

  /** The same for a buffer, and its opaque capture data. One without a capture-replay flag claims nothing. */
  reserveBuffer(info: Struct<'VkBufferCreateInfo'>): AddressClaim | undefined {
    const flags = [KIND_NAMES.buffer.flag, 'VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT'] as const;
    if (!flags.some((flag) => info.flags.includes(flag))) return undefined;
    const asked = chained(info, 'VK_STRUCTURE_TYPE_BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO')?.opaqueCaptureAddress;
    const pinned = pinnedByData(this.device, 'buffer', info);
    if (asked && pinned !== undefined && asked !== BigInt(pinned)) {
      const reason = `opaqueCaptureAddress is ${hex(asked)}, but the opaque capture data is of the buffer at ${hex(pinned)}.`;
      throw replayFailure('buffer', reason);
    }
    if (pinned === 0) throw replayFailure('buffer', 'the opaque capture data asks for address 0, which no buffer has.');
    const region = this.device.context.numbering.replayableBuffers;
    return this.reserve('buffer', region, info.size, pinned === undefined ? asked : BigInt(pinned));
  }

  /** Whether the program chose the address of this memory or buffer. */
  isReplayed(owner: DeviceChild): boolean {
    return this.reservations.of(owner)?.isReplay ?? false;
  }

  /** Makes a buffer that has just been bound reachable by its address. */
  add(buffer: Buffer, memory: DeviceMemory): void {
    this.byMemory.set(memory, (this.byMemory.get(memory) ?? new Set<Buffer>()).add(buffer));
    this.index.add(buffer);
    this.changed();
  }

  releaseBuffer(buffer: Buffer): void {
    this.reservations.delete(buffer);
    if (buffer.binding && this.byMemory.get(buffer.binding.memory)?.delete(buffer)) this.withdraw(buffer);
  }

  releaseMemory(memory: DeviceMemory): void {
    this.reservations.delete(memory);
    for (const buffer of this.byMemory.get(memory) ?? []) this.withdraw(buffer, memory);
    this.byMemory.delete(memory);
  }

  /** The living buffers that have an address, are bound to living memory, and cover this byte. */
  buffersAt(address: bigint): readonly Buffer[] {
    return this.index.at(Number(address));
  }

  /** What was destroyed, if this byte was lately a buffer's. */
  formerOwner(address: bigint): string | undefined {
    return this.former.of(Number(address))?.name;
  }

  /** Whether that was the buffer's memory, and not the buffer. */
  lostItsMemory(address: bigint): boolean {
    return this.former.of(Number(address))?.isMemory ?? false;
  }

  /** All that can be reached, sorted by address and not overlapping. The array is the same until `version` rises. */
  addressable(): readonly AddressableRange[] {
    return (this.ranges ??= mergeBuffers([...this.byMemory.values()].flatMap((buffers) => [...buffers])));
  }

  private reserve(kind: 'memory' | 'buffer', region: Region, size: bigint, asked = 0n): AddressClaim {
    // What is larger than the heap can never be bound.
    const span = spanOf(Number(size < HEAP_SIZE ? size : HEAP_SIZE));
    const obstacleAt = (start: number) => this.reservations.overlapping(start, start + span);
    const isReplay = asked !== 0n;
    if (isReplay && (!region.has(Number(asked), span) || Number(asked) % ADDRESS_UNIT !== 0))
      throw replayFailure(kind, this.whyNot(kind, asked));
    const chosen = isReplay ? asked : this.device.context.pinned?.address;
    const start = chosen === undefined ? region.find(span, (first) => obstacleAt(first)?.end) : Number(chosen);
    const obstacle = obstacleAt(start);
    if (obstacle) {
      const what =
        obstacle.start === start
          ? `the replayed address, ${hex(start)}, is`
          : `${size} bytes at ${hex(start)} are partly`;
      throw replayFailure(kind, `${what} taken by ${obstacle.owner}.`);
    }
    return {
      assign: (owner) => {
        this.reservations.add({ start, end: start + span, owner, isReplay });
        region.advance(start + span, { wasChosen: chosen !== undefined });
        return BigInt(start);
      },
    };
  }

  private whyNot(kind: 'memory' | 'buffer', asked: bigint): string {
    const { replayableMemory, replayableBuffers } = this.device.context.numbering;
    const [query, other, otherRegion] =
      kind === 'memory'
        ? ['vkGetDeviceMemoryOpaqueCaptureAddress', 'a buffer', replayableBuffers]
        : ['vkGetBufferOpaqueCaptureAddress', 'a memory allocation', replayableMemory];
    const hint = otherRegion.has(Number(asked)) ? ` It is of another kind of object: ${other}.` : '';
    return `${hex(asked)} is not an address that ${query} can have returned.${hint}`;
  }

  private withdraw(buffer: Buffer, freed?: DeviceMemory): void {
    this.index.delete(buffer);
    const name = freed ? `${freed} (the memory of ${buffer})` : `${buffer}`;
    this.former.add(Number(buffer.address), Number(buffer.size), { name, isMemory: freed !== undefined });
    this.changed();
  }

  private changed(): void {
    this.version++;
    this.ranges = undefined;
  }
}

/** Reservations keep apart, so buffers whose addresses meet are in the same memory, where their bytes meet too. */
function mergeBuffers(buffers: readonly Buffer[]): AddressableRange[] {
  const pieces = buffers.map((buffer) => ({ start: Number(buffer.address), range: buffer.bytes() }));
  const merged: typeof pieces = [];
  for (const piece of pieces.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (!last || piece.start > last.start + last.range.size) merged.push(piece);
    else last.range.size = Math.max(last.range.size, piece.start - last.start + piece.range.size);
  }
  return merged.map(({ start, range }) => ({ address: BigInt(start), range }));
}
