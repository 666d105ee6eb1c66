import { expose, transfer } from 'comlink';
import { playScript } from '../../src/capture/player.ts';
import { requestDevice } from '../../src/gpu/request-device.ts';
import {
  createVulkan,
  FileError,
  openDevice,
  replayCapture,
  runShader,
  type Print,
  type Warning,
} from '../../src/index.ts';
import { settle, type Sent } from '../../src/worker-client/sent-errors.ts';
import { holdLifeline } from '../playground/lifeline.ts';
import type { ClientWorker } from './contract.ts';

let profile: unknown;
let device: GPUDevice | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

/** Jobs share a device for as long as it lives, and with it the kernels that they have compiled. */
async function liveDevice(): Promise<GPUDevice> {
  if (!device) {
    device = await requestDevice();
    void device.lost.then(() => (device = undefined));
  }
  return device;
}

function inTurn<T>(job: (gpuDevice: GPUDevice) => Promise<T>): Promise<Sent<T>> {
  const turn = lastTurn.then(() => settle(async () => job(await liveDevice())));
  lastTurn = turn;
  return turn;
}

const worker: ClientWorker = {
  open: (chosen) =>
    inTurn(async (gpuDevice) => {
      profile = chosen;
      (await createVulkan({ profile, gpuDevice })).destroy();
    }),

  async runShader({ shader, options }) {
    const [warnings, prints]: [Warning[], Print[]] = [[], []];
    const outcome = await inTurn(async (gpuDevice) => {
      const onWarning = (warning: Warning) => warnings.push(warning);
      const vk = await createVulkan({ profile, gpuDevice, onWarning, onPrint: (print) => prints.push(print) });
      try {
        return await runShader<string>(openDevice(vk), shader, options);
      } finally {
        vk.destroy();
      }
    });
    const outputs = 'value' in outcome ? Object.values(outcome.value) : [];
    return transfer({ ...outcome, warnings, prints }, [...new Set(outputs.map(({ bytes }) => bytes.buffer))]);
  },

  playScript: (text, files) =>
    inTurn(async (gpuDevice) => {
      const readFile = async (path: string) =>
        files.get(path) ?? Promise.reject(new Error('it is not among the files'));
      const { steps, error } = await playScript(text, { profile, gpuDevice, readFile });
      if (!error) return steps;
      throw new FileError(error.line === undefined ? error.message : `line ${error.line}: ${error.message}`);
    }),

  replayCapture: (file) => inTurn((gpuDevice) => replayCapture(file, { gpuDevice })),
};

holdLifeline();
expose(worker);
