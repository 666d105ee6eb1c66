import { onTestFinished } from 'vitest';
import { requestDefaultDevice } from '../../gpu/testing/devices.ts';
import { openDevice } from '../../helpers/open-device.ts';
import { commandNames, commandSchema } from '../../registry/index.ts';
import { createVulkan } from '../create-vulkan.ts';

export const SHADER = 'VK_TENSOR_USAGE_SHADER_BIT_ARM';
export const TENSOR_SRC = 'VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM';
export const TENSOR_DST = 'VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM';
export const BUFFER_SRC = 'VK_BUFFER_USAGE_TRANSFER_SRC_BIT';
export const BUFFER_DST = 'VK_BUFFER_USAGE_TRANSFER_DST_BIT';
export const LINEAR = 'VK_TENSOR_TILING_LINEAR_ARM';
export const OPTIMAL = 'VK_TENSOR_TILING_OPTIMAL_ARM';
export const SIMULTANEOUS = 'VK_COMMAND_BUFFER_USAGE_SIMULTANEOUS_USE_BIT';
export const ONE_TIME = 'VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT';
export const FOREVER = 2n ** 64n - 1n;
export const ALLOCATOR = { pfnAllocation: Math.abs, pfnReallocation: Math.abs, pfnFree: Math.abs };

/** A struct for a pNext chain, by its sType without the prefix. */
export const link = (sType, members = {}) => ({ sType: `VK_STRUCTURE_TYPE_${sType}`, ...members });
export const chain = (sType, members = {}) => ({ pNext: [link(sType, members)] });
export const concurrent = (...pQueueFamilyIndices) => ({
  sharingMode: 'VK_SHARING_MODE_CONCURRENT',
  pQueueFamilyIndices,
});

export const DESCRIPTION = {
  tiling: LINEAR,
  format: 'VK_FORMAT_R16_UINT',
  pDimensions: [4, 3],
  usage: [SHADER, TENSOR_SRC, TENSOR_DST],
};

/** Opens a device with every queue, and with every feature but those in `without`. */
function openAllQueues(api, { without = [], ...options }) {
  const turnOff = (struct) => Object.fromEntries(Object.entries(struct).filter(([name]) => !without.includes(name)));
  const vkCreateDevice = ({ physicalDevice, pCreateInfo: info }) => {
    const pQueueCreateInfos = api
      .vkGetPhysicalDeviceQueueFamilyProperties({ physicalDevice })
      .map(({ queueCount }, queueFamilyIndex) => ({ queueFamilyIndex, pQueuePriorities: Array(queueCount).fill(1) }));
    const features = { pEnabledFeatures: turnOff(info.pEnabledFeatures), pNext: info.pNext.map(turnOff) };
    return api.vkCreateDevice({ physicalDevice, pCreateInfo: { ...info, ...features, pQueueCreateInfos } });
  };
  return { ...openDevice({ ...api, vkCreateDevice }, options), vk: api };
}

/** A device with no feature or extension, on an instance too old for the queries of openDevice. */
function openOldVersion(vk, apiVersion) {
  const instance = vk.vkCreateInstance({ pCreateInfo: { pApplicationInfo: { apiVersion } } });
  const [physicalDevice] = vk.vkEnumeratePhysicalDevices({ instance });
  const device = vk.vkCreateDevice({ physicalDevice, pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] } });
  return { vk, instance, physicalDevice, device };
}

/** One device, and valid objects on it in a line each. What a maker is given overrides its defaults. */
export class Scene {
  #commandBuffer;

