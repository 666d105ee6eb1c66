/** Characters of source. */
export const MAX_SOURCE_LENGTH = 4 * 1024 * 1024;
/** Tokens that macros may produce in all, with those that are expanded further. */
export const MAX_EXPANDED_TOKENS = 2_000_000;
/** Macros within macros, calls within calls, and parentheses in `#if`. */
export const MAX_NESTING = 200;
/** Different array lengths and ranks in tensor calls; each costs a pass of the compiler. */
export const MAX_ARRAY_LENGTHS = 128;
/** Files within files. */
export const MAX_INCLUDE_DEPTH = 64;
/** `#include` lines that are carried out. */
export const MAX_INCLUDES = 10_000;
/** Characters of included files, counted each time that they are read. */
export const MAX_INCLUDED_LENGTH = 8 * 1024 * 1024;
/** The number in `#line`. */
export const MAX_LINE = 2_000_000_000;
