// tensorglass/playwright: Playwright's `test` and `expect`, with a device and a matcher for tensors.
import {
  expect as baseExpect,
  test as baseTest,
  type Expect,
  type ExpectMatcherState,
  type MatcherReturnType,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { withWebGpu } from './cli/browser.ts';
import type { Tolerance } from './formats/compare.ts';
import { attachCapture, gpuFixture, openDevicePage, type GpuFixture } from './playwright/device-page.ts';
import { readProfileOption } from './playwright/files.ts';
import { matchTensor, type ExpectedTensor } from './playwright/match-tensor.ts';

export type { GpuFixture } from './playwright/device-page.ts';
export { readNpyFile } from './playwright/files.ts';

export interface GpuOptions {
  /** The device to emulate: a built-in profile's name, the path of a Vulkan Profiles file (`.json`), or its content. */
  vulkanProfile: string | object | undefined;
}

type Fixtures = GpuOptions & { gpu: GpuFixture };

type Matchers = {
  /** Elements match if |actual - expected| <= atol + rtol * |expected|. Both are 0 by default. NaN matches NaN. */
  toMatchTensor(
    this: ExpectMatcherState,
    actual: unknown,
    expected: ExpectedTensor,
    tolerance?: Partial<Tolerance>,
  ): MatcherReturnType;
};

// Inferred types would name the package `playwright`, which is not the peer dependency.
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & Fixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = baseTest.extend<Fixtures>({
  vulkanProfile: [undefined, { option: true }],

  // Not `launchOptions`, which a `test.use` would replace, flags and all.
  browser: [
    async ({ playwright, browserName, launchOptions, channel, connectOptions }, use) => {
      const type = playwright[browserName];
      const browser = connectOptions
        ? await type.connect(connectOptions.wsEndpoint, connectOptions)
        : await type.launch(
            browserName === 'chromium' ? await withWebGpu({ ...launchOptions, ...(channel && { channel }) }, type) : {},
          );
      await use(browser);
      await browser.close();
    },
    { scope: 'worker', timeout: 0 },
  ],

  gpu: async ({ browser, vulkanProfile }, use, testInfo) => {
    const profile = await readProfileOption(vulkanProfile);
    // The user's options for their own pages must not stop ours.
    const context = await browser.newContext({ javaScriptEnabled: true, offline: false });
    try {
      const page = await openDevicePage(context, profile);
      await use(gpuFixture(page));
      const hasFailed = testInfo.status !== testInfo.expectedStatus && testInfo.status !== 'skipped';
      if (hasFailed) await attachCapture(page, testInfo);
    } finally {
      await context.close();
    }
  },
});

export const expect: Expect<Matchers> = baseExpect.extend<Matchers>({
  toMatchTensor(actual, expected, tolerance) {
    const { pass, text } = matchTensor(actual, expected, tolerance);
    const hint = this.utils.matcherHint('toMatchTensor', undefined, undefined, { isNot: this.isNot });
    return { name: 'toMatchTensor', pass, message: () => `${hint}\n\n${text}` };
  },
});
