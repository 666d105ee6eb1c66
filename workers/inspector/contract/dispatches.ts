// What a dispatch was given: descriptors, push constants and its shader.
import type { ObjectRef, PageRequest, Point } from './common.ts';
import type { Severity } from './timeline.ts';

export interface Field {
  name: string;
  offset: number;
  size: number;
  value: string;
}

/** Bytes, and what each part of them means. */
export interface DecodedBytes {
  bytes: Uint8Array;
  fields: Field[];
}

/** One shader variable, and the binding behind it. */
export interface BindingInfo {
  binding: number;
  variable: string;
  /** Much as GLSL writes it. */
  shaderType: string;
  descriptorType: string;
  count: number;
  reads: boolean;
  writes: boolean;
  /** In a descriptor buffer: from the set's start, and from one element to the next. */
  offset?: number;
  stride?: number;
  /** The elements that the shader reached and found at fault. */
  faulted: number[];
}

export interface SetInfo {
  set: number;
  source: 'descriptor-buffer' | 'descriptor-set' | 'push-descriptors' | 'embedded-samplers';
  /** The VkBuffer or the VkDescriptorSet. */
  holder?: ObjectRef;
  layout?: ObjectRef;
  /** In a descriptor buffer: its index in vkCmdBindDescriptorBuffersEXT, and where the set starts in the VkBuffer. */
  bufferIndex?: number;
  offset?: number;
  bindings: BindingInfo[];
}

export interface DispatchDetail {
  pipeline: ObjectRef;
  /** For an indirect dispatch, as they were in the buffer. */
  groups: number[];
  workgroupSize: number[];
  sets: SetInfo[];
  pushConstants?: DecodedBytes;
}

export interface Slot {
  element: number;
  state: 'valid' | 'null' | 'bad';
  /** What it refers to or, for a bad one, what is wrong with it. */
  text: string;
  /** The shader reached it, and that was reported. A bad slot that is never reached is no fault. */
  faulted: boolean;
  /** From the view or sampler down to the memory. A stale descriptor lists what it once referred to. */
  objects: (ObjectRef & { destroyed?: Point })[];
  /** In a descriptor buffer: its bytes, and their offset in the VkBuffer. A split combined sampler has two parts. */
  parts: (DecodedBytes & { offset: number })[];
  /** The vkGetDescriptorEXT that gave these bytes. */
  madeAt?: Point;
  /** The last row to have changed them, or to have updated the set. */
  writtenAt?: Point;
}

export interface SlotRequest extends PageRequest {
  point: Point;
  set: number;
  binding: number;
  onlyBad?: boolean;
}

export interface ShaderText {
  entryPoint: string;
  /** `glsl` if the module holds its source, and otherwise a listing of its instructions. */
  language: 'glsl' | 'spirv';
  source: string;
  wgsl: string;
  /** For each line of the WGSL, its line in `source`, from 1. */
  sourceLines: (number | undefined)[];
  /** The findings of the dispatch that was asked for, by their line in `source`. */
  marks: { line: number; severity: Severity; message: string }[];
}
