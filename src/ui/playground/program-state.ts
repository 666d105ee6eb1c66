import type { LogLine, Problem, ProgramEvent } from '../../../workers/playground/contract.ts';
import { attempt } from '../../../workers/playground/problems.ts';
import { examples, type Example } from './examples.ts';
import { ProgramRun } from './program-run.ts';
import type { TensorShelf } from './tensor-shelf.ts';

const LOG_REDRAW_MS = 50;

export type RunStatus =
  { kind: 'idle' | 'running' | 'stopped' | 'failed' } | { kind: 'finished'; milliseconds: number };

/** The program's text, and all about its latest run. */
export class ProgramState {
  example: Example = examples[0];
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;

  /** Each example keeps its own edits. */
  private readonly drafts = new Map<Example, string>();
  /** Outlives the program's top level, whose timers and unawaited calls may still be at work. */
  private current?: ProgramRun;
  private spare = new ProgramRun();
  private logRedraw?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly shelf: TensorShelf,
    private readonly changed: () => void,
  ) {}

  get source(): string {
    return this.drafts.get(this.example) ?? this.example.source;
  }

  get canStop(): boolean {
    return this.current !== undefined;
  }

  edit(source: string): void {
    this.drafts.set(this.example, source);
    this.changed();
  }

  choose(example: Example): void {
    this.stop();
    this.example = example;
    this.reset({ kind: 'idle' });
  }

  async run(): Promise<void> {
    this.stop();
    const run = (this.current = this.spare);
    this.spare = new ProgramRun();
    this.reset({ kind: 'running' });

    const isCurrent = () => this.current === run;
    const shown = new Set<string>();
    const started = performance.now();
    await run.start(this.source, this.shelf.fileNames, {
      report: (event) => (isCurrent() ? this.record(event) : undefined),
      readFile: (name) => attempt(() => this.shelf.read('file', name)),
      show: (name, data) =>
        attempt(async () => {
          await this.shelf.show({ origin: 'program' }, name, data, shown, isCurrent);
        }),
    });
    if (!isCurrent() || this.problem) return;
    // After a failure the last good run's tensors stay, so that a typing slip does not empty the viewer.
    this.shelf.keepResults('program', shown);
    this.status = { kind: 'finished', milliseconds: performance.now() - started };
    this.changed();
  }

  stop(): void {
    this.current?.stop();
    this.current = undefined;
    if (this.status.kind === 'running') this.status = { kind: 'stopped' };
    this.changed();
  }

  private reset(status: RunStatus): void {
    this.status = status;
    this.log = [];
    this.problem = undefined;
    this.changed();
  }

  private record(event: ProgramEvent): void {
    switch (event.kind) {
      case 'log':
        this.log = [...this.log, event.line];
        // One layout for each line of a flood would keep the page from answering Stop.
        this.logRedraw ??= setTimeout(() => {
          this.logRedraw = undefined;
          this.changed();
        }, LOG_REDRAW_MS);
        break;
      case 'failed':
        this.problem = event.problem;
        this.status = { kind: 'failed' };
        this.stop();
        break;
    }
  }
}
