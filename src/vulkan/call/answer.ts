import { enumByValue, structNameOf, structSchema, type Field } from '../../registry/index.ts';
import { VulkanObject } from './object.ts';
import { isRecord, isWide } from './read-values.ts';

function zeroOf(field: Field): unknown {
  switch (field.kind) {
    case 'integer':
      return isWide(field.type) ? 0n : 0;
    case 'float':
      return 0;
    case 'bool':
      return false;
    case 'string':
      return '';
    case 'flags':
      return [];
    case 'enum':
      return enumByValue(field.type, 0n)?.name ?? null;
    default:
      return null;
  }
}

function fillValue(field: Field, value: unknown, chain: readonly string[] = []): unknown {
  if (value instanceof VulkanObject) return value.handle;
  if (field.kind === 'struct') return fillStruct(field.type, isRecord(value) ? value : {}, chain);
  // The caller gets lists of its own, so that it cannot change the profile.
  return Array.isArray(value) ? [...(value as unknown[])] : (value ?? zeroOf(field));
}

function fillStruct(type: string, members: Record<string, unknown>, chain: readonly string[]): object {
  const { sType, fields } = structSchema(type);
  const answerLink = (link: string) => {
    const linkType = structNameOf(link);
    return linkType === undefined ? { sType: link } : fillStruct(linkType, members, []);
  };
  const struct: Record<string, unknown> = {};
  for (const field of fields) {
    if (field.kind === 'sType') struct.sType = sType;
    else struct[field.name] = field.kind === 'pNext' ? chain.map(answerLink) : answer(field, members[field.name]);
  }
  return struct;
}

/** Gives a command's result its public form: handles for objects, and structs with every member and the chains asked for. */
export function answer(field: Field, result: unknown, chains: readonly (readonly string[])[] = []): unknown {
  if (field.kind === 'bytes') return result;
  if (field.count === undefined && field.length === undefined) return fillValue(field, result, chains[0]);
  const items: unknown[] = Array.isArray(result) ? result : [];
  return Array.from({ length: field.length ?? items.length }, (_, i) => fillValue(field, items[i], chains[i]));
}
