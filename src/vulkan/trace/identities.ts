import type { VulkanObject } from '../call/object.ts';
import type { DescriptorContents } from '../descriptor-buffer/bytes.ts';
import { DeviceChild } from '../device/device-child.ts';
import type { Device } from '../device/device.ts';
import { Buffer } from '../memory/buffer.ts';
import { isAliveAt } from './events.ts';
import type { Lives } from './lives.ts';
import { SpanIndex } from './span-index.ts';

export function slotOf(object: VulkanObject): number | undefined {
  return 'slot' in object && typeof object.slot === 'number' ? object.slot : undefined;
}

/** Which object had a slot or an address at any point of a finished trace, or had last had it. */
export class Identities {
  private readonly bySlot = new Map<number, DeviceChild[]>();
  private readonly byAddress: SpanIndex<Buffer>;

  constructor(private readonly lives: Lives) {
    for (const { object } of lives.all) {
      const slot = slotOf(object);
      if (slot !== undefined && object instanceof DeviceChild) {
        const owners = this.bySlot.get(slot) ?? [];
        owners.push(object);
        this.bySlot.set(slot, owners);
      }
    }
    const buffers = lives.all.flatMap(({ object }) => (object instanceof Buffer && object.address ? [object] : []));
    this.byAddress = new SpanIndex(buffers, ({ address = 0n, size }) => ({
      start: Number(address),
      end: Number(address + size),
    }));
  }

  bufferAt(address: number, point: number, device?: Device): Buffer | undefined {
    return this.choose([...this.byAddress.overlapping({ start: address, end: address + 1 })], point, device);
  }

  /** The view, sampler or buffer for each of a descriptor's references that is not null; nothing if none had it. */
  namedBy({ view, sampler, address }: DescriptorContents, point: number, device: Device): (DeviceChild | undefined)[] {
    const owners = [view, sampler].flatMap((slot) =>
      slot ? [this.choose(this.bySlot.get(slot) ?? [], point, device)] : [],
    );
    return address ? [...owners, this.bufferAt(address, point, device)] : owners;
  }

  private choose<Owner extends DeviceChild>(owners: readonly Owner[], point: number, device?: Device) {
    const earlier = owners.filter(
      (owner) => this.lives.of(owner).created <= point && (!device || owner.device === device),
    );
    return earlier.findLast((owner) => isAliveAt(this.lives.of(owner), point)) ?? earlier.at(-1);
  }
}
