import { isElementFormat } from '../../formats/element-formats.ts';
import type { Descriptor } from '../../gpu/shader/dispatch.ts';
import type { Resource as Variable, TensorResourceType } from '../../spirv/reflection.ts';
import { objectsOf, resourceOf, type Written } from '../descriptor/table.ts';
import type { DeviceChild } from '../device/device-child.ts';
import { WHOLE_SIZE } from '../memory/memory-types.ts';
import type { Resource } from '../memory/resource.ts';
import type { TensorView } from '../tensor/view.ts';
import { compatibleFormats, describeScalar } from '../../spirv/element-types.ts';
import type { MisuseRule } from './image-misuses.ts';
import { resolveImage, resolveTexels, type ImageRule } from './resolve-image.ts';

export interface Fault {
  /** The end of the rule's ID, which starts with the dispatch command's name. */
  readonly rule: 'None-08114' | 'dimensionCount-09905' | 'OpTypeTensorARM-09906' | ImageRule | MisuseRule;
  /** Continues a sentence about the descriptor. */
  readonly problem: string;
}

/** What a shader's variable gets from one descriptor. */
export interface Resolution {
  readonly descriptor: Descriptor;
  readonly faults: readonly Fault[];
  readonly written?: Written;
  readonly resource?: Resource;
  /** All that must stay alive for it to be valid. */
  readonly objects: readonly DeviceChild[];
}

const UNDEFINED_RULE = 'None-08114';

export const faulty = (...faults: Fault[]): Resolution => ({ descriptor: { kind: 'invalid' }, faults, objects: [] });
const UNWRITTEN = faulty({ rule: UNDEFINED_RULE, problem: 'has never been written' });
const NULL: Resolution = { descriptor: { kind: 'null' }, faults: [], objects: [] };

/** `before` is given back if it still holds, so that what was made from it can be kept. */
export function resolveDescriptor(
  variable: Variable,
  written: Written | undefined,
  dynamicOffset: number,
  before?: Resolution,
): Resolution {
  if (!written) return UNWRITTEN;
  if (before?.written === written && before.objects.every(({ alive }) => alive)) return before;
  const { type } = variable;
  if (type.kind === 'sampler' && written.kind === 'image' && written.sampler)
    return { ...resolveDescriptor(variable, { kind: 'sampler', sampler: written.sampler }, 0), written };
  const resource = resourceOf(written);
  if (!resource && written.kind !== 'sampler') return NULL;
  const objects = objectsOf(written);
  const gone = objects.find(({ alive }) => !alive);
  if (gone) return faulty({ rule: UNDEFINED_RULE, problem: `refers to ${gone}, which has been destroyed` });
  const found = resolveLiving(type, written, dynamicOffset);
  if (Array.isArray(found)) return faulty(...found);
  return { descriptor: found, faults: [], written, ...(resource && { resource }), objects };
}

function resolveLiving(type: Variable['type'], written: Written, dynamicOffset: number): Descriptor | Fault[] {
  if (written.kind === 'buffer') return resolveBuffer(written, BigInt(dynamicOffset));
  if (written.kind === 'sampler') return { kind: 'sampler', sampler: written.sampler.state };
  if (written.kind === 'tensor' && written.view && type.kind === 'tensor') return resolveView(type, written.view);
  if (written.kind === 'image' && written.view && 'dimension' in type)
    return resolveImage(type, written.view, written.sampler);
  if (written.kind === 'texels' && written.buffer && 'dimension' in type)
    return resolveTexels(type, written.buffer, written);
  return [{ rule: UNDEFINED_RULE, problem: `is not a ${type.kind.replaceAll('-', ' ')}` }];
}

function resolveView(type: TensorResourceType, view: TensorView): Descriptor | Fault[] {
  const faults = [...viewFaults(type, view)];
  const { format, tensor } = view;
  return faults.length === 0 && isElementFormat(format) ? { kind: 'tensor', window: tensor.window, format } : faults;
}

function* viewFaults({ rank, element }: TensorResourceType, view: TensorView): Iterable<Fault> {
  const { dimensionCount } = view.tensor.description;
  if (rank !== dimensionCount) {
    yield {
      rule: 'dimensionCount-09905',
      problem: `holds ${view} of rank ${dimensionCount}, but the shader wants rank ${rank}`,
    };
  }
  const formats: readonly string[] = compatibleFormats(element);
  if (!formats.includes(view.format)) {
    const problem = `holds ${view} of ${view.format}, but the shader's ${describeScalar(element)} needs ${formats.join(' or ')}`;
    yield { rule: 'OpTypeTensorARM-09906', problem };
  }
}

function resolveBuffer(
  { buffer, offset, range }: Extract<Written, { kind: 'buffer' }>,
  dynamicOffset: bigint,
): Descriptor | Fault[] {
  if (!buffer) return NULL.descriptor;
  const start = offset + dynamicOffset;
  const size = range === WHOLE_SIZE ? buffer.size - offset : range;
  if (start + size <= buffer.size) return { kind: 'buffer', range: buffer.bytes(start, size) };
  return [
    { rule: UNDEFINED_RULE, problem: `reaches past the end of ${buffer} with its dynamic offset, ${dynamicOffset}` },
  ];
}
