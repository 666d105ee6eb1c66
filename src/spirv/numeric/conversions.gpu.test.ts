import { test } from 'vitest';
import { input, inputOf, instruction } from './testing/expressions.ts';
import { bitcasts, conversions, exactPacking } from './testing/families.ts';
import { decode, encode, layoutOf } from './testing/float-reference.ts';
import { expectExact } from './testing/run.ts';
import { bitsIn, FLOATS, INTEGERS, typeOf } from './testing/types.ts';

const NUMBERS = [...INTEGERS, ...FLOATS];
const every = (tag) => inputOf(tag, (row) => row);

test.each(NUMBERS)('loading and storing keeps the bits of %s', async (tag) => {
  await (bitsIn(tag) <= 16 ? expectExact([every(tag)], 2 ** bitsIn(tag)) : expectExact([input(tag)]));
});

test.each(NUMBERS.filter((tag) => bitsIn(tag) === 8))('every %s converts to every type', async (tag) => {
  await expectExact(conversions(tag, every(tag)), 256);
});

test.each(['f16', 'bf16', 'i16', 'u16'])('every %s converts to every float, to i32 and to u64', async (tag) => {
  const isWanted = ({ scalar }) => scalar.kind === 'float' || scalar.bits === (scalar.signed ? 32 : 64);
  await expectExact(
    conversions(tag, every(tag)).filter(({ type }) => isWanted(type)),
    65536,
  );
});

test.each(NUMBERS.filter((tag) => bitsIn(tag) > 8))('%s converts to every type', async (tag) => {
  await expectExact(conversions(tag), 2048);
});

test.each(['i8x4', 'u32x3', 'i64x2', 'f16x2', 'f32x4', 'f64x2'])('%s converts by component', async (tag) => {
  await expectExact(conversions(tag), 320);
});

test.each(['f16', 'bf16', 'e4m3', 'e5m2'])('ties of %s, and their neighbours, round once', async (to) => {
  const { scalar } = typeOf(to);
  const count = Number(layoutOf(scalar).largest);
  const nearTie = (from) =>
    inputOf(from, (row) => {
      const below = (Math.floor(row / 3) * 61) % count;
      const tie = (decode(scalar, BigInt(below)) + decode(scalar, BigInt(below + 1))) / 2;
      return encode(typeOf(from).scalar, row % 2 ? tie : -tie) + BigInt(row % 3) - 1n;
    });
  await expectExact(
    ['f32', 'f64'].map((from) => instruction('OpFConvert', to, [nearTie(from)])),
    4096,
  );
});

test.each(['RTZ', 'RTP', 'RTN'])('rounding mode %s', async (roundingMode) => {
  await expectExact(
    ['f32', 'f64', 'i32', 'u64'].flatMap((tag) => conversions(tag, input(tag), { roundingMode })),
    1024,
  );
});

test('saturating conversions to float8', async () => {
  const sources = ['f16', 'bf16', 'f32x2', 'f64', 'e5m2', 'i32', 'u64'];
  const saturating = sources.flatMap((tag) => conversions(tag, input(tag), { saturate: true }));
  await expectExact(
    [...saturating, ...conversions('f32', input('f32'), { saturate: true, roundingMode: 'RTP' })],
    1024,
  );
});

test('bitcasts and packing', async () => {
  const sources = ['i8', 'i8x2', 'e4m3x4', 'f16', 'i16x4', 'f32', 'i32x2', 'f32x3', 'f32x4', 'f64', 'u64x2', 'i64x3'];
  await expectExact([...sources.flatMap(bitcasts), ...exactPacking()], 320);
});
