import { proxy } from 'comlink';
import type {
  LogLine,
  Outcome,
  Problem,
  ProgramEvent,
  ProgramHost,
  ProgramWorker,
} from '../../../workers/playground/contract.ts';
import { attempt, toProblem, valueOf } from '../../../workers/playground/problems.ts';
import { countText } from '../viewer/element-text.ts';
import type { Document } from './document.ts';
import type { Documents } from './documents.ts';
import type { Profiles } from './profiles.ts';
import type { RunStatus } from './run-status.ts';
import type { TensorShelf } from './tensor-shelf.ts';
import { WorkerLink } from './worker-link.ts';

const LOG_REDRAW_MS = 50;

/** A worker for one run of one program. */
export function newRun(): WorkerLink<ProgramWorker> {
  return new WorkerLink(
    new Worker(new URL('../../../workers/playground/program.worker.ts', import.meta.url), { type: 'module' }),
  );
}

/** All about the latest run of a program. */
export class ProgramState {
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;
  /** Gives the capture of the last run, if that has one. */
  capture?: () => Promise<Uint8Array>;

  /** Outlives the program's top level, whose timers and unawaited calls may still be at work. */
  private current?: WorkerLink<ProgramWorker>;
  private spare?: WorkerLink<ProgramWorker>;
  private logRedraw?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly documents: Documents,
    private readonly shelf: TensorShelf,
    private readonly profiles: Profiles,
    private readonly changed: () => void,
  ) {}

  get document(): Document {
    return this.documents.current('program');
  }

  get canStop(): boolean {
    return this.current !== undefined;
  }

  /** By the names that the program knows them by, the names under which files are open. Its link's files come first. */
  get files(): Map<string, string> {
    const open = this.shelf.fileNames;
    const own = [...this.document.fileAliases].filter(([, name]) => open.includes(name));
    const others = open.filter((name) => !own.flat().includes(name));
    return new Map([...own, ...others.map((name) => [name, name] as const)]);
  }

  /** A worker takes a while to load the library, so it is started ahead of need. */
  prepare(): WorkerLink<ProgramWorker> {
    if (!this.spare || this.spare.hasEnded) this.spare = newRun();
    return this.spare;
  }

  edit(text: string): void {
    this.documents.update(this.document, { text });
  }

  /** Forgets the last run, for another document. */
  clear(): void {
    this.stop();
    this.reset({ kind: 'idle' });
    this.shelf.keepResults('program', new Set());
  }

  async run(): Promise<void> {
    this.stop();
    const run = (this.current = this.prepare());
    this.spare = newRun();
    const started = performance.now();
    this.reset({ kind: 'running', started });

    const { files, document } = this;
    const isCurrent = () => this.current === run;
    const shown = new Set<string>();
    const host: ProgramHost = {
      report: (event) => (isCurrent() ? this.record(event) : undefined),
      readFile: (name) => attempt(() => this.shelf.read('file', files.get(name) ?? name)),
      show: (name, data) => attempt(() => this.shelf.show({ origin: 'program' }, name, data, shown, isCurrent)),
    };
    const request = {
      source: document.text ?? '',
      fileNames: [...files.keys()],
      device: this.profiles.choiceOf(document.device),
    };
    try {
      await run.call((remote) => remote.run(request, proxy(host)));
    } catch (error) {
      if (isCurrent()) this.record({ kind: 'failed', problem: toProblem(error) });
    }
    if (!isCurrent()) return;
    // After a failure the last good run's tensors stay, so that a typing slip does not empty the viewer.
    this.shelf.keepResults('program', shown);
    this.status = { kind: 'finished', milliseconds: performance.now() - started };
    this.changed();
  }

  stop(): void {
    this.current?.end();
    this.current = undefined;
    if (this.status.kind === 'running') this.status = { kind: 'stopped' };
    this.changed();
  }

  shutDown(): void {
    this.stop();
    this.spare?.end();
  }

  private reset(status: RunStatus): void {
    this.status = status;
    this.log = [];
    this.problem = undefined;
    this.capture = undefined;
    this.changed();
  }

  private keepCapture(capture: Outcome<Uint8Array>): void {
    // A copy, since the inspector hands the bytes on to its worker.
    this.capture = async () => (await valueOf(Promise.resolve(capture))).slice();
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
      case 'progress':
        if (this.status.kind === 'running')
          this.status = { ...this.status, progress: `${countText(event.calls)} calls` };
        this.changed();
        break;
      case 'captured':
        this.keepCapture(event.capture);
        break;
      case 'failed':
        this.problem = event.problem;
        this.status = { kind: 'failed' };
        this.stop();
        break;
    }
  }
}
