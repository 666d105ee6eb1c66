// Plays whole scripts and captures, and reports on them.
import { createVulkan, type Vulkan } from '../vulkan/create-vulkan.ts';
import type { Print, Warning } from '../vulkan/errors.ts';
import type { Capture } from './capture.ts';
import { readScript } from './reader.ts';
import type { ScriptReport, StepReport } from './report.ts';
import { describeFailure, ScriptError } from './script-error.ts';
import { Player, vulkanOptionsFor, type PlayedStep, type PlayerOptions } from './step-player.ts';

export interface PlayOptions extends PlayerOptions {
  /** As for `createVulkan`. */
  profile?: unknown;
  gpuDevice?: GPUDevice;
  /** Reports every line's milliseconds. */
  time?: boolean;
  /** Called before the first call. */
  onStart?(vk: Vulkan): void;
  /** Called as each line starts. */
  onLine?(line: number): void;
}

const FINDINGS = ['violations', 'result', 'reason', 'size', 'sha256', 'hex', 'same', 'difference'] as const;

function findingsOf(played: PlayedStep): Omit<StepReport, 'line'> {
  const found = FINDINGS.filter((key) => played[key] !== undefined).map((key) => [key, played[key]]);
  const command = played.command ?? played.call?.command;
  if (played.result ?? played.difference ?? played.error) found.push(['command', command]);
  return Object.fromEntries(found) as Omit<StepReport, 'line'>;
}

/** Plays on a fresh implementation, up to the first difference or new violation. Rejects if it cannot start. */
export async function playOrThrow(capture: Capture, options: PlayOptions): Promise<ScriptReport> {
  const steps: StepReport[] = [];
  const warnings: Warning[] = [];
  const prints: Print[] = [];
  const vk = await createVulkan({
    ...vulkanOptionsFor(capture),
    gpuDevice: options.gpuDevice,
    onWarning: (warning) => warnings.push(warning),
    onPrint: (print) => prints.push(print),
  });
  try {
    options.onStart?.(vk);
    const player = new Player(vk, capture, options);
    while (!player.done) {
      const line = capture.steps[player.position]?.line ?? 0;
      options.onLine?.(line);
      const played = await player.next();
      if (played.error !== undefined && !played.expected) return { steps, error: { line, message: played.error } };
      const findings = findingsOf(played);
      if (options.time) findings.ms = Math.round(played.ms * 1000) / 1000;
      if (warnings.length > 0) findings.warnings = warnings.splice(0);
      if (prints.length > 0) findings.prints = prints.splice(0);
      if (played.error !== undefined) findings.failure = played.error;
      if (Object.keys(findings).length > 0) steps.push({ line, ...findings });
      if (findings.difference) break;
    }
    return { steps };
  } finally {
    vk.destroy();
  }
}

function reportOfFailure(error: unknown): ScriptReport {
  const line = error instanceof ScriptError ? error.line : undefined;
  return { steps: [], error: { line, message: describeFailure(error) } };
}

/** Never rejects: the report says what failed. */
export function playCapture(capture: Capture, options: PlayOptions = {}): Promise<ScriptReport> {
  return playOrThrow(capture, options).catch(reportOfFailure);
}

/** The same for a call script, which stops at its first invalid call. */
export async function playScript(text: string, options: PlayOptions): Promise<ScriptReport> {
  try {
    return await playOrThrow({ steps: readScript(text), files: new Map(), profile: options.profile }, options);
  } catch (error) {
    return reportOfFailure(error);
  }
}
