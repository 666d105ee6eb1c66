import { proxy } from 'comlink';
import type { LogLine, Problem, ProgramEvent, ProgramHost } from '../../../workers/playground/contract.ts';
import { attempt, toProblem } from '../../../workers/playground/problems.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import { newRun } from '../playground/program-state.ts';
import type { RunStatus } from '../playground/run-status.ts';

export type NamedTensors = ReadonlyMap<string, TensorData>;

/** The latest run of a demo's program, in the playground's worker. */
export class DemoRun {
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;
  /** Changes only when a run ends, and not if it fails before it shows anything, so that the page does not jump. */
  shown: NamedTensors = new Map();
  isShownStale = false;

  private current?: ReturnType<typeof newRun>;
  /** A worker takes a while to load the library, so it is started ahead of need. */
  private spare?: ReturnType<typeof newRun>;

  constructor(private readonly changed: () => void) {}

  async start(source: string, files: NamedTensors): Promise<void> {
    this.current?.end();
    const run = (this.current = this.spare?.hasEnded === false ? this.spare : newRun());
    this.spare = undefined;
    const started = performance.now();
    [this.status, this.log, this.problem] = [{ kind: 'running', started }, [], undefined];
    this.changed();

    const shown = new Map<string, TensorData>();
    const host: ProgramHost = {
      report: (event) => (this.current === run ? this.record(event) : undefined),
      readFile: (name) => attempt(() => files.get(name) ?? Promise.reject(new Error(`There is no file "${name}".`))),
      show: (name, data) => attempt(() => void shown.set(name, data)),
    };
    const request = { source, fileNames: [...files.keys()], device: { name: 'default' } };
    await run
      .call((remote) => remote.run(request, proxy(host)))
      .catch((error) => host.report({ kind: 'failed', problem: toProblem(error) }));
    run.end();
    if (this.current !== run) return;
    this.status = this.problem ? { kind: 'failed' } : { kind: 'finished', milliseconds: performance.now() - started };
    this.isShownStale = this.problem !== undefined && shown.size === 0;
    if (!this.isShownStale) this.shown = shown;
    [this.current, this.spare] = [undefined, newRun()];
    this.changed();
  }

  /** Ends every worker. */
  stop(): void {
    for (const worker of [this.current, this.spare]) worker?.end();
    this.current = undefined;
    if (this.status.kind === 'running') this.status = { kind: 'stopped' };
    this.changed();
  }

  private record(event: ProgramEvent): void {
    if (event.kind === 'failed') this.problem ??= event.problem;
    if (event.kind === 'log') this.log = [...this.log, event.line];
    // A program that loops is seen to print, but a flood of lines costs one layout a frame.
    requestAnimationFrame(this.changed);
  }
}
