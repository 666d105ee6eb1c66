import type { Device } from '../device/device.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { Image } from '../image/image.ts';
import type { Sampler } from '../image/sampler.ts';
import type { ImageView } from '../image/view.ts';
import type { ReplayableInfo } from '../memory/opaque-capture.ts';
import type { Tensor } from '../tensor/tensor.ts';
import type { TensorView } from '../tensor/view.ts';
import { hex } from './blob.ts';
import { FormerOwners } from './former-owners.ts';
import { hasFlag, KIND_NAMES } from './kinds.ts';
import { pinnedByData, replayFailure } from './replay.ts';

interface SlotOwners {
  image: Image;
  imageView: ImageView;
  sampler: Sampler;
  tensor: Tensor;
  tensorView: TensorView;
}
export type SlotKind = keyof SlotOwners;

/** A slot that is free. Nothing has changed until it is assigned. */
export interface SlotClaim<Owner> {
  assign(owner: Owner): number;
}

interface Entry {
  readonly kind: SlotKind;
  readonly slot: number;
  readonly owner: DeviceChild;
  readonly isReplay: boolean;
}

/** The numbers by which descriptors and opaque capture data name a device's objects. All kinds share one table. */
export class Slots {
  /** Rises whenever a slot is taken or freed. */
  version = 0;
  private readonly bySlot = new Map<number, Entry>();
  private readonly byOwner = new Map<DeviceChild, Entry>();
  private readonly former = new Map<SlotKind, FormerOwners>();

  constructor(private readonly device: Device) {}

  /** Throws the command's result if the create info has opaque capture data that cannot be honoured. */
  reserve<Kind extends SlotKind>(kind: Kind, info: ReplayableInfo): SlotClaim<SlotOwners[Kind]> {
    const { numbering, pinned } = this.device.context;
    const region = hasFlag(info.flags, KIND_NAMES[kind].flag) ? numbering.replayableSlots : numbering.plainSlots;
    const asked = pinnedByData(this.device, kind, info);
    if (asked !== undefined && !region.has(asked))
      throw replayFailure(kind, `the opaque capture data asks for slot ${hex(asked)}, which no capture can have had.`);
    const chosen = asked ?? pinned?.slot;
    const slot = chosen ?? region.find(1, (first) => (this.bySlot.has(first) ? first + 1 : undefined));
    const taken = this.bySlot.get(slot);
    if (taken) throw replayFailure(kind, `the replayed slot, ${hex(slot)}, is taken by ${taken.owner}.`);
    return {
      assign: (owner) => {
        const entry = { kind, slot, owner, isReplay: asked !== undefined };
        region.advance(slot + 1, { wasChosen: chosen !== undefined });
        this.bySlot.set(slot, entry);
        this.byOwner.set(owner, entry);
        this.version++;
        return slot;
      },
    };
  }

  release(owner: DeviceChild): void {
    const entry = this.byOwner.get(owner);
    if (!entry) return;
    this.byOwner.delete(owner);
    this.bySlot.delete(entry.slot);
    const former = this.former.get(entry.kind) ?? new FormerOwners();
    this.former.set(entry.kind, former);
    former.add(entry.slot, 1, `${owner}`);
    this.version++;
  }

  find<Kind extends SlotKind>(kind: Kind, slot: number): SlotOwners[Kind] | undefined {
    const entry = this.bySlot.get(slot);
    return entry?.kind === kind ? (entry.owner as SlotOwners[Kind]) : undefined;
  }

  formerOwner(kind: SlotKind, slot: number): string | undefined {
    return this.former.get(kind)?.of(slot);
  }

  /** The slot of a living image, tensor, view or sampler. */
  of(owner: DeviceChild): number | undefined {
    return this.byOwner.get(owner)?.slot;
  }

  /** Whether opaque capture data chose its slot. */
  isReplayed(owner: DeviceChild): boolean {
    return this.byOwner.get(owner)?.isReplay ?? false;
  }
}
