// Writes what a participant has done as a step, whichever worker it was in.
import type { Deed } from '../sysmem/server.ts';
import { SysmemError } from '../sysmem/types.ts';
import { describeFailure } from './script-error.ts';
import type { ScriptWriter } from './script-writer.ts';

/** Leaves the line open. */
export function writeDeed(script: ScriptWriter, deed: Deed): void {
  const name = `token${script.lineCount + 1}`;
  const begin = (kind: string, handle = deed.handle) => script.begin(kind).value(script.tokens.get(handle));
  if (deed.kind === 'allocate') {
    script.begin('tokens').value([deed.name]).members({ as: name });
    script.tokens.set(deed.handle, `$${name}.0`);
  } else if (deed.kind === 'duplicate') {
    begin('duplicate', deed.parent).members({ name: deed.name, as: name });
    script.tokens.set(deed.handle, `$${name}`);
  } else if (deed.kind === 'release' || deed.kind === 'drop') begin(deed.kind);
  else {
    const json = begin('participant').members({ do: deed.kind });
    if (deed.kind === 'constrain') json.members({ constraints: deed.constraints });
    if (deed.kind === 'read') json.members({ buffer: deed.buffer, offset: deed.offset, size: deed.size });
    if (deed.kind !== 'write') return;
    json.members({ buffer: deed.buffer, offset: deed.offset }).key('data');
    script.bytes(deed.bytes);
  }
}

export function resultOfDeed(deed: Deed) {
  if (deed.kind !== 'wait') return undefined;
  if (deed.settings) return { output: deed.settings };
  return deed.error instanceof SysmemError ? { result: deed.error.code } : { error: describeFailure(deed.error) };
}
