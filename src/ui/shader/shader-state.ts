import { proxy } from 'comlink';
import type { LogLine, Problem } from '../../../workers/playground/contract.ts';
import { ProblemError, toProblem } from '../../../workers/playground/problems.ts';
import type {
  Dispatch,
  ShaderRequest,
  ShaderWorker,
  Translation,
} from '../../../workers/playground/shader/contract.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { Document } from '../playground/document.ts';
import type { Documents } from '../playground/documents.ts';
import type { Profiles } from '../playground/profiles.ts';
import type { RunStatus } from '../playground/run-status.ts';
import type { ShelvedTensor, TensorShelf } from '../playground/tensor-shelf.ts';
import { WorkerCrash, WorkerLink } from '../playground/worker-link.ts';
import { dispatchOf } from './dispatch-of.ts';
import { inListing } from './line-marks.ts';
import { inputFor, planDispatch, type OpenTensor, type Plan } from './plan.ts';
import { withChoice, type Settings } from './settings.ts';

/** How long typing must pause before the text is translated again. */
const TYPING_PAUSE_MS = 500;
const MAX_SHOWN = 64;

function openTensorOf({ origin, tensor: { name, format, shape } }: ShelvedTensor): OpenTensor {
  return { origin, name, format, shape };
}

/** All about the latest translation and run of a shader. */
export class ShaderState {
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;
  /** Whether the text has been edited since the log and the problem of the last run were made. */
  edited = false;
  /** Whether the translation is that of the text. */
  translated = false;

  /** Settles when the open document has been translated for the first time. */
  translating = Promise.resolve();
  /** Gives the capture of the last run, if that came as far as Vulkan. */
  capture?: () => Promise<Uint8Array>;

  private runner?: WorkerLink<ShaderWorker>;
  private isRecording = false;
  private shownBy?: Document;
  private typing?: ReturnType<typeof setTimeout>;
  /** Identifies the run under way. */
  private current?: object;

  constructor(
    private readonly documents: Documents,
    private readonly shelf: TensorShelf,
    private readonly profiles: Profiles,
    private readonly changed: () => void,
  ) {}

  get document(): Document {
    return this.documents.current('shader');
  }

  get canStop(): boolean {
    return this.current !== undefined;
  }

  /** What an input can be taken from. */
  get openTensors(): OpenTensor[] {
    return this.shelf.entries.filter(({ generated }) => !generated).map(openTensorOf);
  }

  get plan(): Plan | undefined {
    const { translation, settings } = this.document;
    return translation && planDispatch(translation, settings, this.openTensors);
  }

  /** The names of the files and results that the form takes. */
  private get sources(): string[] {
    return [...this.document.settings.bindings.values()].flatMap(({ data }) =>
      typeof data === 'object' ? data.name : [],
    );
  }

  /** Forgets the last run, for another document. */
  clear(): void {
    this.stop();
    clearTimeout(this.typing);
    this.reset({ kind: 'idle' });
    if (this.shownBy !== this.document) this.shelf.keepResults('shader', new Set(this.sources));
  }

  /** Translating needs no device, and runs nothing. */
  prepare(): void {
    this.translated = false;
    this.translating = this.refresh();
  }

  edit(text: string): void {
    if (text === this.document.text) return;
    this.documents.update(this.document, { text });
    this.edited = true;
    this.translated = false;
    clearTimeout(this.typing);
    this.typing = setTimeout(() => void this.refresh(), TYPING_PAUSE_MS);
    this.changed();
  }

  configure(settings: Settings): void {
    this.documents.update(this.document, { settings });
  }

  /** Gives a new file to the input that it seems to be meant for, if there is one. */
  offer(entry: ShelvedTensor): boolean {
    const tensor = openTensorOf(entry);
    const { plan } = this;
    const row = plan && inputFor(plan, tensor);
    if (row)
      this.configure(
        withChoice(this.document.settings, row.name, { data: { origin: tensor.origin, name: tensor.name } }),
      );
    return row !== undefined;
  }

