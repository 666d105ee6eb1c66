// The conformance suites once more, on a device held to WebGPU's default limits.
import { expect, test } from 'vitest';
import expectations from '../../e2e/conformance/cases/expected.json';
import { judgedSteps } from '../../e2e/conformance/judge.ts';
import profile from '../../e2e/conformance/profile.json';
import { stepForPrograms } from '../cli/report-format.ts';
import { playScript } from './player.ts';
import { gpuDevice } from './testing/recorded-scene.ts';

const CASES = new URL('/e2e/conformance/cases/', location.href);
const files = new Map();

async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.statusText}`);
  return new Uint8Array(await response.arrayBuffer());
}

function read({ href }) {
  if (!files.has(href)) files.set(href, download(href));
  return files.get(href);
}

test('the device has the default limits, and no optional feature', async () => {
  const { limits, features } = await gpuDevice();
  const defaults = {
    maxBufferSize: 2 ** 28,
    maxStorageBufferBindingSize: 2 ** 27,
    maxUniformBufferBindingSize: 65536,
    maxStorageBuffersPerShaderStage: 8,
    maxComputeInvocationsPerWorkgroup: 256,
    maxComputeWorkgroupSizeX: 256,
    maxComputeWorkgroupSizeY: 256,
    maxComputeWorkgroupSizeZ: 64,
    maxComputeWorkgroupStorageSize: 16384,
    maxComputeWorkgroupsPerDimension: 65535,
    maxTextureDimension2D: 8192,
  };
  expect(Object.fromEntries(Object.keys(defaults).map((name) => [name, limits[name]]))).toEqual(defaults);
  expect([...features].filter((name) => name !== 'core-features-and-limits')).toEqual([]);
});

test.each(Object.entries(expectations))('%s', async (script, { steps: wanted }) => {
  const url = new URL(script, CASES);
  const { steps, error } = await playScript(new TextDecoder().decode(await download(url)), {
    profile,
    gpuDevice: await gpuDevice(),
    readFile: (path) => read(new URL(path, url)),
  });
  expect(error).toBeUndefined();
  expect(judgedSteps(steps.map(stepForPrograms), wanted)).toEqual(judgedSteps(wanted, wanted));
});
