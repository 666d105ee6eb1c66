import type { ViewerElement } from '../../elements.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import { readTensorFile } from '../../formats/tensor-file.ts';
import { copyOfTensor } from '../../worker-client/copies.ts';
import { TensorDevice, type DeviceTensor } from '../playground/tensor-device.ts';
import { TensorViewer } from '../viewer/tensor-viewer.ts';
import { message, type Content } from './define.ts';
import { fetchFile } from './fetch-file.ts';

/** A second loss this soon after a recovery would probably repeat for ever. */
const RECOVERY_PAUSE_MS = 30_000;

/** All the viewers of a page share one worker, which ends with the last of them. */
let shared: { device: TensorDevice; opening: Promise<void> } | undefined;
const viewers = new Set<ViewerContent>();
let recoveredAt = -Infinity;

function recover(): void {
  if (performance.now() - recoveredAt < RECOVERY_PAUSE_MS) return;
  recoveredAt = performance.now();
  for (const viewer of viewers) viewer.showAgain();
}

async function sharedDevice(): Promise<TensorDevice> {
  if (!shared || shared.device.isLost) {
    const device = new TensorDevice(recover);
    shared = { device, opening: device.open() };
  }
  const { device, opening } = shared;
  await opening;
  return device;
}

async function dataOf({ tensor, src }: ViewerElement, signal: AbortSignal): Promise<[string, TensorData] | undefined> {
  if (tensor) return ['tensor', copyOfTensor(tensor, 'tensor')];
  if (!src) return undefined;
  const { name, bytes } = await fetchFile(src, signal);
  const { kind, tensors } = readTensorFile(bytes, name);
  if (kind !== 'npy' && kind !== 'png') throw new Error(`${src} is neither an .npy file nor a PNG.`);
  return [...tensors][0];
}

class ViewerContent implements Content<ViewerElement> {
  readonly #viewer = new TensorViewer();
  #tensor?: DeviceTensor;

  constructor(readonly showAgain: () => void) {
    viewers.add(this);
  }

  async show(host: ViewerElement, signal: AbortSignal): Promise<HTMLElement> {
    const named = await dataOf(host, signal);
    signal.throwIfAborted();
    const tensor = named && (await (await sharedDevice()).upload(...named));
    if (signal.aborted) void tensor?.destroy();
    else this.#hold(tensor);
    return tensor ? this.#viewer : message('No tensor is open.');
  }

  close(): void {
    this.#hold(undefined);
    viewers.delete(this);
    if (viewers.size === 0) shared?.device.shutDown();
  }

  #hold(tensor: DeviceTensor | undefined): void {
    void this.#tensor?.destroy();
    this.#tensor = tensor;
    // An edit would reach only our copy.
    this.#viewer.source = tensor && { ...tensor, writeBits: undefined };
  }
}

export const createContent = (showAgain: () => void) => new ViewerContent(showAgain);
