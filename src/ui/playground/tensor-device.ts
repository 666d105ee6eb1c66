import { transfer } from 'comlink';
import type { Png, TensorWorker } from '../../../workers/playground/contract.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { TensorSource } from '../viewer/tensor-source.ts';
import { WorkerLink } from './worker-link.ts';

export interface DeviceTensor extends Required<TensorSource> {
  png(): Promise<Png>;
  destroy(): Promise<void>;
}

/** The page's end of the worker that holds every tensor on show. Once it is lost, it is of no more use. */
export class TensorDevice {
  private readonly link: WorkerLink<TensorWorker>;
  private isOpen = false;

  constructor(onLoss: (cause: Error) => void) {
    const worker = new Worker(new URL('../../../workers/playground/tensors.worker.ts', import.meta.url), {
      type: 'module',
    });
    this.link = new WorkerLink(worker, (crash) => this.isOpen && onLoss(crash));
  }

  get isLost(): boolean {
    return this.link.hasEnded;
  }

  async open(): Promise<void> {
    const { link } = this;
    await link.ask((remote) => remote.open());
    this.isOpen = true;
    link
      .call((remote) => remote.lost())
      .then(
        () => link.crash('The GPU device was lost.'),
        () => undefined,
      );
  }

  shutDown(): void {
    this.link.end();
  }

  /** Takes `data.bytes` away from the caller. */
  async upload(name: string, data: TensorData): Promise<DeviceTensor> {
    const { link } = this;
    const tensor = await link.ask<number>((remote) => remote.upload(transfer(data, [data.bytes.buffer])));
    return {
      name,
      format: data.format,
      shape: data.shape,
      async view(format) {
        const key = { tensor, format };
        await link.ask((remote) => remote.createView(key));
        return {
          format,
          read: (region) => link.ask((remote) => remote.read(key, region)),
          statistics: (region) => link.ask((remote) => remote.statistics(key, region)),
        };
      },
      writeBits: (index, bits) => link.ask((remote) => remote.writeBits(tensor, index, bits)),
      bytes: async () => (await link.ask<TensorData>((remote) => remote.download(tensor))).bytes,
      png: () => link.ask<Png>((remote) => remote.png(tensor)),
      // A lost device has freed it already.
      destroy: () => link.ask((remote) => remote.destroy(tensor)).catch(() => undefined),
    };
  }
}
