// Arithmetic on Reals that came from floats, and so have at most 53 significant bits. Needs element-codecs.wgsl.
// A result is exact, or has a set bit below all that decide its rounding, so that encode_float rounds it correctly.

// Zero, infinity or NaN.
fn real_special(category: u32, negative: bool) -> Real {
  return Real(category, negative, 0i, WIDE_ZERO);
}

// Sets the lowest bit if any that is shifted out was set.
fn wide_shift_right_sticky(a: Wide, distance: u32) -> Wide {
  let is_inexact = !wide_is_zero(a & wide_mask(distance));
  return wide_shift_right(a, distance) | Wide(u32(is_inexact), 0u);
}

// For finite numbers other than zero.
fn real_is_smaller(a: Real, b: Real) -> bool {
  return select(a.exponent < b.exponent, wide_less(a.significand, b.significand), a.exponent == b.exponent);
}

// The sum when a term is zero, infinite or NaN.
fn real_special_sum(a: Real, b: Real) -> Real {
  if a.category == b.category && a.negative != b.negative {
    return real_special(select(REAL_NAN, REAL_ZERO, a.category == REAL_ZERO), false);
  }
  if a.category < b.category {
    return b;
  }
  return a;
}

fn real_add(a: Real, b: Real) -> Real {
  if a.category != REAL_FINITE || b.category != REAL_FINITE {
    return real_special_sum(a, b);
  }
  let is_b_larger = real_is_smaller(a, b);
  let larger = wide_shift_right(select(a.significand, b.significand, is_b_larger), 1u);
  let distance = u32(abs(a.exponent - b.exponent)) + 1u;
  let smaller = wide_shift_right_sticky(select(b.significand, a.significand, is_b_larger), distance);
  let sum = wide_add(larger, wide_negate_if(smaller, a.negative != b.negative));
  let negative = select(a.negative, b.negative, is_b_larger) & !wide_is_zero(sum);
  return make_real(negative, sum, max(a.exponent, b.exponent) - 62i);
}

fn real_subtract(a: Real, b: Real) -> Real {
  return real_add(a, Real(b.category, !b.negative, b.exponent, b.significand));
}

fn real_product_category(a: u32, b: u32) -> u32 {
  let larger = max(a, b);
  return select(larger, select(REAL_ZERO, REAL_NAN, larger >= REAL_INFINITE), min(a, b) == REAL_ZERO);
}

fn real_multiply(a: Real, b: Real) -> Real {
  let is_inexact = !wide_is_zero(wide_multiply(a.significand, b.significand));
  let high = u64_product_high(a.significand, b.significand) | Wide(u32(is_inexact), 0u);
  var product = make_real(a.negative != b.negative, high, a.exponent + b.exponent - 62i);
  product.category = real_product_category(a.category, b.category);
  return product;
}

// 128 bits, lowest word first.
alias DoubleWide = vec4u;

fn double_wide_add(a: DoubleWide, b: DoubleWide) -> DoubleWide {
  let low = wide_add(a.xy, b.xy);
  return DoubleWide(low, wide_add(wide_add(a.zw, b.zw), Wide(u32(wide_less(low, a.xy)), 0u)));
}

fn double_wide_negate_if(a: DoubleWide, negate: bool) -> DoubleWide {
  return select(a, double_wide_add(~a, DoubleWide(1u, 0u, 0u, 0u)), negate);
}

fn double_wide_shift_right_sticky(a: DoubleWide, distance: u32) -> DoubleWide {
  let near = wide_shift_right_sticky(a.xy, distance) | wide_shift_left(a.zw, 64u - distance);
  let far = wide_shift_right_sticky(a.zw, distance - 64u) | Wide(u32(!wide_is_zero(a.xy)), 0u);
  return DoubleWide(select(far, near, distance < 64u), wide_shift_right(a.zw, distance));
}