  async run(): Promise<void> {
    this.stop();
    clearTimeout(this.typing);
    const run = (this.current = {});
    const isCurrent = () => this.current === run;
    const started = performance.now();
    const report = (progress: string) => {
      if (isCurrent()) this.status = { kind: 'running', started, progress };
      this.changed();
    };
    this.reset({ kind: 'running', started, progress: 'Compiling' });
    try {
      const { settings, device } = this.document;
      const request = this.request();
      const translation = await this.translate();
      const plan = planDispatch(translation, settings, this.openTensors);
      const dispatch = await dispatchOf(translation, plan, settings, this.shelf);
      if (!isCurrent()) return;
      const worker = this.worker();
      const choice = this.profiles.choiceOf(device);
      const { tensors, log, canRecord } = await worker.call((remote) =>
        remote.run(request, dispatch, choice, proxy(report)),
      );
      if (!isCurrent()) return;
      this.log = inListing(log, translation);
      if (canRecord) this.capture = () => this.record(worker);
      if ('problem' in tensors) {
        const { problem } = tensors;
        throw new ProblemError({ ...problem, violations: inListing(problem.violations, translation) });
      }
      const milliseconds = performance.now() - started;
      await this.show(tensors.value, dispatch, isCurrent);
      if (isCurrent()) this.status = { kind: 'finished', milliseconds };
    } catch (error) {
      if (!isCurrent()) return;
      this.problem = toProblem(error);
      this.status = { kind: 'failed' };
    }
    if (isCurrent()) this.current = undefined;
    this.changed();
  }

  stop(): void {
    if (this.current || this.isRecording) this.runner?.end();
    if (!this.current) return;
    this.current = undefined;
    this.status = { kind: 'stopped' };
    this.changed();
  }

  shutDown(): void {
    this.stop();
    clearTimeout(this.typing);
    this.runner?.end();
  }

  private async record(worker: WorkerLink<ShaderWorker>): Promise<Uint8Array> {
    this.isRecording = true;
    try {
      return await worker.ask<Uint8Array>((remote) => remote.record());
    } finally {
      this.isRecording = false;
    }
  }

  private reset(status: RunStatus): void {
    this.status = status;
    this.log = [];
    this.problem = undefined;
    this.capture = undefined;
    this.edited = false;
    this.changed();
  }

  private worker(): WorkerLink<ShaderWorker> {
    if (!this.runner || this.runner.hasEnded) {
      const worker = new Worker(new URL('../../../workers/playground/shader.worker.ts', import.meta.url), {
        type: 'module',
      });
      this.runner = new WorkerLink(worker);
    }
    return this.runner;
  }

  private request(): ShaderRequest {
    const { module, text, settings } = this.document;
    return {
      code: module ?? text ?? '',
      wantsListing: text === undefined,
      entryPoint: settings.entryPoint,
      specConstants: new Map([...settings.specConstants].filter(([, value]) => value.trim())),
    };
  }

  private async translate(): Promise<Translation> {
    const { document } = this;
    const { text } = document;
    const translation = await this.worker().ask<Translation>((remote) => remote.translate(this.request()));
    if (document.text === text) {
      document.translation = translation;
      this.translated ||= document === this.document;
      this.changed();
    }
    return translation;
  }

  /** Brings the WGSL, the form and the compiler's errors up to date. It runs nothing. */
  private async refresh(): Promise<void> {
    const { document } = this;
    const { text } = document;
    const runner = this.worker();
    const error = await this.translate().then(
      () => undefined,
      (error: unknown) => error,
    );
    const wasStopped = runner.hasEnded && !(error instanceof WorkerCrash);
    if (this.document !== document || document.text !== text || this.current || wasStopped) return;
    const problem = error === undefined ? undefined : toProblem(error);
    if (problem || this.status.kind === 'failed') this.status = { kind: problem ? 'failed' : 'idle' };
    this.problem = problem;
    this.changed();
  }

  private async show(tensors: ReadonlyMap<string, TensorData>, { outputs }: Dispatch, isCurrent: () => boolean) {
    const { shelf } = this;
    const { sources } = this;
    this.shownBy = this.document;
    const images = new Set(this.plan?.rows.flatMap(({ variable, names }) => (variable.kind === 'image' ? names : [])));
    const shown = new Set<string>();
    for (const [name, data] of [...tensors].slice(0, MAX_SHOWN)) {
      await shelf.show(
        { origin: 'shader', generated: !outputs.has(name), isImage: images.has(name) },
        name,
        data,
        shown,
        isCurrent,
      );
    }
    if (!isCurrent()) return;
    shelf.keepResults('shader', new Set([...shown, ...sources]));
    if (tensors.size > MAX_SHOWN) {
      this.log = [
        { level: 'warn', text: `The first ${MAX_SHOWN} of ${tensors.size} arrays are on show.` },
        ...this.log,
      ];
    }
    const [first = ''] = shown;
    if (shelf.active?.origin !== 'shader') shelf.activate(shelf.find('shader', first) ?? shelf.active);
  }
}
