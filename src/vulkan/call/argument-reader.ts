import {
  describeRequirement,
  enumByName,
  enumByValue,
  enumNames,
  isHandle,
  isMet,
  structNameOf,
  structSchema,
  suggestion,
  type CommandSchema,
  type EnumValue,
  type Field,
  type Handle,
} from '../../registry/index.ts';
import { ArgumentError, type Violation } from '../errors.ts';
import type { Context } from './context.ts';
import { objectOf, type VulkanObject } from './object.ts';
import type { Path } from './path.ts';
import * as read from './read-values.ts';
import { bitNamed, shapeFor, type Bit, type Member } from './shapes.ts';

type Values = Record<string, unknown>;

const isNull = (value: unknown) => value === undefined || value === null;
const isNullHandle = (value: unknown) => isNull(value) || value === 0 || value === 0n || value === 'VK_NULL_HANDLE';
const NOTHING_ENABLED: ReadonlySet<string> = new Set();
// The Khronos layer reports a null handle under these IDs, so programs that filter by ID know them.
const REQUIRED_HANDLE = 'UNASSIGNED-GeneralParameterError-RequiredHandle';
const REQUIRED_HANDLES = 'UNASSIGNED-GeneralParameterError-RequiredHandleArray';
// The command has a rule of its own on this count, beside its struct's.
const NO_SETS = 'VUID-vkAllocateDescriptorSets-pAllocateInfo::descriptorSetCount-arraylength';
// The Khronos layer gives an empty mask in these the member's other ID too.
const ZERO_MASK_HAS_BOTH_IDS = [
  'VkTensorDescriptionARM',
  'VkImageCreateInfo',
  'VkImageSubresource',
  'VkImageSubresourceRange',
];

export function refuseUnknownMembers(owner: string, known: readonly Field[], given: Values, at: Path, extra?: string) {
  for (const key in given) {
    if (key === extra || known.some(({ name }) => name === key)) continue;
    const kind = owner.startsWith('vk') ? 'parameter' : 'member';
    const names = known.map(({ name }) => name);
    const hint = suggestion(key, names) || ` It has: ${names.join(', ') || 'none'}.`;
    throw new ArgumentError(at.toString(), `${owner} has no ${kind} ${JSON.stringify(key)}.${hint}`);
  }
}

/**
 * Turns one call's arguments into their filled form, and on the way checks the implicit valid usage that the
 * registry's schemas state.
 */
export class ArgumentReader {
  readonly violations: Violation[] = [];
  /** Cleared when a value is missing that explicit rules count on. */
  usable = true;
  /** The object that the command is called on. */
  target?: VulkanObject;
  private holding = false;
  /** The objects that other handles must descend from. */
  private readonly parents: VulkanObject[] = [];

  constructor(private readonly context: Context) {}

  readCall(command: string, schema: CommandSchema, args: unknown, at: Path): Values {
    const { output, aliasOf } = schema;
    const shape = shapeFor(schema);
    const given = args ?? {};
    if (!read.isRecord(given) || isHandle(given)) throw read.mismatch(at, 'one object that names each parameter', args);
    refuseUnknownMembers(command, shape.known, given, at, output?.name);
    const values = this.readFields(aliasOf ?? command, shape.members, given, at);
    if (output?.kind === 'bytes' && output.count === undefined)
      values[output.name] = read.readRoom(given[output.name], at.field(output.name));
    return values;
  }

  /** The sTypes that a query's output chains. One of an extension that is not offered is valid, and left unanswered. */
  readRequest(type: string, request: unknown, at: Path): string[] {
    const { sType, extendedBy = [] } = structSchema(type);
    const given = this.asStruct(type, request ?? {}, at);
    refuseUnknownMembers(type, shapeFor(type).known, given, at);
    if (sType) this.readSType(type, sType, given.sType, at.field('sType'));
    const links = this.readLinks(type, given.pNext, at.field('pNext'), (link) => {
      return extendedBy.includes(link.name) || (!structNameOf(link.name) && !isMet(link.requires, this.enabled));
    });
    return links.map((link) => link.sType);
  }

  private get enabled(): ReadonlySet<string> {
    return this.target?.enabled ?? NOTHING_ENABLED;
  }

  private report(at: Path, vuid: string, message: string): void {
    const violation = at.breaks(vuid, message);
    if (this.holding) at.hold(violation);
    else this.violations.push(violation);
  }

  private refuse(at: Path, vuid: string, message: string): null {
    this.report(at, vuid, message);
    if (!this.holding) this.usable = false;
    return null;
  }

  private asStruct(type: string, value: unknown, at: Path): Values {
    if (read.isRecord(value) && !isHandle(value) && !(value instanceof Promise)) return value;
    throw read.mismatch(at, `a ${type}`, value);
  }

