import { expect, test } from 'vitest';
import { Outbox, unpack } from './parcels.ts';

const ramp = (Type, length, convert: (index: number) => unknown = Number) =>
  new Type(length).map((_, index) => convert(index));

test('arrays arrive as they were when packed, and only short ones stay in the argument', async () => {
  const long = ramp(Float32Array, 2 ** 21 + 3).subarray(1);
  const wide = ramp(BigInt64Array, 2 ** 13, BigInt);
  const date = new Date(0);
  const outbox = new Outbox();
  const packed = outbox.pack({ list: [long, { wide }], file: Buffer.alloc(2 ** 16, 7), short: Buffer.of(1, 2), date });
  expect(JSON.stringify(packed).length).toBeLessThan(400);
  const given = Buffer.from(long.slice().buffer);
  long.fill(0);

  const names = [];
  const { list, ...rest } = await unpack(structuredClone(packed), async (name) => {
    names.push(name);
    return outbox.take(name).buffer;
  });
  expect([list[0].constructor, given.equals(new Uint8Array(list[0].buffer))]).toEqual([Float32Array, true]);
  expect(list[1]).toStrictEqual({ wide });
  expect(rest).toStrictEqual({ file: new Uint8Array(2 ** 16).fill(7), short: Uint8Array.of(1, 2), date });
  expect(names.map((name) => outbox.take(name))).toEqual(Array(4).fill(undefined));
});
