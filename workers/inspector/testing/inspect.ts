import { onTestFinished } from 'vitest';
import { recordCapture } from '../../../src/capture/recorder.ts';
import { requestDefaultDevice } from '../../../src/gpu/testing/devices.ts';
import { createVulkan } from '../../../src/vulkan/create-vulkan.ts';
import { ValidationError } from '../../../src/vulkan/errors.ts';
import { Scene } from '../../../src/vulkan/testing/scene.ts';
import { createEngine } from '../engine.ts';

export const ALL = { start: 0, count: 10_000 };

const gpuDevice = await requestDefaultDevice();

export function startEngine(options = {}) {
  const engine = createEngine({ gpuDevice, ...options });
  onTestFinished(() => engine.close());
  return engine;
}

async function opened(files, options) {
  const engine = startEngine(options);
  const overview = await engine.open(files);
  const rows = (await engine.rows(ALL)).items;
  const executions = (name) => rows.filter((row) => row.name === name && row.depth > 0).map(({ point }) => point);
  return { engine, overview, rows, executions };
}

/** Records a program on a Scene, up to its end or its first violation, and opens the capture. */
export async function inspect(program, { profile, ...options } = {}) {
  const vk = await createVulkan({ gpuDevice, profile, onStall: 'throw', onWarning() {}, onPrint() {} });
  const recording = recordCapture(vk);
  /** What the program wants the test to know. A replay numbers its objects alike. */
  const made = {};
  try {
    await program(new Scene(vk, [], {}), made);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
  }
  const bytes = await recording.finish();
  vk.destroy();
  return { ...made, ...(await opened([{ name: 'test.tgcap', bytes }], options)) };
}

export const call = (command, args = {}, as = undefined) => ({ call: command, args, as });

export const scriptFile = (steps) => ({
  name: 'test.jsonl',
  bytes: new TextEncoder().encode(steps.map((step) => JSON.stringify(step)).join('\n')),
});

export const inspectScript = (steps, options) => opened([scriptFile(steps)], options);

export function nodeAt(nodes, path) {
  const node = nodes.find((one) => path.startsWith(one.path) && /^$|^[.[]/.test(path.slice(one.path.length)));
  return node?.path === path ? node : node && nodeAt(node.children ?? [], path);
}

export async function wordsAt(engine, { id }, point, format = 'VK_FORMAT_R32_UINT') {
  return [...new Uint32Array((await engine.tensorBytes({ object: id, point, format })).buffer)];
}
