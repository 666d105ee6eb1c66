import type { ScriptReport, StepReport } from '../capture/report.ts';
import type { ExitCode } from './errors.ts';

export type Verdict = keyof typeof ExitCode;

const PREVIEW_BYTES = 16;

export function verdictOf(report: ScriptReport): Verdict {
  if (report.error) return 'unplayable';
  return report.steps.at(-1)?.violations ? 'violation' : 'valid';
}

const joinParts = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(': ');

function stepForPrograms({ line, violations, warnings, result, sha256, hex, same, ms }: StepReport) {
  return {
    line,
    vuids: violations && [...new Set(violations.map(({ vuid }) => vuid))],
    messages: violations?.map(({ vuid, path, message }) => joinParts(vuid, path, message)),
    warnings: warnings?.map(({ id, path, message }) => joinParts(id, path, message)),
    result,
    sha256,
    hex,
    same,
    ms,
  };
}

/** The one line of `--json`. */
export function formatForPrograms(script: string, { steps, error }: ScriptReport): string {
  if (!error) return JSON.stringify({ script, steps: steps.map(stepForPrograms) });
  return JSON.stringify({ script, error: joinParts(error.line ? `line ${error.line}` : '', error.message) });
}

const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

function previewBytes(hex: string): string {
  const shown = hex.slice(0, 2 * PREVIEW_BYTES).replace(/..(?!$)/g, '$& ');
  return hex.length > 2 * PREVIEW_BYTES ? `${shown} ...` : shown;
}

function* stepForPeople(script: string, step: StepReport): Iterable<string> {
  const place = `${script}:${step.line}`;
  for (const { id, path, message } of step.warnings ?? []) {
    yield `${place}: warning: ${id}`;
    yield `  ${joinParts(path, message)}`;
  }
  for (const { vuid, path, message, url } of step.violations ?? []) {
    yield `${place}: violation: ${vuid}`;
    yield `  ${joinParts(path, message)}`;
    if (url) yield `  ${url}`;
  }
  if (step.result) yield joinParts(place, `${step.command} returned ${step.result}`, step.reason);
  if (step.sha256) {
    yield joinParts(place, `read ${count(step.size ?? 0, 'byte')}`, previewBytes(step.hex ?? ''));
    yield `  sha256 ${step.sha256}`;
  }
  if (step.same !== undefined) yield `${place}: the values ${step.same ? 'are the same' : 'differ'}`;
  if (step.ms !== undefined) yield `${place}: ${step.ms.toFixed(3)} ms`;
}

export function formatForPeople(script: string, report: ScriptReport): string[] {
  const lines = report.steps.flatMap((step) => [...stepForPeople(script, step)]);
  const { error } = report;
  if (error) lines.push(`${script}${error.line ? `:${error.line}` : ''}: error: ${error.message}`);
  if (verdictOf(report) === 'valid') lines.push(`${script}: valid`);
  return lines;
}

export function formatSummary(verdicts: readonly Verdict[]): string {
  const total = (wanted: Verdict) => verdicts.filter((verdict) => verdict === wanted).length;
  const counts = `${total('valid')} valid, ${total('violation')} invalid, ${total('unplayable')} could not be played`;
  return `${count(verdicts.length, 'script')}: ${counts}`;
}
