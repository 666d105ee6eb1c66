import type { Model } from './model.ts';
import { isOffered, parseDepends, toRequirement } from './requirements.ts';
import { EXTENSIONS } from './scope.ts';
import { attribute, children, listAttribute, nameOf } from './xml.ts';

function literal(value: unknown): string {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? `${value}` : `${value}n`;
  if (value instanceof Map) return literal(Object.fromEntries(value as Map<string, unknown>));
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{ ${entries.map(([key, member]) => `${JSON.stringify(key)}: ${literal(member)}`).join(', ')} }`;
}

function table(name: string, rowType: string, rows: Iterable<readonly [string, unknown]>): string {
  return `export const ${name}: Readonly<Record<string, ${rowType}>> = ${literal(new Map(rows))};\n`;
}

const importSchema = (name: string) => `import type { ${name} } from '../schema.ts';\n`;

export function emitCommands({ commands, registry }: Model): string {
  const others = [...registry.commands.keys()].filter((name) => registry.isProvided(name) && !commands.has(name));
  return [
    importSchema('CommandSchema'),
    table('commands', 'CommandSchema', commands),
    '/** The rest of Vulkan, to tell a command that is not offered from a misspelt one. */',
    `export const otherCommands: readonly string[] = ${literal(others.toSorted())};`,
  ].join('\n');
}

export function emitStructs({ structs }: Model): string {
  const sorted = [...structs].toSorted(([a], [b]) => (a < b ? -1 : 1));
  return [importSchema('StructSchema'), table('structs', 'StructSchema', sorted)].join('\n');
}

export function emitEnums({ enums, flags, registry }: Model): string {
  const names = new Set<string>();
  const groups = [...new Set([...enums, ...flags])].toSorted().map((type) => {
    const byRequirement = new Map<string, Map<string, bigint>>();
    for (const [name, value] of registry.enums.get(type) ?? []) {
      const needs = registry.requirementOf(name);
      // A format needs only the extension that adds it, not the shader extension that it goes with.
      const requirement = toRequirement(type === 'VkFormat' ? needs.map((all) => all.slice(0, 1)) : needs);
      byRequirement.set(requirement, (byRequirement.get(requirement) ?? new Map<string, bigint>()).set(name, value));
      names.add(name);
    }
    return [type, byRequirement] as const;
  });
  const constants = registry.enums.get('API Constants') ?? new Map<string, bigint>();
  const aliases = [...registry.aliases.keys()]
    .map((alias) => [alias, registry.canonical(alias)] as const)
    .filter(([, name]) => (names.has(name) || constants.has(name)) && isOffered(registry.requirementOf(name)));
  const versions = children(registry.root, 'feature')
    .filter((feature) => nameOf(feature).startsWith('VK_VERSION'))
    .map((feature) => (attribute(feature, 'number') ?? '').split('.').map(Number))
    .map(([major = 0, minor = 0]) => [`VK_API_VERSION_${major}_${minor}`, (major << 22) | (minor << 12)] as const);
  return [
    importSchema('EnumSchema'),
    table('enums', 'EnumSchema', groups),
    table('constants', 'number | bigint', [...constants, ...versions, ['VK_NULL_HANDLE', 0]]),
    table('aliases', 'string', aliases),
  ].join('\n');
}

export function emitExtensions({ registry }: Model): string {
  const rows = [...registry.extensions]
    .filter(([name]) => EXTENSIONS.includes(name))
    .map(([name, element]) => {
      const version = children(element, 'require', 'enum').find((value) => nameOf(value).endsWith('_SPEC_VERSION'));
      const specVersion = Number(version && attribute(version, 'value'));
      const depends = toRequirement(parseDepends(attribute(element, 'depends')));
      return [name, { level: attribute(element, 'type'), specVersion, depends }] as const;
    });
  return [importSchema('ExtensionSchema'), table('extensions', 'ExtensionSchema', rows)].join('\n');
}

export function emitFormats({ registry }: Model): string {
  const rows = children(registry.root, 'formats', 'format')
    .filter((format) => isOffered(registry.requirementOf(nameOf(format))))
    .map((format) => {
      const row = [
        attribute(format, 'class'),
        Number(attribute(format, 'blockSize')),
        children(format, 'component').length,
      ];
      return [nameOf(format), row] as const;
    });
  return [importSchema('FormatSchema'), table('formats', 'FormatSchema', rows)].join('\n');
}

export function emitSynchronization({ registry }: Model): string {
  const offered = (name: string) => isOffered(registry.requirementOf(name));
  const rows = (tag: string, child: string, list: string) =>
    children(registry.root, 'sync', tag)
      .filter((element) => offered(nameOf(element)))
      .flatMap((element) =>
        children(element, child).map((row) => [nameOf(element), listAttribute(row, list).filter(offered)] as const),
      );
  return [
    '/** The queue capabilities of which a stage needs one. A stage with no row runs anywhere. */',
    table('stageQueues', 'readonly string[]', rows('syncstage', 'syncsupport', 'queues')),
    '/** The stages that a group stands for. */',
    table('stageGroups', 'readonly string[]', rows('syncstage', 'syncequivalent', 'stage')),
    '/** The stages that can make an access. An access with no row suits any stage. */',
    table('accessStages', 'readonly string[]', rows('syncaccess', 'syncsupport', 'stage')),
  ].join('\n');
}

export function emitSpirvEnables({ registry }: Model): string {
  const rows = (group: string, tag: string) =>
    children(registry.root, group, tag).map((element) => {
      const enables = children(element, 'enable').map((enable) => {
        const needs = parseDepends(
          attribute(enable, 'version') ?? attribute(enable, 'extension') ?? attribute(enable, 'requires'),
        );
        const [feature, property, value] = ['feature', 'member', 'value'].map((name) => attribute(enable, name));
        return { offered: isOffered(needs), row: { requires: toRequirement(needs), feature, property, value } };
      });
      // One that cannot be met is kept only for error messages to name.
      const kept = enables.some(({ offered }) => offered)
        ? enables.filter(({ offered }) => offered)
        : enables.slice(0, 1);
      return [nameOf(element), kept.map(({ row }) => row)] as const;
    });
  return [
    importSchema('SpirvEnable'),
    table('capabilityEnables', 'readonly SpirvEnable[]', rows('spirvcapabilities', 'spirvcapability')),
    table('extensionEnables', 'readonly SpirvEnable[]', rows('spirvextensions', 'spirvextension')),
  ].join('\n');
}
