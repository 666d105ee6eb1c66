import type { CommandSchema, Field, StructSchema } from '../../src/registry/schema.ts';
import type { Model } from './model.ts';
import { isOffered } from './requirements.ts';

const union = (members: string[]) => (members.length > 0 ? members.join(' | ') : 'never');
const isWide = ({ type }: Field) => /64|size_t/.test(type);
const isList = (field: Field) => field.kind !== 'bytes' && (field.count !== undefined || field.length !== undefined);
const isNullable = (field: Field) => field.optional === true || field.unchecked === true;

/** Handle types, and the names of enum values and flag bits. */
export function emitNames({ registry, enums, flags, handles }: Model): string {
  const offered = (group: string) =>
    [...(registry.enums.get(group)?.keys() ?? [])]
      .filter((name) => isOffered(registry.requirementOf(name)))
      .map((name) => `'${name}'`);
  const versions = ['1_0', '1_1', '1_2', '1_3'].map((version) => `'VK_API_VERSION_${version}'`);
  return [
    `import type { Handle } from '../handle.ts';\n`,
    ...[...handles].toSorted().map((name) => `export type ${name} = Handle<'${name}'>;`),
    `export type VkConstant = ${union([...offered('API Constants'), ...versions])};`,
    ...[...new Set([...enums, ...flags])].toSorted().map((name) => `export type ${name} = ${union(offered(name))};`),
  ].join('\n');
}

function chainOf(model: Model, { extendedBy = [] }: StructSchema): string[] {
  return [...model.structs].filter(([, { sType }]) => sType && extendedBy.includes(sType)).map(([name]) => name);
}

function inputElement(field: Field): string {
  const named = `Names.${field.type}`;
  switch (field.kind) {
    case 'integer':
      return isWide(field) ? 'Integer64' : 'Integer';
    case 'bool':
      return 'boolean | 0 | 1';
    case 'enum':
      return `${named} | number`;
    case 'flags':
      return `Flags<${named}>`;
    case 'bytes':
      return 'ArrayBufferView';
    default:
      return filledElement(field);
  }
}

function filledElement(field: Field): string {
  const named = `Names.${field.type}`;
  switch (field.kind) {
    case 'integer':
      return isWide(field) ? 'bigint' : 'number';
    case 'float':
      return 'number';
    case 'bool':
      return 'boolean';
    case 'flags':
      return `readonly ${named}[]`;
    case 'enum':
    case 'handle':
      return named;
    case 'anyHandle':
      return 'Handle';
    case 'string':
      return 'string';
    case 'bytes':
      return 'Uint8Array';
    case 'opaque':
      return 'unknown';
    default:
      return field.type;
  }
}

function listOf(field: Field, element: string): string {
  const mayHoldNull = field.kind === 'handle' && (field.optionalElements || field.unchecked);
  return `readonly (${element}${mayHoldNull ? ' | null' : ''})[]`;
}

const isReference = (field: Field) =>
  field.pointer || field.count || ['handle', 'string', 'bytes'].includes(field.kind);

function inputMember(field: Field, siblings: readonly Field[]): string {
  const count = siblings.find((other) => other.name === field.count);
  const mayBeNull = field.kind === 'anyHandle' || (isReference(field) && (isNullable(field) || count?.optional));
  const required = !mayBeNull && !isNullable(field) && (isReference(field) || field.kind === 'flags');
  const type = isList(field) ? listOf(field, inputElement(field)) : inputElement(field);
  return `${field.name}${required ? '' : '?'}: ${type}${mayBeNull ? ' | null' : ''};`;
}

function filledType(field: Field): string {
  const mayBeNull = field.kind === 'anyHandle' || (isReference(field) && isNullable(field));
  const type = isList(field) ? listOf(field, filledElement(field)) : filledElement(field);
  // A member that holds a single bit is 0 when it is left out.
  const mayBeZero = field.kind === 'enum' && field.type.includes('FlagBits') && isNullable(field);
  return `${type}${mayBeNull || mayBeZero ? ' | null' : ''}`;
}

const RETURN_TYPES: Readonly<Record<string, string>> = {
  VkResult: 'Names.VkResult',
  VkDeviceAddress: 'bigint',
  uint64_t: 'bigint',
};

