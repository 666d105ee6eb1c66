import { proxy } from 'comlink';
import type { FileWorker, ScenarioFolder } from '../../../workers/playground/contract.ts';
import { checkFileSize, FileError, type TensorData } from '../../formats/tensor-data.ts';
import type { TensorFile } from '../../formats/tensor-file.ts';
import { readShaderFile, type ShaderFile } from '../shader/shader-file.ts';
import type { DroppedFile } from './dropped-files.ts';
import type { Notices } from './notices.ts';
import { readProgramFile } from './program-file.ts';
import type { Task, Tasks } from './tasks.ts';
import { WorkerLink } from './worker-link.ts';

/** Which arrays of an archive to open, or what raw bytes hold. No tensors, as an answer, cancels. */
export interface FileQuestion {
  fileName: string;
  file: TensorFile;
  answer(tensors: ReadonlyMap<string, TensorData>): void;
}

export interface FileListener {
  openProgram(name: string, text: string): void;
  openShader(file: ShaderFile): Promise<void>;
  openProfile(name: string, json: string): void;
  openScenarios(folder: ScenarioFolder): Promise<void>;
  openArray(name: string, data: TensorData): Promise<void>;
  inspect(files: { name: string; bytes: Uint8Array }[]): Promise<void>;
  /** Whether the inspector is on show, and would take this file for what it has open. */
  inspectorWants(name: string): Promise<boolean>;
}

/** In the order of opening: a source first, so that the profile and the arrays that come with it become its own. */
const KINDS = Object.entries({
  capture: /\.(tgcap|jsonl)$/i,
  program: /\.m?js$/i,
  shader: /\.(comp|glsl|spv)$/i,
  profile: /\.json$/i,
  array: /\.(npy|npz|png)$/i,
  other: /(?:)/,
});
const rankOf = ({ path }: DroppedFile) => KINDS.findIndex(([, pattern]) => pattern.test(path));
const kindOf = (dropped: DroppedFile) => KINDS[rankOf(dropped)]?.[0];

/** Takes the user's files one at a time, and hands each to the part of the page that shows it. */
export class FileIntake {
  question?: FileQuestion;
  private queue = Promise.resolve();
  private link?: WorkerLink<FileWorker>;

  constructor(
    private readonly listener: FileListener,
    private readonly tasks: Tasks,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  open(files: readonly DroppedFile[]): void {
    this.enqueue((task) => this.takeAll(files, task));
  }

  /** For a folder that was picked for its scenarios. */
  openScenarios(files: readonly DroppedFile[]): void {
    const problem = 'It holds no scenario: a .json file with "resources" and "commands".';
    this.enqueue((task) =>
      this.noting('the folder', task, async () => {
        if (!(await this.takeScenarios(files))) throw new FileError(problem);
      }),
    );
  }

  shutDown(): void {
    this.link?.end();
  }

  private enqueue(job: (task: Task) => Promise<void>): void {
    this.notices.clear('files');
    this.queue = this.queue.then(() => this.tasks.run('Reading…', job, () => this.link?.end()));
  }

  private get worker(): WorkerLink<FileWorker> {
    if (!this.link || this.link.hasEnded) {
      const worker = new Worker(new URL('../../../workers/playground/files.worker.ts', import.meta.url), {
        type: 'module',
      });
      this.link = new WorkerLink(worker);
    }
    return this.link;
  }

  /** Says whether there were any. The other files are then theirs. */
  private async takeScenarios(files: readonly DroppedFile[]): Promise<boolean> {
    if (!files.some(({ path }) => /\.(json|zip)$/i.test(path))) return false;
    const folder = await this.worker.ask<ScenarioFolder | undefined>((remote) => remote.findScenarios(files));
    if (folder) await this.listener.openScenarios(folder);
    return folder !== undefined;
  }

  private async takeAll(files: readonly DroppedFile[], task: Task): Promise<void> {
    // What keeps a file from being read is told below, under its name.
    if (await this.takeScenarios(files).catch(() => false)) return;
    const ordered = files.toSorted((a, b) => rankOf(a) - rankOf(b));
    const [first] = ordered;
    if (first && (kindOf(first) === 'capture' || (await this.listener.inspectorWants(first.path)))) {
      return this.noting(first.path, task, () => this.inspect(ordered, task));
    }
    // Each would be taken for raw bytes, and ask for its shape.
    const known = ordered.filter((dropped) => dropped.path === dropped.file.name || kindOf(dropped) !== 'other');
    if (known.length === 0) this.notices.add({ heading: 'The folder holds no file of a known type', topic: 'files' });
    for (const dropped of known) await this.noting(dropped.path, task, () => this.take(dropped, task));
  }

  private async inspect(files: readonly DroppedFile[], task: Task): Promise<void> {
    checkFileSize(
      files.reduce((total, { file }) => total + file.size, 0),
      files.length > 1 ? 'The files hold' : undefined,
    );
    const read = [];
    for (const { file, path } of files) {
      task.signal.throwIfAborted();
      const onProgress = this.progressOf(path, task);
      read.push({
        name: path,
        bytes: await this.worker.ask<Uint8Array>((remote) => remote.readBytes(file, onProgress)),
      });
    }
    await this.listener.inspect(read);
  }

  private async take(dropped: DroppedFile, task: Task): Promise<void> {
    const { listener } = this;
    const { file } = dropped;
    const { name } = file;
    const onProgress = this.progressOf(name, task);
    if (kindOf(dropped) === 'program') return listener.openProgram(name, await readProgramFile(file));
    if (kindOf(dropped) === 'profile')
      return listener.openProfile(name, await this.worker.ask((remote) => remote.readProfile(file)));
    const shader = await readShaderFile(file);
    if (shader) return listener.openShader(shader);

    task.signal.throwIfAborted();
    const read = await this.worker.ask<TensorFile>((remote) => remote.readTensors(file, onProgress));
    if (read.notes.length > 0) this.notices.add({ heading: name, lines: read.notes, topic: 'files' });
    const chosen = read.kind === 'raw' || read.tensors.size > 1 ? await this.ask(name, read) : read.tensors;
    for (const [arrayName, data] of chosen) {
      const ownName = read.kind === 'npz' ? `${name}/${arrayName}` : name;
      await this.noting(ownName, task, () => listener.openArray(ownName, data));
    }
  }

  private progressOf(name: string, task: Task) {
    task.report(`Reading ${name}…`);
    return proxy((fraction: number) => task.report(`Reading ${name}…`, fraction < 1 ? fraction : undefined));
  }

  private async ask(fileName: string, file: TensorFile): Promise<ReadonlyMap<string, TensorData>> {
    const chosen = await new Promise<ReadonlyMap<string, TensorData>>((answer) => {
      this.question = { fileName, file, answer };
      this.changed();
    });
    this.question = undefined;
    this.changed();
    return chosen;
  }

  private async noting(name: string, { signal }: Task, job: () => Promise<void>): Promise<void> {
    try {
      if (!signal.aborted) await job();
    } catch (error) {
      if (!signal.aborted) this.notices.fail(`Cannot open ${name}`, error, { topic: 'files' });
    }
  }
}
