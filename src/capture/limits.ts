const MiB = 2 ** 20;

export const MAX_SCRIPT_BYTES = 256 * MiB;
export const MAX_PROFILE_BYTES = 16 * MiB;
export const MAX_DATA_FILE_BYTES = 1024 * MiB;
/** Lists and objects inside one another. */
export const MAX_NESTING = 64;
/** A longer `read` is reported by its hash alone. */
export const MAX_HEX_BYTES = 16_384;
