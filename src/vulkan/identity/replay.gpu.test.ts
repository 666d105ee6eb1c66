import { describe, expect, test } from 'vitest';
import { contexts } from '../call/context.ts';
import { objectOf } from '../call/object.ts';
import { failureOf, stateOf } from '../testing/outcomes.ts';
import { openScene } from '../testing/scene.ts';
import { decodeOpaqueCaptureData, encodeBlob } from './blob.ts';
import { KIND_NAMES } from './kinds.ts';
import { identityOf } from './pin.ts';
import {
  ADDRESS_REPLAY,
  addressOf,
  KINDS,
  opaqueAddressOfBuffer,
  opaqueAddressOfMemory,
  replayableBuffer,
  replayableMemory,
  withData,
} from './testing/makers.ts';

const INVALID_ADDRESS = 'VK_ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS';
/** Version 2, with a good checksum. */
const NEWER = [2, 6, 53, 52, 2, 0, 0, 128];

const failure = (result, says) => ({ name: 'ResultError', result, message: expect.stringContaining(says) });
const identity = (handle) => identityOf(objectOf(handle));

describe.each(KINDS)('$kind', ({ kind, type, sizeIn, plain, flagged, replay, dataOf, destroy }) => {
  const result = kind.startsWith('tensor') ? 'VK_ERROR_UNKNOWN' : INVALID_ADDRESS;

  test.each(['default', 'awkward'])('data has the %s size, and replays on another device', async (profile) => {
    const [s, other] = [await openScene({ profile }), await openScene({ profile })];
    const originals = [flagged(s), flagged(s), flagged(s)];
    const blobs = originals.map((object) => dataOf(s, object));
    expect(blobs.map(({ length }) => length)).toEqual(Array(3).fill(sizeIn(s)));
    expect(new Set(blobs.map(String)).size).toBe(3);
    expect(dataOf(s, originals[0], { size: 1000 })).toEqual(blobs[0]);
    expect(decodeOpaqueCaptureData(blobs[0])).toMatchObject({ kind, ...identity(originals[0]) });
    for (const index of [0, 2, 1]) {
      plain(other);
      const replayed = replay(other, Uint8Array.of(...blobs[index], 0xff));
      expect([identity(replayed), dataOf(other, replayed)]).toEqual([identity(originals[index]), blobs[index]]);
      // It must not take the place of those that are still to be replayed.
      expect(blobs).not.toContainEqual(dataOf(other, flagged(other)));
    }
  });

  test('a replay is refused while the original lives, and only a replay gets its place afterwards', async () => {
    const s = await openScene();
    const objectHandle = flagged(s);
    const blob = dataOf(s, objectHandle);
    objectOf(objectHandle).debugName = 'first';
    const owner = `taken by ${type} ${objectHandle.id} "first"`;
    expect(await failureOf(() => replay(s, blob))).toMatchObject(failure(result, owner));
    destroy(s, objectHandle);
    expect(dataOf(s, flagged(s))).not.toEqual(blob);
    expect(dataOf(s, replay(s, blob))).toEqual(blob);
    expect(await failureOf(() => replay(s, blob))).toMatchObject(failure(result, 'taken by'));
  });

  test('bad data is refused, with what is wrong', async () => {
    const [s, other] = [await openScene(), await openScene()];
    const blob = dataOf(s, flagged(s));
    const rows = [
      [blob.with(5, 1), 'is damaged'],
      [blob.with(-1, 1), 'is damaged'],
      [blob.subarray(0, -1), `too short: it has 15 bytes, but ${kind}CaptureReplayDescriptorDataSize is 16`],
      [blob.map((_, index) => NEWER[index] ?? 0), 'newer'],
      [encodeBlob(kind, 0, 16), 'asks for'],
      ...KINDS.filter((each) => each.kind !== kind).map((each) => [
        each.dataOf(s, each.flagged(s)),
        `another kind of object: a ${each.type}, not a ${type}`,
      ]),
    ];
    for (const [bad, says] of rows)
      expect(await failureOf(() => replay(other, bad))).toMatchObject(failure(result, says));
    expect(dataOf(other, replay(other, blob))).toEqual(blob);
  });
});

