// Rounding and scaling of a Real, and its conversion to and from integers. Needs element-codecs.wgsl.

const ROUND_RTE = 0u;
const ROUND_RTZ = 1u;
const ROUND_RTP = 2u;
const ROUND_RTN = 3u;

fn real_rounds_away(a: Real, mode: u32) -> bool {
  return mode == select(ROUND_RTP, ROUND_RTN, a.negative);
}

// Rounds to a multiple of 2^scale.
fn real_round_at(a: Real, scale: i32, mode: u32) -> Real {
  let dropped = scale + 63i - a.exponent;
  if a.category != REAL_FINITE || dropped <= 0i {
    return a;
  }
  let is_inexact = !wide_is_zero(a.significand & wide_mask(u32(dropped)));
  let step_up = Wide(u32(is_inexact & real_rounds_away(a, mode)), 0u);
  var multiple = wide_add(wide_shift_right(a.significand, u32(dropped)), step_up);
  if mode == ROUND_RTE {
    multiple = wide_shift_right_rounding(a.significand, u32(dropped));
  }
  return make_real(a.negative, multiple, scale);
}

// To a whole number.
fn real_round(a: Real, mode: u32) -> Real {
  return real_round_at(a, 0i, mode);
}

// As encode_float, for the other rounding modes. A finite value overflows only if it is rounded away from zero.
fn encode_float_directed(format: Format, a: Real, mode: u32, saturating: bool) -> Wide {
  let scale = max(a.exponent, 1i - exponent_bias(format)) - i32(mantissa_bits(format));
  let stays_finite = (a.category == REAL_FINITE) & !real_rounds_away(a, mode);
  return encode_float(format, real_round_at(a, scale, mode), saturating | stays_finite);
}

// What is left after the whole part, with the sign of a. That of an infinity is zero.
fn real_fraction(a: Real) -> Real {
  if a.category == REAL_NAN {
    return a;
  }
  let mask = select(WIDE_ZERO, wide_mask(u32(max(63i - a.exponent, 0i))), a.category == REAL_FINITE);
  return make_real(a.negative, a.significand & mask, a.exponent - 63i);
}

// A 64-bit exponent, cut to a range past which no format can tell a difference.
fn real_exponent(a: Wide) -> i32 {
  return i32(i64_clamp(a, i64_from_i32(-4096i), Wide(4096u, 0u)).x);
}

fn real_scale(a: Real, exponent: i32) -> Real {
  return Real(a.category, a.negative, a.exponent + exponent, a.significand);
}

fn real_frexp_fraction(a: Real) -> Real {
  return Real(a.category, a.negative, -1i, a.significand);
}

fn real_frexp_exponent(a: Real) -> Wide {
  return i64_from_i32(select(0i, a.exponent + 1i, a.category == REAL_FINITE));
}

fn real_from_integer(a: Wide, is_signed: bool) -> Real {
  let negative = is_signed & i64_is_negative(a);
  return make_real(negative, wide_negate_if(a, negative), 0i);
}

// Rounds towards zero, and clamps to an integer of `width` bits. NaN gives 0.
fn real_to_integer(a: Real, width: u32, is_signed: bool) -> Wide {
  let lowest = select(WIDE_ZERO, wide_bit(width - 1u), is_signed);
  let limit = select(wide_mask(width - u32(is_signed)), lowest, a.negative);
  let whole = wide_min(wide_shift_right(a.significand, u32(63i - a.exponent)), limit);
  let magnitude = select(whole, limit, (a.category == REAL_INFINITE) | (a.exponent > 63i));
  return select(wide_negate_if(magnitude, a.negative), WIDE_ZERO, a.category == REAL_NAN);
}
