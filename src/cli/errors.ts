/** Stops the whole command. The message is for the user, so it is printed without a stack. */
export class CommandError extends Error {}

export const ExitCode = { valid: 0, violation: 1, unplayable: 2 } as const;
