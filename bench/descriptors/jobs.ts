import type { Job } from '../job.ts';
import { dispatcher, type Setting } from './rig.ts';

const THREE: Setting = { name: 'a buffer of 3', through: 'buffer', count: 3, isBindless: false };
const MANY: Setting = { ...THREE, name: 'a buffer of 100,000', count: 100_000 };

const comparison = (name: string, limit: number, subject: Setting, baseline: Setting): Job => ({
  name,
  limit,
  prepare: async ({ vulkan }) => ({
    subject: await dispatcher(vulkan, subject),
    baselines: [await dispatcher(vulkan, baseline)],
    rounds: 60,
  }),
});

export const DESCRIPTOR_JOBS: readonly Job[] = [
  comparison('descriptor-buffer', 1.1, THREE, { ...THREE, name: 'a set of 3', through: 'set' }),
  comparison('descriptor-buffer-large', 1.2, MANY, THREE),
  comparison('descriptor-buffer-bindless', 1.2, { ...MANY, isBindless: true }, { ...THREE, isBindless: true }),
];
