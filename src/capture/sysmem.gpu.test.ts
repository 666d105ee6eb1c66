import { describe, expect, test } from 'vitest';
import { receiveSysmemToken } from '../sysmem/remote.ts';
import {
  bindToken,
  importedBuffer,
  join,
  propertiesOf,
  RAW,
  tokens,
  wantBuffers,
} from '../vulkan/collection/testing/makers.ts';
import { playScript } from './player.ts';
import { readCapture } from './read-capture.ts';
import { repacked } from './testing/archives.ts';
import { gpuDevice, recordScene, replay, replayed } from './testing/recorded-scene.ts';

const CPU = { usage: ['cpu-read', 'cpu-write'] };

describe('a collection in a script', () => {
  const call = (command, args, more) => ({ call: `vk${command}FUCHSIA`, args, ...more });
  const camera = (deed, more) => ({ participant: '$t.1', do: deed, ...more });
  const getProperties = (more) => call('GetBufferCollectionProperties', { collection: '$c' }, more);
  const pBufferConstraintsInfo = { createInfo: RAW, bufferCollectionConstraints: { minBufferCount: 2 } };
  const START = [
    { open: { extensions: ['VK_FUCHSIA_external_memory', 'VK_FUCHSIA_buffer_collection'] } },
    { tokens: ['GPU', 'camera'], as: 't' },
    call('CreateBufferCollection', { pCreateInfo: { collectionToken: '$t.0' } }, { as: 'c' }),
    call('SetBufferCollectionBufferConstraints', { collection: '$c', pBufferConstraintsInfo }),
  ];
  const play = async (...steps) =>
    playScript([...START, ...steps].map((step) => JSON.stringify(step)).join('\n'), { gpuDevice: await gpuDevice() });

  test('a participant answers a pending wait, writes and reads', async () => {
    const report = await play(
      getProperties({ task: 'late', as: 'properties' }),
      camera('constrain', { constraints: { ...CPU, minBufferCountForCamping: 3 } }),
      { await: 'late' },
      camera('wait', { as: 'settings' }),
      { same: ['$properties.bufferCount', '$settings.bufferCount'] },
      camera('write', { buffer: 2, offset: 998, data: { hex: 'beef' } }),
      camera('read', { buffer: 2, offset: 997 }),
    );
    expect(report).toMatchObject({ steps: [{ same: true }, { hex: '00beef' }] });
    expect(report.error).toBeUndefined();
  });

  test('a failed negotiation is a result with a reason, for both kinds of participant', async () => {
    const constraints = { ...CPU, maxBufferCount: 1 };
    const { steps } = await play(camera('constrain', { constraints }), camera('wait'), getProperties());
    const reason = expect.stringContaining('"GPU" has minBufferCount 2; "camera" has maxBufferCount 1');
    expect(steps).toMatchObject([
      { result: 'CONSTRAINTS_INTERSECTION_EMPTY', reason },
      { result: 'VK_ERROR_INITIALIZATION_FAILED', reason },
    ]);
  });

  test.each([
    [[getProperties()], /never end: "camera" has neither/],
    [[getProperties({ task: 'late' }), camera('bind'), { await: 'late' }], /never end: "camera" has set no/],
    [[{ drop: '$t.0' }], /"GPU" was used up/],
    [[{ release: 3 }], /takes a token/],
    [[{ tokens: 0 }], /from 1 to 1024/],
    [[camera('write', { buffer: 0 })], /needs "data"/],
    [
      [camera('constrain', { constraints: { usage: 'cpu-read' } })],
      /constraints.usage is "cpu-read", but must be a list/,
    ],
  ])('%j is an error', async (steps, message) => {
    expect((await play(...steps)).error).toEqual({ line: 4 + steps.length, message: expect.stringMatching(message) });
  });
});

describe('a collection in a capture', () => {
  test('a late participant behind a port replays, and what it read is checked', async () => {
    const s = await recordScene();
    const [own, far] = tokens(s, 'GPU', 'camera');
    const token = receiveSysmemToken(far.toPort());
    const collection = wantBuffers(s, bindToken(s, own));
    const waiting = propertiesOf(s, collection);
    token.duplicate('display').release();
    const camera = join(token, CPU);
    await Promise.all([waiting, camera.wait()]);
    const { buffer, memory } = importedBuffer(s, collection);
    const mapped = await s.vk.vkMapMemory({ memory, size: 1000 });
    await camera.write(0, Uint8Array.of(0xc0, 0xde), 1);
    mapped[0] = 9;
    await s.run(() => s.fill(buffer, 0x07070707, { dstOffset: 4, size: 4 }));
    expect([...(await camera.read(0, 0, 5))]).toEqual([9, 0xc0, 0xde, 0, 7]);

    const file = await replayed(s);
    expect(readCapture(file).steps.filter(({ kind }) => kind === 'await')).toHaveLength(1);
    const script = (text) => text.replace('c0de', 'c0df');
    const { difference } = await replay(repacked(file, { 'script.jsonl': script }));
    expect(difference.message).toMatch(/crc32 is/);
  });

  test('a token that has become a port is refused again', async () => {
    const s = await recordScene();
    const [token] = tokens(s, 'GPU');
    token.toPort();
    expect(() => bindToken(s, token)).toThrow(/turned into a port/);
    await replayed(s, ['VUID-VkBufferCollectionCreateInfoFUCHSIA-collectionToken-06393']);
  });

  test('a stall, a bad token, and a death just after the allocation replay alike', async () => {
    const s = await recordScene({ onStall: 'throw' });
    const [own, token] = tokens(s, 'GPU', 'camera');
    const collection = wantBuffers(s, bindToken(s, own));
    await expect(propertiesOf(s, collection)).rejects.toThrow(/never end/);
    expect(() => bindToken(s, own)).toThrow(/06393/);
    const camera = join(token, CPU);
    const waiting = propertiesOf(s, collection);
    camera.drop();
    await waiting;
    await expect(propertiesOf(s, collection)).rejects.toThrow(/INITIALIZATION_FAILED/);
    await replayed(s, ['VUID-VkBufferCollectionCreateInfoFUCHSIA-collectionToken-06393']);
  });
});
