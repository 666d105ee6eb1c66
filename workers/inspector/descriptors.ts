// The descriptors that a replay asked for with vkGetDescriptorEXT.
import { recordedBytes } from '../../src/capture/compare.ts';
import type { Args } from '../../src/vulkan/call/command.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { CORE_SIZE, decodeDescriptor } from '../../src/vulkan/descriptor-buffer/bytes.ts';
import { describeDescriptorBytes } from '../../src/vulkan/descriptor-buffer/describe.ts';
import { descriptorSize, partTypesOf } from '../../src/vulkan/descriptor-buffer/placement.ts';
import { resourceBehind } from '../../src/vulkan/trace/geometry.ts';
import type { Catalogue } from './catalogue.ts';
import { sameAt } from './changes.ts';
import type { DecodedBytes, DescriptorComparison, Point } from './contract.ts';
import type { Replay, StepRecord } from './replay.ts';

export interface MadeDescriptor {
  readonly step: number;
  readonly point: Point;
  readonly args: Args<'vkGetDescriptorEXT'>;
  readonly bytes: Uint8Array;
  /** The one at the address that it holds. */
  readonly buffer?: VulkanObject;
  /** What the call gave when it was recorded. */
  readonly recorded?: Uint8Array;
}

export const areSameBytes = (a: Uint8Array, b: Uint8Array) => a.length === b.length && sameAt(a, b, 0, a.length);

type Parts = readonly { readonly bytes: Uint8Array }[];

const keyOf = (parts: Parts) => parts.map(({ bytes }) => String.fromCharCode(...bytes.subarray(0, CORE_SIZE))).join('');

/** A split combined image sampler is two descriptors, one after the other. */
function partsOf({ args: { device, pDescriptorInfo } }: MadeDescriptor, bytes: Uint8Array) {
  let end = 0;
  return partTypesOf(device, pDescriptorInfo.type).map((type, index, types) => {
    const offset = end;
    end = index === types.length - 1 ? bytes.length : end + descriptorSize(device, type);
    return { type, offset, bytes: bytes.subarray(offset, end) };
  });
}

export function decodeMade(made: MadeDescriptor, bytes: Uint8Array): DecodedBytes {
  const fields = partsOf(made, bytes).flatMap((part) =>
    describeDescriptorBytes(part.type, part.bytes).fields.map((field) => ({
      ...field,
      offset: part.offset + field.offset,
    })),
  );
  return { bytes, fields };
}

export function madeBy({ event: { step, point, calls }, played }: StepRecord): MadeDescriptor | undefined {
  const call = calls.find(({ name }) => name === 'vkGetDescriptorEXT');
  if (!(call?.result instanceof Uint8Array)) return undefined;
  const args = call.args as MadeDescriptor['args'];
  return {
    step,
    point,
    args,
    bytes: call.result,
    buffer: call.addressed,
    recorded: recordedBytes(played.expected?.output),
  };
}

export class Descriptors {
  readonly all: readonly MadeDescriptor[];
  private readonly makers = new Map<string, Point[]>();

  constructor(
    replay: Replay,
    private readonly catalogue: Catalogue,
  ) {
    this.all = replay.steps.flatMap((record) => madeBy(record) ?? []);
    for (const made of this.all) {
      const key = keyOf(partsOf(made, made.bytes));
      const points = this.makers.get(key) ?? [];
      points.push(made.point);
      this.makers.set(key, points);
    }
  }

  /** The last call before the point to have given a descriptor whose parts start like these. */
  makerOf(parts: Parts, point: Point): Point | undefined {
    return this.makers.get(keyOf(parts))?.findLast((made) => made < point);
  }

  /** Its views, samplers and buffers, and the tensors and images below them. */
  objectsOf(made: MadeDescriptor): VulkanObject[] {
    if (made.buffer) return [made.buffer];
    const named = partsOf(made, made.bytes).flatMap(({ bytes }) => {
      const contents = decodeDescriptor(bytes);
      return contents ? this.catalogue.identities.namedBy(contents, made.point, made.args.device) : [];
    });
    return [...new Set(named.flatMap((object) => (object ? [object, resourceBehind(object) ?? object] : [])))];
  }

  compare(made: MadeDescriptor, captured: Uint8Array | undefined): DescriptorComparison {
    return {
      point: made.point,
      descriptorType: made.args.pDescriptorInfo.type,
      objects: this.objectsOf(made).map(this.catalogue.refOf),
      captured: captured && decodeMade(made, captured),
      replayed: decodeMade(made, made.bytes),
      same: !captured || areSameBytes(captured, made.bytes),
    };
  }
}
