/** Characters of source. */
export const MAX_SOURCE_LENGTH = 4 * 1024 * 1024;
/** Tokens that macros may produce in all, with those that are expanded further. */
export const MAX_EXPANDED_TOKENS = 2_000_000;
/** Macros within macros, calls within calls, and parentheses in `#if`. */
export const MAX_NESTING = 200;
/** Different array lengths and ranks in tensor calls; each costs a pass of the compiler. */
export const MAX_ARRAY_LENGTHS = 128;
