import { expect, test } from '@playwright/test';
import { compileGlsl } from '../src/glsl/index.ts';
import { folderWith, parseReports, runCli } from './cli-process.ts';

const SOURCE = `#version 460
#extension GL_EXT_debug_printf : require
layout(binding = 0) buffer Y { uint y[]; };
void main() {
  debugPrintfEXT("%u items\\nin all\\n", y.length());
  y[y.length()] = 1;
}`;

const call = (command, args = {}, as = undefined) => ({ call: command, args, as });
const commandBuffer = '$commands.0';
const compute = { commandBuffer, pipelineBindPoint: 'VK_PIPELINE_BIND_POINT_COMPUTE' };
const stage = 'VK_SHADER_STAGE_COMPUTE_BIT';
const type = 'VK_DESCRIPTOR_TYPE_STORAGE_BUFFER';
const descriptor = { descriptorType: type, descriptorCount: 1 };

const steps = [
  call('vkCreateBuffer', { pCreateInfo: { size: 8, usage: 'VK_BUFFER_USAGE_STORAGE_BUFFER_BIT' } }, 'buffer'),
  call('vkAllocateMemory', { pAllocateInfo: { allocationSize: 256 } }, 'memory'),
  call('vkBindBufferMemory', { buffer: '$buffer', memory: '$memory' }),
  call(
    'vkCreateDescriptorSetLayout',
    { pCreateInfo: { pBindings: [{ ...descriptor, stageFlags: stage }] } },
    'bindings',
  ),
  call('vkCreatePipelineLayout', { pCreateInfo: { pSetLayouts: ['$bindings'] } }, 'layout'),
  call('vkCreateShaderModule', { pCreateInfo: { pCode: { file: 'shader.spv' } } }, 'module'),
  call(
    'vkCreateComputePipelines',
    { pCreateInfos: [{ stage: { stage, module: '$module', pName: 'main' }, layout: '$layout' }] },
    'pipelines',
  ),
  call('vkCreateDescriptorPool', { pCreateInfo: { maxSets: 1, pPoolSizes: [{ type, descriptorCount: 1 }] } }, 'pool'),
  call('vkAllocateDescriptorSets', { pAllocateInfo: { descriptorPool: '$pool', pSetLayouts: ['$bindings'] } }, 'sets'),
  call('vkUpdateDescriptorSets', {
    pDescriptorWrites: [{ ...descriptor, dstSet: '$sets.0', pBufferInfo: [{ buffer: '$buffer', range: 8 }] }],
  }),
  call('vkCreateCommandPool', { pCreateInfo: {} }, 'commandPool'),
  call(
    'vkAllocateCommandBuffers',
    { pAllocateInfo: { commandPool: '$commandPool', commandBufferCount: 1 } },
    'commands',
  ),
  call('vkBeginCommandBuffer', { commandBuffer, pBeginInfo: {} }),
  call('vkCmdBindPipeline', { ...compute, pipeline: '$pipelines.0' }),
  call('vkCmdBindDescriptorSets', { ...compute, layout: '$layout', pDescriptorSets: ['$sets.0'] }),
  call('vkCmdDispatch', { commandBuffer, groupCountX: 1, groupCountY: 1, groupCountZ: 1 }),
  call('vkEndCommandBuffer', { commandBuffer }),
  call('vkQueueSubmit', { pSubmits: [{ pCommandBuffers: [commandBuffer] }] }),
  call('vkQueueWaitIdle'),
];
const WAIT_LINE = steps.length + 1;

/** The write past the buffer's end is a warning with robustBufferAccess, and a violation without. */
async function play(...flags) {
  const script = (features) => [{ open: { features } }, ...steps].map((step) => JSON.stringify(step)).join('\n');
  const files = { robust: script(['robustBufferAccess']), plain: script([]), 'shader.spv': await compileGlsl(SOURCE) };
  return runCli(['run', ...flags, 'robust', 'plain'], folderWith(files));
}

test("run --json gives a shader's prints, warnings and faults at the line of the wait", async () => {
  const { code, stdout } = await play('--json');
  const common = { line: WAIT_LINE, prints: [{ text: '2 items\nin all\n', line: 5, invocation: [0, 0, 0] }] };
  const texts = [expect.stringMatching(/line 6 of the shader.*set 0, binding 0/)];
  expect(parseReports(stdout).map(({ steps }) => steps)).toEqual([
    [{ ...common, warnings: texts }],
    [{ ...common, vuids: ['VUID-vkCmdDispatch-storageBuffers-06936'], messages: texts }],
  ]);
  expect(code).toBe(1);
});

test('run shows them to people, and gives each line of a print its place', async () => {
  const { stdout } = await play();
  expect(stdout.split('\n').slice(0, 3)).toEqual([
    `robust:${WAIT_LINE}: shader line 5: invocation [0, 0, 0]: 2 items`,
    `robust:${WAIT_LINE}: shader line 5: invocation [0, 0, 0]: in all`,
    `robust:${WAIT_LINE}: warning: WARNING-buffer-out-of-bounds`,
  ]);
  expect(stdout).toContain(`plain:${WAIT_LINE}: violation: VUID-vkCmdDispatch-storageBuffers-06936`);
});
