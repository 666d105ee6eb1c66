// Opaque capture data, and the descriptors whose bytes it pins.
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { decodeOpaqueCaptureData } from '../../src/vulkan/identity/blob.ts';
import { Buffer } from '../../src/vulkan/memory/buffer.ts';
import { asObject, objectsIn, type TracedCall } from '../../src/vulkan/trace/events.ts';
import { slotOf } from '../../src/vulkan/trace/identities.ts';
import type { Catalogue } from './catalogue.ts';
import type { DecodedBytes, OpaqueBlob, Page, PageRequest, Point } from './contract.ts';
import type { Descriptors, MadeDescriptor } from './descriptors.ts';
import type { Replay } from './replay.ts';
import { hexNumber, pageOf } from './text.ts';
import { membersOf } from './value-tree.ts';

const MOST_DESCRIPTORS = 16;

interface Entry {
  readonly object: VulkanObject;
  readonly origin: OpaqueBlob['origin'];
  readonly point: Point;
  readonly bytes?: Uint8Array;
  /** For an object that was made from a blob, the object that this replay took the blob from. */
  readonly original?: VulkanObject;
}

function givenBlob({ args }: TracedCall): Uint8Array | undefined {
  const links: unknown[] = [membersOf(args?.pCreateInfo).pNext].flat();
  return links.map((link) => membersOf(link).opaqueCaptureDescriptorData).find((data) => data instanceof Uint8Array);
}

function identityKey(bytes: Uint8Array): string {
  const { kind, slot, address } = decodeOpaqueCaptureData(bytes);
  return `${kind} ${slot ?? address}`;
}

function withoutBytes(object: VulkanObject): DecodedBytes {
  const [name, value] = object instanceof Buffer ? ['address', object.address] : ['slot', slotOf(object)];
  return { bytes: new Uint8Array(), fields: [{ name, offset: 0, size: 0, value: hexNumber(value ?? 0) }] };
}

export class Blobs {
  private readonly entries: readonly Entry[];
  private readonly made = new Map<VulkanObject, MadeDescriptor[]>();

  constructor(
    replay: Replay,
    private readonly catalogue: Catalogue,
    private readonly descriptors: Descriptors,
  ) {
    for (const made of descriptors.all) {
      for (const object of descriptors.objectsOf(made)) {
        const list = this.made.get(object) ?? [];
        if (list.length < MOST_DESCRIPTORS) list.push(made);
        this.made.set(object, list);
      }
    }
    const entries = this.entriesOfProgram(replay);
    const { capture, variation } = replay.recipe;
    for (const object of capture.recording && !variation.withoutBlobs ? this.made.keys() : []) {
      // A tensor or an image is named by no descriptor but through a view.
      if (entries.has(object) || object.handle.type === 'VkTensorARM' || object.handle.type === 'VkImage') continue;
      entries.set(object, { object, origin: 'pinned', point: catalogue.lives.of(object).created });
    }
    this.entries = [...entries.values()].sort((a, b) => a.point - b.point);
  }

  get count(): number {
    return this.entries.length;
  }

  page(page: PageRequest): Page<OpaqueBlob> {
    return pageOf(this.entries, page, (entry) => this.show(entry));
  }

  private entriesOfProgram(replay: Replay): Map<VulkanObject, Entry> {
    const entries = new Map<VulkanObject, Entry>();
    const originals = new Map<string, VulkanObject>();
    for (const { event } of replay.steps) {
      const call = replay.callOf(event);
      if (!call?.args) continue;
      const { name, args, result, point } = call;
      const [made, given] = name.startsWith('vkCreate') ? [asObject(result), givenBlob(call)] : [];
      if (made && given) {
        const original = originals.get(identityKey(given));
        entries.set(made, { object: made, origin: 'given', point, bytes: given, original });
      }
      const [object] = name.includes('OpaqueCaptureDescriptorData') ? objectsIn(args.pInfo) : [];
      if (!object || !(result instanceof Uint8Array) || entries.has(object)) continue;
      entries.set(object, { object, origin: 'asked', point, bytes: result });
      originals.set(identityKey(result), object);
    }
    return entries;
  }

  private show({ object, origin, point, bytes, original }: Entry): OpaqueBlob {
    const decoded = bytes && decodeOpaqueCaptureData(bytes);
    // A program that replays its own objects asks for their descriptors again, and those of a type pair up in order.
    const earlier = [...((original && this.made.get(original)) ?? [])];
    const twinOf = ({ args }: MadeDescriptor) => {
      const index = earlier.findIndex((other) => other.args.pDescriptorInfo.type === args.pDescriptorInfo.type);
      return index < 0 ? undefined : earlier.splice(index, 1)[0];
    };
    return {
      object: this.catalogue.refOf(object),
      origin,
      point,
      // A slice, since bytes that are part of a large file would take all of it to the page.
      blob: bytes && decoded ? { bytes: bytes.slice(), fields: [...decoded.fields] } : withoutBytes(object),
      problem: decoded?.problem && `It ${decoded.problem.message}.`,
      descriptors: (this.made.get(object) ?? []).map((made) =>
        this.descriptors.compare(made, twinOf(made)?.bytes ?? made.recorded),
      ),
    };
  }
}
