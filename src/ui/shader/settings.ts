// What the user has chosen for a shader. It is kept as typed, and by name, so that it outlasts edits of the source.
// Whatever is missing or empty follows a suggestion.
import type { Pattern } from '../../../workers/playground/shader/contract.ts';
import type { ShelvedTensor } from '../playground/tensor-shelf.ts';

export interface TensorName {
  origin: ShelvedTensor['origin'];
  name: string;
}

export const FILTERS = ['linear', 'nearest'] as const;
export const ADDRESS_MODES = [
  'clamp-to-edge',
  'repeat',
  'mirrored-repeat',
  'clamp-to-border',
  'mirror-clamp-to-edge',
] as const;

export interface BindingChoice {
  data?: Pattern | TensorName;
  shape?: string;
  values?: string;
  filter?: (typeof FILTERS)[number];
  addressMode?: (typeof ADDRESS_MODES)[number];
}

export interface Settings {
  entryPoint?: string;
  groups?: string;
  bindings: ReadonlyMap<string, BindingChoice>;
  /** Of descriptor arrays that the shader leaves unsized. */
  arrayLengths: ReadonlyMap<string, string>;
  pushConstants: ReadonlyMap<string, string>;
  specConstants: ReadonlyMap<string, string>;
}

export const NO_SETTINGS: Settings = {
  bindings: new Map(),
  arrayLengths: new Map(),
  pushConstants: new Map(),
  specConstants: new Map(),
};

export function withChoice(settings: Settings, name: string, choice: BindingChoice): Settings {
  return { ...settings, bindings: new Map(settings.bindings).set(name, { ...settings.bindings.get(name), ...choice }) };
}

export const splitValues = (text: string) => text.match(/[^\s,;()[\]]+/g) ?? [];
