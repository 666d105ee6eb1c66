// The objects that the library's messages speak of. The library does not know a script's names for them.
import type { Mention, ObjectRef } from './contract.ts';
import { describeRef } from './text.ts';

type Lookup = (id: number) => ObjectRef | undefined;

/** A type and an ID, perhaps with a name. Other quoted text is matched only to be passed over. */
const MENTION = /\b(Vk\w+) (\d+)\b( "(?:[^"\\]|\\.)*")?|"(?:[^"\\]|\\.)*"/g;

function objectOf(lookup: Lookup, type: string | undefined, id: string | undefined): ObjectRef | undefined {
  const object = type === undefined ? undefined : lookup(Number(id));
  return object?.type === type ? object : undefined;
}

/** Adds the name of each object that a message gives only by its number. */
export function withNames(message: string, lookup: Lookup): string {
  return message.replace(MENTION, (text, type?: string, id?: string, name?: string) => {
    const object = objectOf(lookup, type, id);
    return object && !name ? describeRef(object) : text;
  });
}

export function mentionsIn(message: string, lookup: Lookup): Mention[] {
  return [...message.matchAll(MENTION)].flatMap(({ 0: text, 1: type, 2: id, index: start }) => {
    const object = objectOf(lookup, type, id);
    return object ? { start, end: start + text.length, object: object.id } : [];
  });
}
