import { GlslError } from '../../src/glsl/errors.ts';
import type { BrokenRule, Outcome, Problem } from './contract.ts';

/** A problem that arrived from another thread, or was found without an exception, on its way to a handler. */
export class ProblemError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
    this.name = problem.name;
  }
}

function isValidationError(error: Error): error is Error & { command: string; violations: readonly BrokenRule[] } {
  // By shape, so that the page can use this module without loading the library.
  return 'command' in error && 'violations' in error && Array.isArray(error.violations);
}

export function toProblem(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  if (!(error instanceof Error)) return { name: 'Error', message: String(error), violations: [] };
  const { name, message } = error;
  if (error instanceof GlslError) return { name, message, violations: [], diagnostics: error.problems };
  if (!isValidationError(error)) return { name, message, violations: [] };
  const violations = error.violations.map(({ vuid, path, message, url, shader }) => ({
    vuid,
    path,
    message,
    url,
    shader,
  }));
  return { name, message, command: error.command, violations };
}

export async function attempt<T>(job: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await job() };
  } catch (error) {
    return { problem: toProblem(error) };
  }
}

export async function valueOf<T>(pending: Promise<Outcome<T>>): Promise<T> {
  const outcome = await pending;
  if ('problem' in outcome) throw new ProblemError(outcome.problem);
  return outcome.value;
}
