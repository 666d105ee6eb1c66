import type { Site } from '../reflection.ts';
import type { SamplerPart } from './image-layout.ts';

export type AccessBits = 8 | 16 | 32 | 64;

/** All on 32-bit words. `compare-exchange` takes the value and then the comparator; `load` takes nothing. */
export type AtomicOperation =
  | 'load'
  | 'store'
  | 'exchange'
  | 'compare-exchange'
  | 'add'
  | 'sub'
  | 'umin'
  | 'umax'
  | 'smin'
  | 'smax'
  | 'and'
  | 'or'
  | 'xor';

/**
 * What an image's site may be given. `at` is x, y, and z or the layer; `mip` is a level; `colour` is raw bits. Sampling
 * takes `position`, `layer`, and `lod` or the gradients `along_x` and `along_y`. A gather takes the offsets of its four
 * texels as `columns` and `rows`. `state` and `border` are those of a separate sampler.
 */
export type ImageInput =
  | 'at'
  | 'mip'
  | 'colour'
  | 'operand'
  | 'comparator'
  | 'position'
  | 'layer'
  | 'lod'
  | 'along_x'
  | 'along_y'
  | 'offset'
  | 'columns'
  | 'rows'
  | 'component'
  | SamplerPart;

export type ImageInputs = readonly (readonly [name: ImageInput, code: string])[];

/** Statements to put around a loop or a call. All three lists are usually empty. */
export interface Scope {
  before: string[];
  /** First in a loop's body, so that they run in every iteration. Empty for a call. */
  eachIteration: string[];
  /** In the same block as `before`. A `return` may skip them. */
  after: string[];
}

/**
 * Writes the WGSL that reaches memory. One serves one translation, and every name that it declares starts with `tg_`.
 *
 * Every argument is a u32 expression. `element` indexes the descriptor array ('0u' if there is none). Data is raw
 * bits: a u32 with the value in its low bits and zeros above, or a vec2u (low, high) for 64 bits; a bool is 0 or 1.
 * An expression that is returned may report a fault, so evaluate it exactly once, where the instruction stands.
 * Statements end with their semicolon. Nothing returned changes the uniformity of the caller's control flow.
 */
export interface Backend {
  /** Raw bits, or `array<bits, elementCount>` if the site has an `elementCount`. */
  tensorRead(site: Site, element: string, coordinates: readonly string[], outOfBoundsBits?: string): string;
  /** A statement. `bits` has the type that `tensorRead` would give. */
  tensorWrite(site: Site, element: string, coordinates: readonly string[], bits: string): string;
  tensorSize(site: Site, element: string, dimension: string): string;

  /** `byteOffset` is a multiple of the value's size, or of 4. Let it saturate, not wrap, to have the fault reported. */
  load(site: Site, element: string, byteOffset: string, bits: AccessBits): string;
  /** A statement. */
  store(site: Site, element: string, byteOffset: string, bits: AccessBits, value: string): string;
  /** The word as it was before, also for `store`. */
  atomic(
    site: Site,
    element: string,
    byteOffset: string,
    operation: AtomicOperation,
    operands: readonly string[],
  ): string;
  /** In bytes. */
  bufferSize(site: Site, element: string): string;

  /** A colour as a vec4u of raw bits, a size as a vec3u, or a word; for a write, a statement. */
  image(site: Site, element: string, inputs: ImageInputs, atomic: AtomicOperation): string;
  /** A vec4u, for that input of an image's site. */
  sampler(site: Site, element: string, part: SamplerPart): string;

  /** A vec3u that says where a device address, which is a vec2u, leads. It reports nothing. */
  locate(address: string): string;
  /** As `load`, `store` or `atomic`. The operands are an address, its `locate`, a byte offset, and then the data. */
  throughAddress(site: Site, operands: readonly string[], bits: AccessBits, atomic: AtomicOperation): string;

  /** WGSL's analysis sees the value as uniform if `byteOffset` is. */
  loadPushConstant(byteOffset: string | number, bits: AccessBits): string;
  /** Whether WGSL's analysis sees the site's result as uniform when the arguments are. True only of sizes. */
  isUniform(site: Site): boolean;

  /** A statement. `words` holds each component of each argument as raw bits; a 64-bit one is two, low first. */
  printf(site: Site, words: readonly string[]): string;

  /**
   * Call it for every loop and every call of the shader's own functions. An index need only be uniform within one
   * iteration and one call, so the check has to know which of them an invocation is in.
   */
  scope(kind: 'loop' | 'call'): Scope;

  /** The entry point's first statements, given a vec3u. Call this and the next two after all the others. */
  prologue(globalInvocationId: string): string[];
  /** The entry point's last statements. Every invocation must reach them, so put the shader's body in a function. */
  epilogue(): string[];
  /** Bindings and helper functions. They need no other WGSL, and clash with none in shaders/. */
  declarations(): string;
}
