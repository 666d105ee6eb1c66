import { Gpu } from '../gpu/gpu.ts';
import type { VulkanCommands } from '../registry/generated/inputs.ts';
import type { CommandName, CommandTable } from './call/command.ts';
import { contexts, type Context } from './call/context.ts';
import { bindCommand } from './call/dispatch.ts';
import { Faults, type Fault } from './call/faults.ts';
import { collectionCommands } from './collection/commands.ts';
import { descriptorBufferCommands } from './descriptor-buffer/commands.ts';
import { descriptorPoolCommands } from './descriptor/pool.ts';
import { setLayoutCommands } from './descriptor/set-layout.ts';
import { descriptorSetCommands } from './descriptor/set.ts';
import { debugCommands } from './device/debug-utils.ts';
import { deviceGroupCommands, MOST_PHYSICAL_DEVICES } from './device/device-group.ts';
import { deviceCommands } from './device/device.ts';
import { instanceCommands } from './device/instance.ts';
import { queryCommands } from './device/queries.ts';
import { bindCommands } from './dispatch/bind.ts';
import { dispatchCommands } from './dispatch/dispatch.ts';
import { ArgumentError, ResultError, type Print, type Warning } from './errors.ts';
import { identityCommands } from './identity/commands.ts';
import { Numbering } from './identity/numbering.ts';
import { imageCommands } from './image/commands.ts';
import { logPrint, logWarning } from './log.ts';
import { bufferCommands } from './memory/buffer.ts';
import { memoryCommands } from './memory/memory.ts';
import { pipelineLayoutCommands } from './pipeline/layout.ts';
import { moduleCommands } from './pipeline/module.ts';
import { pipelineCommands } from './pipeline/pipeline.ts';
import { resolveProfile } from './profile/named.ts';
import { readProfile } from './profile/read-profile.ts';
import { commandBufferCommands } from './recording/command-buffer.ts';
import { commandPoolCommands } from './recording/command-pool.ts';
import { imageTransferCommands } from './recording/image-transfer.ts';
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
  ...deviceGroupCommands,
  ...debugCommands,
  ...memoryCommands,
  ...bufferCommands,
  ...tensorCommands,
  ...tensorViewCommands,
  ...imageCommands,
  ...identityCommands,
  ...collectionCommands,
  ...commandPoolCommands,
  ...commandBufferCommands,
  ...transferCommands,
  ...imageTransferCommands,
  ...barrierCommands,
  ...fenceCommands,
  ...semaphoreCommands,
  ...queueCommands,
  ...setLayoutCommands,
  ...descriptorPoolCommands,
  ...descriptorSetCommands,
  ...descriptorBufferCommands,
  ...moduleCommands,
  ...pipelineLayoutCommands,
  ...pipelineCommands,
  ...bindCommands,
  ...dispatchCommands,
};

export interface VulkanOptions {
  /** Describes the physical device: a parsed Vulkan Profiles file, or the name of a built-in one, such as `'awkward'`. */
  profile?: unknown;
  /** How many physical devices there are: 1, the default, to 32. They are alike, and form one device group. */
  physicalDevices?: number;
  /** For tests: valid calls that are to fail, with a ResultError and no effect. */
  faults?: readonly Fault[];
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

function readPhysicalDeviceCount({ physicalDevices: count = 1 }: VulkanOptions): number {
  if (Number.isInteger(count) && count >= 1 && count <= MOST_PHYSICAL_DEVICES) return count;
  throw new ArgumentError('physicalDevices', `is ${count}, but must be an integer from 1 to ${MOST_PHYSICAL_DEVICES}.`);
}

/** Starts an emulated Vulkan implementation on WebGPU. */
export async function createVulkan(options: VulkanOptions = {}): Promise<Vulkan> {
  const profile = readProfile(options.profile);
  const physicalDeviceCount = readPhysicalDeviceCount(options);
  const faults = new Faults(options.faults);
  const gpu = options.gpuDevice ? Gpu.borrow(options.gpuDevice) : await Gpu.request();
  const closer = new AbortController();
  const { onStall = 'wait', onWarning: warn = logWarning, onPrint: print = logPrint } = options;
  const context: Context = {
    gpu,
    profile,
    profileJson: resolveProfile(options.profile),
    physicalDeviceCount,
    numbering: new Numbering(),
    faults,
    onStall,
    warn,
    print,
    closed: closer.signal,
    observers: new Set(),
    lastObjectId: 0,
  };
  const bind = <Name extends CommandName>(name: Name) => [name, bindCommand(name, COMMANDS[name], context)];
  const vk: Vulkan = {
    ...(Object.fromEntries((Object.keys(COMMANDS) as CommandName[]).map(bind)) as VulkanCommands),
    destroy() {
      closer.abort(new ResultError('VK_ERROR_DEVICE_LOST', 'destroy() has been called.'));
      gpu.destroy();
    },
  };
  contexts.set(vk, context);
  return vk;
}
