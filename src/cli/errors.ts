import { getSystemErrorMap } from 'node:util';

/** Stops the whole command. The message is for the user, so it is printed without a stack. */
export class CommandError extends Error {}

export const ExitCode = { valid: 0, violation: 1, unplayable: 2 } as const;

export function worstExitCode(verdicts: readonly (keyof typeof ExitCode)[]): number {
  return verdicts.reduce<number>((worst, verdict) => Math.max(worst, ExitCode[verdict]), ExitCode.valid);
}

/** A system error's words, without its code, call and path. */
export function reasonFor(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
