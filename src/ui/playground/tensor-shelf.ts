import type { TensorData } from '../../formats/tensor-data.ts';
import { freeName } from './free-name.ts';
import type { DeviceTensor, TensorDevice } from './tensor-device.ts';

export interface ShelvedTensor {
  /** A file stays until it is closed. A run replaces what the last run of a program, or of a shader, has shown. */
  origin: 'file' | 'program' | 'shader';
  /** Made up as a shader's input. */
  generated?: boolean;
  tensor: DeviceTensor;
}

/** The tensors on show, and which of them the viewer has. */
export class TensorShelf {
  entries: readonly ShelvedTensor[] = [];
  active?: ShelvedTensor;

  constructor(
    private readonly device: TensorDevice,
    private readonly changed: () => void,
  ) {}

  get fileNames(): string[] {
    return this.entries.filter(({ origin }) => origin === 'file').map(({ tensor }) => tensor.name);
  }

  activate(entry: ShelvedTensor | undefined): void {
    this.active = entry;
    this.changed();
  }

  /** A second file of one name is numbered, so that edits to the first are not lost. */
  async addFile(fileName: string, data: TensorData): Promise<ShelvedTensor> {
    const name = freeName(fileName, this.fileNames);
    const entry: ShelvedTensor = { origin: 'file', tensor: await this.device.upload(name, data) };
    this.entries = [...this.entries, entry];
    this.activate(entry);
    return entry;
  }

  async read(origin: ShelvedTensor['origin'], name: string): Promise<TensorData> {
    const tensor = this.find(origin, name)?.tensor;
    if (!tensor) throw new Error(`"${name}" has been closed.`);
    return { format: tensor.format, shape: tensor.shape, bytes: await tensor.bytes() };
  }

  /** Adds or replaces a result, and enters it in `shown`, the names that its run has shown. */
  async show(
    kind: Omit<ShelvedTensor, 'tensor'>,
    name: string,
    data: TensorData,
    shown: Set<string>,
    stillWanted: () => boolean,
  ): Promise<void> {
    const entry: ShelvedTensor = { ...kind, tensor: await this.device.upload(name, data) };
    if (!stillWanted()) return entry.tensor.destroy();
    const old = this.find(kind.origin, name);
    this.entries = old ? this.entries.map((other) => (other === old ? entry : other)) : [...this.entries, entry];
    // Only a run's first new result takes the viewer, so that running again leaves the user where they were.
    const takesViewer = old ? this.active === old : shown.size === 0;
    shown.add(name);
    this.activate(takesViewer ? entry : (this.active ?? entry));
    await old?.tensor.destroy();
  }

  keepResults(origin: 'program' | 'shader', names: ReadonlySet<string>): void {
    for (const entry of this.entries) {
      if (entry.origin === origin && !names.has(entry.tensor.name)) void this.close(entry);
    }
  }

  async close(entry: ShelvedTensor): Promise<void> {
    const place = this.entries.indexOf(entry);
    this.entries = this.entries.filter((other) => other !== entry);
    this.activate(this.active === entry ? (this.entries[place] ?? this.entries.at(-1)) : this.active);
    await entry.tensor.destroy();
  }

  find(origin: ShelvedTensor['origin'], name: string): ShelvedTensor | undefined {
    return this.entries.find((entry) => entry.origin === origin && entry.tensor.name === name);
  }
}
