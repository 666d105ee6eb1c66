import type { Resolution } from '../dispatch/resolve.ts';
import type { Buffer } from '../memory/buffer.ts';
import { placementOf } from './placement.ts';
import type { SlotArray } from './slot-array.ts';

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  const inWords = (a.byteOffset | b.byteOffset | a.length) % 4 === 0;
  const view = (bytes: Uint8Array) => (inWords ? new Int32Array(bytes.buffer, bytes.byteOffset, a.length / 4) : bytes);
  const [left, right] = [view(a), view(b)];
  for (let at = 0; at < left.length; at++) if (left[at] !== right[at]) return false;
  return true;
}

/** Where in a descriptor buffer a variable's descriptors came from, and the bytes as one execution found them. */
export class SlotSource {
  readonly buffer: Buffer;
  readonly bindingIndex: number;
  /** From the start of the buffer. */
  readonly setOffset: bigint;
  /** From the start of the set. */
  readonly bindingOffset: bigint;
  readonly stride: number;
  /** One for each of the array's `reads`. */
  private readonly snapshots: readonly Uint8Array[];

  constructor(readonly slots: SlotArray) {
    const { bound, offset, setLayout } = slots.set;
    this.buffer = bound.buffer;
    this.bindingIndex = bound.index;
    this.setOffset = bound.start + offset;
    this.bindingOffset = BigInt(placementOf(setLayout).offsets.get(slots.binding) ?? 0);
    this.stride = slots.parts[0]?.size ?? 0;
    this.snapshots = slots.reads.map(({ copy, span }) => copy.bytes.slice(span.start, span.end));
  }

  /** Each part's offset in the buffer. For an element that the shader cannot reach, the bytes are today's. */
  slotAt(element: number): { offset: bigint; bytes: Uint8Array }[] {
    return this.slots.parts.map(({ offset, size }) => {
      const start = offset + element * size;
      return { offset: BigInt(start), bytes: this.bytesAt(start, size) };
    });
  }

  partsAt(element: number): Uint8Array[] {
    return this.slots.parts.map(({ offset, size }) => this.bytesAt(offset + element * size, size));
  }

  /** Judged by the objects that are alive now. */
  resolveAt(element: number): Resolution {
    return this.slots.resolveBytes(element, this.partsAt(element));
  }

  /** Whether the buffer still holds these bytes. */
  isCurrent(): boolean {
    return this.slots.reads.every(({ copy, span }, index) =>
      areEqual(copy.bytes.subarray(span.start, span.end), this.snapshots[index] ?? new Uint8Array()),
    );
  }

  isCurrentAt(element: number): boolean {
    return this.slots.parts.every(({ offset, size }) => {
      const start = offset + element * size;
      return areEqual(this.bytesAt(start, size), this.slots.copy.bytes.subarray(start, start + size));
    });
  }

  private bytesAt(start: number, size: number): Uint8Array {
    const { reads, copy } = this.slots;
    const index = reads.findIndex(({ span }) => span.start <= start && start + size <= span.end);
    const from = start - (reads[index]?.span.start ?? 0);
    const known = (this.snapshots[index] ?? copy.bytes).subarray(from, from + size);
    // A slot may end past the buffer.
    return known.length === size ? known : Uint8Array.from({ length: size }, (_, at) => known[at] ?? 0);
  }
}
