import { nth } from '../lists.ts';
import { type Member, partType, type StructType, widthOf } from './types.ts';

/** A type as it lies in memory. A member's decorations say how the matrices within it are laid out. */
export interface Placed extends Pick<Member, 'type' | 'matrixStride'> {
  rowMajor?: boolean;
  /** Between the components of a column of a row-major matrix. */
  componentStride?: number;
}

export interface Size {
  size: number;
  alignment: number;
}

export function alignUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

/** Where the parts of types lie, in bytes. */
export class MemoryLayout {
  readonly #structs = new WeakMap<StructType, Size & { offsets: number[] }>();

  /** If `decorated`, Offset, ArrayStride and MatrixStride decide. If not, each part follows the last. */
  constructor(
    private readonly numericSize: (width: number, components: number) => Size,
    private readonly decorated = false,
  ) {}

  /** A runtime array counts as empty. */
  measure(placed: Placed): Size {
    const { type } = placed;
    if (type.kind === 'struct') return this.#struct(type);
    if (type.kind === 'numeric' && !placed.componentStride) return this.numericSize(widthOf(type), type.components);
    if (type.kind !== 'numeric' && type.kind !== 'array' && type.kind !== 'matrix') return { size: 0, alignment: 1 };
    const count = type.kind === 'numeric' ? type.components : type.length;
    const { size, alignment } = this.measure(this.part(placed, 0));
    if (count === Infinity) return { size: 0, alignment };
    return {
      size: this.decorated ? (count - 1) * this.stride(placed) + size : count * alignUp(size, alignment),
      alignment,
    };
  }

  /** Between the parts of an array, a matrix or a vector. */
  stride(placed: Placed): number {
    const { type, matrixStride = 0, rowMajor, componentStride } = placed;
    if (type.kind === 'numeric') return componentStride ?? widthOf(type) / 8;
    if (this.decorated && type.kind === 'array') return type.stride ?? 0;
    if (this.decorated && type.kind === 'matrix') return rowMajor ? widthOf(type.element) / 8 : matrixStride;
    const { size, alignment } = this.measure(this.part(placed, 0));
    return alignUp(size, alignment);
  }

  offset(placed: Placed, index: number): number {
    return placed.type.kind === 'struct' ? nth(this.#struct(placed.type).offsets, index) : index * this.stride(placed);
  }

  part({ type, matrixStride, rowMajor }: Placed, index: number): Placed {
    const part = partType(type, index);
    if (!this.decorated || type.kind === 'numeric') return { type: part };
    if (type.kind === 'struct') return nth(type.members, index);
    if (type.kind === 'matrix') return { type: part, componentStride: rowMajor ? matrixStride : undefined };
    return { type: part, matrixStride, rowMajor };
  }

  #struct(type: StructType): Size & { offsets: number[] } {
    const known = this.#structs.get(type);
    if (known) return known;
    const struct = { size: 0, alignment: 1, offsets: new Array<number>() };
    for (const [index, member] of type.members.entries()) {
      const { size, alignment } = this.measure(this.part({ type }, index));
      const offset = this.decorated ? (member.offset ?? 0) : alignUp(struct.size, alignment);
      struct.offsets.push(offset);
      struct.size = Math.max(struct.size, offset + size);
      struct.alignment = Math.max(struct.alignment, alignment);
    }
    if (!this.decorated) struct.size = alignUp(struct.size, struct.alignment);
    this.#structs.set(type, struct);
    return struct;
  }
}

const scalarAligned = (width: number, components: number): Size => ({
  size: (width / 8) * components,
  alignment: width / 8,
});
const vectorAligned = (width: number, components: number): Size => ({
  size: (width / 8) * components,
  alignment: (width / 8) * (components === 3 ? 4 : components),
});

/** Of buffers and push constants. */
export const EXPLICIT_LAYOUT = new MemoryLayout(scalarAligned, true);
/** With no padding that scalars do not need. */
export const PACKED_LAYOUT = new MemoryLayout(scalarAligned);
/** How Vulkan counts shared memory. */
export const STD430_LAYOUT = new MemoryLayout(vectorAligned);
/** At most what a WGSL variable takes, in which a narrow scalar has a word to itself. */
export const WIDENED_LAYOUT = new MemoryLayout((width, components) => vectorAligned(Math.max(width, 32), components));
