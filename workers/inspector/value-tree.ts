// A call's arguments and its output as a tree, walked by the registry's schemas. A refused call has only what the
// program wrote, so nothing here counts on a value having its proper type.
import { commandSchema, enumByValue, structNameOf, structSchema, type Field } from '../../src/registry/index.ts';
import type { VulkanObject } from '../../src/vulkan/call/object.ts';
import { asObject, type Members, type TracedCall } from '../../src/vulkan/trace/events.ts';
import type { ObjectRef, ValueNode } from './contract.ts';
import { describeRef, hexBytes, hexNumber, plural } from './text.ts';

const MOST_ELEMENTS = 256;
const MOST_BYTES_SHOWN = 64;
const MOST_INLINE = 8;
const SPECIAL_NUMBERS = new Map<unknown, string>([
  [2n ** 64n - 1n, '~0 (all 64 bits set)'],
  [2 ** 32 - 1, '~0 (all 32 bits set)'],
]);

export interface TreeContext {
  refOf(object: VulkanObject): ObjectRef;
  bufferAt(address: bigint): ObjectRef | undefined;
  /** Paths that must be in the tree, however long their lists are. */
  readonly wanted?: readonly string[];
}

/** The same value as the implementation read it, and as the program wrote it. */
interface Twins {
  readonly value: unknown;
  readonly given: unknown;
}

const isAbsent = (value: unknown) => value === undefined || value === null;

export function membersOf(value: unknown): Members {
  const pointee: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
  return typeof pointee === 'object' && pointee !== null ? (pointee as Members) : {};
}

function listOf(value: unknown): readonly unknown[] {
  if (isAbsent(value)) return [];
  return Array.isArray(value) ? value : [value];
}

export function argumentTree({ name, args, given }: TracedCall, context: TreeContext): ValueNode[] {
  const { params = [], output } = commandSchema(name) ?? {};
  const nodes = fieldNodes(params, { value: args ?? given, given }, '', context);
  // The room that a caller offers for bytes is an input too, and may be at fault.
  const room = output?.kind === 'bytes' ? membersOf(membersOf(given)[output.name]).size : undefined;
  if (!output || isAbsent(room)) return nodes;
  return [...nodes, { key: output.name, path: output.name, kind: 'bytes', text: `room for ${plainText(room)} bytes` }];
}

export function outputTree({ name, result }: TracedCall, context: TreeContext): ValueNode | undefined {
  const output = commandSchema(name)?.output;
  if (isAbsent(result) || (!output && typeof result === 'string')) return undefined;
  // What the array holds by now says nothing about this call.
  if (name === 'vkMapMemory') return { key: 'ppData', path: 'ppData', kind: 'bytes', text: 'the mapped bytes' };
  const field: Field = output ?? {
    name: name.endsWith('Address') ? 'address' : 'result',
    kind: 'integer',
    type: 'uint64_t',
  };
  return fieldNode(field, { value: result, given: result }, field.name, context);
}

/** For a step that is no call, and so has no schema. */
export function looseTree(members: Members, context: TreeContext): ValueNode[] {
  const fields = Object.entries(members).map(([name, value]): Field => {
    const common = { name, kind: 'opaque', type: '' } as const;
    return Array.isArray(value) ? { ...common, count: '' } : common;
  });
  return fieldNodes(fields, { value: members, given: members }, '', context);
}

/** A refused call was never filled in, so a count that it leaves out is still missing. */
function inferredCount({ name }: Field, fields: readonly Field[], values: Members): number | undefined {
  const counted = fields.map((field) => (field.count === name ? values[field.name] : undefined)).find(Boolean);
  if (counted === undefined) return undefined;
  return counted instanceof Uint8Array ? counted.length : listOf(counted).length;
}

function fieldNodes(fields: readonly Field[], twins: Twins, prefix: string, context: TreeContext): ValueNode[] {
  const [values, givens] = [membersOf(twins.value), membersOf(twins.given)];
  return fields.map((field) => {
    const given = givens[field.name];
    const value = values[field.name] ?? inferredCount(field, fields, values);
    const node = fieldNode(field, { value, given }, prefix + field.name, context);
    return isAbsent(given) ? { ...node, implied: true } : node;
  });
}

function fieldNode(field: Field, twins: Twins, path: string, context: TreeContext): ValueNode {
  const isList = field.kind === 'pNext' || field.count !== undefined || field.length !== undefined;
  const isText = field.kind === 'string' && typeof twins.value === 'string';
  const content = isList && field.kind !== 'bytes' && !isText ? listNode : valueNode;
  return { key: field.name, path, ...content(field, twins, path, context) };
}

type Content = Omit<ValueNode, 'key' | 'path'>;

