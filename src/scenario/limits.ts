const MiB = 2 ** 20;

export const MAX_SCENARIO_BYTES = 16 * MiB;
/** Resources, and commands. */
export const MAX_ENTRIES = 100_000;
/** A shader's file, or one that it includes. */
export const MAX_SHADER_BYTES = 64 * MiB;
/** The contents of all the resources that have a `src`, and likewise of all that have a `dst`. */
export const MAX_DATA_BYTES = 1024 * MiB;
/** Of one message's list, and warnings about unknown keys. */
export const MAX_LISTED = 20;
