// Plays a scenario of Arm's ML SDK Scenario Runner through the public API, and reports on it as on a call script.
import type { PlayOptions } from '../capture/player.ts';
import type { ScriptReport, StepReport } from '../capture/report.ts';
import { describeFailure, ScriptError } from '../capture/script-error.ts';
import { GlslError } from '../glsl/errors.ts';
import { openDevice } from '../helpers/open-device.ts';
import { createVulkan, type Vulkan } from '../vulkan/create-vulkan.ts';
import { ValidationError } from '../vulkan/errors.ts';
import { loadInputs } from './load-inputs.ts';
import { readScenario } from './read-scenario.ts';
import { describeEntry, type Command, type Resource, type Scenario } from './scenario.ts';
import { SourceFiles, type FileReader } from './source-files.ts';
import { playSteps, type ScenarioOutput } from './steps.ts';

export type { FileReader, ScenarioOutput };

export interface ScenarioOptions extends Pick<PlayOptions, 'profile' | 'gpuDevice' | 'time' | 'onStart' | 'onLine'> {
  /** The scenario's own, as `readFile` would take it. */
  path: string;
  readFile: FileReader;
  /** What to say of a file that `readFile` does not find. */
  missingFile?: string;
}

export interface ScenarioResult {
  /** Its lines are those of the scenario. */
  report: ScriptReport;
  /** None unless all went well. */
  outputs: ScenarioOutput[];
  /** The paths of the shaders, and of the files that they include. */
  shaders: string[];
}

/** Files what happens under the resource or command that led to it. */
class Reporter {
  private readonly steps = new Map<Resource | Command | undefined, StepReport>();
  private entry?: Resource | Command;
  private since = 0;

  constructor(private readonly options: ScenarioOptions) {}

  get step(): StepReport {
    const step = this.steps.get(this.entry) ?? { line: this.entry?.line ?? 1 };
    this.steps.set(this.entry, step);
    return step;
  }

  readonly blame = <Blamed extends Resource | Command | undefined>(entry: Blamed): Blamed => {
    const { time, onLine } = this.options;
    const now = performance.now();
    if (time && this.entry) this.step.ms = Math.round(((this.step.ms ?? 0) + now - this.since) * 1000) / 1000;
    [this.entry, this.since] = [entry, now];
    if (entry) onLine?.(entry.line);
    return entry;
  };

  readonly named = <Finding extends { path: string }>(finding: Finding): Finding =>
    this.entry ? { ...finding, path: `${describeEntry(this.entry)}: ${finding.path}` } : finding;

  /** `failure` is what ended the run early, if anything did. */
  finish(scenario: Scenario | undefined, failure?: unknown): ScriptReport {
    const { entry } = this;
    const last = failure instanceof ValidationError ? this.step : undefined;
    if (last) last.violations = (failure as ValidationError).violations.map(this.named);
    this.blame(undefined);
    const steps = [
      ...(scenario?.warnings ?? []).map(({ line, warning }) => ({ line, warnings: [warning] })),
      ...[...this.steps.values()].filter((step) => step !== last),
    ];
    if (last) return { steps: [...steps, last] };
    if (failure === undefined) return { steps };
    if (failure instanceof ScriptError) {
      const details = failure.cause instanceof GlslError ? failure.cause.message.split('\n') : undefined;
      return { steps, error: { line: failure.line, message: failure.message, details } };
    }
    const message = (entry ? `${describeEntry(entry)}: ` : '') + describeFailure(failure);
    return { steps, error: { line: entry?.line, message } };
  }
}

/** Never rejects: the report says what failed. */
export async function playScenario(text: string, options: ScenarioOptions): Promise<ScenarioResult> {
  const reporter = new Reporter(options);
  let scenario: Scenario | undefined;
  let files: SourceFiles | undefined;
  let vk: Vulkan | undefined;
  try {
    scenario = readScenario(text);
    files = new SourceFiles(scenario, options.path, options.readFile, options.missingFile);
    const inputs = await loadInputs(scenario, files);
    vk = await createVulkan({
      profile: options.profile,
      gpuDevice: options.gpuDevice,
      onWarning: (warning) => (reporter.step.warnings ??= []).push(reporter.named(warning)),
      onPrint: (print) => (reporter.step.prints ??= []).push(print),
    });
    options.onStart?.(vk);
    const { blame } = reporter;
    const outputs = await playSteps({
      gpu: openDevice(vk),
      scenario,
      inputs,
      objects: new Map(),
      steered: new Set(),
      blame,
    });
    return { report: reporter.finish(scenario), outputs, shaders: [...files.shaders] };
  } catch (error) {
    return { report: reporter.finish(scenario, error), outputs: [], shaders: [...(files?.shaders ?? [])] };
  } finally {
    vk?.destroy();
  }
}
