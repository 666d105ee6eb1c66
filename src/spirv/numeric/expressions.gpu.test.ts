import { test } from 'vitest';
import { randomSource } from '../../testing/random.ts';
import { tagOf } from './representation.ts';
import { constant, input, instruction } from './testing/expressions.ts';
import { dotProducts, exactInstances, exactPacking } from './testing/families.ts';
import { approximateInstances, NORMALIZED_PACKINGS } from './testing/functions.ts';
import { expectExact, expectToCompile } from './testing/run.ts';
import { edgesOf, sample } from './testing/samples.ts';
import { FLOATS, INTEGERS, typeOf } from './testing/types.ts';

const SCALARS = ['bool', ...INTEGERS, ...FLOATS];

test.each(SCALARS)('literals of %s keep their bits', async (tag) => {
  const patterns = Array.from({ length: tag === 'f32' ? 200 : 8 }, (_, i) => sample(typeOf(tag).scalar, 0, 256 + i));
  await expectExact(
    [...edgesOf(typeOf(tag).scalar), ...patterns].map((bits) => constant(`${tag}x2`, bits)),
    1,
  );
});

/** A literal that WGSL may object to: zero, a limit of the type, or a distance of 32 or more. */
function awkwardLiteral(random, type) {
  const { scalar } = type;
  const distances = scalar.kind === 'int' ? [0n, 0n, 31n, 32n, 33n, 64n] : [0n, 0n];
  return constant(tagOf(type), random.pick([...edgesOf(scalar), ...distances]));
}

test('no literal operands stop an instruction from compiling', async () => {
  const random = randomSource(1);
  const instances = [
    ...[...SCALARS, 'i8x2', 'i32x3', 'u32x2', 'f32x3', 'i64x2'].flatMap(exactInstances),
    ...['f32', 'f32x3', 'f16x3', 'f64'].flatMap(approximateInstances),
    ...['u32', 'i8x4', 'i32x4'].flatMap((factor) => dotProducts('i32', factor)),
    ...exactPacking(),
    ...NORMALIZED_PACKINGS.map(({ name, tag }) => instruction(`GLSL.Pack${name}`, 'u32', [tag])),
  ];
  const variants = instances.flatMap((instance) => {
    const isNative = instance.args[0].type.scalar.bits === 32;
    return Array.from({ length: isNative ? 12 : 3 }, (_, i) => {
      const args = instance.args.map((arg) =>
        i % 2 && random.below(3) === 0 ? arg : awkwardLiteral(random, arg.type),
      );
      return { ...instance, args };
    });
  });
  await expectToCompile(variants);
});

const BY_RESULT = Map.groupBy(SCALARS.flatMap((tag) => [tag, `${tag}x2`]).flatMap(exactInstances), ({ type }) =>
  tagOf(type),
);

function randomExpression(random, tag, depth, leaf) {
  if (depth === 0 || !BY_RESULT.has(tag)) return leaf(tag);
  const instance = random.pick(BY_RESULT.get(tag));
  const args = instance.args.map((arg, i) => {
    // A random distance, offset or count would nearly always be out of range.
    const keepsRange = i > 0 && /Shift|BitField/.test(instance.name);
    return keepsRange ? arg : randomExpression(random, tagOf(arg.type), random.pick([depth - 1, depth - 1, 0]), leaf);
  });
  return { ...instance, args, options: { noContraction: true } };
}

test('random expressions that mix types', async () => {
  const random = randomSource(2);
  const leaf = (tag) => (random.below(4) ? input(tag, random.below(4)) : awkwardLiteral(random, typeOf(tag)));
  const tags = Array.from({ length: 120 }, () => random.pick(SCALARS) + random.pick(['', '', '', 'x2']));
  await expectExact(
    tags.map((tag) => randomExpression(random, tag, 3, leaf)),
    384,
    0.2,
  );
});

test('random expressions of literals alone', async () => {
  const random = randomSource(3);
  const leaf = (tag) => awkwardLiteral(random, typeOf(tag));
  const tags = ['bool', 'i8', 'u16', 'i32', 'u32', 'f32', 'i32x2'];
  const expressions = Array.from({ length: 2000 }, () => randomExpression(random, random.pick(tags), 3, leaf));
  await expectToCompile(expressions);
  await expectExact(expressions.slice(0, 96), 1, 0.5);
});
