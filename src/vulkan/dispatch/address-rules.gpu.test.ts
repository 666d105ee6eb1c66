import { expect, test } from 'vitest';
import { addressedBuffer } from '../descriptor-buffer/testing/makers.ts';
import { openScene } from '../testing/scene.ts';
import { incrementer } from './testing/addresses.ts';
import { readWords, wordsOf } from './testing/kernel.ts';

test('a shader reaches what the host wrote, in buffers made after its first dispatch too', async () => {
  const s = await openScene();
  const increment = await incrementer(s);
  for (const first of [10, 20]) {
    const { address, memory } = addressedBuffer(s, [], 64);
    await s.write(memory, wordsOf(1, 2, first));
    await increment(address + 8n);
    expect(await readWords(s, memory, 3)).toEqual([1, 2, first + 1]);
  }
});

test.each([
  ['which is null', () => 0n],
  ['which is 16 bytes past null', () => 16n],
  ['which no bound buffer', (_, { address }) => address + (1n << 50n)],
  [
    'until that was destroyed',
    (s, { address, buffer }) => {
      s.vk.vkDestroyBuffer({ buffer });
      return address;
    },
  ],
])('a bad address is explained: %s', async (explanation, spoil) => {
  const s = await openScene();
  const address = spoil(s, addressedBuffer(s, [], 64));
  const { violations } = await (await incrementer(s))(address).catch((error) => error);
  expect(violations[0].shader.line).toBe(4);
  expect(violations[0].message).toContain(`reads 4 bytes at the device address 0x${address.toString(16)}, `);
  expect(violations[0].message).toContain(explanation);
});
