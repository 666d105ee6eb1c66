import { randomSource } from '../../../testing/random.ts';
import { layoutOf } from './float-reference.ts';
import { FLOATS, typeOf } from './types.ts';

/** Sixteen patterns at which arithmetic goes wrong. */
export function edgesOf(scalar) {
  if (scalar.kind === 'bool') return Array.from({ length: 16 }, (_, i) => BigInt(i & 1));
  const top = 1n << BigInt(scalar.bits - 1);
  if (scalar.kind === 'int') {
    const half = 1n << BigInt(scalar.bits / 2);
    const edges = [
      0n,
      1n,
      2n,
      3n,
      7n,
      -1n,
      -2n,
      -7n,
      top,
      top - 1n,
      top + 1n,
      half,
      half - 1n,
      -half,
      half / 2n,
      top / 2n,
    ];
    return edges.map((edge) => BigInt.asUintN(scalar.bits, edge));
  }
  const { mantissa, bias, largest } = layoutOf(scalar);
  const unit = 1n << BigInt(mantissa);
  const one = BigInt(bias) * unit;
  const ofBothSigns = [0n, 1n, one, largest, largest + 1n].flatMap((edge) => [edge, edge | top]);
  return [...ofBothSigns, unit - 1n, unit, one + 1n, (one - unit) | top, one + unit + unit / 4n, top - 1n];
}

/** Often with a long run of zeros or ones, so that ties and carries come up, and their near misses. */
function randomDigits(random, count) {
  const run = BigInt(random.below(count + 1));
  const digits = random.bits(count);
  const even = (digits >> run) << run;
  return BigInt.asUintN(count, random.pick([digits, digits, even, even, even + 1n, even - 1n]));
}

const BOUNDARY_EXPONENTS = FLOATS.map((tag) => layoutOf(typeOf(tag).scalar))
  .flatMap(({ bias, mantissa }) => [bias, -bias, -bias - mantissa, mantissa])
  .concat(31, 63);

function randomPattern(random, scalar) {
  if (scalar.kind === 'bool') return random.bits(1);
  if (scalar.kind === 'int') {
    const magnitude = randomDigits(random, random.pick([scalar.bits, 1 + random.below(scalar.bits)]));
    return BigInt.asUintN(scalar.bits, random.below(3) ? magnitude : -magnitude);
  }
  const { mantissa, bias } = layoutOf(scalar);
  const exponent = random.pick([
    0,
    0,
    0,
    random.below(2 * mantissa),
    random.pick(BOUNDARY_EXPONENTS),
    random.below(2048),
  ]);
  const field = BigInt.asUintN(scalar.bits - mantissa - 1, BigInt(bias + exponent + random.below(5) - 2));
  return (random.bits(1) << BigInt(scalar.bits - 1)) | (field << BigInt(mantissa)) | randomDigits(random, mantissa);
}

/** The first 256 rows of two neighbouring columns hold every pair of edges. The rest are random. */
export function sample(scalar, column, row) {
  if (row < 256) return edgesOf(scalar)[[row, row >> 4, row * 5 + (row >> 4) * 3][column % 3] % 16];
  return randomPattern(randomSource(row * 64 + column), scalar);
}
