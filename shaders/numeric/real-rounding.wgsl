// Rounding and scaling of a Real, and its conversion to and from integers.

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
  // Two bits below the last place: the half, and whether there is any more.
  let digits = wide_shift_right_sticky(a.significand, u32(dropped - 2i));
  let kept = Wide((digits.x >> 2u) | (digits.y << 30u), digits.y >> 2u);
  let rest = digits.x & 3u;
  let steps_up = select((rest != 0u) & real_rounds_away(a, mode), rest + (kept.x & 1u) > 2u, mode == ROUND_RTE);
  let rounded = real_normalized(a.negative, wide_add(kept, Wide(u32(steps_up), 0u)), scale);
  return real_select(a, rounded, (a.category == REAL_FINITE) & (dropped >= 2i));
}

// To a whole number.
fn real_round(a: Real, mode: u32) -> Real {
  return real_round_at(a, 0i, mode);
}

fn real_round_to_format(format: Format, a: Real, mode: u32) -> Real {
  return real_round_at(a, max(a.exponent, 1i - exponent_bias(format)) - i32(mantissa_bits(format)), mode);
}

// As real_to_word, for the other rounding modes. A finite value overflows only if it is rounded away from zero.
fn real_to_word_directed(format: Format, a: Real, saturating: bool, mode: u32) -> u32 {
  let stays_finite = (a.category == REAL_FINITE) & !real_rounds_away(a, mode);
  return real_to_word(format, real_round_to_format(format, a, mode), saturating | stays_finite);
}

// Only integers need rounding to become doubles, and none overflows.
fn real_to_f64_directed(a: Real, mode: u32) -> Wide {
  return real_to_f64(real_round_to_format(FORMAT_F64, a, mode));
}

// What is left after the whole part, with the sign of a. That of an infinity is zero.
fn real_fraction(a: Real) -> Real {
  let mask = select(WIDE_ZERO, wide_mask(u32(max(63i - a.exponent, 0i))), a.category == REAL_FINITE);
  return real_select(real_normalized(a.negative, a.significand & mask, a.exponent - 63i), a, a.category == REAL_NAN);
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
  return real_normalized(negative, wide_negate_if(a, negative), 0i);
}

// Rounds towards zero, and clamps to an integer of `width` bits. NaN gives 0.
fn real_to_integer(a: Real, width: u32, is_signed: bool) -> Wide {
  let lowest = select(WIDE_ZERO, wide_bit(width - 1u), is_signed);
  let limit = select(wide_mask(width - u32(is_signed)), lowest, a.negative);
  let whole = wide_min(wide_shift_right(a.significand, u32(63i - a.exponent)), limit);
  let magnitude = select(whole, limit, (a.category == REAL_INFINITE) | (a.exponent > 63i));
  return select(wide_negate_if(magnitude, a.negative), WIDE_ZERO, a.category == REAL_NAN);
}
