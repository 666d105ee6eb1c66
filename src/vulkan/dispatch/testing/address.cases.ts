import { addressedBuffer } from '../../descriptor-buffer/testing/makers.ts';
import { rule } from '../../testing/rule-cases.ts';
import { openScene } from '../../testing/scene.ts';
import { incrementer } from './addresses.ts';

/** The wait that reports a fault also ends the work, so each run gets a scene of its own. */
async function incrementAt(offset) {
  const s = await openScene();
  const { address } = addressedBuffer(s, [], 64);
  return (await incrementer(s))(address + offset);
}

export default [
  rule('VUID-RuntimeSpirv-PhysicalStorageBuffer64-11819', () => ({
    call: incrementAt,
    bad: 64n,
    good: 56n,
    says: 'byte 64 of VkBuffer',
  })),
  rule('VUID-RuntimeSpirv-PhysicalStorageBuffer64-06315', () => ({
    call: incrementAt,
    bad: 4n,
    good: 8n,
    says: 'a multiple of 8',
  })),
];
