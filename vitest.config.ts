import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserLaunchOptions } from './src/cli/browser.ts';

const gpuTests = '{src,workers}/**/*.gpu.test.ts';
/** About half of the time. A browser compiles shaders on one core, so two browsers share the files. */
const secondHalf = ['src/{cts,spirv,glsl,vulkan/call}/**/*.gpu.test.ts'];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{src,workers,scripts}/**/*.test.ts'],
          exclude: [gpuTests],
          testTimeout: 60_000,
          isolate: false,
        },
      },
      {
        // Vite reloads the page, and so fails a test, when it meets a dependency that it has not bundled yet.
        optimizeDeps: { entries: [gpuTests] },
        test: {
          name: 'gpu',
          // The browsers have their own lists, but Vite looks for dependencies in the files of this one.
          include: [gpuTests],
          testTimeout: 120_000,
          fileParallelism: false,
          // Loading the library afresh for each file would take longer than most files' tests.
          isolate: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: '127.0.0.1' },
            provider: playwright({ launchOptions: await browserLaunchOptions() }),
            instances: [
              { browser: 'chromium', name: 'gpu-1', include: [gpuTests], exclude: secondHalf },
              { browser: 'chromium', name: 'gpu-2', include: secondHalf },
            ],
          },
        },
      },
    ],
  },
});
