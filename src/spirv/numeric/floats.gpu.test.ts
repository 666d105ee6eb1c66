import { expect, test } from 'vitest';
import { describe, input, inputOf, instruction, uniform } from './testing/expressions.ts';
import { floatArithmetic, floatComparisons } from './testing/families.ts';
import { ANY_NAN, decode } from './testing/float-reference.ts';
import { approximateInstances, between, NORMALIZED_PACKINGS } from './testing/functions.ts';
import { evaluate } from './testing/reference.ts';
import { expectExact, run } from './testing/run.ts';
import { EMULATED_FLOATS, FLOATS, typeOf } from './testing/types.ts';

const ROUNDED = ['OpFAdd', 'OpFSub', 'OpFMul', 'OpFDiv', 'GLSL.Fma', 'GLSL.Sqrt'];

test.each([...EMULATED_FLOATS, 'f16x3', 'f64x2'])('%s arithmetic is exact', async (tag) => {
  await expectExact(floatArithmetic(tag));
});

test.each(['f32', 'f32x2'])('%s arithmetic is exact where the hardware must be', async (tag) => {
  const isApproximate = ({ name }) => /FDiv|FRem|FMod|GLSL.Fma|Sqrt|Fract/.test(name);
  await expectExact(floatArithmetic(tag).filter((instance) => !isApproximate(instance)));
});

test.each(['f16', 'f64'])('%s rounds correctly on many operands', async (tag) => {
  await expectExact(
    ROUNDED.map((name) => uniform(name, tag)),
    16384,
  );
});

test.each(['f16', 'bf16', 'f32', 'f64'])('%s fma keeps what a rounded product loses', async (tag) => {
  const product = uniform('OpFMul', tag);
  const sign = 1n << BigInt(typeOf(tag).scalar.bits - 1);
  const cancelling = inputOf(tag, (row) => {
    const [bits = ANY_NAN] = evaluate(product, row);
    return bits === ANY_NAN ? 0n : (bits ^ sign) + BigInt(row % 3) - 1n;
  });
  // The least addend decides a product that is a tie.
  const least = inputOf(tag, (row) => (row % 2 ? 1n : sign | 1n));
  await expectExact(
    [cancelling, least].map((addend) => instruction('OpFmaKHR', tag, [tag, tag, addend])),
    4096,
  );
});

test('every half has the right square root and whole numbers', async () => {
  const every = inputOf('f16', (row) => row);
  const names = ['Sqrt', 'Floor', 'Ceil', 'Trunc', 'RoundEven'];
  await expectExact(
    names.map((name) => instruction(`GLSL.${name}`, 'f16', [every])),
    65536,
  );
});

test.each([...FLOATS, 'f16x4', 'f32x3', 'f64x2'])('%s comparisons', async (tag) => {
  await expectExact(floatComparisons(tag));
});

test.each([
  ['f32', 1e-3],
  ['f32x3', 1e-3],
  ['f16', 2e-3],
  ['f16x2', 2e-3],
  ['f64', 1e-14],
  ['f64x3', 1e-14],
])('%s functions are within %d', async (tag, tolerance) => {
  // Double vectors are slow to compile, and what works by component has been tested with scalars.
  const isNeeded = ({ name }) => tag !== 'f64x3' || /Distance|Normalize|Cross|FaceForward|Reflect|Refract/.test(name);
  const instances = approximateInstances(tag).filter(isNeeded);
  const results = await run(instances, 64);
  const numbers = (bits) => bits.map((pattern) => decode(typeOf(tag).scalar, pattern));
  instances.forEach((instance, n) => {
    for (let row = 0; row < 64; row++) {
      const expected = instance.exact(...instance.args.map((arg) => numbers(arg.valueAt(row))));
      const errors = numbers(results[n](row)).map(
        (x, i) => Math.abs(x - expected[i]) / Math.max(1, Math.abs(expected[i])),
      );
      expect(Math.max(...errors), describe(instance, row)).toBeLessThan(tolerance);
    }
  });
});

test.each(NORMALIZED_PACKINGS)('packs and unpacks $name', async ({ name, tag, width, signed, scale }) => {
  const values = between(tag, [-1.25, 1.25], 0);
  const instances = [instruction(`GLSL.Pack${name}`, 'u32', [values]), uniform(`GLSL.Unpack${name}`, 'u32', tag)];
  const [packed, unpacked] = await run(instances, 512);
  const code = ([word], i) => Number((signed ? BigInt.asIntN : BigInt.asUintN)(width, word >> BigInt(i * width)));
  const number = (bits) => decode(typeOf(tag).scalar, bits);
  for (let row = 0; row < 512; row++) {
    values.valueAt(row).forEach((bits, i) => {
      const clamped = Math.max(signed ? -1 : 0, Math.min(1, number(bits)));
      expect(Math.abs(code(packed(row), i) - clamped * scale)).toBeLessThan(0.51);
      expect(number(unpacked(row)[i])).toBeCloseTo(Math.max(-1, code(input('u32').valueAt(row), i) / scale), 6);
    });
  }
});
