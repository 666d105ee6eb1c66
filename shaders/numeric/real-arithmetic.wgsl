// Arithmetic on Reals that came from floats, and so have at most 53 significant bits.
// A result is exact, or has a set bit below all that decide its rounding, so that it is encoded correctly.

fn wide_halve(a: Wide) -> Wide {
  return Wide((a.x >> 1u) | (a.y << 31u), a.y >> 1u);
}

// The exponent, but for a zero one so low that any other term outweighs it.
fn real_weight(category: u32, exponent: i32) -> i32 {
  return select(exponent, -8192i, category == REAL_ZERO);
}

// Puts in the special cases of a sum of a and b, whose significands and exponents are not looked at.
fn real_finish_sum(sum: Real, a: Real, b: Real) -> Real {
  let special = select(max(a.category, b.category), REAL_NAN, (a.category == b.category) & (a.negative != b.negative));
  let is_special = max(a.category, b.category) > REAL_FINITE;
  let category = select(sum.category, special, is_special);
  let finite_sign = select(sum.negative, a.negative & b.negative, sum.category == REAL_ZERO);
  let negative = select(finite_sign, select(a.negative, b.negative, b.category > REAL_FINITE), is_special);
  return Real(category, negative, sum.exponent, sum.significand);
}

fn real_add(a: Real, b: Real) -> Real {
  let weights = vec2i(real_weight(a.category, a.exponent), real_weight(b.category, b.exponent));
  let is_b_larger = select(weights.x < weights.y, wide_less(a.significand, b.significand), weights.x == weights.y);
  let larger = wide_halve(select(a.significand, b.significand, is_b_larger));
  let distance = u32(abs(weights.x - weights.y)) + 1u;
  let smaller = wide_shift_right_sticky(select(b.significand, a.significand, is_b_larger), distance);
  let magnitude = select(wide_add(larger, smaller), wide_subtract(larger, smaller), a.negative != b.negative);
  let sum = real_normalized(select(a.negative, b.negative, is_b_larger), magnitude, max(weights.x, weights.y) - 62i);
  return real_finish_sum(sum, a, b);
}

fn real_subtract(a: Real, b: Real) -> Real {
  return real_add(a, Real(b.category, !b.negative, b.exponent, b.significand));
}

fn real_product_category(a: u32, b: u32) -> u32 {
  let larger = max(a, b);
  return select(larger, select(REAL_ZERO, REAL_NAN, larger >= REAL_INFINITE), min(a, b) == REAL_ZERO);
}

fn real_multiply(a: Real, b: Real) -> Real {
  let product = wide_full_product(a.significand, b.significand);
  let high = product.zw | Wide(u32((product.x | product.y) != 0u), 0u);
  let is_short = i32(high.y) >= 0i;
  let significand = select(high, wide_shift_in(high, false), is_short);
  let category = real_product_category(a.category, b.category);
  return Real(category, a.negative != b.negative, a.exponent + b.exponent + i32(!is_short), significand);
}

// Adds b, or subtracts it.
fn double_wide_add(a: DoubleWide, b: DoubleWide, subtract: bool) -> DoubleWide {
  let words = a + select(b, ~b, subtract);
  let carries = words < a;
  let passes_carry = words == DoubleWide(0xffffffffu);
  let into_y = carries.x | (passes_carry.x & subtract);
  let into_z = carries.y | (passes_carry.y & into_y);
  return words + DoubleWide(vec4<bool>(subtract, into_y, into_z, carries.z | (passes_carry.z & into_z)));
}

fn double_wide_shift_right_sticky(a: DoubleWide, distance: u32) -> DoubleWide {
  let capped = min(distance, 127u);
  let by_pairs = select(a, DoubleWide(a.zw, 0u, 0u), capped >= 64u);
  let words = select(by_pairs, DoubleWide(by_pairs.yzw, 0u), (capped & 32u) != 0u);
  let spilled = (words + words) << vec4u(31u - (capped & 31u));
  let lost = spilled.x | select(0u, a.x | a.y, capped >= 64u) | select(0u, by_pairs.x, (capped & 32u) != 0u);
  return (words >> vec4u(capped & 31u)) | DoubleWide(spilled.y | u32(lost != 0u), spilled.zw, 0u);
}

