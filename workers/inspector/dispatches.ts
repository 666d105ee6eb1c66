// What a dispatch was given: its pipeline, its sets and where they lie, and its push constants.
import { decodeElement } from '../../src/formats/codec.ts';
import { elementSize } from '../../src/formats/element-formats.ts';
import { formatElement } from '../../src/formats/element-text.ts';
import { pushConstantName } from '../../src/helpers/shader/constants.ts';
import { variableName } from '../../src/helpers/shader/slots.ts';
import { compatibleFormats, describeScalar } from '../../src/spirv/element-types.ts';
import type { PushConstantMember, Resource as Variable } from '../../src/spirv/reflection.ts';
import { BufferSet } from '../../src/vulkan/descriptor-buffer/buffer-set.ts';
import type { SlotArray } from '../../src/vulkan/descriptor-buffer/slot-array.ts';
import type { BoundSet, ResolvedArray } from '../../src/vulkan/dispatch/bound-set.ts';
import { INDIRECT_SIZE } from '../../src/vulkan/dispatch/dispatch-rules.ts';
import { Buffer } from '../../src/vulkan/memory/buffer.ts';
import type { Pipeline } from '../../src/vulkan/pipeline/pipeline.ts';
import type { BoundState, TracedCall, TraceEvent } from '../../src/vulkan/trace/events.ts';
import type { Catalogue } from './catalogue.ts';
import type { BindingInfo, DecodedBytes, DispatchDetail, Field, Point, SetInfo } from './contract.ts';
import type { Findings } from './findings.ts';
import type { Past } from './past.ts';
import type { Replay } from './replay.ts';
import { shortFormat } from './text.ts';
import { membersOf } from './value-tree.ts';

export interface Dispatch extends BoundState {
  readonly event: TraceEvent;
  readonly call: TracedCall;
  readonly pipeline: Pipeline;
}

/** A binding that a dispatch's shader uses, and the variables that name it. */
export interface UsedBinding {
  readonly variables: readonly Variable[];
  readonly bound: BoundSet | BufferSet;
  /** What each variable found. A refused dispatch has not read its descriptor buffers. */
  readonly arrays: readonly ResolvedArray[];
  /** In a descriptor buffer. */
  readonly slots?: SlotArray;
  readonly count: number;
  /** The elements that were reported. */
  readonly faulted: ReadonlySet<number>;
}

function shaderTypeOf({ type, arrayLength }: Variable): string {
  const suffix = arrayLength === undefined ? '' : `[${arrayLength === 'runtime' ? '' : arrayLength}]`;
  switch (type.kind) {
    case 'tensor':
      return `tensorARM<${describeScalar(type.element)}, ${type.rank ?? type.shape?.length}>${suffix}`;
    case 'uniform-buffer':
    case 'storage-buffer':
      return `${type.kind === 'uniform-buffer' ? 'uniform' : 'buffer'} ${type.blockName}`.trim() + suffix;
    case 'sampler':
      return `sampler${suffix}`;
    default: {
      const stem = type.kind.startsWith('storage') ? 'image' : type.kind === 'sampled-image' ? 'texture' : 'sampler';
      const holds = type.format ? shortFormat(type.format) : describeScalar(type.sampledType);
      return `${stem}${type.dimension}${type.arrayed ? 'Array' : ''}<${holds}>${suffix}`;
    }
  }
}

function pushedField(member: PushConstantMember, bytes: Uint8Array): Field {
  const { offset, type, arrayLength = 1, stride = 0 } = member;
  const [format] = compatibleFormats(type.scalar);
  const size = elementSize(format);
  const valueAt = (start: number) => {
    const bits = bytes.subarray(start, start + size).reduceRight((all, byte) => (all << 8n) | BigInt(byte), 0n);
    return formatElement(format, decodeElement(format, bits));
  };
  const vectors = Array.from({ length: arrayLength }, (_, index) => {
    const values = Array.from({ length: type.components }, (_, at) => valueAt(offset + index * stride + at * size));
    return type.components > 1 ? `(${values.join(', ')})` : values.join();
  });
  const length = (arrayLength - 1) * stride + type.components * size;
  return { name: pushConstantName(member), offset, size: length, value: vectors.join(', ') };
}

function pushConstantsOf({ pipeline, pushed }: Dispatch): DecodedBytes | undefined {
  const block = pipeline.shader.pushConstants;
  if (!block) return undefined;
  const bytes = new Uint8Array(block.offset + block.size);
  if (pushed?.layout.hasSameRanges(pipeline.layout)) bytes.set(pushed.bytes.subarray(0, bytes.length));
  return { bytes, fields: block.members.map((member) => pushedField(member, bytes)) };
}

