import { Gpu } from '../gpu.ts';

/** A device with WebGPU's default limits and no optional feature. */
export async function requestDefaultDevice() {
  const adapter = await navigator.gpu.requestAdapter();
  return adapter.requestDevice();
}

export const DEVICE_KINDS = [
  { name: 'its own device', open: () => Gpu.request() },
  { name: 'a borrowed default-limits device', open: async () => Gpu.borrow(await requestDefaultDevice()) },
];

/** SwiftShader runs out of memory on a buffer of this size, at once, and without touching any. */
export const REFUSED_SIZE = 2 ** 30;

/** A SwiftShader device that does not give its name, as in an older browser, so that we do ask it for REFUSED_SIZE. */
export async function requestRefusingDevice() {
  const adapter = await navigator.gpu.requestAdapter({ forceFallbackAdapter: true });
  const device = await adapter.requestDevice({ requiredLimits: { maxBufferSize: REFUSED_SIZE } });
  return Object.defineProperty(device, 'adapterInfo', { value: undefined });
}
