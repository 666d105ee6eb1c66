// The call scripts that the inspector's jobs open.
import type { InputFile } from '../../workers/inspector/contract.ts';

export const WORDS = 'VK_FORMAT_R32_UINT';
export const CALLS_PER_FRAME = 100;
export const FILLS_PER_FRAME = 44;
/** A large tensor is filled in this many bands of rows, each with its own number. */
export const BANDS = 64;

const call = (command: string, args: object = {}, as?: string) => ({ call: command, args, as });
const record = (command: string, args: object = {}) => call(command, { commandBuffer: '$commands.0', ...args });

const fill = (dstOffset: number, size: number, data: number) =>
  record('vkCmdFillBuffer', { dstBuffer: '$buffer', dstOffset, size, data });

function createTensor(pDimensions: readonly number[], as: string) {
  const pDescription = {
    tiling: 'VK_TENSOR_TILING_LINEAR_ARM',
    format: WORDS,
    pDimensions,
    usage: 'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM',
  };
  return call('vkCreateTensorARM', { pCreateInfo: { pDescription } }, as);
}

const bindTensor = (tensor: string, memory: string) =>
  call('vkBindTensorMemoryARM', { pBindInfos: [{ tensor, memory }] });

/** A tensor named "watched", and a buffer on the same bytes through which to fill it. */
function setUp(rows: number, columns: number): object[] {
  const size = 4 * rows * columns;
  return [
    { open: { extensions: ['VK_ARM_tensors'], features: ['tensors', 'synchronization2'] } },
    call('vkAllocateMemory', { pAllocateInfo: { allocationSize: size } }, 'memory'),
    createTensor([rows, columns], 'watched'),
    bindTensor('$watched', '$memory'),
    call('vkCreateBuffer', { pCreateInfo: { size, usage: 'VK_BUFFER_USAGE_TRANSFER_DST_BIT' } }, 'buffer'),
    call('vkBindBufferMemory', { buffer: '$buffer', memory: '$memory' }),
    call('vkCreateCommandPool', { pCreateInfo: { flags: 'VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT' } }, 'pool'),
    call('vkAllocateCommandBuffers', { pAllocateInfo: { commandPool: '$pool', commandBufferCount: 1 } }, 'commands'),
  ];
}

function submitted(commands: readonly object[]): object[] {
  return [
    record('vkBeginCommandBuffer', { pBeginInfo: {} }),
    ...commands,
    record('vkEndCommandBuffer'),
    call('vkQueueSubmit', { pSubmits: [{ pCommandBuffers: ['$commands.0'] }] }),
    call('vkQueueWaitIdle'),
  ];
}

function fileOf(steps: readonly object[]): InputFile {
  return { name: 'bench.jsonl', bytes: new TextEncoder().encode(steps.map((step) => JSON.stringify(step)).join('\n')) };
}

/** Each frame makes, writes and frees a tensor, and fills "watched" again and again. Fill `n` of all writes `n + 1`. */
export function framesScript(calls: number): InputFile {
  const barrier = record('vkCmdPipelineBarrier2', { pDependencyInfo: { pMemoryBarriers: [{}] } });
  const frame = (index: number) => [
    createTensor([16], 'passing'),
    call('vkGetTensorMemoryRequirementsARM', { pInfo: { tensor: '$passing' } }, 'needs'),
    call('vkAllocateMemory', { pAllocateInfo: { allocationSize: '$needs.memoryRequirements.size' } }, 'own'),
    bindTensor('$passing', '$own'),
    { write: '$own', data: { hex: '01020304' } },
    call('vkResetCommandPool', { commandPool: '$pool' }),
    ...submitted(
      Array.from({ length: FILLS_PER_FRAME }, (_, at) => [
        fill(0, 2048, index * FILLS_PER_FRAME + at + 1),
        barrier,
      ]).flat(),
    ),
    call('vkDestroyTensorARM', { tensor: '$passing' }),
    call('vkFreeMemory', { memory: '$own' }),
  ];
  return fileOf([
    ...setUp(32, 16),
    ...Array.from({ length: calls / CALLS_PER_FRAME }, (_, index) => frame(index)).flat(),
  ]);
}

/** Fills "watched" in bands, band `n` with `n + 1`, and then clears it all, so that the bands are only in the history. */
export function bandsScript(rows: number, columns: number): InputFile {
  const size = 4 * rows * columns;
  const bands = Array.from({ length: BANDS }, (_, band) => fill((band * size) / BANDS, size / BANDS, band + 1));
  return fileOf([...setUp(rows, columns), ...submitted([...bands, fill(0, size, 0)])]);
}
