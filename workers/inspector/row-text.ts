// What a row of the timeline is about, in a word and in a line.
import { jsonText } from '../../src/capture/json-writer.ts';
import type { Json } from '../../src/capture/json.ts';
import type { PlayedStep } from '../../src/capture/step-player.ts';
import { commandSchema } from '../../src/registry/index.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { asObject, objectsIn, type Members, type TracedCall, type TraceEvent } from '../../src/vulkan/trace/events.ts';
import type { Catalogue } from './catalogue.ts';
import type { RowCategory } from './contract.ts';
import { summaryOf } from './object-text.ts';
import { hexNumber, plural } from './text.ts';
import { membersOf } from './value-tree.ts';

const MOST_LABELS = 4;
const LONGEST_OPERAND = 60;

/** The first that matches counts. */
const CATEGORIES: readonly (readonly [RegExp, RowCategory])[] = [
  [/^vkCmdDispatch/, 'dispatch'],
  [/^vkCmd(Copy|Fill|Update|Clear|Blit)/, 'transfer'],
  [/Barrier/, 'barrier'],
  [/DebugUtils/, 'label'],
  [/^vk(Cmd)?Bind|^vkCmd(Push|SetDescriptor)/, 'bind'],
  [/^vk(QueueSubmit|SignalSemaphore|CmdExecuteCommands)/, 'submit'],
  [/Wait|^await$|^vkGetBufferCollectionProperties/, 'wait'],
  [/^vk(Create|Allocate)|^(open|tokens|duplicate)$/, 'create'],
  [/^vk(Destroy|Free)|^(release|drop)$/, 'destroy'],
  [/^vk(GetDescriptor|UpdateDescriptor)|OpaqueCapture/, 'descriptor'],
  [/^(write|read|assign)$|^vk(Map|Unmap)Memory/, 'host-access'],
];

const categories = new Map<string, RowCategory>();

export function categoryOf(name: string): RowCategory {
  const category = categories.get(name) ?? CATEGORIES.find(([pattern]) => pattern.test(name))?.[1] ?? 'other';
  categories.set(name, category);
  return category;
}

const text = (value: unknown) => `${(value ?? 0) as string | number}`;

const shortDescriptorType = (type: unknown) =>
  text(type)
    .replace(/^VK_DESCRIPTOR_TYPE_|_ARM$/g, '')
    .replaceAll('_', ' ')
    .toLowerCase();

const shortNames = (names: unknown, prefix: RegExp) =>
  [names]
    .flat()
    .map((name) => text(name).replace(prefix, '').replace(/_BIT$/, ''))
    .join(' | ') || 'NONE';

/** Of the first barrier: its change of layout, or else its stages. */
function barrierText(args: Members): string {
  const info = membersOf(args.pDependencyInfo ?? args);
  const lists = [info.pImageMemoryBarriers, info.pMemoryBarriers, info.pBufferMemoryBarriers, info.pNext];
  const first = membersOf(lists.flat().find(Boolean));
  const { oldLayout, newLayout, srcStageMask, dstStageMask } = { ...info, ...first } as Members;
  if (oldLayout !== newLayout)
    return [oldLayout, newLayout].map((name) => shortNames(name, /^VK_IMAGE_LAYOUT_/)).join(' → ');
  if (srcStageMask === undefined) return '';
  return [srcStageMask, dstStageMask].map((names) => shortNames(names, /^VK_PIPELINE_STAGE_(2_)?/)).join(' → ');
}

/** What a call says besides its objects. */
function detailOf({ name }: TracedCall, args: Members): string {
  if (name === 'vkCmdDispatch') {
    return [args.groupCountX, args.groupCountY, args.groupCountZ].map(text).join(' × ');
  }
  if (name.startsWith('vkCmdPipelineBarrier')) return barrierText(args);
  if (name === 'vkCmdFillBuffer' && typeof args.data === 'number') return `with ${hexNumber(args.data)}`;
  if (name === 'vkCmdUpdateBuffer') return `${text(args.dataSize)} bytes at ${text(args.dstOffset)}`;
  if (name === 'vkCmdPushConstants') return `${text(args.size)} bytes at ${text(args.offset)}`;
  if (name === 'vkGetDescriptorEXT') return shortDescriptorType(membersOf(args.pDescriptorInfo).type);
  if (name === 'vkCmdSetDescriptorBufferOffsetsEXT') return `set ${text(args.firstSet)} at ${text(args.pOffsets)}`;
  if ('binding' in args) return `binding ${text(args.binding)}`;
  if ('firstSet' in args || 'set' in args) return `set ${text(args.firstSet ?? args.set)}`;
  const label = membersOf(args.pLabelInfo).pLabelName ?? membersOf(args.pNameInfo).pObjectName;
  return typeof label === 'string' ? JSON.stringify(label) : '';
}

