import { createBoundTensor, destroyBoundTensor } from '../src/helpers/bound-tensor.ts';
import type { OpenDevice } from '../src/helpers/open-device.ts';
import { countGpuBytes } from './gpu-meter.ts';
import { collectGarbage } from './heap-tools.ts';
import type { Workbench } from './job.ts';
import { recordCopy } from './record-copy.ts';

/** Enough to meet every shape, and so to fill every cache. */
const WARM_UP_CYCLES = 3100;
const CYCLES = 10_000;
/** A weak table never shrinks, so its size would otherwise depend on how long the engine chose to wait. */
const CYCLES_PER_COLLECTION = 250;

export interface Usage {
  readonly heapBytes: number;
  readonly gpuBytes: number;
}

export interface ChurnResult {
  readonly cycles: number;
  readonly before: Usage;
  readonly after: Usage;
}

/** Measures working memory on both sides of many create-and-destroy cycles. */
export async function measureChurn(
  { vulkan, gpuDevice }: Workbench,
  heapBytes: () => Promise<number>,
): Promise<ChurnResult> {
  const gpuBytes = countGpuBytes(gpuDevice);
  const usageAfter = async (cycles: number): Promise<Usage> => {
    for (let index = 0; index < cycles; index++) {
      await cycle(vulkan, index);
      if (index % CYCLES_PER_COLLECTION === 0) collectGarbage();
    }
    return { heapBytes: await heapBytes(), gpuBytes: gpuBytes.live };
  };
  return { cycles: CYCLES, before: await usageAfter(WARM_UP_CYCLES), after: await usageAfter(CYCLES) };
}

async function cycle(vulkan: OpenDevice, index: number): Promise<void> {
  const { vk, device } = vulkan;
  // Shapes vary, and now and then a tensor is large enough for a buffer of its own.
  const width = index % 500 === 0 ? 400_000 : 1 + (index % 97);
  const layout = { format: 'VK_FORMAT_R8_UINT', shape: [3 + (index % 31), width] } as const;
  const source = createBoundTensor(vulkan, layout);
  const target = createBoundTensor(vulkan, layout, { pStrides: [width + 3, 1] });
  const tensorView = vk.vkCreateTensorViewARM({
    device,
    pCreateInfo: { tensor: target.tensor, format: layout.format },
  });
  const { commandPool, submit } = recordCopy(vulkan, source.tensor, target.tensor);
  await submit();
  vk.vkDestroyCommandPool({ device, commandPool });
  vk.vkDestroyTensorViewARM({ device, tensorView });
  destroyBoundTensor(vulkan, source);
  destroyBoundTensor(vulkan, target);
}