function bindingInfo({ variables, arrays: [array], slots, count, faulted }: UsedBinding): BindingInfo[] {
  const [first] = variables;
  const binding = slots?.binding ?? array?.binding;
  if (!first || !binding) return [];
  const [part] = slots?.parts ?? [];
  const info = {
    binding: first.binding,
    variable: [...new Set(variables.map(variableName))].join(', '),
    shaderType: shaderTypeOf(first),
    descriptorType: binding.type,
    count,
    reads: variables.some(({ reads }) => reads),
    writes: variables.some(({ writes }) => writes),
    faulted: [...faulted],
  };
  if (!slots || !part) return [info];
  return [{ ...info, offset: part.offset - Number(slots.set.bound.start + slots.set.offset), stride: part.size }];
}

export class Dispatches {
  constructor(
    private readonly replay: Replay,
    private readonly catalogue: Catalogue,
    private readonly findings: Findings,
    private readonly past: Past,
  ) {}

  at(point: Point): Dispatch {
    const event = this.replay.eventAt(point);
    const call = this.replay.callOf(event);
    const pipeline = call?.bound?.pipeline;
    if (!call?.bound || !pipeline || !event.arrays) throw new RangeError(`Row ${point} is no executed dispatch.`);
    return { ...call.bound, event, call, pipeline };
  }

  /** Nothing if the shader does not use it, or no set that fits is bound. */
  binding({ event, pipeline, sets }: Dispatch, set: number, binding: number): UsedBinding | undefined {
    const variables = pipeline.shader.resources.filter((one) => one.set === set && one.binding === binding);
    const [bound, first] = [sets[set], variables[0]];
    if (!bound || !first || pipeline.layout.incompatibilityWith(bound.layout, set)) return undefined;
    const arrays = variables.flatMap((variable) => event.arrays?.get(variable) ?? []);
    const longest = arrays.toSorted((a, b) => b.resolutions.length - a.resolutions.length)[0];
    const slots =
      bound instanceof BufferSet ? (longest?.source?.slots ?? bound.slotsOf(pipeline.shader, first)) : undefined;
    const count = slots?.length ?? longest?.resolutions.length ?? 0;
    const faulted = this.findings.at(event.point).flatMap(({ severity, slot }) => {
      const isHere = severity === 'violation' && slot?.set === set && slot.binding === binding;
      return isHere && slot.element < count ? [slot.element] : [];
    });
    return { variables, bound, arrays, slots, count, faulted: new Set(faulted) };
  }

  async detail(point: Point): Promise<DispatchDetail> {
    const dispatch = this.at(point);
    const { pipeline } = dispatch;
    const numbers = new Set(pipeline.shader.resources.map(({ set }) => set));
    return {
      pipeline: this.catalogue.refOf(pipeline),
      groups: await this.groupsOf(dispatch),
      workgroupSize: [...pipeline.shader.workgroupSize],
      sets: [...numbers].flatMap((set) => this.setInfo(dispatch, set) ?? []),
      pushConstants: pushConstantsOf(dispatch),
    };
  }

  private async groupsOf({ call, event }: Dispatch): Promise<number[]> {
    const { buffer, offset, groupCountX, groupCountY, groupCountZ } = call.args ?? membersOf(call.given);
    if (call.name === 'vkCmdDispatch')
      return [groupCountX, groupCountY, groupCountZ].map((count) => Number(count ?? 0));
    if (!(buffer instanceof Buffer) || typeof offset !== 'bigint') return [];
    const bytes = await this.past.bytes(buffer.bytes(offset, INDIRECT_SIZE), event.point - 1);
    return [...new Uint32Array(bytes.buffer)];
  }

  private setInfo(dispatch: Dispatch, set: number): SetInfo | undefined {
    const { refOf } = this.catalogue;
    const numbers = new Set(dispatch.pipeline.shader.resources.flatMap((one) => (one.set === set ? one.binding : [])));
    const used = [...numbers].flatMap((binding) => this.binding(dispatch, set, binding) ?? []);
    const bound = used[0]?.slots?.set ?? used[0]?.bound;
    if (!bound) return undefined;
    const bindings = used.flatMap(bindingInfo);
    if (bound instanceof BufferSet) {
      const { buffer, index, start } = bound.bound;
      const place = { holder: refOf(buffer), bufferIndex: index, offset: Number(start + bound.offset) };
      return { set, source: 'descriptor-buffer', layout: refOf(bound.setLayout), ...place, bindings };
    }
    const { layout } = bound.table;
    const source = bound.set ? 'descriptor-set' : layout.isForPushing ? 'push-descriptors' : 'embedded-samplers';
    return { set, source, holder: bound.set && refOf(bound.set), layout: refOf(layout), bindings };
  }
}