/** The caller may say how much room it has for bytes whose length no parameter gives. */
const isUnsized = (output: Field) => output.kind === 'bytes' && output.count === undefined;

function returnType(model: Model, name: string, { output }: CommandSchema, prefix: string): string {
  if (!output) return RETURN_TYPES[model.returnTypes.get(name) ?? ''] ?? 'void';
  const element = (output.kind === 'struct' ? prefix : '') + filledElement(output);
  return isList(output) ? `${element}[]` : element;
}

/** A query takes its output only to learn which structs to chain to it. */
function queryMember(model: Model, { output }: CommandSchema, link: (name: string) => string): string {
  const schema = output && model.structs.get(output.type);
  if (output && isUnsized(output)) return `${output.name}?: { size: Integer64 };`;
  if (!output || !schema?.sType) return '';
  const request = `{ pNext?: readonly (${union(chainOf(model, schema).map(link))})[] }`;
  return `${output.name}?: ${isList(output) ? `readonly ${request}[]` : request};`;
}

/** What programs pass in: whatever may be 0 or NULL can be left out. */
export function emitInputs(model: Model): string {
  const structs = [...model.structs].map(([name, schema]) => {
    const members = schema.fields.map((field) => {
      if (field.kind === 'sType') return `sType?: '${schema.sType}';`;
      if (field.kind !== 'pNext') return inputMember(field, schema.fields);
      return `pNext?: readonly (${union(chainOf(model, schema).map((link) => `Chained<${link}>`))})[] | null;`;
    });
    return `export interface ${name} {\n${members.join('\n')}\n}\n`;
  });
  const commands = [...model.commands].map(([name, schema]) => {
    const members = schema.params.map((field) => inputMember(field, schema.params));
    const query = queryMember(model, schema, (link) => `Chained<Pick<${link}, 'sType'>>`);
    const mayBeLeftOut = members.every((member) => member.includes('?:'));
    const args = members.length > 0 ? `args${mayBeLeftOut ? '?' : ''}: { ${members.join(' ')} ${query} }` : '';
    const result = returnType(model, name, schema, 'Filled.');
    return `${name}(${args}): ${schema.waits ? `Promise<${result}>` : result};`;
  });
  return [
    `import type { Handle } from '../handle.ts';`,
    `import type * as Filled from './filled.ts';`,
    `import type * as Names from './names.ts';\n`,
    'type Integer = number | Names.VkConstant;',
    'type Integer64 = bigint | Integer;',
    'type Flags<Bit> = Bit | readonly Bit[] | number | bigint;',
    'type Chained<Struct extends { sType?: string }> = Struct & Required<Pick<Struct, "sType">>;\n',
    ...structs,
    `export interface VulkanCommands {\n${commands.join('\n')}\n}`,
  ].join('\n');
}

/** The same structs with every member present and in one form: what queries return, and what commands work on. */
export function emitFilled(model: Model): string {
  const structs = [...model.structs].map(([name, schema]) => {
    const members = schema.fields.map((field) => {
      if (field.kind === 'sType') return `readonly sType: '${schema.sType}';`;
      const type = field.kind === 'pNext' ? `readonly (${union(chainOf(model, schema))})[]` : filledType(field);
      return `readonly ${field.name}: ${type}${schema.isUnion && !type.endsWith('null') ? ' | null' : ''};`;
    });
    return `export interface ${name} {\n${members.join('\n')}\n}\n`;
  });
  const commands = [...model.commands].map(([name, schema]) => {
    const members = schema.params.map((field) => `${field.name}: ${filledType(field)};`);
    if (schema.output && isUnsized(schema.output)) members.push(`${schema.output.name}: { size: bigint } | null;`);
    const result = returnType(model, name, schema, '').replace(/^void$/, 'undefined');
    const args = members.length > 0 ? `{ ${members.join(' ')} }` : 'object';
    return `${name}: { args: ${args}; result: ${result}; waits: ${schema.waits === true} };`;
  });
  return [
    `import type { Handle } from '../handle.ts';`,
    `import type * as Names from './names.ts';\n`,
    ...structs,
    `export interface Structs {\n${[...model.structs.keys()].map((name) => `${name}: ${name};`).join('\n')}\n}\n`,
    `export interface Commands {\n${commands.join('\n')}\n}`,
  ].join('\n');
}
