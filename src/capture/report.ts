import type { Print, Violation, Warning } from '../index.ts';

/** What one line of a script had to say. */
export interface StepReport {
  line: number;
  violations?: readonly Violation[];
  warnings?: Warning[];
  /** From the shaders that this line waited for. */
  prints?: Print[];
  /** A VkResult other than VK_SUCCESS, the command that returned it and, for an error code, why. */
  result?: string;
  command?: string;
  reason?: string;
  size?: number;
  sha256?: string;
  hex?: string;
  same?: boolean;
  /** In a replay: why a call was unsupported, or a wait could never end. */
  failure?: string;
  /** In a replay: how the line's outcome differs from the recorded one. */
  difference?: string;
  ms?: number;
}

export interface ScriptFailure {
  line?: number;
  message: string;
  /** Further lines, such as a compiler's. */
  details?: string[];
}

export interface ScriptReport {
  steps: StepReport[];
  /** Why the script could not be played to its end, or to its first invalid call. */
  error?: ScriptFailure;
}

/** A replay stops at its first difference. */
export function differenceIn(steps: readonly StepReport[]) {
  const last = steps.at(-1);
  return last?.difference ? { line: last.line, command: last.command, message: last.difference } : undefined;
}
