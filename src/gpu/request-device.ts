/** This browser or page offers no WebGPU. The message says why, and what to do. */
export class WebGpuUnavailableError extends Error {
  override readonly name = 'WebGpuUnavailableError';
}

const RAISED_LIMITS = [
  'maxBufferSize',
  'maxStorageBufferBindingSize',
  'maxStorageBuffersPerShaderStage',
  'maxComputeWorkgroupStorageSize',
  'maxComputeInvocationsPerWorkgroup',
  'maxComputeWorkgroupSizeX',
  'maxComputeWorkgroupSizeY',
  'maxComputeWorkgroupSizeZ',
] as const;

/** Requests a device with the largest buffers and workgroups, and the most bindings, that the adapter allows. */
export async function requestDevice(): Promise<GPUDevice> {
  const adapter = await entryPoint().requestAdapter();
  if (!adapter) {
    throw new WebGpuUnavailableError(
      'This browser has WebGPU but offers no adapter. Turn on hardware acceleration in its settings, ' +
        'or start Chrome with --enable-unsafe-webgpu to run on the CPU.',
    );
  }
  const requiredLimits = Object.fromEntries(RAISED_LIMITS.map((name) => [name, adapter.limits[name]]));
  try {
    return await adapter.requestDevice({
      label: 'tensorglass',
      requiredLimits,
    });
  } catch (cause) {
    throw new WebGpuUnavailableError(
      `The WebGPU adapter refused to make a device (${String(cause)}). Close other GPU-heavy tabs, or restart the browser.`,
      { cause },
    );
  }
}

function entryPoint(): GPU {
  if (typeof navigator !== 'undefined' && navigator.gpu) return navigator.gpu;
  if (globalThis.isSecureContext === false) {
    throw new WebGpuUnavailableError('WebGPU needs a secure origin. Open this page over https, or from localhost.');
  }
  throw new WebGpuUnavailableError(
    'There is no WebGPU here (navigator.gpu is missing). Use a browser that has it, such as a current Chrome or Edge.',
  );
}