describe.each([
  ['memory', replayableMemory, opaqueAddressOfMemory, (s, memory) => s.vk.vkFreeMemory({ memory })],
  [
    'a buffer',
    (s, address, size = 256) => replayableBuffer(s, address, { size }),
    opaqueAddressOfBuffer,
    (s, buffer) => s.vk.vkDestroyBuffer({ buffer }),
  ],
])('the opaque address of %s', (_, make, query, destroy) => {
  test('is given again once it is free, and 0 asks for none', async () => {
    const s = await openScene();
    const [first, second] = [make(s, 0), make(s, 0)];
    const address = query(s, first);
    const before = stateOf(s.instance);
    const taken = failure(INVALID_ADDRESS, `taken by ${first.type} ${first.id}`);
    expect(await failureOf(() => make(s, address))).toMatchObject(taken);
    expect(stateOf(s.instance)).toBe(before);
    destroy(s, first);
    const overrun = failure(INVALID_ADDRESS, `partly taken by ${second.type} ${second.id}`);
    expect(await failureOf(() => make(s, address, 2 ** 18))).toMatchObject(overrun);
    expect(query(s, make(s, address))).toBe(address);
  });

  test('must be one that a capture can have had', async () => {
    const s = await openScene();
    const address = query(s, make(s, 0));
    for (const bad of [1n, 0x10000n, address + 2n ** 30n + 256n, 2n ** 48n, 2n ** 64n - 1n])
      expect(await failureOf(() => make(s, bad))).toMatchObject(failure(INVALID_ADDRESS, 'is not an address that'));
  });
});

test("a buffer's opaque address, a memory's and a buffer's data cannot be mixed up", async () => {
  const [s, other] = [await openScene(), await openScene()];
  const flags = [ADDRESS_REPLAY, KIND_NAMES.buffer.flag];
  const [first, second] = [replayableBuffer(s, 0, { flags }), replayableBuffer(s, 0, { flags })];
  const [address, data] = [opaqueAddressOfBuffer(s, first), KINDS[0].dataOf(s, second)];
  const calls = [
    [() => replayableMemory(other, address), 'another kind of object: a buffer'],
    [() => replayableBuffer(other, opaqueAddressOfMemory(s, replayableMemory(s))), 'object: a memory allocation'],
    [() => replayableBuffer(other, address, { flags, ...withData(data) }), 'data is of the buffer at'],
  ];
  for (const [call, says] of calls) expect(await failureOf(call)).toMatchObject(failure(INVALID_ADDRESS, says));
});

test('a buffer has its opaque address before it is bound, and keeps it in memory that was not replayed', async () => {
  const [s, other] = [await openScene(), await openScene()];
  const [buffer, memory] = [replayableBuffer(s), replayableMemory(s)];
  const opaque = opaqueAddressOfBuffer(s, buffer);
  const address = addressOf(s, s.bind(buffer, { memory, memoryOffset: 256 }));
  expect(opaqueAddressOfBuffer(s, buffer)).toBe(opaque);

  const replayInto = (into) => {
    const replayed = other.bind(replayableBuffer(other, opaque), { memory: into, memoryOffset: 256 });
    expect(addressOf(other, replayed)).toBe(address);
    other.vk.vkDestroyBuffer({ buffer: replayed });
    return other.warnings.map(({ id }) => id);
  };
  expect(replayInto(replayableMemory(other, opaqueAddressOfMemory(s, memory)))).toEqual([]);
  expect(replayInto(replayableMemory(other))).toEqual(['WARNING-replay-into-fresh-memory']);
});

test('the devices of one createVulkan never hand out the same identity', async () => {
  const s = await openScene();
  const identities = [s, s.otherDevice()].flatMap((each) => [each.memory(), each.unboundTensor()].map(identity));
  expect(new Set(identities.map(({ slot, address }) => slot ?? address)).size).toBe(4);
});

test('tools can pin the identity of an object without a flag, and shift all others', async () => {
  const [s, other] = [await openScene(), await openScene()];
  const context = contexts.get(other.api);
  context.numbering.shift();
  for (const make of [(each) => each.memory(), (each) => each.unboundTensor(), replayableBuffer]) {
    const original = identity(make(s));
    expect(identity(make(other))).not.toEqual(original);
    context.pinned = original;
    expect(identity(make(other))).toEqual(original);
    expect((await failureOf(() => make(other))).message).toContain('taken by');
    context.pinned = undefined;
  }
});
