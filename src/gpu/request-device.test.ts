import { afterEach, expect, test, vi } from 'vitest';
import { requestDevice, WebGpuUnavailableError } from './request-device.ts';

afterEach(() => vi.unstubAllGlobals());

test.each([
  { navigator: {}, isSecureContext: true, advice: /navigator\.gpu is missing/ },
  { navigator: {}, isSecureContext: false, advice: /https, or from localhost/ },
  { navigator: { gpu: { requestAdapter: async () => null } }, isSecureContext: true, advice: /--enable-unsafe-webgpu/ },
])('without WebGPU, the error says $advice', async ({ navigator, isSecureContext, advice }) => {
  vi.stubGlobal('navigator', navigator);
  vi.stubGlobal('isSecureContext', isSecureContext);
  await expect(requestDevice()).rejects.toThrow(WebGpuUnavailableError);
  await expect(requestDevice()).rejects.toThrow(advice);
});
