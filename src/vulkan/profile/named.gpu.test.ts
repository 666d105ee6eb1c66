import { expect, test } from 'vitest';
import { runShader } from '../../helpers/shader/run-shader.ts';
import { openScene } from '../testing/scene.ts';
import { PROFILE_NAMES } from './named.ts';

const DOUBLE = `#version 460
#extension GL_ARM_tensors : require
layout(binding = 0) uniform tensorARM<float, 1> source;
layout(binding = 1) uniform tensorARM<float, 1> doubled;
layout(binding = 2) buffer Counts { uint counts[]; };
void main() {
  float value;
  tensorReadARM(source, uint[](gl_WorkGroupID.x), value);
  tensorWriteARM(doubled, uint[](gl_WorkGroupID.x), 2.0 * value);
  atomicAdd(counts[0], 1u);
}`;

test.each(Object.keys(PROFILE_NAMES))('the helpers work on %s, where outputs start as zeros', async (profile) => {
  const { opened, warnings } = await openScene({ profile });
  const inputs = { source: { format: 'VK_FORMAT_R32_SFLOAT', shape: [3], bytes: Float32Array.of(1, 2, 3) } };
  const outputs = await runShader(opened, DOUBLE, { inputs, outputs: { doubled: [3], Counts: [2] }, groups: [2] });
  const [doubled, counts] = [
    new Float32Array(outputs.doubled.bytes.buffer),
    new Uint32Array(outputs.Counts.bytes.buffer),
  ];
  expect([[...doubled], [...counts], warnings]).toEqual([[2, 4, 0], [2, 0], []]);
});

test('junk depends on nothing but the offset in its allocation, and is never zero', async () => {
  const s = await openScene({ profile: 'awkward' });
  const used = s.memory(1000);
  await s.write(used, new Uint8Array(1000));
  s.vk.vkFreeMemory({ memory: used });
  const [small, large] = [await s.read(s.memory(999)), await s.read(s.memory(2 ** 21 + 3, { memoryTypeIndex: 0 }))];
  expect([...small.subarray(0, 6)]).toEqual([60, 94, 129, 180, 12, 94]);
  expect(large.subarray(0, 999)).toEqual(small);
  expect(large.includes(0)).toBe(false);
});
