import type { LogLine, Problem } from '../../../workers/playground/contract.ts';
import { ProblemError, toProblem, valueOf } from '../../../workers/playground/problems.ts';
import type { Dispatch, Generated, ShaderRequest, Translation } from '../../../workers/playground/shader/contract.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import { freeName } from '../playground/free-name.ts';
import type { RunStatus } from '../playground/program-state.ts';
import type { ShelvedTensor, TensorShelf } from '../playground/tensor-shelf.ts';
import { shaderExamples, type ShaderExample } from './examples.ts';
import { fits, planDispatch, type OpenTensor, type Plan } from './plan.ts';
import { NO_SETTINGS, splitValues, withChoice, type Settings } from './settings.ts';
import type { ShaderFile } from './shader-file.ts';
import { ShaderRunner } from './shader-runner.ts';

/** How long typing must pause before the text is translated again. */
const TYPING_PAUSE_MS = 500;
const MAX_SHOWN = 64;

/** An example or a file, with the user's edits and choices. */
export interface ShaderDocument {
  readonly title: string;
  readonly file: ShaderFile;
  readonly isExample: boolean;
  text: string | undefined;
  settings: Settings;
  /** The last that succeeded. It keeps the form in place while the text is broken. */
  translation?: Translation;
}

function exampleDocument({ file, settings }: ShaderExample): ShaderDocument {
  return { title: file.name, file, isExample: true, text: file.text, settings };
}

function openTensorOf({ origin, tensor: { name, format, shape } }: ShelvedTensor): OpenTensor {
  return { origin, name, format, shape };
}

const refusal = (message: string) => new ProblemError({ name: 'Error', message, violations: [] });

/** The shaders that are open, and all about the latest translation and run. */
export class ShaderState {
  document = exampleDocument(shaderExamples[0]);
  documents: readonly ShaderDocument[] = [this.document, ...shaderExamples.slice(1).map(exampleDocument)];
  status: RunStatus = { kind: 'idle' };
  log: readonly LogLine[] = [];
  problem?: Problem;
  /** Whether the text has been edited since the log and the problem of the last run were made. */
  edited = false;
  /** Whether the translation is that of the text. */
  translated = false;

  private runner?: ShaderRunner;
  private typing?: ReturnType<typeof setTimeout>;
  /** Identifies the run under way. */
  private current?: object;

  constructor(
    private readonly shelf: TensorShelf,
    private readonly changed: () => void,
  ) {}

  /** What an input can be taken from. */
  get openTensors(): OpenTensor[] {
    return this.shelf.entries.filter(({ generated }) => !generated).map(openTensorOf);
  }

  get plan(): Plan | undefined {
    const { translation, settings } = this.document;
    return translation && planDispatch(translation, settings, this.openTensors);
  }

  /** Settles when it has been translated. */
  choose(document: ShaderDocument): Promise<void> {
    this.stop();
    this.document = document;
    this.translated = false;
    this.reset({ kind: 'idle' });
    return this.refresh();
  }

  /** A file never replaces another, but a rebuilt one takes over the choices made for its namesake. */
  open(file: ShaderFile): Promise<void> {
    const { settings = NO_SETTINGS, translation } =
      this.documents.findLast((other) => other.file.name === file.name) ?? {};
    const titles = this.documents.map(({ title }) => title);
    const document = {
      title: freeName(file.name, titles),
      file,
      isExample: false,
      text: file.text,
      settings,
      translation,
    };
    this.documents = [...this.documents, document];
    return this.choose(document);
  }

  edit(text: string): void {
    if (text === this.document.text) return;
    this.document.text = text;
    this.edited = true;
    this.translated = false;
    clearTimeout(this.typing);
    this.typing = setTimeout(() => void this.refresh(), TYPING_PAUSE_MS);
    this.changed();
  }

  configure(settings: Settings): void {
    this.document.settings = settings;
    this.changed();
  }

