import { expect, test } from 'vitest';
import { programOf, useRig } from './testing/rig.ts';

const rig = useRig();

test('a dispatch that is repeated gets a pipeline of its own, which no other count of groups uses', async () => {
  const program = await programOf(`
    layout(binding = 0) buffer Sums { uint sums[]; };
    layout(push_constant) uniform Push { uint step; };
    layout(local_size_x = 4) in;
    void main() { sums[gl_GlobalInvocationID.x] += step + gl_NumWorkGroups.x * 1000; }`);
  const sums = rig.buffer(8);
  const descriptors = [[sums]];
  const pushes = [0, 1].map((step) => new Uint8Array(Uint32Array.of(step).buffer));
  const expected = Array(8).fill(0);
  const dispatch = (groups, step) => {
    for (let at = 0; at < Math.min(8, 4 * groups); at++) expected[at] += step + groups * 1000;
    return rig.work(program, descriptors, { groups: [groups, 1, 1], push: pushes[step] });
  };

  rig.gpu.run([dispatch(2, 0)]);
  const before = rig.pipelinesMade;
  rig.gpu.run(Array.from({ length: 2500 }, (_, turn) => dispatch(2, Number(turn % 7 === 0))));
  expect([rig.pipelinesMade - before, await rig.reporter.collect()]).toEqual([1, []]);

  rig.gpu.run([dispatch(1, 0), dispatch(3, 0), dispatch(2, 1)]);
  const pastTheEnd = { kind: 'buffer-out-of-bounds' };
  expect(await rig.reporter.collect(), 'the read and the write').toMatchObject([pastTheEnd, pastTheEnd]);
  expect(await rig.words(sums)).toEqual(expected);
});
