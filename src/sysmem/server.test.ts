import { describe, expect, test } from 'vitest';
import { receiveSysmemToken } from './remote.ts';
import { Server } from './server.ts';

const FIRST = { usage: ['cpu-write'], minBufferCount: 2, memory: { minSizeBytes: 1000 } };
const SECOND = { usage: ['cpu-read'], minBufferCountForCamping: 1, memory: { minSizeBytes: 5000 } };

/** A Sysmem on host memory, with room for so many buffers. */
function open(room = Infinity) {
  const live = new Set();
  const allocate = (length) => {
    if (live.size >= room) return undefined;
    const bytes = new Uint8Array(length);
    live.add(bytes);
    return {
      read: async (offset, size) => bytes.slice(offset, offset + size),
      write: (offset, data) => bytes.set(data, offset),
      release: () => live.delete(bytes),
    };
  };
  const server = new Server({ allocate, guard: (outcome) => outcome });
  return { live, server, root: server.sysmem.allocate('A') };
}

function join(token, constraints) {
  const participant = token.bind();
  participant.setConstraints(constraints);
  return participant;
}

describe.each([
  ['in this thread', (token) => token],
  ['behind a port', (token) => receiveSysmemToken(token.toPort())],
  ['behind a port that was passed on', (token) => receiveSysmemToken(receiveSysmemToken(token.toPort()).toPort())],
])('participants %s', (_, hand) => {
  function threeParties() {
    const { root, live } = open();
    const token = hand(root.duplicate('B'));
    const idle = token.duplicate('C');
    return { live, idle, a: join(root, FIRST), b: join(token, SECOND) };
  }

  test('an idle token holds everyone up until it is released', async () => {
    const { live, idle, a, b } = threeParties();
    const waiting = b.wait();
    expect(await b.explain()).toMatchObject({
      status: 'pending',
      participants: [{}, {}, { name: 'C', state: 'token' }],
    });
    idle.release();
    expect(await waiting).toMatchObject({ bufferCount: 2, sizeBytes: 5000, coherencyDomain: 'CPU' });
    expect([...live].map(({ length }) => length)).toEqual([8192, 8192]);
    await a.write(1, Uint8Array.of(7), 4999);
    a.release();
    expect([...(await b.read(1, 4998))]).toEqual([0, 7]);
    await expect(b.write(1, Uint8Array.of(1))).rejects.toThrow('"B" cannot write: its usage is cpu-read.');
    await expect(b.read(2)).rejects.toThrow(/index of the buffer is 2/);
    await expect(b.read(0, 4999, 2)).rejects.toThrow(/do not fit/);
    b.release();
    await expect.poll(() => live.size, { interval: 1 }).toBe(0);
    expect(() => b.release()).toThrow(/has left/);
  });

  test('a dropped token fails everyone', async () => {
    const { idle, a, b } = threeParties();
    idle.drop();
    const failure = { code: 'PEER_CLOSED', message: '"C" closed without a release.' };
    for (const one of [a, b]) await expect(one.wait()).rejects.toMatchObject({ ...failure, explanation: { failure } });
    expect(() => idle.bind()).toThrow(/dropped already|used up/);
  });

  test.each([
    ['waiting before the constraints', () => undefined],
    ['setting them twice', (one) => [one.setConstraints(FIRST), one.setConstraints(FIRST)]],
  ])('%s fails the collection', async (_name, misuse) => {
    const participant = hand(open().root).bind();
    misuse(participant);
    await expect(participant.wait()).rejects.toMatchObject({ code: 'PROTOCOL_DEVIATION' });
  });

  test.each([
    [undefined, /^constraints is missing/],
    [{}, /^constraints.usage is missing/],
    [{ ...FIRST, minCount: 1 }, /has no member "minCount". It has: usage, minBufferCount/],
    [{ ...FIRST, minBufferCount: 1.5 }, /^constraints.minBufferCount is 1.5, but must be a whole number/],
    [
      { ...FIRST, images: [{ pixelFormat: 'nv12' }] },
      /^constraints.images\[0\].pixelFormat is "nv12", but must be one/,
    ],
  ])('%j is refused, and changes nothing', async (constraints, message) => {
    const participant = hand(open().root).bind();
    expect(() => participant.setConstraints(constraints)).toThrow(message);
    participant.setConstraints(FIRST);
    expect((await participant.wait()).bufferCount).toBe(2);
  });
});

test('constraints count after a release, and null ones give no memory', async () => {
  const { root } = open();
  const watcher = join(root.duplicate('A'), null);
  join(root, FIRST).release();
  expect((await watcher.wait()).sizeBytes).toBe(1000);
  await expect(watcher.read(0)).rejects.toThrow('"A 2" set no constraints');
});

test('a name that gets a number stays short enough for a capture to give it again', async () => {
  const { root } = open();
  for (let turn = 0; turn < 2; turn++) root.duplicate('n'.repeat(256));
  const { participants } = await root.bind().explain();
  expect(participants[2].name).toBe(`${'n'.repeat(254)} 3`);
});

test('a collection that starts after the server has closed says so', async () => {
  const { server } = open();
  server.close('It is gone.');
  await expect(join(server.sysmem.allocate(), FIRST).wait()).rejects.toThrow('It is gone.');
});

test('memory outlives a failure', async () => {
  const { root } = open();
  const [b, a] = [join(root.duplicate('B'), SECOND), join(root, FIRST)];
  await a.write(0, Uint8Array.of(3));
  a.drop();
  await expect(b.wait()).rejects.toThrow(/"A" closed/);
  expect([...(await b.read(0, 0, 1))]).toEqual([3]);
});

test('an allocation that fails halfway keeps nothing', async () => {
  const { root, live } = open(1);
  await expect(join(root, FIRST).wait()).rejects.toMatchObject({ code: 'NO_MEMORY' });
  expect(live.size).toBe(0);
});
