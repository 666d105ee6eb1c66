import type { LaunchOptions } from 'playwright-core';

/** How to start a headless browser that has WebGPU. */
export async function browserLaunchOptions(): Promise<LaunchOptions> {
  return {
    executablePath: process.env.TENSORGLASS_BROWSER ?? '/usr/bin/chromium',
    args: ['--enable-unsafe-webgpu'],
  };
}