  private readStruct(type: string, value: unknown, at: Path, isLink = false): Values {
    const shape = shapeFor(type);
    const { sType, members, isUnion } = shape;
    const given = this.asStruct(type, value ?? {}, at);
    refuseUnknownMembers(type, shape.known, given, at);
    if (isUnion) return this.readUnion(type, members, given, at);
    const values = this.readFields(type, members, given, at);
    if (sType) {
      values.sType = this.readSType(type, sType, given.sType, at.field('sType'));
      if (isLink && !isNull(given.pNext) && read.readList(given.pNext).length > 0) {
        throw new ArgumentError(
          at.field('pNext').toString(),
          'a chain is one flat list: add this struct to the outer pNext.',
        );
      }
      this.holding ||= !isLink && shape.hasUncheckedChain;
      values.pNext = this.readChain(type, given.pNext, at.field('pNext'));
    }
    return values;
  }

  private readUnion(type: string, fields: readonly Member[], given: Values, at: Path): Values {
    const chosen = fields.filter(({ name }) => !isNull(given[name]));
    if (chosen.length > 1) {
      const names = chosen.map(({ name }) => name).join(' and ');
      throw new ArgumentError(at.toString(), `a ${type} is a union, and cannot hold both ${names}.`);
    }
    const values = this.readFields(type, chosen, given, at);
    for (const { name } of fields) values[name] ??= null;
    return values;
  }

  private readFields(owner: string, fields: readonly Member[], given: Values, at: Path): Values {
    const values: Values = {};
    const wasHolding = this.holding;
    for (const field of fields) {
      const here = at.field(field.name);
      let value = given[field.name];
      if (field.counts.length > 0 && isNull(value)) value = inferCount(field, given, at);
      this.holding = wasHolding || field.unchecked === true;
      values[field.name] = this.readField(owner, field, value, values, here);
      if (field.nonZero && !values[field.name]) {
        const message = 'is 0, but must be at least 1.';
        this.refuse(here, `VUID-${owner}-${field.name}-arraylength`, message);
        if (owner === 'VkDescriptorSetAllocateInfo') this.refuse(here, NO_SETS, message);
      }
    }
    this.holding = wasHolding;
    return values;
  }

  private readField(owner: string, field: Field, value: unknown, earlier: Values, at: Path): unknown {
    if (field.count !== undefined) return this.readArray(owner, field, value, Number(earlier[field.count]), at);
    if (field.length !== undefined) {
      const items = isNull(value) ? [] : read.readList(value);
      if (items.length > field.length) throw read.mismatch(at, `at most ${field.length} elements`, items.length);
      return Array.from({ length: field.length }, (_, i) => this.readValue(owner, field, items[i], at.field(i)));
    }
    const isPointer = field.pointer || field.kind === 'string' || field.kind === 'bytes';
    if (isPointer && isNull(value)) {
      return field.optional ? null : this.refuse(at, parameterRule(owner, field), 'is NULL, but must be given.');
    }
    const pointee: unknown = field.pointer && Array.isArray(value) && value.length === 1 ? value[0] : value;
    return this.readValue(owner, field, pointee, at);
  }

  private readArray(owner: string, field: Field, value: unknown, count: number, at: Path): unknown {
    if (isNull(value)) {
      if (count > 0 && !field.optional && !field.unchecked)
        this.refuse(at, parameterRule(owner, field), `is NULL, but ${field.count} is ${count}.`);
      return field.optional || field.unchecked ? null : [];
    }
    const items = field.kind === 'bytes' ? read.readBytes(value, at) : read.readList(value);
    if (items.length < count) {
      this.report(at, parameterRule(owner, field), `has a length of ${items.length}, but ${field.count} is ${count}.`);
    }
    if (items instanceof Uint8Array) return items.subarray(0, count);
    const values: unknown[] = [];
    for (let i = 0; i < count && i < items.length; i++)
      values.push(this.readValue(owner, field, items[i], at.field(i)));
    if (items.length < count) {
      // As everywhere, what is left out is 0. One such element stands for all that are missing.
      const zero = field.kind === 'struct' && structSchema(field.type).sType ? { sType: 0 } : undefined;
      values.push(this.readValue(owner, field, zero, at.field(items.length)));
    }
    return values;
  }

  private readValue(owner: string, field: Field, value: unknown, at: Path): unknown {
    switch (field.kind) {
      case 'integer':
        return read.readInteger(value, field.type, at);
      case 'float':
        return read.readFloat(value, at);
      case 'string':
        return read.readString(value, at);
      case 'bytes':
        return read.readBytes(value, at);
      case 'bool':
        return this.readBool(value, at);
      case 'enum':
        return this.readEnum(owner, field, value, at);
      case 'flags':
        return this.readBitNames(field, value) ?? this.readFlags(owner, field, value, at);
      case 'handle':
        return this.readHandle(owner, field, value, at);
      case 'anyHandle':
        return this.readAnyHandle(owner, field, value, at);
      case 'struct':
        return this.readStruct(field.type, value, at);
      default:
        return value || null;
    }
  }

