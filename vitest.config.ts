import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserLaunchOptions } from './src/cli/browser.ts';

const gpuTests = '{src,workers}/**/*.gpu.test.ts';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['{src,workers,scripts}/**/*.test.ts'], exclude: [gpuTests] } },
      {
        // Vite reloads the page, and so fails a test, when it meets a dependency that it has not bundled yet.
        optimizeDeps: { entries: [gpuTests] },
        test: {
          name: 'gpu',
          include: [gpuTests],
          testTimeout: 120_000,
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            api: { host: '127.0.0.1' },
            provider: playwright({ launchOptions: await browserLaunchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
