// Plays one scenario of a folder. Stop ends it.
import { expose } from 'comlink';
import { recordCapture, type CaptureRecording } from '../../src/capture/recorder.ts';
import type { ScriptReport, StepReport } from '../../src/capture/report.ts';
import { decodeText } from '../../src/formats/text.ts';
import { atLeastRankOne } from '../../src/scenario/array-files.ts';
import { MAX_SCENARIO_BYTES } from '../../src/scenario/limits.ts';
import { playScenario, type ScenarioOutput as Output } from '../../src/scenario/play.ts';
import type { LogLine, Problem, ScenarioOutput, ScenarioRun, ScenarioWorker } from './contract.ts';
import { profileOf } from './device.ts';
import { handOver } from './hand-over.ts';
import { holdLifeline } from './lifeline.ts';
import { attempt } from './problems.ts';
import { folderReader } from './scenario-folder.ts';
import { toChannels } from './snapshot-image.ts';

const MAX_LOG_LINES = 2000;

function logOf({ steps }: ScriptReport): LogLine[] {
  const linesOf = ({ line, prints = [], warnings = [] }: StepReport): LogLine[] => [
    ...prints.map(({ text, shader }) => ({ level: 'log', text, shader }) as const),
    ...warnings.map(
      ({ id, path, message, shader }) =>
        ({ level: 'warn', text: `Line ${line}: ${id}\n${path}: ${message}`, shader }) as const,
    ),
  ];
  const log = steps.flatMap(linesOf);
  const omitted = log.splice(MAX_LOG_LINES).length;
  return omitted > 0 ? [...log, { level: 'warn', text: `${omitted} more lines are not shown.` }] : log;
}

function problemOf({ steps, error }: ScriptReport): Problem | undefined {
  const at = (line?: number) => (line ? { line, column: 1 } : undefined);
  if (error) {
    const message = [error.message, ...(error.details ?? [])].join('\n');
    return { name: 'The scenario cannot be played', message, violations: [], position: at(error.line) };
  }
  const { line, violations } = steps.at(-1) ?? {};
  return (
    violations && { name: 'ValidationError', message: '', command: 'The scenario', violations, position: at(line) }
  );
}

function forPage({ contents, ...output }: Output): ScenarioOutput {
  if ('texels' in contents) {
    const { texels, width, height, bytes } = contents;
    return { ...output, data: toChannels(texels, [height, width], bytes), isImage: true };
  }
  return { ...output, data: { ...contents, shape: atLeastRankOne(contents.shape) }, isImage: false };
}

const worker: ScenarioWorker = {
  readText: (files, path) =>
    attempt(async () => decodeText((await folderReader(files)(path, MAX_SCENARIO_BYTES)) ?? new Uint8Array())),

  play: (files, path, text, device) =>
    handOver(
      async (): Promise<ScenarioRun> => {
        let recording: CaptureRecording | undefined;
        const { report, outputs } = await playScenario(text, {
          path,
          profile: profileOf(device),
          readFile: folderReader(files),
          missingFile: 'it is not among the files that were opened. Open a folder that holds it and the scenario.',
          onStart: (vk) => (recording = recordCapture(vk)),
        });
        const capture = recording && (await attempt(recording.finish.bind(recording)));
        return { log: logOf(report), problem: problemOf(report), outputs: outputs.map(forPage), capture };
      },
      ({ outputs }) => outputs.flatMap(({ file, data }) => [file, data.bytes]),
    ),
};

holdLifeline();
expose(worker);