function listNode(field: Field, twins: Twins, path: string, context: TreeContext): Content {
  const [values, givens] = [listOf(twins.value), listOf(twins.given)];
  if (values.length === 0) return { kind: 'null', type: field.type, text: 'NULL' };
  const shown = new Set(values.slice(0, MOST_ELEMENTS).keys());
  for (const wanted of context.wanted ?? []) {
    const index = wanted.startsWith(`${path}[`) ? parseInt(wanted.slice(path.length + 1)) : NaN;
    if (index < values.length) shown.add(index);
  }
  const children = [...shown].map((index) => {
    const here = `${path}[${index}]`;
    const twin = { value: values[index], given: givens[index] };
    return { key: `[${index}]`, path: here, ...valueNode(field, twin, here, context) };
  });
  const isInline = values.length <= MOST_INLINE && children.every(({ kind }) => kind === 'number');
  const text = isInline ? `[${children.map((child) => child.text).join(', ')}]` : plural(values.length, 'element');
  return { kind: 'list', type: field.type, text, children };
}

function structTypeOf(field: Field, value: unknown): string | undefined {
  if (field.kind === 'struct') return field.type;
  if (field.kind !== 'pNext') return undefined;
  return structNameOf(enumText('VkStructureType', membersOf(value).sType));
}

function valueNode(field: Field, twins: Twins, path: string, context: TreeContext): Content {
  const { value } = twins;
  const type = field.type || undefined;
  const object = asObject(value);
  if (object) {
    const ref = context.refOf(object);
    return { kind: 'handle', type: ref.type, text: describeRef(ref), object: ref };
  }
  if (value instanceof Uint8Array) {
    const cut = value.length > MOST_BYTES_SHOWN ? ' …' : '';
    const text = `${plural(value.length, 'byte')}: ${hexBytes(value.subarray(0, MOST_BYTES_SHOWN))}${cut}`;
    return { kind: 'bytes', text };
  }
  const struct = structTypeOf(field, value);
  if (struct && !(isAbsent(value) && field.pointer)) {
    const { fields, isUnion, sType } = structSchema(struct);
    const members = { ...membersOf(value), sType: membersOf(value).sType ?? sType } as Members;
    const present = isUnion ? fields.filter(({ name }) => !isAbsent(members[name])) : fields;
    const children = fieldNodes(present, { ...twins, value: members }, `${path}.`, context);
    return { kind: 'struct', type: struct, text: struct, children };
  }
  if (field.kind === 'flags') {
    const text = listOf(value).map(plainText).join(' | ') || '0';
    return { kind: 'flags', type, text };
  }
  if (field.kind === 'enum' || field.kind === 'sType') {
    const enumType = field.kind === 'sType' ? 'VkStructureType' : field.type;
    return { kind: 'enum', type: enumType, text: enumText(enumType, value ?? 0) };
  }
  if (field.kind === 'bool') return { kind: 'boolean', type, text: isAbsent(value) ? 'false' : plainText(value) };
  // The schemas give an address the type of any other 64-bit number.
  if (/address$/i.test(field.name) && (typeof value === 'bigint' || Number.isSafeInteger(value))) {
    const address = BigInt(value as bigint | number);
    return { kind: 'number', type, text: hexNumber(address), object: context.bufferAt(address) };
  }
  if (field.kind === 'integer' || field.kind === 'float') {
    return { kind: 'number', type, text: plainText(value ?? 0) };
  }
  if (isAbsent(value)) return { kind: 'null', type, text: field.kind === 'handle' ? 'VK_NULL_HANDLE' : 'NULL' };
  return typeof value === 'string'
    ? { kind: 'string', type, text: JSON.stringify(value) }
    : { kind: typeof value === 'boolean' ? 'boolean' : 'number', type, text: plainText(value) };
}

function enumText(type: string, value: unknown): string {
  const isWhole = typeof value === 'bigint' || (typeof value === 'number' && Number.isInteger(value));
  return (isWhole ? enumByValue(type, BigInt(value))?.name : undefined) ?? plainText(value);
}

function plainText(value: unknown): string {
  if (typeof value !== 'object') return SPECIAL_NUMBERS.get(value) ?? `${value as string | number}`;
  if (Array.isArray(value)) return value.length === 1 ? plainText(value[0]) : plural(value.length, 'element');
  return value === null ? 'NULL' : '{…}';
}

/** The path of the node that a finding names, or of the nearest one above it. */
export function nearestMember(nodes: readonly ValueNode[], path: string): string | undefined {
  const isAbove = (node: ValueNode) =>
    path.startsWith(node.path) && ['', '.', '['].includes(path.charAt(node.path.length));
  const node = nodes.find(isAbove);
  return node && (nearestMember(node.children ?? [], path) ?? node.path);
}
