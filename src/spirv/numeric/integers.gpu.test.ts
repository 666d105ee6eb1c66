import { expect, test } from 'vitest';
import { input } from './testing/expressions.ts';
import { bitOperations, dotProducts, integerArithmetic, logic, selections } from './testing/families.ts';
import { expectExact, run } from './testing/run.ts';
import { bitsIn, INTEGERS, typeOf } from './testing/types.ts';

test.each(INTEGERS)('%s arithmetic, comparisons, carries and extended products', async (tag) => {
  await expectExact(integerArithmetic(tag), 1024);
});

test.each(['i8x4', 'u8', 'i16', 'u16x2', 'i32x2', 'u32', 'u64x2'])(
  '%s from operands of either signedness',
  async (tag) => {
    await expectExact([...integerArithmetic(tag, true), ...bitOperations(tag, 'i32', true)]);
  },
);

test.each(INTEGERS)('%s shifts, bit fields and counts, with operands of other widths', async (tag) => {
  await expectExact(['u32', 'i8', 'u64'].flatMap((other) => bitOperations(tag, other)));
});

test.each([
  ['i32', 'u32'],
  ['u32', 'i32'],
  ['i8', 'i32'],
  ['u16', 'u32'],
  ['i64', 'u32'],
  ['i32', 'i8x4'],
  ['i16', 'u8x3'],
  ['u32', 'u16x2'],
  ['i32', 'i32x4'],
  ['u64', 'i32x2'],
  ['i64', 'i64x2'],
])('%s dot products of %s', async (result, factor) => {
  await expectExact(dotProducts(result, factor));
});

test('logic and selection', async () => {
  const selected = ['bool', 'boolx2', 'i8x4', 'u32', 'i64', 'u64x2', 'f16x3', 'f32x4', 'f64x3'].flatMap(selections);
  await expectExact([...['bool', 'boolx3'].flatMap(logic), ...selected]);
});

test('an index that is negative or too large is past any array', async () => {
  const indices = await run(
    INTEGERS.map((tag) => ({ name: 'toIndex', type: typeOf('u32'), args: [input(tag)] })),
    512,
  );
  const capped = (value) => (value < 0n || value > 2n ** 31n ? 2n ** 31n : value);
  INTEGERS.forEach((tag, n) => {
    const read = tag.startsWith('i') ? BigInt.asIntN : BigInt.asUintN;
    const rows = [...Array(512).keys()];
    const expected = rows.map((row) => capped(read(bitsIn(tag), input(tag).valueAt(row)[0])));
    expect(
      rows.map((row) => capped(indices[n](row)[0])),
      tag,
    ).toEqual(expected);
  });
});