function addressesIn(value: unknown): bigint[] {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || asObject(value)) return [];
  const { address } = value as Members;
  return typeof address === 'bigint' ? [address] : Object.values(value).flatMap(addressesIn);
}

function listed(objects: readonly VulkanObject[], { labelOf }: Catalogue, separator = ', '): string {
  const more = objects.length > MOST_LABELS ? ` and ${objects.length - MOST_LABELS} more` : '';
  return objects.slice(0, MOST_LABELS).map(labelOf).join(separator) + more;
}

function outputText({ name, result }: TracedCall, catalogue: Catalogue): string {
  const made = [...objectsIn(result)];
  const [only] = made.length === 1 ? made : [];
  const summary = only && summaryOf(only, catalogue.labelOf);
  if (made.length > 0) return listed(made, catalogue) + (summary ? `: ${summary}` : '');
  if (typeof result === 'bigint') return name.endsWith('Address') ? hexNumber(result) : `${result}`;
  const { size } = membersOf(membersOf(result).memoryRequirements ?? result);
  if (typeof size === 'bigint') return plural(size, 'byte');
  return typeof result === 'string' && result !== 'VK_SUCCESS' ? result : '';
}

export function summariseCall(call: TracedCall, catalogue: Catalogue): string {
  const { name, bound, point } = call;
  const output = outputText(call, catalogue);
  if (output && categoryOf(name) === 'create') return output;
  const args = call.args ?? membersOf(call.given);
  // Nearly every call starts with its device or command buffer, and a layout says little.
  const first = asObject(args[commandSchema(name)?.params[0]?.name ?? '']);
  const isPlain = (object: VulkanObject) =>
    (object === first && (name.startsWith('vkCmd') || object.handle.type !== 'VkCommandBuffer')) ||
    (name.startsWith('vkCmd') && object.handle.type === 'VkPipelineLayout');
  const buffers = addressesIn(args).flatMap((address) => catalogue.identities.bufferAt(Number(address), point) ?? []);
  const objects = [...(bound?.pipeline ? [bound.pipeline] : []), ...objectsIn(args), ...buffers];
  const separator = name.startsWith('vkCmdCopy') ? ' → ' : ', ';
  const shown = objects.filter((object) => !isPlain(object));
  const inputs = [listed(shown, catalogue, separator), detailOf(call, args)].filter(Boolean).join(', ');
  return [inputs, output].filter(Boolean).join(' → ');
}

/** Of a `same` step, as the script wrote them. */
export function operandsOf(values: readonly Json[]): string[] {
  return values.map((value) => {
    const written = typeof value === 'string' ? value : jsonText(value);
    return written.length > LONGEST_OPERAND ? `${written.slice(0, LONGEST_OPERAND)}…` : written;
  });
}

/** The memory that a `read` or `write` step reaches. */
export function rangeOfStep({ wrote, size }: PlayedStep, { calls: [map] }: TraceEvent) {
  const memory = asObject(wrote?.memory ?? membersOf(map?.given).memory);
  return memory && { memory, offset: wrote?.offset ?? Number(map?.args?.offset ?? 0), size: wrote?.size ?? size ?? 0 };
}

/** For a step that is no call. `touched` are the resources whose bytes it reaches. */
export function summariseStep(played: PlayedStep, event: TraceEvent, touched: VulkanObject[], catalogue: Catalogue) {
  const { step } = played;
  if (step.kind === 'open') return [...step.extensions, plural(step.features.length, 'feature')].join(', ');
  if (step.kind === 'same') return operandsOf(step.values).join(played.same ? ' = ' : ' ≠ ');
  if (step.kind === 'await') return played.call?.command ?? step.task;
  if (step.kind === 'use') return typeof step.device === 'string' ? step.device : '';
  if (step.kind === 'tokens') return step.names.filter(Boolean).join(', ') || plural(step.names.length, 'participant');
  if (step.kind === 'duplicate') return [played.participant, step.name].filter(Boolean).join(' → ');
  if (step.kind === 'participant') return [played.participant, step.deed].filter(Boolean).join(': ');
  if (step.kind === 'release' || step.kind === 'drop') return played.participant ?? '';
  const range = step.kind === 'read' || step.kind === 'write' ? rangeOfStep(played, event) : undefined;
  const where = range && `${plural(range.size, 'byte')} at ${range.offset} of ${catalogue.labelOf(range.memory)}`;
  return [listed(touched, catalogue), where].filter(Boolean).join(': ');
}
