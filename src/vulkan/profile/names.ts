// It imports nothing, so that a page can list the profiles without loading the library.

/** The built-in profiles, each with a line that describes it. */
export const PROFILE_NAMES = {
  default: 'Every feature, generous limits and tidy layouts.',
  minimal: 'The lowest limits that Vulkan 1.3 allows, and few optional features.',
  awkward: 'Every feature, but odd sizes, scattered bindings, padded rows, low limits and junk in fresh memory.',
} as const;

export type ProfileName = keyof typeof PROFILE_NAMES;
