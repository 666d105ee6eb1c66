import { transfer, wrap } from 'comlink';
import type { Outcome, TensorWorker } from '../../../workers/playground/contract.ts';
import { valueOf } from '../../../workers/playground/problems.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { TensorFile } from '../../formats/tensor-file.ts';
import type { TensorSource } from '../viewer/tensor-source.ts';
import { workerFailure } from './worker-failure.ts';

export interface DeviceTensor extends TensorSource {
  destroy(): Promise<void>;
}

/** The page's end of the worker that holds every tensor on show. */
export class TensorDevice {
  private readonly worker = new Worker(new URL('../../../workers/playground/tensors.worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly remote = wrap<TensorWorker>(this.worker);
  private readonly failure = workerFailure(this.worker);

  open(): Promise<void> {
    return valueOf(Promise.race<Outcome<void>>([this.remote.open(), this.failure]));
  }

  parseFile(file: File): Promise<TensorFile> {
    return valueOf<TensorFile>(this.remote.parseFile(file));
  }

  /** Takes `data.bytes` away from the caller. */
  async upload(name: string, data: TensorData): Promise<DeviceTensor> {
    const { remote } = this;
    const tensor = await valueOf<number>(remote.upload(transfer(data, [data.bytes.buffer])));
    return {
      name,
      format: data.format,
      shape: data.shape,
      async view(format) {
        const key = { tensor, format };
        await valueOf(remote.createView(key));
        return {
          format,
          read: (region) => valueOf(remote.read(key, region)),
          statistics: (region) => valueOf(remote.statistics(key, region)),
        };
      },
      writeBits: (index, bits) => valueOf(remote.writeBits(tensor, index, bits)),
      bytes: async () => (await valueOf<TensorData>(remote.download(tensor))).bytes,
      destroy: () => valueOf(remote.destroy(tensor)),
    };
  }
}
