import { elementSize, type ElementFormat } from '../../formats/element-formats.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import { newId, type Drafted } from '../drafts/draft-store.ts';
import type { Draft } from '../drafts/saved.ts';

/** The host's copy of an open file, with its edits. It outlasts the GPU device, and as a draft the page. */
export class KeptFile implements Drafted {
  closed = false;

  constructor(
    readonly name: string,
    readonly format: ElementFormat,
    readonly shape: readonly number[],
    private bytes: Blob,
    public id = newId(),
  ) {}

  static of(name: string, { format, shape, bytes }: TensorData): KeptFile {
    return new KeptFile(name, format, shape, new Blob([bytes as BlobPart]));
  }

  async read(): Promise<TensorData> {
    return { format: this.format, shape: this.shape, bytes: new Uint8Array(await this.bytes.arrayBuffer()) };
  }

  async holds({ format, shape, bytes }: TensorData): Promise<boolean> {
    if (format !== this.format || shape.join() !== this.shape.join()) return false;
    return (await this.read()).bytes.every((byte, index) => byte === bytes[index]);
  }

  writeBits(index: readonly number[], bits: bigint): void {
    const size = elementSize(this.format);
    const offset = size * this.shape.reduce((outer, extent, axis) => outer * extent + (index[axis] ?? 0), 0);
    const element = new Uint8Array(BigUint64Array.of(bits).buffer, 0, size);
    this.bytes = new Blob([this.bytes.slice(0, offset), element, this.bytes.slice(offset + size)]);
  }

  draft(): Draft | undefined {
    const { name, format, shape, bytes } = this;
    return this.closed ? undefined : { kind: 'file', name, format, shape: [...shape], bytes };
  }

  /** Both versions then open at the next load, the later one numbered. */
  makeWay(): void {
    this.id = newId();
  }
}