  private readBool(value: unknown, at: Path): boolean {
    if (typeof value === 'boolean') return value;
    const number = read.readNumber(value, at);
    if (number !== 0n && number !== 1n) {
      this.report(at, 'UNASSIGNED-GeneralParameterError-UnrecognizedBool32', `is ${number}, but must be 0 or 1.`);
    }
    return number !== 0n;
  }

  private checkEnabled({ name, requires }: EnumValue, vuid: string, at: Path): void {
    if (!isMet(requires, this.enabled))
      this.report(at, vuid, `${name} needs ${describeRequirement(requires)}, which is not enabled.`);
  }

  private readEnum(owner: string, field: Field, value: unknown, at: Path): string | null {
    const number = read.readNumber(value, at, field.type);
    const known = enumByValue(field.type, number);
    if (!known && number === 0n && field.optional) return null;
    if (!known)
      return this.refuse(at, parameterRule(owner, field), `${String(value ?? 0)} is not a ${field.type} value.`);
    if (known.requires) this.checkEnabled(known, parameterRule(owner, field), at);
    return known.name;
  }

  /** Most masks are the names of enabled bits, and need neither bigints nor a report. */
  private readBitNames({ type }: Field, value: unknown): string[] | undefined {
    const bits: Bit[] = [];
    let isSorted = true;
    for (const given of Array.isArray(value) ? value : [value]) {
      const bit = bitNamed(given);
      if (bit?.type !== type || bits.includes(bit) || !isMet(bit.requires, this.enabled)) return undefined;
      isSorted &&= bit.value > (bits.at(-1)?.value ?? 0);
      bits.push(bit);
    }
    if (!isSorted) bits.sort((a, b) => a.value - b.value);
    return bits.length > 0 ? bits.map(({ name }) => name) : undefined;
  }

  private readFlags(owner: string, field: Field, value: unknown, at: Path): string[] {
    const names: string[] = [];
    if (value === undefined && field.optional) return names;
    let mask = read.readMask(value, field.type, at);
    if (mask === 0n && !field.optional && !field.optionalElements) {
      this.report(at, `VUID-${owner}-${field.name}-requiredbitmask`, `is 0, but needs at least one ${field.type} bit.`);
      if (ZERO_MASK_HAS_BOTH_IDS.includes(owner)) this.report(at, parameterRule(owner, field), 'names no bit.');
    }
    // A name such as VK_SHADER_STAGE_ALL also covers bits that are not defined, or not enabled.
    const isNamedSet = (mask & (mask - 1n)) !== 0n && enumByValue(field.type, mask) !== undefined;
    let unknown = 0n;
    for (let bit = mask & -mask; mask !== 0n; mask ^= bit, bit = mask & -mask) {
      const known = enumByValue(field.type, bit);
      if (isNamedSet && (!known || !isMet(known.requires, this.enabled))) continue;
      if (!known) unknown |= bit;
      else if (known.requires) this.checkEnabled(known, parameterRule(owner, field), at);
      if (known) names.push(known.name);
    }
    if (unknown === 0n) return names;
    const bits = `0x${unknown.toString(16)}`;
    if (enumNames(field.type).length > 0)
      this.report(at, parameterRule(owner, field), `has bits (${bits}) that ${field.type} does not define.`);
    else this.report(at, `VUID-${owner}-${field.name}-zerobitmask`, `is ${bits}, but is reserved and must be 0.`);
    return names;
  }

  private findObject(owner: string, field: Field, value: unknown, at: Path): VulkanObject | null {
    const object = objectOf(value as Handle);
    if (object?.context === this.context && object.alive) return object;
    const vuid = parameterRule(owner, field);
    if (!isHandle(value)) {
      const looksLikeOne =
        typeof value === 'number' || typeof value === 'bigint' || (read.isRecord(value) && 'id' in value);
      if (!looksLikeOne) throw read.mismatch(at, 'a handle', value);
      return this.refuse(at, vuid, 'is not a handle that any command returned.');
    }
    const problem = object?.context === this.context ? 'has been destroyed' : 'comes from another createVulkan()';
    return this.refuse(at, vuid, `${object} ${problem}.`);
  }

