import { Gpu } from '../gpu/gpu.ts';
import type { VulkanCommands } from '../registry/generated/inputs.ts';
import type { CommandName, CommandTable } from './call/command.ts';
import type { Context } from './call/context.ts';
import { bindCommand } from './call/dispatch.ts';
import { descriptorPoolCommands } from './descriptor/pool.ts';
import { setLayoutCommands } from './descriptor/set-layout.ts';
import { descriptorSetCommands } from './descriptor/set.ts';
import { debugCommands } from './device/debug-utils.ts';
import { deviceCommands } from './device/device.ts';
import { instanceCommands } from './device/instance.ts';
import { queryCommands } from './device/queries.ts';
import { bindCommands } from './dispatch/bind.ts';
import { dispatchCommands } from './dispatch/dispatch.ts';
import { ResultError, type Print, type Warning } from './errors.ts';
import { bufferCommands } from './memory/buffer.ts';
import { memoryCommands } from './memory/memory.ts';
import { pipelineLayoutCommands } from './pipeline/layout.ts';
import { moduleCommands } from './pipeline/module.ts';
import { pipelineCommands } from './pipeline/pipeline.ts';
import { readProfile } from './profile/read-profile.ts';
import { commandBufferCommands } from './recording/command-buffer.ts';
import { commandPoolCommands } from './recording/command-pool.ts';
import { transferCommands } from './recording/transfer.ts';
import { barrierCommands } from './sync/barrier.ts';
import { fenceCommands } from './sync/fence.ts';
import { queueCommands } from './sync/queue.ts';
import { semaphoreCommands } from './sync/semaphore.ts';
import { tensorCommands } from './tensor/tensor.ts';
import { tensorViewCommands } from './tensor/view.ts';

const COMMANDS: CommandTable = {
  ...instanceCommands,
  ...queryCommands,
  ...deviceCommands,
  ...debugCommands,
  ...memoryCommands,
  ...bufferCommands,
  ...tensorCommands,
  ...tensorViewCommands,
  ...commandPoolCommands,
  ...commandBufferCommands,
  ...transferCommands,
  ...barrierCommands,
  ...fenceCommands,
  ...semaphoreCommands,
  ...queueCommands,
  ...setLayoutCommands,
  ...descriptorPoolCommands,
  ...descriptorSetCommands,
  ...moduleCommands,
  ...pipelineLayoutCommands,
  ...pipelineCommands,
  ...bindCommands,
  ...dispatchCommands,
};

export interface VulkanOptions {
  /** A parsed Vulkan Profiles file that describes the physical device. */
  profile?: unknown;
  /** A device to work on. It stays the caller's, and `destroy` leaves it alive. */
  gpuDevice?: GPUDevice;
  /** Hears of calls that are valid but suspect. By default they go to the console. */
  onWarning?: (warning: Warning) => void;
  /** Gets the output of debugPrintfEXT, during the wait that follows a dispatch. By default it goes to the console. */
  onPrint?: (print: Print) => void;
  /**
   * What a wait does when no submitted work can end it. `'wait'`, the default, leaves other tasks the time to signal.
   * `'throw'` is for programs that have none: an endless wait throws a StallError, and any other times out at once.
   */
  onStall?: 'wait' | 'throw';
}

export interface Vulkan extends VulkanCommands {
  /** Releases all GPU memory, whatever objects are left. Later calls fail with VK_ERROR_DEVICE_LOST. */
  destroy(): void;
}

function logWarning({ id, path, message }: Warning): void {
  console.warn(`${id}\n  ${path}: ${message}`);
}

/** Starts an emulated Vulkan implementation on WebGPU. */
export async function createVulkan(options: VulkanOptions = {}): Promise<Vulkan> {
  const profile = readProfile(options.profile);
  const gpu = options.gpuDevice ? Gpu.borrow(options.gpuDevice) : await Gpu.request();
  const closer = new AbortController();
  const { onStall = 'wait', onWarning: warn = logWarning, onPrint: print = ({ text }) => console.log(text) } = options;
  const context: Context = { gpu, profile, onStall, warn, print, closed: closer.signal, lastObjectId: 0 };
  const bind = <Name extends CommandName>(name: Name) => [name, bindCommand(name, COMMANDS[name], context)];
  return {
    ...(Object.fromEntries((Object.keys(COMMANDS) as CommandName[]).map(bind)) as VulkanCommands),
    destroy() {
      closer.abort(new ResultError('VK_ERROR_DEVICE_LOST', 'destroy() has been called.'));
      gpu.destroy();
    },
  };
}
