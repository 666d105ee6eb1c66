// What a draft holds, in version 1. docs/playground.md describes it; later releases must go on reading it.
import * as v from 'valibot';
import { elementFormats } from '../../formats/element-formats.ts';
import { ADDRESS_MODES, FILTERS, type Settings } from '../shader/settings.ts';

export const DRAFT_VERSION = 1;

const text = v.string();
const pairs = <Value extends v.GenericSchema>(value: Value) => v.optional(v.array(v.tuple([text, value])), []);

const bindingSchema = v.object({
  data: v.optional(
    v.union([
      v.picklist(['picture', 'noise', 'ramp', 'zeros', 'values']),
      v.object({ origin: v.picklist(['file', 'program', 'shader']), name: text }),
    ]),
  ),
  shape: v.optional(text),
  values: v.optional(text),
  filter: v.optional(v.picklist(FILTERS)),
  addressMode: v.optional(v.picklist(ADDRESS_MODES)),
});

export const settingsSchema = v.object({
  entryPoint: v.optional(text),
  groups: v.optional(text),
  bindings: pairs(bindingSchema),
  arrayLengths: pairs(text),
  pushConstants: pairs(text),
  specConstants: pairs(text),
});

export const arrayEntries = {
  name: v.pipe(text, v.nonEmpty()),
  format: v.picklist(elementFormats),
  shape: v.pipe(v.array(v.pipe(v.number(), v.safeInteger(), v.minValue(1))), v.nonEmpty()),
};

const documentSchema = v.object({
  kind: v.picklist(['program', 'shader']),
  title: text,
  /** Absent where it is the example's or the original's, and for SPIR-V without source. */
  text: v.optional(text),
  original: v.optional(text),
  fileName: v.optional(text),
  module: v.optional(v.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array)),
  settings: v.optional(settingsSchema),
  device: text,
  fileAliases: pairs(text),
  held: v.optional(v.picklist(['link', 'file'])),
});

export const draftSchema = v.variant('kind', [
  documentSchema,
  v.object({ kind: v.literal('file'), ...arrayEntries, bytes: v.blob() }),
  v.object({ kind: v.literal('profile'), name: text, json: text }),
]);

export type Draft = v.InferOutput<typeof draftSchema>;
export type SavedDocument = v.InferOutput<typeof documentSchema>;
export type SavedSettings = v.InferOutput<typeof settingsSchema>;

export function saveSettings({ entryPoint, groups, ...maps }: Settings): SavedSettings {
  return {
    entryPoint,
    groups,
    bindings: [...maps.bindings],
    arrayLengths: [...maps.arrayLengths],
    pushConstants: [...maps.pushConstants],
    specConstants: [...maps.specConstants],
  };
}

export function restoreSettings({ entryPoint, groups, ...lists }: SavedSettings): Settings {
  return {
    entryPoint,
    groups,
    bindings: new Map(lists.bindings),
    arrayLengths: new Map(lists.arrayLengths),
    pushConstants: new Map(lists.pushConstants),
    specConstants: new Map(lists.specConstants),
  };
}