  constructor(api, warnings, options) {
    this.opened = options.apiVersion ? openOldVersion(api, options.apiVersion) : openAllQueues(api, options);
    Object.assign(this, this.opened, { api, warnings, without: options.without ?? [], family: options.family ?? 0 });
    this.queue = this.queueOf(this.family);
    /** Like `api`, but a command's first parameter is the scene's own unless it is given. */
    this.vk = Object.fromEntries(commandNames.map((name) => [name, (args = {}) => this.#call(name, args)]));
  }

  #call(name, args) {
    const first = commandSchema(name).params[0]?.name;
    const isImplied = ['instance', 'physicalDevice', 'device', 'queue', 'commandBuffer'].includes(first);
    return this.api[name](isImplied && !(first in args) ? { [first]: this[first], ...args } : args);
  }

  /** The command buffer that vkCmd calls record into by default. */
  get commandBuffer() {
    return (this.#commandBuffer ??= this.begun());
  }

  otherDevice(options = {}) {
    return new Scene(this.api, this.warnings, { instance: this.instance, ...options });
  }

  queueOf(queueFamilyIndex, queueIndex = 0) {
    return this.api.vkGetDeviceQueue({ device: this.device, queueFamilyIndex, queueIndex });
  }

  memory(allocationSize = 1024, info = {}) {
    return this.vk.vkAllocateMemory({ pAllocateInfo: { allocationSize, ...info } });
  }

  unboundBuffer(info = {}) {
    return this.vk.vkCreateBuffer({ pCreateInfo: { size: 256, usage: [BUFFER_SRC, BUFFER_DST], ...info } });
  }

  buffer(info = {}, binding = {}) {
    return this.bind(this.unboundBuffer(info), binding);
  }

  unboundTensor(description = {}, info = {}) {
    return this.vk.vkCreateTensorARM({ pCreateInfo: { pDescription: { ...DESCRIPTION, ...description }, ...info } });
  }

  tensor(description = {}, info = {}, binding = {}) {
    return this.bind(this.unboundTensor(description, info), binding);
  }

  view(tensor, format = DESCRIPTION.format, info = {}) {
    return this.vk.vkCreateTensorViewARM({ pCreateInfo: { tensor, format, ...info } });
  }

  sizeOf(resource) {
    return resource.type === 'VkBuffer'
      ? this.vk.vkGetBufferMemoryRequirements({ buffer: resource }).size
      : this.vk.vkGetTensorMemoryRequirementsARM({ pInfo: { tensor: resource } }).memoryRequirements.size;
  }

  /** Binds a buffer or a tensor, by default to memory of its own. */
  bind(resource, { memory = this.memory(this.sizeOf(resource)), memoryOffset = 0 } = {}) {
    if (resource.type === 'VkBuffer') this.vk.vkBindBufferMemory({ buffer: resource, memory, memoryOffset });
    else this.vk.vkBindTensorMemoryARM({ pBindInfos: [{ tensor: resource, memory, memoryOffset }] });
    return resource;
  }

  async write(memory, bytes, offset = 0) {
    (await this.vk.vkMapMemory({ memory, offset, size: bytes.length })).set(bytes);
    this.vk.vkUnmapMemory({ memory });
  }

  async read(memory, offset = 0, size = 'VK_WHOLE_SIZE') {
    const bytes = (await this.vk.vkMapMemory({ memory, offset, size })).slice();
    this.vk.vkUnmapMemory({ memory });
    return bytes;
  }

  pool(queueFamilyIndex = this.family, flags = 'VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT') {
    return this.vk.vkCreateCommandPool({ pCreateInfo: { queueFamilyIndex, flags } });
  }

  allocated({ family, commandPool = this.pool(family), secondary = false } = {}) {
    const pAllocateInfo = { commandPool, level: Number(secondary), commandBufferCount: 1 };
    return this.vk.vkAllocateCommandBuffers({ pAllocateInfo })[0];
  }

  begun({ flags, ...options } = {}) {
    const commandBuffer = this.allocated(options);
    this.vk.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: { flags, pInheritanceInfo: {} } });
    return commandBuffer;
  }

  /** An executable command buffer that holds the vkCmd calls that `record` makes. */
  recorded(record = () => undefined, options = {}) {
    const [outer, commandBuffer] = [this.#commandBuffer, this.begun(options)];
    this.#commandBuffer = commandBuffer;
    record();
    this.#commandBuffer = outer;
    this.vk.vkEndCommandBuffer({ commandBuffer });
    return commandBuffer;
  }

  submit(commandBuffer, { queue = this.queue, fence } = {}) {
    this.vk.vkQueueSubmit({ queue, fence, pSubmits: [{ pCommandBuffers: [commandBuffer] }] });
    return commandBuffer;
  }

  idle() {
    return this.vk.vkDeviceWaitIdle();
  }

  /** Records, submits and waits. */
  run(record) {
    this.submit(this.recorded(record));
    return this.idle();
  }

  copyTensor(srcTensor, dstTensor, info = {}) {
    this.vk.vkCmdCopyTensorARM({ pCopyTensorInfo: { srcTensor, dstTensor, pRegions: [{}], ...info } });
  }

  fill(dstBuffer, data = 0, range = {}) {
    this.vk.vkCmdFillBuffer({ dstBuffer, data, size: 'VK_WHOLE_SIZE', ...range });
  }

  fence(flags = 0) {
    return this.vk.vkCreateFence({ pCreateInfo: { flags } });
  }

  semaphore() {
    return this.vk.vkCreateSemaphore({ pCreateInfo: {} });
  }

  timeline(initialValue = 0) {
    const type = { semaphoreType: 'VK_SEMAPHORE_TYPE_TIMELINE', initialValue };
    return this.vk.vkCreateSemaphore({ pCreateInfo: chain('SEMAPHORE_TYPE_CREATE_INFO', type) });
  }
}

let sharedDevice;

/**
 * A scene that ends with the test, on a GPUDevice that all tests share.
 * Options: those of createVulkan and openDevice, `without` (features to leave off), `family` (the default one) and
 * `apiVersion` (for a bare device of an older version).
 */
export async function openScene({ profile, onStall = 'throw', gpuDevice, faults, ...options } = {}) {
  const warnings = [];
  gpuDevice ??= await (sharedDevice ??= requestDefaultDevice());
  const { physicalDevices } = options;
  const onWarning = (warning) => warnings.push(warning);
  const api = await createVulkan({ profile, onStall, gpuDevice, faults, physicalDevices, onWarning });
  onTestFinished(() => api.destroy());
  return new Scene(api, warnings, options);
}
