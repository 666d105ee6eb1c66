import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { defineConfig } from '@playwright/test';
import { browserLaunchOptions } from './src/cli/browser.ts';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

// Playwright's workers load this file again, and inherit the port through the environment.
const port = (process.env.TENSORGLASS_TEST_PORT ??= String(await freePort()));

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  timeout: 120_000,
  // Much of a test is waiting for a browser to start, so two fit even on two cores.
  workers: 2,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { baseURL: `http://127.0.0.1:${port}`, launchOptions: await browserLaunchOptions() },
  webServer: { command: `npm start -- --port ${port} --strictPort`, port: Number(port) },
});