  private readHandle(owner: string, field: Field, value: unknown, at: Path): VulkanObject | null {
    if (isNullHandle(value)) {
      const mayBeNull = field.unchecked || (field.count === undefined ? field.optional : field.optionalElements);
      if (mayBeNull) return null;
      this.refuse(at, parameterRule(owner, field), `is VK_NULL_HANDLE, but must be a ${field.type}.`);
      return this.refuse(at, field.count === undefined ? REQUIRED_HANDLE : REQUIRED_HANDLES, 'is required.');
    }
    const object = this.findObject(owner, field, value, at);
    if (!object) return null;
    if (object.handle.type !== field.type)
      return this.refuse(at, parameterRule(owner, field), `is ${object}, but must be a ${field.type}.`);
    if (field.parentRule === undefined) this.setTarget(object);
    else this.checkParent(object, field.parentRule, at);
    if (owner.startsWith('vk') && field.count === undefined) this.parents.push(object);
    return object;
  }

  private readAnyHandle(owner: string, field: Field, value: unknown, at: Path): VulkanObject | null {
    this.holding = true;
    return isNullHandle(value) ? null : this.findObject(owner, field, value, at);
  }

  private setTarget(object: VulkanObject): void {
    this.target = object;
    for (let above = object.parent; above; above = above.parent) {
      // Command buffers of different pools may be used together.
      if (above.handle.type !== 'VkCommandPool') this.parents.push(above);
    }
  }

  private checkParent(object: VulkanObject, vuid: string, at: Path): void {
    for (let above = object.parent; above; above = above.parent) {
      const { type } = above.handle;
      const expected = this.parents.find((parent) => parent.handle.type === type);
      if (!expected) continue;
      if (expected !== above) {
        this.violations.push(at.breaks(vuid, `${object} belongs to ${above}, not to ${expected}.`));
        if (!this.holding) this.usable = false;
      }
      return;
    }
  }

  private readSType(owner: string, sType: string, value: unknown, at: Path): string {
    if (value === undefined || value === sType) return sType;
    const number = read.readNumber(value, at, 'VkStructureType');
    if (number !== enumByName(sType)?.value) {
      const given = enumByValue('VkStructureType', number)?.name ?? number;
      this.report(at, `VUID-${owner}-sType-sType`, `is ${given}, but must be ${sType}.`);
    }
    return sType;
  }

  private readChain(owner: string, value: unknown, at: Path): Values[] {
    if (isNull(value)) return [];
    const { extendedBy = [] } = structSchema(owner);
    // The extensions of an instance or a device are not known until its own rules are checked.
    const enablesItsOwn = owner === 'VkInstanceCreateInfo' || owner === 'VkDeviceCreateInfo';
    const links = this.readLinks(owner, value, at, (link) => extendedBy.includes(link.name));
    return links.map(({ sType, given, here }) => {
      const known = enumByName(sType);
      if (known && !enablesItsOwn) this.checkEnabled(known, `VUID-${owner}-pNext-pNext`, here);
      return this.readStruct(structNameOf(sType) ?? sType, given, here, true);
    });
  }

  private readLinks(owner: string, value: unknown, at: Path, isAllowed: (sType: EnumValue) => boolean) {
    const links: { sType: string; given: Values; here: Path }[] = [];
    for (const [link, here] of at.each(isNull(value) ? [] : read.readList(value))) {
      const given = this.asStruct('struct with an sType', link, here);
      if (isNull(given.sType))
        throw new ArgumentError(here.toString(), 'a struct in a pNext chain must give its sType.');
      const number = read.readNumber(given.sType, here.field('sType'), 'VkStructureType');
      const sType = enumByValue('VkStructureType', number);
      if (!sType || !isAllowed(sType)) {
        this.report(here, `VUID-${owner}-pNext-pNext`, whyNotChained(owner, sType, number, this.enabled));
      } else if (links.some((other) => other.sType === sType.name) && !mayRepeat(sType.name)) {
        this.report(here, `VUID-${owner}-sType-unique`, `${sType.name} is in the chain twice.`);
      } else {
        links.push({ sType: sType.name, given, here });
      }
    }
    return links;
  }
}

function mayRepeat(sType: string): boolean {
  const type = structNameOf(sType);
  return type !== undefined && structSchema(type).mayRepeat === true;
}

function parameterRule(owner: string, field: Field): string {
  return `VUID-${owner}-${field.name}-parameter`;
}

function whyNotChained(owner: string, sType: EnumValue | undefined, number: bigint, enabled: ReadonlySet<string>) {
  if (!sType) return `has sType ${number}, which is not a VkStructureType value.`;
  if (structNameOf(sType.name) || isMet(sType.requires, enabled)) return `${sType.name} does not extend ${owner}.`;
  return `${sType.name} needs ${describeRequirement(sType.requires)}, which is not enabled.`;
}

/** A count that is left out is the length of the first array that it counts. */
function inferCount({ counts }: Member, given: Values, at: Path): number | undefined {
  const array = counts.find(({ name }) => !isNull(given[name]));
  if (!array) return undefined;
  const value = given[array.name];
  return (array.kind === 'bytes' ? read.readBytes(value, at.field(array.name)) : read.readList(value)).length;
}
