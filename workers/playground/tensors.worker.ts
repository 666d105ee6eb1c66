// Holds every tensor on show, on a device of its own.
import { expose } from 'comlink';
import { elementFormats, elementSize, formatInfo, hasBigIntValues } from '../../src/formats/element-formats.ts';
import type { ElementFormat } from '../../src/formats/element-formats.ts';
import { writePng } from '../../src/formats/png.ts';
import {
  createVulkan,
  destroyBoundTensor,
  downloadTensor,
  inspectTensorView,
  openDevice,
  uploadTensor,
  type BoundTensor,
} from '../../src/index.ts';
import type { VkTensorViewARM } from '../../src/registry/generated/names.ts';
import { contexts } from '../../src/vulkan/call/context.ts';
import type { TensorWorker, ViewKey } from './contract.ts';
import { handOver } from './hand-over.ts';
import { holdLifeline } from './lifeline.ts';
import { attempt } from './problems.ts';

const opening = createVulkan().then((vk) => openDevice(vk));
// The page learns of a failure through `open`.
opening.catch(() => undefined);

const tensors = new Map<number, { bound: BoundTensor; views: Map<ElementFormat, VkTensorViewARM> }>();
let lastId = 0;

function held(id: number) {
  const entry = tensors.get(id);
  if (!entry) throw new Error('The tensor has been closed.');
  return entry;
}

async function inspect({ tensor, format }: ViewKey) {
  const { vk, device } = await opening;
  const { bound, views } = held(tensor);
  const view = views.get(format) ?? vk.vkCreateTensorViewARM({ device, pCreateInfo: { tensor: bound.tensor, format } });
  views.set(format, view);
  return inspectTensorView(view);
}

function unsignedTwin(format: ElementFormat): ElementFormat {
  const isTwin = (other: ElementFormat) =>
    formatInfo(other).kind === 'uint' && elementSize(other) === elementSize(format);
  return elementFormats.find(isTwin) ?? format;
}

/** A tensor's memory can be mapped only once at a time, and must not be freed meanwhile. */
let lastTurn: Promise<unknown> = Promise.resolve();
function inTurn<T>(job: () => Promise<T>): Promise<T> {
  const turn = lastTurn.then(job);
  lastTurn = turn.then(
    () => undefined,
    () => undefined,
  );
  return turn;
}

const download = (id: number) => inTurn(async () => downloadTensor(await opening, held(id).bound));

const worker: TensorWorker = {
  open: () => attempt(async () => void (await opening)),

  lost: async () => void (await contexts.get((await opening).vk)?.gpu.device.lost),

  upload: (data) =>
    attempt(async () => {
      const bound = await uploadTensor(await opening, data, { flags: 'VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM' });
      tensors.set(++lastId, { bound, views: new Map() });
      return lastId;
    }),

  destroy: (id) =>
    attempt(() =>
      inTurn(async () => {
        const gpu = await opening;
        const { bound, views } = held(id);
        tensors.delete(id);
        for (const tensorView of views.values()) gpu.vk.vkDestroyTensorViewARM({ device: gpu.device, tensorView });
        destroyBoundTensor(gpu, bound);
      }),
    ),

  createView: (key) => attempt(async () => void (await inspect(key))),

  read: (key, region) =>
    handOver(
      async () => (await inspect(key)).read(region),
      ({ bytes, values }) => [bytes, values],
    ),

  // Through an unsigned view, since a value cannot carry a NaN's payload.
  writeBits: (tensor, origin, bits) =>
    attempt(() =>
      inTurn(async () => {
        const format = unsignedTwin(held(tensor).bound.format);
        const view = await inspect({ tensor, format });
        await view.write({ origin, extent: origin.map(() => 1) }, [hasBigIntValues(format) ? bits : Number(bits)]);
      }),
    ),

  statistics: (key, region) => attempt(async () => (await inspect(key)).statistics({ region })),

  download: (id) =>
    handOver(
      () => download(id),
      ({ bytes }) => [bytes],
    ),

  png: (id) =>
    handOver(
      async () => {
        let note: string | undefined;
        const bytes = writePng(await download(id), (text) => (note = text));
        return { bytes, note };
      },
      ({ bytes }) => [bytes],
    ),
};

holdLifeline();
expose(worker);
