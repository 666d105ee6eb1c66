import { createBoundTensor, type BoundTensor } from '../../src/helpers/bound-tensor.ts';
import type { OpenDevice } from '../../src/helpers/open-device.ts';
import { checkBytes, noise } from '../bytes.ts';
import type { Contender, SizedJob } from '../job.ts';
import { recordCopy } from '../record-copy.ts';
import {
  alignedKernel,
  bufferCopyPerRow,
  oneBufferCopy,
  shiftedKernel,
  throughTexture,
  type Candidate,
  type Rows,
} from './hand-written.ts';

/** A packed tensor is copied to one whose rows are `targetStride` bytes apart. */
interface CopyShape {
  readonly elementSize: 1 | 4;
  readonly shape: readonly [rows: number, columns: number];
  readonly targetStride?: number;
}

/** What the two sides hold beforehand, and what the target must hold afterwards, padding included. */
interface Contents {
  readonly source: Uint8Array;
  readonly target: Uint8Array;
  readonly expected: Uint8Array;
}

export const COPY_JOBS: readonly SizedJob[] = [
  copyJob('copy-packed-u8', { elementSize: 1, shape: [4096, 4096] }, [
    oneBufferCopy,
    throughTexture('r8uint', 1, 128),
    alignedKernel,
  ]),
  copyJob('copy-padded-u32', { elementSize: 4, shape: [2048, 2048], targetStride: 8256 }, [
    bufferCopyPerRow,
    throughTexture('r8uint', 4, 32),
    throughTexture('r8uint', 4, 128),
    throughTexture('rgba32uint', 4, 64),
    throughTexture('rgba32uint', 4, 512),
    alignedKernel,
  ]),
  copyJob('copy-odd-rows-u8', { elementSize: 1, shape: [2048, 2045], targetStride: 2051 }, [
    throughTexture('r8uint', 256, 8),
    shiftedKernel,
  ]),
];

function copyJob(name: string, usual: CopyShape, candidates: readonly Candidate[]): SizedJob {
  async function task(scale: number) {
    const [count, columns] = [usual.shape[0] * scale, usual.shape[1]];
    const size = columns * usual.elementSize;
    const rows = { count, size, sourceStride: size, targetStride: usual.targetStride ?? size };
    const contents = makeContents(rows);
    return {
      throughLibrary: (vulkan: OpenDevice) => throughLibrary(vulkan, { ...usual, shape: [count, columns] }, contents),
      byHand: (device: GPUDevice) => byHand(device, rows, contents, candidates),
    };
  }
  return { name, limit: 1.25, rounds: 200, task };
}

function makeContents({ count, size, sourceStride, targetStride }: Rows): Contents {
  const source = noise((count - 1) * sourceStride + size);
  const target = noise((count - 1) * targetStride + size);
  const expected = target.slice();
  for (let row = 0; row < count; row++) {
    expected.set(source.subarray(row * sourceStride, row * sourceStride + size), row * targetStride);
  }
  return { source, target, expected };
}

async function throughLibrary(vulkan: OpenDevice, copy: CopyShape, contents: Contents): Promise<Contender> {
  const { vk, device } = vulkan;
  const { elementSize, shape, targetStride } = copy;
  const format = elementSize === 1 ? 'VK_FORMAT_R8_UINT' : 'VK_FORMAT_R32_UINT';
  const pStrides = targetStride ? [targetStride, elementSize] : null;
  const source = createBoundTensor(vulkan, { format, shape });
  const target = createBoundTensor(vulkan, { format, shape }, { pStrides });
  const whileMapped = async ({ memory }: BoundTensor, use: (bytes: Uint8Array) => void) => {
    use(await vk.vkMapMemory({ device, memory, offset: 0, size: 'VK_WHOLE_SIZE' }));
    vk.vkUnmapMemory({ device, memory });
  };
  const resetTarget = () => whileMapped(target, (bytes) => bytes.set(contents.target));
  await whileMapped(source, (bytes) => bytes.set(contents.source));
  await resetTarget();

  const name = 'tensorglass';
  const { submit } = recordCopy(vulkan, source.tensor, target.tensor);
  const verify = async () => {
    await resetTarget();
    await submit();
    await whileMapped(target, (bytes) => checkBytes(name, bytes, contents.expected));
  };
  return { name, run: submit, verify };
}

function byHand(device: GPUDevice, rows: Rows, contents: Contents, candidates: readonly Candidate[]): Contender[] {
  const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
  const createBuffer = ({ length }: Uint8Array, usage: number) =>
    device.createBuffer({ size: Math.ceil(length / 16) * 16 + 16, usage });
  const source = createBuffer(contents.source, STORAGE | COPY_SRC | COPY_DST);
  const target = createBuffer(contents.target, STORAGE | COPY_SRC | COPY_DST);
  const readback = createBuffer(contents.target, MAP_READ | COPY_DST);
  const write = (buffer: GPUBuffer, bytes: Uint8Array) => {
    const padded = new Uint8Array(buffer.size);
    padded.set(bytes);
    device.queue.writeBuffer(buffer, 0, padded);
  };
  const submit = (encode: (encoder: GPUCommandEncoder) => void) => {
    const encoder = device.createCommandEncoder();
    encode(encoder);
    device.queue.submit([encoder.finish()]);
    return device.queue.onSubmittedWorkDone();
  };
  write(source, contents.source);
  write(target, contents.target);

  return candidates.map(({ name, prepare }) => {
    const encode = prepare({ device, source, target, rows });
    const verify = async () => {
      write(target, contents.target);
      await submit(encode);
      await submit((encoder) => encoder.copyBufferToBuffer(target, 0, readback, 0, target.size));
      await readback.mapAsync(GPUMapMode.READ);
      checkBytes(name, new Uint8Array(readback.getMappedRange()), contents.expected);
      readback.unmap();
    };
    return { name, run: () => submit(encode), verify };
  });
}
