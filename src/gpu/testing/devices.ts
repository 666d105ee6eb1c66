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
