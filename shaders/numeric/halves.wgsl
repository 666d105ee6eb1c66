// Half floats, as their bits in a u32. Nothing here branches.
// Only finite, normal numbers reach f32 arithmetic; signs of zero, infinities and NaNs are settled in integers.
// An f32 has over twice a half's precision, so rounding a sum or a product to it first changes no result.

const F16_SIGN = 0x8000u;
const F16_MAGNITUDE = 0x7fffu;
const F16_INFINITY = 0x7c00u;
const F16_NAN = 0x7e00u;

// Without its sign. Infinities and NaNs come out as finite numbers from 65536 up.
fn f16_magnitude(a: u32) -> f32 {
  let magnitude = a & F16_MAGNITUDE;
  let normal = bitcast<f32>(magnitude * 0x2000u + 0x38000000u);
  return select(normal, f32(i32(magnitude)) * 0x1p-24f, magnitude < 0x400u);
}

fn f16_finite_value(a: u32) -> f32 {
  return bitcast<f32>(bitcast<u32>(f16_magnitude(a)) | ((a & F16_SIGN) * 0x10000u));
}

fn f16_to_f32(a: u32) -> f32 {
  let special = select(0u, 0x7f800000u, (a & F16_MAGNITUDE) >= F16_INFINITY);
  return bitcast<f32>(bitcast<u32>(f16_finite_value(a)) | special);
}

// The half nearest to an f32's magnitude. A NaN gives infinity.
fn f16_round_magnitude(a: f32) -> u32 {
  let magnitude = min(bitcast<u32>(a) & 0x7fffffffu, 0x47800000u);
  let normal = (magnitude - 0x38000000u + 0xfffu + u32((magnitude & 0x2000u) != 0u)) >> 13u;
  let subnormal = u32(i32(round(bitcast<f32>(min(magnitude, 0x38800000u)) * 0x1p24f)));
  return select(normal, subnormal, magnitude < 0x38800000u);
}

fn f16_sign_of(a: f32) -> u32 {
  return select(0u, F16_SIGN, bitcast<i32>(a) < 0i);
}

fn f32_to_f16(a: f32) -> u32 {
  let is_nan = (bitcast<u32>(a) & 0x7fffffffu) > 0x7f800000u;
  return select(f16_round_magnitude(a) | f16_sign_of(a), F16_NAN, is_nan);
}

// The sum of two halves of which at least one is infinite or NaN.
fn f16_special_sum(a: u32, b: u32) -> u32 {
  let larger = select(a, b, (a & F16_MAGNITUDE) < (b & F16_MAGNITUDE));
  return select(larger, F16_NAN, ((larger & F16_MAGNITUDE) > F16_INFINITY) | ((a ^ b) == F16_SIGN));
}

// Rounds the sum of two terms that have the signs of a and b. An exact zero is negative only if both are.
fn f16_round_sum(sum: f32, a: u32, b: u32) -> u32 {
  return f16_round_magnitude(sum) | select(f16_sign_of(sum), a & b & F16_SIGN, sum == 0.0f);
}

fn f16_add(a: u32, b: u32) -> u32 {
  let finite = f16_round_sum(f16_finite_value(a) + f16_finite_value(b), a, b);
  return select(finite, f16_special_sum(a, b), max(a & F16_MAGNITUDE, b & F16_MAGNITUDE) >= F16_INFINITY);
}

fn f16_subtract(a: u32, b: u32) -> u32 {
  return f16_add(a, b ^ F16_SIGN);
}

// The product of a and b, given the magnitude that it has if both are finite.
fn f16_finish_product(a: u32, b: u32, magnitude: u32) -> u32 {
  let larger = max(a & F16_MAGNITUDE, b & F16_MAGNITUDE);
  let has_zero = min(a & F16_MAGNITUDE, b & F16_MAGNITUDE) == 0u;
  let product = select(magnitude, F16_INFINITY, larger == F16_INFINITY) | ((a ^ b) & F16_SIGN);
  return select(product, F16_NAN, larger + u32(has_zero) > F16_INFINITY);
}

fn f16_multiply(a: u32, b: u32) -> u32 {
  return f16_finish_product(a, b, f16_round_magnitude(f16_magnitude(a) * f16_magnitude(b)));
}

// The product is exact in f32. The sum is rounded to an odd f32 if it is inexact, which keeps it off a tie.
fn f16_fma(a: u32, b: u32, c: u32) -> u32 {
  let product = f16_finite_value(a) * f16_finite_value(b);
  let addend = f16_finite_value(c);
  let is_product_larger = abs(product) > abs(addend);
  let sum = f32_pinned(product + addend);
  let kept = f32_pinned(sum - select(addend, product, is_product_larger));
  let smaller = select(product, addend, is_product_larger);
  let overshot = (smaller < kept) != (sum < 0.0f);
  let odd = select((bitcast<u32>(sum) - u32(overshot)) | 1u, bitcast<u32>(sum), smaller == kept);

  let special = f16_finish_product(a, b, 0u);
  let is_special = max(special & F16_MAGNITUDE, c & F16_MAGNITUDE) >= F16_INFINITY;
  return select(f16_round_sum(bitcast<f32>(odd), a ^ b, c), f16_special_sum(special, c), is_special);
}

// Divides the significands as integers, because f32 division may be inexact.
fn f16_divide(a: u32, b: u32) -> u32 {
  let bits = bitcast<vec2u>(vec2f(f16_magnitude(a), f16_magnitude(b)));
  let dividend = ((bits.x & 0x7fffffu) | 0x800000u) * 4u;
  let divisor = ((bits.y & 0x7fffffu) | 0x800000u) >> 13u;
  let quotient = dividend / divisor;
  let odd = f32(i32(quotient | u32(quotient * divisor != dividend)));
  let scaled = bitcast<f32>(bitcast<u32>(odd) + (bits.x & 0x7f800000u) - (bits.y & 0x7f800000u) - 0x7800000u);

  let top = a & F16_MAGNITUDE;
  let bottom = b & F16_MAGNITUDE;
  let is_zero = (top == 0u) | (bottom == F16_INFINITY);
  let is_infinite = (top == F16_INFINITY) | (bottom == 0u);
  let magnitude = select(select(f16_round_magnitude(scaled), 0u, is_zero), F16_INFINITY, is_infinite);
  return select(magnitude | ((a ^ b) & F16_SIGN), F16_NAN, (is_zero & is_infinite) | (max(top, bottom) > F16_INFINITY));
}

// Finishes rounding a to the whole number `whole`: keeps the sign of a zero, and passes infinities on.
fn f16_rounded(a: u32, whole: f32) -> u32 {
  let magnitude = a & F16_MAGNITUDE;
  let rounded = select(f16_round_magnitude(whole) | (a & F16_SIGN), a, magnitude == F16_INFINITY);
  return select(rounded, F16_NAN, magnitude > F16_INFINITY);
}
