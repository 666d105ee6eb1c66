// Floats to and from the Real of element-codecs.wgsl, with the results of its decode_float and encode_float.
// These have no branches and few calls: a GPU's compiler inlines them at every instruction, in more than linear time.

// 32 for zero. Clearing each bit that follows a set one keeps the conversion from rounding up to a power of two.
fn u32_leading_zeros(a: u32) -> u32 {
  return min(158u - (bitcast<u32>(f32(a & ~(a >> 1u))) >> 23u), 32u);
}

// The value of magnitude * 2^scale.
fn real_normalized(negative: bool, magnitude: Wide, scale: i32) -> Real {
  let is_short = magnitude.y == 0u;
  let words = select(magnitude, magnitude.yx, is_short);
  let zeros = u32_leading_zeros(words.y);
  let significand = Wide(words.x << zeros, (words.y << zeros) | ((words.x >> 1u) >> (31u - zeros)));
  let exponent = scale + select(63i, 31i, is_short) - i32(zeros);
  return Real(select(REAL_FINITE, REAL_ZERO, zeros == 32u), negative, exponent, significand);
}

// Sets the lowest bit if any that is shifted out was set.
fn wide_shift_right_sticky(a: Wide, distance: u32) -> Wide {
  let is_far = distance >= 32u;
  let part = min(distance, 63u) & 31u;
  let words = select(a, Wide(a.y, 0u), is_far);
  let spilled = (words + words) << vec2u(31u - part);
  let lost = spilled.x | select(0u, a.x, is_far);
  return Wide((words.x >> part) | spilled.y | u32(lost != 0u), words.y >> part);
}

fn f64_to_real(a: Wide) -> Real {
  let field = (a.y >> 20u) & 0x7ffu;
  let mantissa = Wide(a.x, a.y & 0xfffffu);
  let significand = Wide(a.x, mantissa.y | select(0x100000u, 0u, field == 0u));
  let real = real_normalized(i32(a.y) < 0i, significand, i32(max(field, 1u)) - 1075i);
  let special = select(REAL_NAN, REAL_INFINITE, (mantissa.x | mantissa.y) == 0u);
  return Real(select(real.category, special, field == 0x7ffu), real.negative, real.exponent, real.significand);
}

// To nearest, ties to even.
fn real_to_f64(a: Real) -> Wide {
  let exponent = max(a.exponent, -1022i);
  // Two bits below the last place: the half, and whether there is any more.
  let digits = wide_shift_right_sticky(a.significand, 9u + u32(exponent - a.exponent));
  let kept = (digits.x >> 2u) | (digits.y << 30u);
  let low = kept + u32(((digits.x & 3u) + (kept & 1u)) > 2u);
  // The significand's leading one lands in the exponent field, and so does a carry from rounding up.
  let high = (digits.y >> 2u) + u32(low < kept) + (u32(min(exponent, 1024i) + 1022i) << 20u);
  let overflows = (high >= 0x7ff00000u) | (a.category == REAL_INFINITE);
  let magnitude = select(select(Wide(low, high), Wide(0u, 0x7ff00000u), overflows), WIDE_ZERO, a.category == REAL_ZERO);
  return select(magnitude | select(WIDE_ZERO, WIDE_TOP_BIT, a.negative), Wide(0u, 0x7ff80000u), a.category == REAL_NAN);
}

// The first pattern after the largest finite one, for a format of up to 32 bits: infinity, or NaN if it has none.
fn word_beyond_finite(format: Format) -> u32 {
  return (1u << (format.bits - 1u)) - select(1u, 1u << mantissa_bits(format), format.has_infinity);
}

// For a format of up to 32 bits.
fn word_to_real(format: Format, bits: u32) -> Real {
  let width = mantissa_bits(format);
  let beyond = word_beyond_finite(format);
  let magnitude = bits & ((1u << (format.bits - 1u)) - 1u);
  let field = max(magnitude >> width, 1u);
  let significand = magnitude - ((field - 1u) << width);
  let zeros = u32_leading_zeros(significand);
  let special = select(REAL_NAN, REAL_INFINITE, format.has_infinity & (magnitude == beyond));
  let category = select(select(REAL_FINITE, REAL_ZERO, magnitude == 0u), special, magnitude >= beyond);
  let exponent = i32(field + 31u - zeros - width) - exponent_bias(format);
  return Real(category, bits != magnitude, exponent, Wide(0u, significand << zeros));
}

// To nearest, ties to even, for a format of up to 32 bits.
// With `saturating`, infinity and all that is too large give the largest finite value.
fn real_to_word(format: Format, a: Real, saturating: bool) -> u32 {
  let width = mantissa_bits(format);
  let bias = exponent_bias(format);
  let beyond = word_beyond_finite(format);
  let exponent = max(a.exponent, 1i - bias);
  let digits = (a.significand.y >> 1u) | u32(((a.significand.y & 1u) | a.significand.x) != 0u);
  let dropped = 30u - width + u32(exponent - a.exponent);
  let rounded = (digits + (1u << (dropped - 1u)) - 1u + ((digits >> dropped) & 1u)) >> dropped;
  let finite = (u32(min(exponent, bias + 2i) + bias - 1i) << width) + select(rounded, 0u, dropped > 31u);
  let magnitude = select(select(0u, beyond, a.category == REAL_INFINITE), finite, a.category == REAL_FINITE);
  let bits = min(magnitude, beyond - u32(saturating)) | (u32(a.negative) << (format.bits - 1u));
  return select(bits, beyond | (1u << (width - 1u)), a.category == REAL_NAN);
}

// Takes b if `condition` holds, as WGSL's select does.
fn real_select(a: Real, b: Real, condition: bool) -> Real {
  return Real(
    select(a.category, b.category, condition),
    select(a.negative, b.negative, condition),
    select(a.exponent, b.exponent, condition),
    select(a.significand, b.significand, condition),
  );
}
