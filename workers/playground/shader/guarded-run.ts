// Runs a shader in attempts that each come to an end, so that Stop frees the GPU. See loop-guard.ts.
import { recordCapture } from '../../../src/capture/recorder.ts';
import type { TensorData } from '../../../src/formats/tensor-data.ts';
import { reflect } from '../../../src/helpers/shader/reflect.ts';
import { createVulkan, openDevice, runShader, type RunShaderOptions } from '../../../src/index.ts';
import type { LogLine, Outcome, ShaderPlace } from '../contract.ts';
import { attempt } from '../problems.ts';
import { guardLoops, type GuardedModule } from './loop-guard.ts';

export interface RunResult {
  outputs: Outcome<Record<string, TensorData>>;
  log: LogLine[];
  /** Runs it once more, for a capture. Absent if it would not end. */
  record?: () => Promise<Uint8Array>;
}

export interface RunSetting {
  profile?: unknown;
  onProgress?: (text: string) => void;
  /** No attempt follows one that took this long. */
  longestMs?: number;
}

/** For all invocations together. With a barrier in each, a software GPU needs seconds for this many. */
const FIRST_ITERATIONS = 2 ** 23;
const [LEAST_LIMIT, MOST_LIMIT] = [512, 2 ** 32 - 1];
/** An attempt that is over sooner than this says little about the next, which may then be far longer. */
const QUICK_MS = 250;
const LONGEST_MS = 8000;

async function record(code: Uint8Array, options: RunShaderOptions, profile: unknown): Promise<Uint8Array> {
  const vk = await createVulkan({ profile, onWarning: () => undefined, onPrint: () => undefined });
  try {
    const recording = recordCapture(vk);
    // A failure is part of the capture.
    await attempt(() => runShader(openDevice(vk), code, options));
    return await recording.finish();
  } finally {
    vk.destroy();
  }
}

async function runOnce(code: Uint8Array, options: RunShaderOptions, profile: unknown): Promise<RunResult> {
  const [warnings, prints]: [LogLine[], LogLine[]] = [[], []];
  const outputs = await attempt(async () => {
    // A device for each run: nothing of a failed one is left over, and a lost device needs no mending.
    const vk = await createVulkan({
      profile,
      onWarning: ({ id, message, shader }) => warnings.push({ level: 'warn', text: `${id}: ${message}`, shader }),
      onPrint: ({ text, shader }) => prints.push({ level: 'log', text: text.replace(/\n$/, ''), shader }),
    });
    return runShader(openDevice(vk), code, options).finally(() => vk.destroy());
  });
  return { outputs, log: [...warnings, ...prints], record: () => record(code, options, profile) };
}

/** Makes reports speak of the user's module. */
function withOriginalOffsets({ outputs, log }: RunResult, { originalOffsets }: GuardedModule): RunResult {
  const inText = (text: string) =>
    text.replace(/(?<=\bword )\d+/g, (offset) => `${originalOffsets.get(Number(offset)) ?? offset}`);
  const inPlace = (place?: ShaderPlace) =>
    place && { ...place, wordOffset: originalOffsets.get(place.wordOffset ?? 0) };
  const lines = log.map(({ level, text, shader }) => ({
    level,
    text: level === 'log' ? text : inText(text),
    shader: inPlace(shader),
  }));
  if (!('problem' in outputs)) return { outputs, log: lines };
  const { problem } = outputs;
  const violations = problem.violations.map((rule) => ({
    ...rule,
    message: inText(rule.message),
    shader: inPlace(rule.shader),
  }));
  return { outputs: { problem: { ...problem, message: inText(problem.message), violations } }, log: lines };
}

function endlessLoop(line: number, limit: number): RunResult['outputs'] {
  const message = `An invocation was still looping after ${limit.toLocaleString('en-US')} iterations, so the run was given up.`;
  const position = line > 0 ? { line, column: 1 } : undefined;
  return { problem: { name: 'Error', message, violations: [], position } };
}

/** Undefined if the entry point reaches no loop. */
function guardedFor(code: Uint8Array, options: RunShaderOptions, limit: number): GuardedModule | undefined {
  const guarded = guardLoops(code, limit);
  const resources = guarded && reflect(guarded.code, options).shader.resources;
  return resources?.some(({ set, binding }) => `${set}.${binding}` === guarded?.flag) ? guarded : undefined;
}

/** Starts over with a higher limit on loops until the shader stays within it. */
export async function guardedRun(
  code: Uint8Array,
  options: RunShaderOptions,
  { profile, onProgress, longestMs = LONGEST_MS }: RunSetting = {},
): Promise<RunResult> {
  const sizes = [...options.groups, ...reflect(code, options).shader.workgroupSize];
  const invocations = sizes.reduce<number>((product, size = 1) => product * size, 1);
  // A few invocations cannot keep all of a GPU busy, so they are slower than their number says.
  let limit = Math.max(LEAST_LIMIT, Math.floor(FIRST_ITERATIONS / Math.max(invocations, 64)));
  for (let attempts = 1; ; attempts++) {
    onProgress?.(
      attempts === 1 ? 'Dispatching' : `Attempt ${attempts}, up to ${limit.toLocaleString('en-US')} iterations`,
    );
    const guarded = guardedFor(code, options, limit);
    if (!guarded) return runOnce(code, options, profile);
    const started = performance.now();
    const flagged = { ...options, outputs: { ...options.outputs, [guarded.flag]: [1] } };
    const result = await runOnce(guarded.code, flagged, profile);
    const { outputs, log } = withOriginalOffsets(result, guarded);
    // After a failure nothing says that the loops ended, so the capture keeps their counters.
    if ('problem' in outputs) return { outputs, log, record: result.record };

    const { [guarded.flag]: flag, ...value } = outputs.value;
    const [word = 0] = new Uint32Array(Uint8Array.from(flag?.bytes ?? []).buffer);
    if (word === 0) return { outputs: { value }, log, record: () => record(code, options, profile) };
    const elapsed = performance.now() - started;
    if (elapsed > longestMs || limit === MOST_LIMIT) return { outputs: endlessLoop(word - 1, limit), log };
    limit = Math.min(MOST_LIMIT, limit * (elapsed < QUICK_MS ? 8 : 3));
  }
}
