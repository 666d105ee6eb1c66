export const KIB = 1024;
export const MIB = 1024 * KIB;

/** The unit of WebGPU's buffer copies, and of WGSL's memory accesses. */
export const WORD = 4;

/** The strictest alignment that a device may ask of a binding's offset. */
export const BINDING_ALIGNMENT = 256;

export function alignDown(value: number, alignment: number): number {
  return value - (value % alignment);
}

export function alignUp(value: number, alignment: number): number {
  return alignDown(value + alignment - 1, alignment);
}
