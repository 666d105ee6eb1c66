import type { CommandSchema, Field, StructSchema } from '../../src/registry/schema.ts';
import { fieldsOf } from './fields.ts';
import type { Registry } from './registry.ts';
import { isOffered, toRequirement } from './requirements.ts';
import { COMMANDS, WAITING_COMMANDS } from './scope.ts';
import { attribute, children, childText, declarationOf, listAttribute } from './xml.ts';

/** The offered commands, and every type that they reach. */
export class Model {
  readonly commands = new Map<string, CommandSchema>();
  /** The C return type of each command. */
  readonly returnTypes = new Map<string, string>();
  readonly structs = new Map<string, StructSchema>();
  readonly enums = new Set(['VkResult', 'VkStructureType']);
  readonly flags = new Set<string>();
  readonly handles = new Set<string>();

  constructor(readonly registry: Registry) {
    for (const name of COMMANDS.toSorted()) this.addCommand(name);
  }

  private addCommand(name: string): void {
    const aliasOf = attribute(this.registry.commands.get(name) ?? this.registry.root, 'alias');
    const element = this.registry.commands.get(aliasOf ?? name);
    if (!element) throw new Error(`vk.xml has no command ${name}.`);
    const declarations = children(element, 'param');
    const fields = fieldsOf(this.registry, aliasOf ?? name, declarations);
    const last = declarations.map(declarationOf).at(-1) ?? '';
    const output = last.includes('*') && !last.includes('const') ? fields.at(-1) : undefined;
    const params = fields.filter((field) => field !== output && !(field.pointer && field.name === output?.count));
    const requires = toRequirement(this.registry.requirementOf(name));
    const errorCodes = listAttribute(element, 'errorcodes').map((code) => this.registry.canonical(code));
    this.commands.set(name, {
      params,
      ...(aliasOf && { aliasOf }),
      ...(output && { output: { ...output, parentRule: undefined } }),
      ...(requires && { requires }),
      ...(name.startsWith('vkCmd') && { queues: listAttribute(element, 'queues') }),
      ...(errorCodes.length > 0 && { errorCodes }),
      ...(WAITING_COMMANDS.includes(name) && { waits: true }),
    });
    this.returnTypes.set(name, children(element, 'proto').map((proto) => childText(proto, 'type'))[0] ?? 'void');
    for (const field of fields) this.addTypeOf(field);
  }

  private addTypeOf({ kind, type }: Field): void {
    if (kind === 'struct') this.addStruct(type);
    else if (kind === 'enum') this.enums.add(type);
    else if (kind === 'flags') this.flags.add(type);
    else if (kind === 'handle') this.handles.add(type);
  }

  private addStruct(name: string): void {
    if (this.structs.has(name)) return;
    const fields = fieldsOf(this.registry, name, children(this.registry.type(name), 'member'));
    const sType = this.sTypeOf(name);
    const extenders = this.extendersOf(name).filter((other) => isOffered(this.registry.requirementOf(other)));
    this.structs.set(name, {
      ...(sType && { sType }),
      fields,
      ...(attribute(this.registry.type(name), 'allowduplicate') === 'true' && { mayRepeat: true }),
      ...(attribute(this.registry.type(name), 'category') === 'union' && { isUnion: true }),
      ...(extenders.length > 0 && { extendedBy: extenders.flatMap((other) => this.sTypeOf(other) ?? []) }),
    });
    for (const field of fields) this.addTypeOf(field);
    for (const other of extenders) this.addStruct(other);
  }

  private extendersOf(name: string): string[] {
    return [...this.registry.types]
      .filter(([, type]) => listAttribute(type, 'structextends').includes(name))
      .map(([other]) => other)
      .filter((other) => this.registry.isProvided(other));
  }

  private sTypeOf(name: string): string | undefined {
    return children(this.registry.type(name), 'member').map((member) => attribute(member, 'values'))[0];
  }
}