fn real_fma(a: Real, b: Real, c: Real) -> Real {
  let negative = a.negative != b.negative;
  let category = real_product_category(a.category, b.category);
  if category != REAL_FINITE || c.category > REAL_FINITE {
    return real_special_sum(real_special(category, negative), c);
  }
  // Both terms are put on one scale, with two bits to spare: for a carry, and for the sign.
  let product = DoubleWide(wide_multiply(a.significand, b.significand), u64_product_high(a.significand, b.significand));
  let product_scale = a.exponent + b.exponent - 126i;
  let addend_scale = select(c.exponent - 127i, product_scale, c.category == REAL_ZERO);
  let scale = max(product_scale, addend_scale) + 2i;
  let left = double_wide_shift_right_sticky(product, u32(scale - product_scale));
  let right = double_wide_shift_right_sticky(DoubleWide(WIDE_ZERO, c.significand), u32(scale - addend_scale));
  let sum = double_wide_add(double_wide_negate_if(left, negative), double_wide_negate_if(right, c.negative));

  let magnitude = double_wide_negate_if(sum, i64_is_negative(sum.zw));
  let excess = 64u - wide_leading_zeros(magnitude.zw);
  return make_real(i64_is_negative(sum.zw), double_wide_shift_right_sticky(magnitude, excess).xy, scale + i32(excess));
}

// Long division, to as many bits as `format` needs.
fn real_divide(a: Real, b: Real, format: Format) -> Real {
  let steps = mantissa_bits(format) + 3u;
  let divisor = wide_shift_right(b.significand, 1u);
  var rest = wide_shift_right(a.significand, 1u);
  var digits = WIDE_ZERO;
  for (var i = 0u; i < steps; i++) {
    let fits = !wide_less(rest, divisor);
    rest = wide_shift_in(select(rest, wide_subtract(rest, divisor), fits), false);
    digits = wide_shift_in(digits, fits);
  }
  let scale = a.exponent - b.exponent - i32(steps);
  var quotient = make_real(a.negative != b.negative, wide_shift_in(digits, !wide_is_zero(rest)), scale);
  let reciprocal = select(REAL_INFINITE - b.category, REAL_NAN, b.category == REAL_NAN);
  quotient.category = real_product_category(a.category, reciprocal);
  return quotient;
}

// A bit at a time, to as many bits as `format` needs.
fn real_sqrt(a: Real, format: Format) -> Real {
  if a.category != REAL_FINITE || a.negative {
    return real_special(select(a.category, REAL_NAN, a.negative & (a.category != REAL_ZERO)), a.negative);
  }
  let steps = mantissa_bits(format) + 2u;
  var radicand = wide_shift_right(a.significand, u32(~a.exponent & 1i));
  var rest = WIDE_ZERO;
  var root = WIDE_ZERO;
  for (var i = 0u; i < steps; i++) {
    rest = wide_shift_left(rest, 2u) | Wide(radicand.y >> 30u, 0u);
    radicand = wide_shift_left(radicand, 2u);
    let trial = wide_shift_left(root, 2u) | WIDE_ONE;
    let fits = !wide_less(rest, trial);
    rest = select(rest, wide_subtract(rest, trial), fits);
    root = wide_shift_in(root, fits);
  }
  return make_real(false, wide_shift_in(root, !wide_is_zero(rest)), (a.exponent >> 1u) - i32(steps));
}

// Exact, with the sign of a.
fn real_remainder(a: Real, b: Real) -> Real {
  if a.category > REAL_FINITE || b.category == REAL_ZERO || b.category == REAL_NAN {
    return real_special(REAL_NAN, false);
  }
  if a.category == REAL_ZERO || b.category == REAL_INFINITE || a.exponent < b.exponent {
    return a;
  }
  let divisor = wide_shift_right(b.significand, 1u);
  var rest = wide_shift_right(a.significand, 1u);
  for (var exponent = a.exponent; exponent >= b.exponent; exponent--) {
    rest = wide_shift_in(select(wide_subtract(rest, divisor), rest, wide_less(rest, divisor)), false);
  }
  return make_real(a.negative, rest, b.exponent - 63i);
}

// Has the sign of b.
fn real_modulo(a: Real, b: Real) -> Real {
  let rest = real_remainder(a, b);
  if rest.category == REAL_FINITE && rest.negative != b.negative {
    return real_add(rest, b);
  }
  return Real(rest.category, b.negative, rest.exponent, rest.significand);
}
