export interface ReportedViolation {
  vuid: string;
  path: string;
  message: string;
  url: string;
}

export interface ReportedWarning {
  id: string;
  path: string;
  message: string;
}

/** What one line of a script had to say. */
export interface StepReport {
  line: number;
  /** The Vulkan command that `violations` or `result` came from. */
  command?: string;
  violations?: ReportedViolation[];
  warnings?: ReportedWarning[];
  result?: string;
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
