import { expose } from 'comlink';
import { createVulkan, openDevice } from '../../src/index.ts';
import { holdLifeline } from '../playground/lifeline.ts';
import { attempt } from '../playground/problems.ts';
import type { CameraWorker } from './contract.ts';
import { Demo } from './demo.ts';

let demo: Promise<Demo> | undefined;
const opened = () => (demo ??= createVulkan().then((vk) => new Demo(openDevice(vk))));

const worker: CameraWorker = {
  negotiate: (settings) => attempt(async () => (await opened()).negotiate(settings)),
  advance: (filter) => attempt(async () => (await opened()).advance(filter)),
};

holdLifeline();
expose(worker);
