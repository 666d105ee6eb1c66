import type {
  LogLine,
  Problem,
  ScenarioFolder,
  ScenarioOutput,
  ScenarioRun,
  ScenarioWorker,
} from '../../../workers/playground/contract.ts';
import { toProblem, valueOf } from '../../../workers/playground/problems.ts';
import { DEFAULT_DEVICE } from '../playground/profiles.ts';
import type { RunStatus } from '../playground/run-status.ts';
import { TensorShelf } from '../playground/tensor-shelf.ts';
import { WorkerLink } from '../playground/worker-link.ts';
import type { Workspace } from '../playground/workspace.ts';

export type ScenarioHost = Pick<Workspace, 'drafts' | 'notices' | 'profiles' | 'inspect' | 'intake'>;

/** The folder that is open, and the latest run of one of its scenarios. */
export class ScenarioState {
  /** Apart from the editors', whose files and results have nothing to do with a scenario. */
  readonly shelf: TensorShelf;
  folder?: ScenarioFolder;
  path = '';
  text = '';
  device = DEFAULT_DEVICE;
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;
  outputs: readonly Pick<ScenarioOutput, 'uid' | 'dst' | 'file'>[] = [];
  capture?: ScenarioRun['capture'];

  private current?: WorkerLink<ScenarioWorker>;

  constructor(
    readonly host: ScenarioHost,
    private readonly changed: () => void,
  ) {
    this.shelf = new TensorShelf(host.drafts, host.notices, changed);
  }

  get fileStem(): string {
    return this.path.replace(/^.*\/|\.json$/gi, '');
  }

  /** A folder that is opened again stays at its scenario. */
  open(folder: ScenarioFolder): void {
    const { scenarios } = (this.folder = folder);
    const usual = scenarios.find((path) => /(^|\/)scenario\.json$/i.test(path));
    this.choose(scenarios.includes(this.path) ? this.path : (usual ?? scenarios[0] ?? ''));
  }

  choose(path: string): void {
    [this.path, this.text] = [path, ''];
    void this.run();
  }

  setDevice(device: string): void {
    this.device = device;
    void this.run();
  }

  async run(): Promise<void> {
    const { folder, path, shelf } = this;
    if (!folder) return;
    this.stop();
    const worker = new Worker(new URL('../../../workers/playground/scenario.worker.ts', import.meta.url), {
      type: 'module',
    });
    const run = (this.current = new WorkerLink<ScenarioWorker>(worker));
    const isCurrent = () => this.current === run;
    const started = performance.now();
    Object.assign(this, { log: [], outputs: [], problem: undefined, capture: undefined });
    this.status = { kind: 'running', started };
    this.changed();
    void shelf.open();

    const shown = new Set<string>();
    try {
      const text = (this.text ||= await run.ask<string>((remote) => remote.readText(folder.files, path)));
      this.changed();
      const device = this.host.profiles.choiceOf(this.device);
      const { log, problem, capture, outputs } = await run.ask<ScenarioRun>((remote) =>
        remote.play(folder.files, path, text, device),
      );
      Object.assign(this, {
        log,
        problem,
        capture,
        outputs: outputs.map(({ uid, dst, file }) => ({ uid, dst, file })),
      });
      for (const { uid, data, isImage } of outputs) {
        if (isCurrent()) await shelf.show({ origin: 'program', isImage }, uid, data, shown, isCurrent);
      }
    } catch (error) {
      if (isCurrent()) this.problem = toProblem(error);
    }
    if (!isCurrent()) return;
    shelf.keepResults('program', shown);
    this.status = this.problem ? { kind: 'failed' } : { kind: 'finished', milliseconds: performance.now() - started };
    this.stop();
  }

  stop(): void {
    this.current?.end();
    this.current = undefined;
    if (this.status.kind === 'running') this.status = { kind: 'stopped' };
    this.changed();
  }

  /** Gives the last run's capture to `use`, or tells the user why there is none. */
  async withCapture(use: (name: string, bytes: Uint8Array<ArrayBuffer>) => unknown): Promise<void> {
    if (!this.capture) return;
    try {
      // A copy, since the inspector hands the bytes on to its worker.
      await use(`${this.fileStem}.tgcap`, (await valueOf(Promise.resolve(this.capture))).slice());
    } catch (error) {
      this.host.notices.fail('There is no capture of this run', error);
    }
  }
}
