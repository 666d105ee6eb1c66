import type { Problem } from '../../../workers/playground/contract.ts';
import { toProblem } from '../../../workers/playground/problems.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { DraftStore } from '../drafts/draft-store.ts';
import type { Draft } from '../drafts/saved.ts';
import { freeName } from './free-name.ts';
import { KeptFile } from './kept-file.ts';
import type { Notices } from './notices.ts';
import { TensorDevice, type DeviceTensor } from './tensor-device.ts';

export interface ShelvedTensor {
  /** A file stays until it is closed. A run replaces what the last run of a program, or of a shader, has shown. */
  origin: 'file' | 'program' | 'shader';
  /** Made up as a shader's input. */
  generated?: boolean;
  /** The texels of a shader's image. */
  isImage?: boolean;
  tensor: DeviceTensor;
}

/** A device that is lost this often within a minute is not opened again until the user asks. */
const MAX_LOSSES = 3;
const LOSS_MEMORY_MS = 60_000;

/** The tensors on show, and which of them the viewer has. It opens their device, and a new one after a loss. */
export class TensorShelf {
  entries: readonly ShelvedTensor[] = [];
  active?: ShelvedTensor;
  /** Whether the device is open, and the files are on it. */
  ready = false;
  /** Why there is no device. */
  problem?: Problem;

  private files: readonly KeptFile[] = [];
  private opening?: Promise<TensorDevice>;
  private latestDevice?: TensorDevice;
  private losses: number[] = [];

  constructor(
    private readonly drafts: DraftStore,
    private readonly notices: Notices,
    private readonly changed: () => void,
  ) {}

  get fileNames(): string[] {
    return this.files.map(({ name }) => name);
  }

  restore(drafts: readonly { id: string; draft: Draft }[]): void {
    for (const { id, draft } of drafts) {
      if (draft.kind !== 'file') continue;
      const { name, format, shape, bytes } = draft;
      this.files = [...this.files, new KeptFile(freeName(name, this.fileNames), format, shape, bytes, id)];
    }
  }

  /** Says whether there is a device. */
  open(): Promise<boolean> {
    return this.device().then(
      () => true,
      () => false,
    );
  }

  reopen(): Promise<boolean> {
    [this.opening, this.problem] = [undefined, undefined];
    this.changed();
    return this.open();
  }

  activate(entry: ShelvedTensor | undefined): void {
    this.active = entry;
    this.changed();
  }

  /** A second file of one name is numbered, so that edits to the first are not lost. */
  async addFile(fileName: string, data: TensorData): Promise<ShelvedTensor> {
    const device = await this.device();
    const file = KeptFile.of(freeName(fileName, this.fileNames), data);
    const entry = await this.mount(device, file, data);
    this.keep(file);
    this.activate(entry);
    return entry;
  }

  /** Keeps a link's file, device or not, unless it is open already. Gives the name that it has here. */
  async adopt(fileName: string, data: TensorData): Promise<string> {
    const device = await this.device().catch(() => undefined);
    for (const file of this.files) if (await file.holds(data)) return file.name;
    const file = KeptFile.of(freeName(fileName, this.fileNames), data);
    this.keep(file);
    if (device) await this.remount(device, file);
    return file.name;
  }

  keptFile(name: string): KeptFile | undefined {
    return this.files.find((file) => file.name === name);
  }

  async read(origin: ShelvedTensor['origin'], name: string): Promise<TensorData> {
    const file = origin === 'file' && this.keptFile(name);
    if (file) return file.read();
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
    const entry: ShelvedTensor = { ...kind, tensor: await (await this.device()).upload(name, data) };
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
    if (entry.origin === 'file') this.forget(this.keptFile(entry.tensor.name));
    await entry.tensor.destroy();
  }

  find(origin: ShelvedTensor['origin'], name: string): ShelvedTensor | undefined {
    return this.entries.find((entry) => entry.origin === origin && entry.tensor.name === name);
  }

  shutDown(): void {
    this.ready = false;
    this.latestDevice?.shutDown();
  }

  private keep(file: KeptFile): void {
    this.files = [...this.files, file];
    void this.drafts.save(file);
  }

  private forget(file: KeptFile | undefined): void {
    if (!file) return;
    file.closed = true;
    this.files = this.files.filter((other) => other !== file);
    void this.drafts.save(file);
  }

  private async mount(device: TensorDevice, file: KeptFile, data: TensorData): Promise<ShelvedTensor> {
    const tensor = await device.upload(file.name, data);
    const writeBits = async (index: readonly number[], bits: bigint) => {
      await tensor.writeBits(index, bits);
      file.writeBits(index, bits);
      void this.drafts.save(file);
    };
    const entry: ShelvedTensor = { origin: 'file', tensor: { ...tensor, writeBits } };
    this.entries = [...this.entries, entry];
    this.activate(this.active ?? entry);
    return entry;
  }

  private async remount(device: TensorDevice, file: KeptFile): Promise<void> {
    try {
      await this.mount(device, file, await file.read());
    } catch (error) {
      if (device.isLost) return;
      const action = { label: 'Close the file', take: () => this.forget(file) };
      this.notices.fail(`Cannot show ${file.name}`, error, { action });
    }
  }

  private device(): Promise<TensorDevice> {
    return (this.opening ??= this.openDevice());
  }

  private async openDevice(): Promise<TensorDevice> {
    try {
      const device = (this.latestDevice = new TensorDevice((cause) => this.recover(cause)));
      await device.open();
      for (const file of this.files) await this.remount(device, file);
      this.ready ||= !device.isLost;
      return device;
    } catch (error) {
      this.problem = toProblem(error);
      throw error;
    } finally {
      this.changed();
    }
  }

  private recover(cause: Error): void {
    [this.entries, this.active, this.ready] = [[], undefined, false];
    this.losses = [...this.losses.filter((time) => performance.now() - time < LOSS_MEMORY_MS), performance.now()];
    this.notices.clear('device');
    if (this.losses.length >= MAX_LOSSES) {
      this.problem = toProblem(new Error(`${cause.message} That makes ${this.losses.length} times in a minute.`));
      return this.changed();
    }
    const lines = [`${cause.message} Your text and files are as they were. Run again to bring the results back.`];
    void this.reopen().then(
      (isOpen) => isOpen && this.notices.add({ heading: 'The viewer has started again', lines, topic: 'device' }),
    );
  }
}
