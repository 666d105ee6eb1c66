import { commands, otherCommands } from './generated/commands.ts';
import { structs } from './generated/structs.ts';
import type { CommandSchema, Requirement, StructSchema } from './schema.ts';

export { constantValue, enumByName, enumByValue, enumNames, type EnumValue } from './enums.ts';
export { isHandle, type Handle } from './handle.ts';
export { nearestName, suggestion } from './nearest-name.ts';
export type { CommandSchema, Field, Requirement, StructSchema } from './schema.ts';

export const commandNames: readonly string[] = Object.keys(commands);

export function commandSchema(name: string): CommandSchema | undefined {
  return Object.hasOwn(commands, name) ? commands[name] : undefined;
}

/** True also for the commands that the library does not offer. */
export function isVulkanCommand(name: string): boolean {
  return Object.hasOwn(commands, name) || otherCommands.includes(name);
}

export function structSchema(name: string): StructSchema {
  const schema = structs[name];
  if (!schema) throw new Error(`The registry has no struct ${name}.`);
  return schema;
}

const structsBySType = new Map(Object.entries(structs).map(([name, { sType }]) => [sType, name]));

export function structNameOf(sType: string): string | undefined {
  return structsBySType.get(sType);
}

const alternatives = new Map<Requirement, string[][]>();

/** `enabled` holds core versions, as in VK_VERSION_1_3, and extensions. */
export function isMet(requirement: Requirement, enabled: ReadonlySet<string>): boolean {
  if (requirement === '' || enabled.has(requirement)) return true;
  let choices = alternatives.get(requirement);
  if (!choices) alternatives.set(requirement, (choices = requirement.split(',').map((needs) => needs.split('+'))));
  return choices.some((needs) => needs.every((name) => enabled.has(name)));
}

export function describeRequirement(requirement: Requirement): string {
  return requirement
    .replaceAll(/VK_VERSION_(\d)_(\d)/g, 'Vulkan $1.$2')
    .replaceAll('+', ' with ')
    .replaceAll(',', ' or ');
}
