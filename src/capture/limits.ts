const MiB = 2 ** 20;

export const MAX_SCRIPT_BYTES = 256 * MiB;
export const MAX_PROFILE_BYTES = 16 * MiB;
export const MAX_DATA_FILE_BYTES = 1024 * MiB;
/** Lists and objects inside one another. */
export const MAX_NESTING = 64;
/** A longer `read` is reported by its hash alone. */
export const MAX_HEX_BYTES = 16_384;
/** What a script may offer a `void*` output. */
export const MAX_ROOM_BYTES = 16 * MiB;
/** In all of a script's `tokens` steps, of which a short one makes a thousand. A recording makes one a line. */
export const MAX_TOKENS = 1_000_000;

/** A capture's file, and all of its members unpacked. */
export const MAX_CAPTURE_BYTES = 1024 * MiB;
export const MAX_MANIFEST_BYTES = 1 * MiB;
/** Of each of a capture's text members. */
export const MAX_CAPTURE_LINES = 1_000_000;
/** A JSON value takes many times more memory than its text. They are counted by commas and opening brackets. */
export const MAX_CAPTURE_VALUES = 20_000_000;
