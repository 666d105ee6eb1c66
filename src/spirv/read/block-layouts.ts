import { alignUp, EXPLICIT_LAYOUT, type Placed } from '../ir/memory-layout.ts';
import { numericType, type Type, widthOf } from '../ir/types.ts';
import { remember } from '../lists.ts';

const VECTOR_SLOT = 16;

/** Judges blocks that already keep to the scalar layout by Vulkan's stricter ones: std430, or std140 if `extended`. */
export class StandardLayout {
  readonly #alignments = new Map<Type, number>();
  /** For each struct, the verdict at each offset within a slot. */
  readonly #verdicts = new Map<Type, Map<number, boolean>>();

  constructor(private readonly extended: boolean) {}

  allows(placed: Placed, start = 0): boolean {
    const { type } = placed;
    const offset = start % VECTOR_SLOT;
    if (type.kind === 'numeric') {
      const size = (widthOf(type) / 8) * type.components;
      return size > VECTOR_SLOT ? offset === 0 : offset + size <= VECTOR_SLOT;
    }
    if (type.kind === 'matrix') return (placed.matrixStride ?? 0) % this.#alignment(placed) === 0;
    if (type.kind === 'array') {
      const isAligned = (type.stride ?? 0) % this.#alignment(placed) === 0;
      return isAligned && this.allows(EXPLICIT_LAYOUT.part(placed, 0), offset);
    }
    if (type.kind !== 'struct') return true;
    const verdicts = remember(this.#verdicts, type, () => new Map<number, boolean>());
    return remember(verdicts, offset, () => this.#allowsMembers(type.members, offset));
  }

  #allowsMembers(members: readonly (Placed & { offset?: number })[], start: number): boolean {
    let paddedEnd = 0;
    for (const member of [...members].sort((a, b) => (a.offset ?? 0) - (b.offset ?? 0))) {
      const { type, offset = 0 } = member;
      // A vector needs only the alignment of its components, so long as it does not straddle two slots.
      const alignment = type.kind === 'numeric' ? 1 : this.#alignment(member);
      if (offset < paddedEnd || offset % alignment !== 0 || !this.allows(member, start + offset)) return false;
      const isSpecialised = (type.kind === 'array' || type.kind === 'struct') && type.contents.specialised;
      paddedEnd = isSpecialised ? offset : alignUp(offset + EXPLICIT_LAYOUT.measure(member).size, alignment);
    }
    return true;
  }

  #alignment(placed: Placed): number {
    const { type } = placed;
    const ofAggregate = (parts: readonly Placed[]) =>
      parts.reduce((most, part) => Math.max(most, this.#alignment(part)), this.extended ? VECTOR_SLOT : 1);
    switch (type.kind) {
      case 'numeric':
        return (widthOf(type) / 8) * (type.components === 3 ? 4 : type.components);
      case 'matrix':
        return ofAggregate([{ type: placed.rowMajor ? numericType(type.element.scalar, type.length) : type.element }]);
      case 'array':
        return ofAggregate([EXPLICIT_LAYOUT.part(placed, 0)]);
      case 'struct':
        return remember(this.#alignments, type, () => ofAggregate(type.members));
      default:
        return 1;
    }
  }
}
