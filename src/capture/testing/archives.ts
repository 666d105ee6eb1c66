// Captures as members that a test can spoil.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

export const textOf = (file, name) => strFromU8(unzipSync(file)[name]);

export const entriesOf = (file, name = 'script.jsonl') =>
  textOf(file, name)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** `changes` has new text or bytes for a member, a function of its old text, or undefined to remove it. */
export function repacked(file, changes, options = {}) {
  const members = unzipSync(file);
  for (const [name, change] of Object.entries(changes)) {
    const content = typeof change === 'function' ? change(strFromU8(members[name])) : change;
    if (content === undefined) Reflect.deleteProperty(members, name);
    else members[name] = typeof content === 'string' ? strToU8(content) : content;
  }
  return zipSync(members, options);
}
