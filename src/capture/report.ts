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
  ms?: number;
}

export interface ScriptReport {
  steps: StepReport[];
  /** Why the script could not be played to its end, or to its first invalid call. */
  error?: { line?: number; message: string };
}
