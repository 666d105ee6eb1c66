import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { TensorFile } from '../../formats/tensor-file.ts';
import { hasShaderName, readShaderFile, type ShaderFile } from '../shader/shader-file.ts';
import type { TensorDevice } from './tensor-device.ts';
import type { ShelvedTensor, TensorShelf } from './tensor-shelf.ts';

/** Which arrays of an archive to open, or what raw bytes hold. No tensors, as an answer, cancels. */
export interface FileQuestion {
  fileName: string;
  file: TensorFile;
  answer(tensors: ReadonlyMap<string, TensorData>): void;
}

export type FileNotice = { fileName: string } & ({ problem: Problem } | { notes: readonly string[] });

export interface FileListener {
  shaderOpened(file: ShaderFile): Promise<void>;
  tensorOpened(entry: ShelvedTensor): void;
}

/** Takes the user's files one at a time, and puts the tensors among them on the shelf. */
export class FileIntake {
  /** The name of the file being read. */
  reading?: string;
  question?: FileQuestion;
  notices: readonly FileNotice[] = [];
  private queue = Promise.resolve();

  constructor(
    private readonly device: TensorDevice,
    private readonly shelf: TensorShelf,
    private readonly listener: FileListener,
    private readonly changed: () => void,
  ) {}

  open(files: Iterable<File>): void {
    this.notices = [];
    // A shader goes first, so that the arrays dropped with it can become its inputs.
    const ordered = [...files].sort((a, b) => Number(hasShaderName(b)) - Number(hasShaderName(a)));
    for (const file of ordered) this.queue = this.queue.then(() => this.take(file));
  }

  dismiss(notice: FileNotice): void {
    this.notices = this.notices.filter((other) => other !== notice);
    this.changed();
  }

  private async take(source: File): Promise<void> {
    const fileName = (this.reading = source.name);
    this.changed();
    await this.noting(fileName, async () => {
      const shader = await readShaderFile(source);
      if (shader) return this.listener.shaderOpened(shader);
      const file = await this.device.parseFile(source);
      if (file.notes.length > 0) this.notices = [...this.notices, { fileName, notes: file.notes }];
      const chosen = file.kind === 'raw' || file.tensors.size > 1 ? await this.ask(fileName, file) : file.tensors;
      for (const [arrayName, data] of chosen) {
        const name = file.kind === 'npz' ? `${fileName}/${arrayName}` : fileName;
        await this.noting(name, async () => this.listener.tensorOpened(await this.shelf.addFile(name, data)));
      }
    });
    this.reading = undefined;
    this.changed();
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

  private async noting(fileName: string, job: () => Promise<void>): Promise<void> {
    try {
      await job();
    } catch (error) {
      this.notices = [...this.notices, { fileName, problem: toProblem(error) }];
    }
  }
}
