// The browser's half of the `gpu` fixture: a device that is recorded from its first call.
import * as library from '../index.ts';
import type { ShaderJob } from '../worker-client/copies.ts';
import { settle, type Heard } from '../worker-client/sent-errors.ts';
import type { BrowserScope } from './device-page.ts';
import { unpack } from './parcels.ts';

const [warnings, prints]: [library.Warning[], library.Print[]] = [[], []];
let gpu: library.OpenDevice;
let recording: library.CaptureRecording;

async function answer<T>(job: () => T | Promise<T>): Promise<Heard<T>> {
  return { ...(await settle(job)), warnings: warnings.splice(0), prints: prints.splice(0) };
}

const fetchPiece = async (name: string) => (await fetch(`/${name}`)).arrayBuffer();

const fixturePage = {
  open: (profile: unknown) =>
    settle(async () => {
      const onWarning = (warning: library.Warning) => warnings.push(warning);
      const vk = await library.createVulkan({ profile, onWarning, onPrint: (print) => prints.push(print) });
      recording = library.recordCapture(vk);
      gpu = library.openDevice(vk);
    }),

  runShader: (job: unknown) =>
    answer(async () => {
      const { shader, options } = (await unpack(job, fetchPiece)) as ShaderJob;
      return library.runShader<string>(gpu, shader, options);
    }),

  evaluate: (source: string, argument: unknown) =>
    answer(async () => {
      const job = globalThis.eval(`(${source})`) as (scope: BrowserScope, argument: unknown) => unknown;
      return job({ gpu, vk: gpu.vk, device: gpu.device, library }, await unpack(argument, fetchPiece));
    }),

  capture: () => settle(() => recording.finish()),
};

export type FixturePage = typeof fixturePage;
export default fixturePage;
