import { ValidationError, type Print, type Warning } from '../index.ts';
import { DataFiles } from './bytes.ts';
import { readScript } from './reader.ts';
import type { ScriptReport, StepReport } from './report.ts';
import { describeFailure, ScriptError } from './script-error.ts';
import { Session, type Findings } from './session.ts';

export interface PlayOptions {
  /** Gives a data file, by its path as the script spells it. Called once for each path. */
  readFile(path: string): Promise<Uint8Array>;
  /** A parsed Vulkan Profiles file. */
  profile?: unknown;
  /** Reports every line's milliseconds. */
  time?: boolean;
  /** Called as each line starts. */
  onLine?(line: number): void;
}

function asViolation(error: unknown): Findings {
  if (!(error instanceof ValidationError)) throw error;
  return { violations: error.violations };
}

/** Plays a call script on a fresh instance, up to its first invalid call. Never rejects: the report says what failed. */
export async function playScript(text: string, options: PlayOptions): Promise<ScriptReport> {
  const reports: StepReport[] = [];
  const warnings: Warning[] = [];
  const prints: Print[] = [];
  const files = new DataFiles((path) => options.readFile(path));
  let session: Session | undefined;
  let line: number | undefined;
  try {
    const steps = readScript(text);
    session = await Session.start(files, {
      profile: options.profile,
      onWarning: (warning) => warnings.push(warning),
      onPrint: (print) => prints.push(print),
    });
    for (const step of steps) {
      line = step.line;
      options.onLine?.(line);
      for (const path of step.files) await files.load(path);
      const started = performance.now();
      const findings = await session.play(step).catch(asViolation);
      if (options.time) findings.ms = Math.round((performance.now() - started) * 1000) / 1000;
      if (warnings.length > 0) findings.warnings = warnings.splice(0);
      if (prints.length > 0) findings.prints = prints.splice(0);
      if (Object.keys(findings).length > 0) reports.push({ line, ...findings });
      if (findings.violations) break;
    }
    return { steps: reports };
  } catch (error) {
    if (error instanceof ScriptError) line ??= error.line;
    return { steps: reports, error: { line, message: describeFailure(error) } };
  } finally {
    session?.destroy();
  }
}