  /** Gives a new file to the input of its name, or else to the first that it fits and that has no file yet. */
  offer(entry: ShelvedTensor): boolean {
    const tensor = openTensorOf(entry);
    const stem = tensor.name.replace(/^.*\/|( \(\d+\))?\.\w+$/g, '');
    const inputs = this.plan?.rows.filter(({ variable }) => variable.reads) ?? [];
    const row =
      inputs.find(({ name }) => name === stem) ??
      inputs.find(({ variable, data }) => typeof data === 'string' && fits(variable, tensor));
    if (row) this.configure(withChoice(this.document.settings, row.name, { data: tensor }));
    return row !== undefined;
  }

  async run(): Promise<void> {
    this.stop();
    clearTimeout(this.typing);
    const run = (this.current = {});
    const isCurrent = () => this.current === run;
    this.reset({ kind: 'running' });
    const started = performance.now();
    try {
      const request = this.request();
      const translation = await this.translate();
      const dispatch = await this.dispatchOf(translation);
      if (!isCurrent()) return;
      const { tensors, log } = await this.worker().run(request, dispatch);
      if (!isCurrent()) return;
      this.log = log;
      if ('problem' in tensors) throw new ProblemError(tensors.problem);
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
    if (!this.current) return;
    this.current = undefined;
    this.runner?.stop();
    this.runner = undefined;
    this.status = { kind: 'stopped' };
    this.changed();
  }

  private reset(status: RunStatus): void {
    this.status = status;
    this.log = [];
    this.problem = undefined;
    this.edited = false;
    this.changed();
  }

  private worker(): ShaderRunner {
    return (this.runner ??= new ShaderRunner());
  }

  private request(): ShaderRequest {
    const { file, text = '', settings } = this.document;
    return {
      code: 'module' in file ? file.module : text,
      entryPoint: settings.entryPoint,
      specConstants: new Map([...settings.specConstants].filter(([, value]) => value.trim())),
    };
  }

  private async translate(): Promise<Translation> {
    const { document } = this;
    const { text } = document;
    const translation = await valueOf(this.worker().translate(this.request()));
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
    const problem = await this.translate().then(() => undefined, toProblem);
    if (this.document !== document || document.text !== text || this.current || this.runner !== runner) return;
    if (problem || this.status.kind === 'failed') this.status = { kind: problem ? 'failed' : 'idle' };
    this.problem = problem;
    this.changed();
  }

  private async dispatchOf(translation: Translation): Promise<Dispatch> {
    const { settings } = this.document;
    const { rows, groups, groupsProblem } = planDispatch(translation, settings, this.openTensors);
    if (groupsProblem) throw refusal(`Workgroups: ${groupsProblem}`);
    const inputs = new Map<string, TensorData | Generated>();
    const outputs = new Map<string, readonly number[]>();
    for (const { name, names, variable, data, shape, problem } of rows) {
      if (problem) throw refusal(`${name}: ${problem}`);
      const values = splitValues(settings.bindings.get(name)?.values || '1');
      const input =
        typeof data === 'string'
          ? { pattern: data, format: variable.formats[0], shape, values }
          : await this.shelf.read(data.origin, data.name);
      for (const own of names) {
        if (variable.writes) outputs.set(own, shape);
        if (!variable.writes || data !== 'zeros') inputs.set(own, input);
      }
    }
    const pushConstants = translation.pushConstants.map(
      ({ name, initial }) => [name, splitValues(settings.pushConstants.get(name)?.trim() || initial)] as const,
    );
    return { inputs, outputs, groups, pushConstants: new Map(pushConstants) };
  }

  private async show(tensors: ReadonlyMap<string, TensorData>, { outputs }: Dispatch, isCurrent: () => boolean) {
    const { shelf } = this;
    const sources = this.plan?.rows.flatMap(({ data }) => (typeof data === 'string' ? [] : [data.name])) ?? [];
    const shown = new Set<string>();
    for (const [name, data] of [...tensors].slice(0, MAX_SHOWN)) {
      await shelf.show({ origin: 'shader', generated: !outputs.has(name) }, name, data, shown, isCurrent);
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
