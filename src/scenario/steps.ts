// The order in which a scenario is played.
import type { TensorData } from '../formats/tensor-data.ts';
import type { TexelFormat } from '../formats/texel-formats.ts';
import { submitOnce } from '../helpers/submit-once.ts';
import type { VkDescriptorPool } from '../registry/generated/names.ts';
import { writeArray } from './array-files.ts';
import { enterFirstLayouts, recordBarriers } from './barriers.ts';
import { pipelineOf, recordDispatch } from './dispatch.ts';
import { writeImage, type ImageContents } from './image-files.ts';
import { createGroup } from './memory-groups.ts';
import { Pipelines } from './pipelines.ts';
import { objectOf, type Run } from './run.ts';
import { describeEntry, type Command, type MemoryResource } from './scenario.ts';
import { download, upload } from './transfers.ts';

export interface ScenarioOutput {
  uid: string;
  /** As the scenario has it. */
  dst: string;
  file: Uint8Array;
  /** What the file holds. */
  contents: TensorData | { texels: TexelFormat; width: number; height: number; bytes: Uint8Array };
}

/** Makes every object, so that most mistakes are met before anything runs. */
async function setUp(run: Run): Promise<Pipelines> {
  const { gpu, scenario, inputs } = run;
  for (const group of scenario.memoryGroups()) {
    for (const object of await createGroup(run, group)) run.objects.set(object.resource.uid, object);
  }
  const pipelines = new Pipelines(run);
  for (const [resource, bytes] of inputs.bytes) {
    if (resource.kind === 'shader') pipelines.addShader(run.blame(resource), bytes);
  }
  for (const command of scenario.commands) {
    if (command.kind === 'dispatch_compute') pipelineOf(run, pipelines, run.blame(command));
  }
  // In the order of the file, which decides what aliased resources hold.
  for (const resource of scenario.memoryResources) {
    const levels = inputs.images.get(resource)?.levels ?? [inputs.bytes.get(resource) ?? []].flat();
    for (const [level, bytes] of levels.entries())
      await upload(gpu, objectOf(run, run.blame(resource).uid), bytes, level);
  }
  await enterFirstLayouts(run);
  return pipelines;
}

/** Each command is submitted and awaited by itself, so that what a shader reports is known to be that command's. */
async function execute(run: Run, pipelines: Pipelines, command: Command): Promise<void> {
  const { gpu } = run;
  const { vk, device, queue } = gpu;
  const pLabelInfo = { pLabelName: describeEntry(command) };
  if (command.kind === 'mark_boundary') return vk.vkQueueInsertDebugUtilsLabelEXT({ queue, pLabelInfo });
  let descriptorPool: VkDescriptorPool | undefined;
  await submitOnce(gpu, (commandBuffer) => {
    vk.vkCmdBeginDebugUtilsLabelEXT({ commandBuffer, pLabelInfo });
    if (command.kind === 'dispatch_barrier') recordBarriers(run, command, commandBuffer);
    else descriptorPool = recordDispatch(run, pipelines, command, commandBuffer);
    vk.vkCmdEndDebugUtilsLabelEXT({ commandBuffer });
  });
  if (descriptorPool) vk.vkDestroyDescriptorPool({ device, descriptorPool });
}

async function outputOf(run: Run, resource: MemoryResource): Promise<Pick<ScenarioOutput, 'file' | 'contents'>> {
  const bytes = await download(run.gpu, objectOf(run, resource.uid));
  if (resource.kind === 'image') {
    const { texels, savedFormat } = run.inputs.images.get(resource) as ImageContents;
    return { file: writeImage(resource, savedFormat, bytes), contents: { texels, ...resource.dims, bytes } };
  }
  const contents: TensorData =
    resource.kind === 'tensor'
      ? { format: resource.format, shape: resource.dims, bytes }
      : { format: 'VK_FORMAT_R8_SINT', shape: [resource.size], bytes };
  return { file: writeArray(contents), contents };
}

export async function playSteps(run: Run): Promise<ScenarioOutput[]> {
  const pipelines = await setUp(run);
  for (const command of run.scenario.commands) await execute(run, pipelines, run.blame(command));
  const outputs: ScenarioOutput[] = [];
  for (const resource of run.scenario.memoryResources) {
    const { uid, dst } = resource;
    if (dst) outputs.push({ uid, dst, ...(await outputOf(run, run.blame(resource))) });
  }
  return outputs;
}