fn real_fma(a: Real, b: Real, c: Real) -> Real {
  let term = Real(real_product_category(a.category, b.category), a.negative != b.negative, 0i, WIDE_ZERO);
  // Both terms are put on one scale, with two bits to spare: for a carry, and for the sign.
  let product_scale = real_weight(term.category, a.exponent + b.exponent - 126i);
  let addend_scale = real_weight(c.category, c.exponent - 127i);
  let scale = max(product_scale, addend_scale) + 2i;
  let product = wide_full_product(a.significand, b.significand);
  let left = double_wide_shift_right_sticky(product, u32(scale - product_scale));
  let right = double_wide_shift_right_sticky(DoubleWide(WIDE_ZERO, c.significand), u32(scale - addend_scale));
  let total = double_wide_add(left, right, term.negative != c.negative);

  let changes_sign = i32(total.w) < 0i;
  let magnitude = double_wide_add(DoubleWide(), total, changes_sign);
  let is_long = magnitude.w != 0u;
  let excess = select(32u, 64u, is_long) - u32_leading_zeros(select(magnitude.z, magnitude.w, is_long));
  let digits = double_wide_shift_right_sticky(magnitude, excess).xy;
  return real_finish_sum(real_normalized(term.negative != changes_sign, digits, scale + i32(excess)), term, c);
}

// Long division, to as many bits as `format` needs.
fn real_divide(a: Real, b: Real, format: Format) -> Real {
  let steps = mantissa_bits(format) + 3u;
  let divisor = wide_halve(b.significand);
  var rest = wide_halve(a.significand);
  var digits = WIDE_ZERO;
  for (var i = 0u; i < steps; i++) {
    let fits = !wide_less(rest, divisor);
    rest = wide_shift_in(select(rest, wide_subtract(rest, divisor), fits), false);
    digits = wide_shift_in(digits, fits);
  }
  let scale = a.exponent - b.exponent - i32(steps);
  let quotient = real_normalized(a.negative != b.negative, wide_shift_in(digits, !wide_is_zero(rest)), scale);
  let reciprocal = select(REAL_INFINITE - b.category, REAL_NAN, b.category == REAL_NAN);
  let category = real_product_category(a.category, reciprocal);
  return Real(category, quotient.negative, quotient.exponent, quotient.significand);
}

// A bit at a time, to as many bits as `format` needs.
fn real_sqrt(a: Real, format: Format) -> Real {
  let steps = mantissa_bits(format) + 2u;
  // The radicand's bits move up into the high half, two for each bit of the root.
  var rest = DoubleWide(select(wide_halve(a.significand), a.significand, (a.exponent & 1i) != 0i), WIDE_ZERO);
  var root = WIDE_ZERO;
  for (var i = 0u; i < steps; i++) {
    rest = (rest * 4u) | DoubleWide(0u, rest.xyz >> vec3u(30u));
    let trial = root * 4u + Wide(1u, root.x >> 30u);
    let fits = !wide_less(rest.zw, trial);
    rest = DoubleWide(rest.xy, select(rest.zw, wide_subtract(rest.zw, trial), fits));
    root = wide_shift_in(root, fits);
  }
  let real = real_normalized(false, wide_shift_in(root, any(rest != DoubleWide())), (a.exponent >> 1u) - i32(steps));
  let category = select(a.category, REAL_NAN, a.negative & (a.category != REAL_ZERO));
  return Real(category, a.negative, real.exponent, real.significand);
}

// Exact, with the sign of a.
fn real_remainder(a: Real, b: Real) -> Real {
  let divides = (a.category == REAL_FINITE) & (b.category == REAL_FINITE) & (a.exponent >= b.exponent);
  let divisor = wide_halve(b.significand);
  var rest = wide_halve(a.significand);
  for (var steps = select(0i, a.exponent - b.exponent + 1i, divides); steps > 0i; steps--) {
    rest = wide_shift_in(select(wide_subtract(rest, divisor), rest, wide_less(rest, divisor)), false);
  }
  let is_nan = (a.category > REAL_FINITE) | (b.category == REAL_ZERO) | (b.category == REAL_NAN);
  let undivided = Real(select(a.category, REAL_NAN, is_nan), a.negative, a.exponent, a.significand);
  return real_select(undivided, real_normalized(a.negative, rest, b.exponent - 63i), divides);
}

// Has the sign of b.
fn real_modulo(a: Real, b: Real) -> Real {
  let rest = real_remainder(a, b);
  let has_wrong_sign = (rest.category == REAL_FINITE) & (rest.negative != b.negative);
  let signed_rest = Real(rest.category, b.negative, rest.exponent, rest.significand);
  return real_select(signed_rest, real_add(rest, b), has_wrong_sign);
}
