import type { Field, FieldKind } from '../../src/registry/schema.ts';
import type { Registry } from './registry.ts';
import { attribute, childText, declarationOf, listAttribute, nameOf, type Element } from './xml.ts';

function kindAndType(registry: Registry, element: Element): [FieldKind, string] {
  const name = nameOf(element);
  const type = registry.canonical(childText(element, 'type') ?? '');
  if (name === 'sType' || name === 'pNext') return [name, type];
  if (attribute(element, 'objecttype')) return ['anyHandle', type];
  if (name === 'pCode') return ['bytes', 'void'];
  if (type === 'VkBool32') return ['bool', type];
  if (type === 'char') return ['string', type];
  if (type === 'float') return ['float', type];
  if (type === 'void')
    return [attribute(element, 'len') || (/Data$/.test(name) && name !== 'pUserData') ? 'bytes' : 'opaque', type];
  const definition = registry.type(type);
  switch (attribute(definition, 'category')) {
    case 'enum':
      return ['enum', type];
    case 'bitmask':
      return ['flags', attribute(definition, 'requires') ?? attribute(definition, 'bitvalues') ?? type];
    case 'handle':
      return ['handle', type];
    case 'struct':
    case 'union':
      return ['struct', type];
    case 'funcpointer':
      return ['opaque', type];
    default:
      return ['integer', type === 'zx_handle_t' ? 'uint32_t' : registry.underlyingType(type)];
  }
}

function toField(registry: Registry, element: Element): Field {
  const [kind, type] = kindAndType(registry, element);
  const declaration = declarationOf(element);
  // A module's length is a formula in words; as bytes, it is plainly codeSize.
  const lengths = nameOf(element) === 'pCode' ? ['codeSize'] : listAttribute(element, 'len');
  const count = lengths.find((length) => length !== 'null-terminated');
  const extent = declaration.match(/\[(\w+)\]/)?.[1];
  const [optional, optionalElements] = listAttribute(element, 'optional').map((flag) => flag === 'true');
  // What the implementation fills in may be passed in empty.
  const isFilledIn = kind === 'flags' && attribute(element.parentNode as Element, 'returnedonly') === 'true';
  // Another member says which of a union's members counts, so explicit rules judge them.
  const isInUnion = attribute(element.parentNode as Element, 'category') === 'union';
  const pointsToOne = declaration.includes('*') && !count && !['pNext', 'string', 'bytes', 'opaque'].includes(kind);
  return {
    name: nameOf(element),
    kind,
    type,
    ...(pointsToOne && { pointer: true }),
    ...(count && { count }),
    ...(extent &&
      !count &&
      kind !== 'string' && { length: Number(registry.enums.get('API Constants')?.get(extent) ?? extent) }),
    // A string held in the struct itself cannot be NULL.
    ...(optional && kind !== 'pNext' && !(extent && kind === 'string') && { optional: true }),
    ...(isFilledIn && { optional: true }),
    ...(optionalElements && { optionalElements: true }),
    ...((attribute(element, 'noautovalidity') || isInUnion) && { unchecked: true }),
  };
}

/** Handles whose parent is the subject of an explicit rule, or of one that the Khronos layer names irregularly. */
const EXPLICIT_PARENT_RULES: Readonly<Record<string, string>> = {
  'VkBufferMemoryBarrier.buffer': 'UNASSIGNED-vkCmdPipelineBarrier-commandBuffer-commonparent',
  'VkBufferMemoryBarrier2.buffer': 'UNASSIGNED-vkCmdPipelineBarrier2-commandBuffer-commonparent',
  'VkDeviceGroupDeviceCreateInfo.pPhysicalDevices': 'VUID-VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00376',
  'VkImageViewCreateInfo.image': 'VUID-vkCreateImageView-image-09179',
  'VkMappedMemoryRange.memory': 'UNASSIGNED-VkMappedMemoryRange-memory-device',
  'VkPipelineLayoutCreateInfo.pSetLayouts': 'UNASSIGNED-VkPipelineLayoutCreateInfo-pSetLayouts-commonparent',

  'VkDescriptorBufferInfo.buffer': 'VUID-vkUpdateDescriptorSets-pDescriptorWrites-06237',
  'VkWriteDescriptorSetTensorARM.pTensorViews': 'VUID-vkUpdateDescriptorSets-pDescriptorWrites-12324',
};

/** Follows the specification's own scheme for the IDs of parent rules, and the Khronos layer's where it has none. */
function parentRuleOf(registry: Registry, owner: string, field: Field, fields: Field[]): string | undefined {
  const handles = fields.filter((other) => other.kind === 'handle');
  const isCommand = owner.startsWith('vk');
  if (isCommand && field === fields[0]) return undefined;
  const ancestors = registry.ancestorsOf(field.type);
  if (handles.some((other) => ancestors.includes(other.type))) return `VUID-${owner}-${field.name}-parent`;
  if (handles.length > 1) return `VUID-${owner}-commonparent`;
  return EXPLICIT_PARENT_RULES[`${owner}.${field.name}`] ?? `UNASSIGNED-${owner}-${field.name}-parent`;
}

/** The members of a struct or the parameters of a command, with what the implicit rules need to know of each. */
export function fieldsOf(registry: Registry, owner: string, elements: Element[]): Field[] {
  const fields = elements.map((element) => toField(registry, element));
  return fields.map((field) => {
    const isCount = fields.some((other) => other.count === field.name && other.name !== 'pCode');
    const parentRule = field.kind === 'handle' && parentRuleOf(registry, owner, field, fields);
    return {
      ...field,
      ...(isCount && !field.optional && !field.unchecked && !field.pointer && { nonZero: true }),
      ...(parentRule && { parentRule }),
    };
  });
}
