import type { ScriptFailure, ScriptReport, StepReport } from '../capture/report.ts';
import type { ExitCode } from './errors.ts';
import { count, describePrint, describeViolation, describeWarning, joinParts } from './finding-text.ts';

export type Verdict = keyof typeof ExitCode;

const PREVIEW_BYTES = 16;

export function verdictOf(report: ScriptReport): Verdict {
  if (report.error) return 'unplayable';
  return report.steps.at(-1)?.violations ? 'violation' : 'valid';
}

export function stepForPrograms(step: StepReport) {
  const { line, violations, warnings, prints, result, reason, sha256, hex, same, ms } = step;
  return {
    line,
    vuids: violations && [...new Set(violations.map(({ vuid }) => vuid))],
    messages: violations?.map(({ vuid, path, message }) => joinParts(vuid, path, message)),
    warnings: warnings?.map(({ id, path, message }) => joinParts(id, path, message)),
    prints: prints?.map(({ text, shader: { line, included, invocation } }) => ({
      text,
      line,
      ...included,
      invocation,
    })),
    result,
    reason,
    sha256,
    hex,
    same,
    ms,
  };
}

export const errorForPrograms = ({ line, message, details = [] }: ScriptFailure) =>
  [joinParts(line ? `line ${line}` : '', message), ...details].join('\n');

export const errorForPeople = (path: string, { line, message }: ScriptFailure) =>
  `${path}${line ? `:${line}` : ''}: error: ${message}`;

/** The one line of `--json`. */
export function formatForPrograms(script: string, { steps, error }: ScriptReport, outputs?: readonly string[]): string {
  if (!error) return JSON.stringify({ script, steps: steps.map(stepForPrograms), outputs });
  return JSON.stringify({ script, error: errorForPrograms(error) });
}

function previewBytes(hex: string): string {
  const shown = hex.slice(0, 2 * PREVIEW_BYTES).replace(/..(?!$)/g, '$& ');
  return hex.length > 2 * PREVIEW_BYTES ? `${shown} ...` : shown;
}

export function* stepForPeople(script: string, step: StepReport): Iterable<string> {
  const place = `${script}:${step.line}`;
  for (const print of step.prints ?? []) {
    const { line, included } = print.shader;
    const inShader = included ? `${included.file}:${included.line}` : line && `shader line ${line}`;
    yield* describePrint(inShader ? `${place}: ${inShader}` : place, print);
  }
  for (const warning of step.warnings ?? []) yield* describeWarning(place, warning);
  for (const violation of step.violations ?? []) yield* describeViolation(place, violation);
  if (step.result) yield joinParts(place, `${step.command} returned ${step.result}`, step.reason);
  if (step.sha256) {
    yield joinParts(place, `read ${count(step.size ?? 0, 'byte')}`, previewBytes(step.hex ?? ''));
    yield `  sha256 ${step.sha256}`;
  }
  if (step.same !== undefined) yield `${place}: the values ${step.same ? 'are the same' : 'differ'}`;
  if (step.ms !== undefined) yield `${place}: ${step.ms.toFixed(3)} ms`;
}

export function formatForPeople(script: string, report: ScriptReport, outputs: readonly string[] = []): string[] {
  const lines = report.steps.flatMap((step) => [...stepForPeople(script, step)]);
  const { error } = report;
  if (error) lines.push(errorForPeople(script, error), ...(error.details ?? []).map((detail) => `  ${detail}`));
  for (const output of outputs) lines.push(`${script}: wrote ${output}`);
  if (verdictOf(report) === 'valid') lines.push(`${script}: valid`);
  return lines;
}

export function formatSummary(verdicts: readonly Verdict[]): string {
  const total = (wanted: Verdict) => verdicts.filter((verdict) => verdict === wanted).length;
  const counts = `${total('valid')} valid, ${total('violation')} invalid, ${total('unplayable')} could not be played`;
  return `${count(verdicts.length, 'script')}: ${counts}`;
}
