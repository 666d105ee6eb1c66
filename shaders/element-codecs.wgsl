// Conversions between element formats, as pure functions. Needs wide-integers.wgsl.
// All is integer arithmetic, because a GPU may flush denormals, change NaNs and divide inexactly.
// An element's bits are the low bits of a Wide, and the rest are zero. Pass constant formats, so that the tests fold.

const KIND_BOOL = 0u;
const KIND_UINT = 1u;
const KIND_SINT = 2u;
const KIND_UNORM = 3u;
const KIND_SNORM = 4u;
const KIND_FLOAT = 5u;

struct Format {
  kind: u32,
  bits: u32,
  // These two are for floats.
  exponent_bits: u32,
  has_infinity: bool,
}

const FORMAT_F32 = Format(KIND_FLOAT, 32u, 8u, true);
const FORMAT_F64 = Format(KIND_FLOAT, 64u, 11u, true);

const REAL_ZERO = 0u;
const REAL_FINITE = 1u;
const REAL_INFINITE = 2u;
const REAL_NAN = 3u;

// A value of any format. A finite one is significand * 2^(exponent - 63), and the significand's top bit is set.
struct Real {
  category: u32,
  negative: bool,
  exponent: i32,
  significand: Wide,
}

fn is_twos_complement(format: Format) -> bool {
  return format.kind == KIND_SINT || format.kind == KIND_SNORM;
}

fn sign_bit(format: Format) -> Wide {
  return wide_bit(format.bits - 1u);
}

fn has_sign_bit(format: Format, bits: Wide) -> bool {
  return !wide_is_zero(bits & sign_bit(format));
}

// How many bits the largest code of an integer or normalised format has.
fn magnitude_bits(format: Format) -> u32 {
  return format.bits - u32(is_twos_complement(format));
}

fn mantissa_bits(format: Format) -> u32 {
  return format.bits - 1u - format.exponent_bits;
}

fn exponent_bias(format: Format) -> i32 {
  return (1i << (format.exponent_bits - 1u)) - 1i;
}

// Without its sign. The next pattern is infinity, if the format has one, and all those above are NaNs.
fn largest_float(format: Format) -> Wide {
  let infinity = wide_subtract(sign_bit(format), wide_bit(mantissa_bits(format)));
  return wide_subtract(select(wide_mask(format.bits - 1u), infinity, format.has_infinity), WIDE_ONE);
}

fn is_float_infinity(format: Format, magnitude: Wide) -> bool {
  return format.has_infinity & wide_equal(magnitude, wide_add(largest_float(format), WIDE_ONE));
}

// The exponent field of a float without its sign; but 1 for a subnormal, which has that scale.
fn float_scale(format: Format, magnitude: Wide) -> u32 {
  return max(wide_shift_right(magnitude, mantissa_bits(format)).x, 1u);
}

// The mantissa of a finite float without its sign, under the leading one that a normal number has.
fn float_significand(format: Format, magnitude: Wide) -> Wide {
  let excess = Wide(float_scale(format, magnitude) - 1u, 0u);
  return wide_subtract(magnitude, wide_shift_left(excess, mantissa_bits(format)));
}

// The value of magnitude * 2^scale.
fn make_real(negative: bool, magnitude: Wide, scale: i32) -> Real {
  let zeros = wide_leading_zeros(magnitude);
  let category = select(REAL_FINITE, REAL_ZERO, zeros == 64u);
  return Real(category, negative, scale + 63i - i32(zeros), wide_shift_left(magnitude, zeros));
}

fn decode_float(format: Format, bits: Wide) -> Real {
  let magnitude = bits & ~sign_bit(format);
  let scale = i32(float_scale(format, magnitude)) - exponent_bias(format) - i32(mantissa_bits(format));
  var real = make_real(has_sign_bit(format, bits), float_significand(format, magnitude), scale);
  if wide_less(largest_float(format), magnitude) {
    real.category = select(REAL_NAN, REAL_INFINITE, is_float_infinity(format, magnitude));
  }
  return real;
}

// To nearest, ties to even. With `saturate`, infinity and all that is too large give the largest finite value;
// without, they give infinity, or NaN if the format has none. Every NaN gives the positive quiet one.
fn encode_float(format: Format, real: Real, saturate: bool) -> Wide {
  let width = mantissa_bits(format);
  let beyond = wide_add(largest_float(format), WIDE_ONE);
  if real.category == REAL_NAN {
    return beyond | wide_bit(width - 1u);
  }
  var magnitude = select(WIDE_ZERO, beyond, real.category == REAL_INFINITE);
  if real.category == REAL_FINITE {
    let bias = exponent_bias(format);
    let exponent = max(real.exponent, 1i - bias);
    let significand = wide_shift_right_rounding(real.significand, 63u - width + u32(exponent - real.exponent));
    // The significand's leading one lands in the exponent field, and so does a carry from rounding up.
    let field = u32(min(exponent, bias + 2i) + bias - 1i);
    magnitude = wide_add(wide_shift_left(Wide(field, 0u), width), significand);
  }
  let ceiling = select(beyond, largest_float(format), saturate);
  return wide_min(magnitude, ceiling) | select(WIDE_ZERO, sign_bit(format), real.negative);
}

// The stored integer of a format that is not a float, extended to 64 bits.
fn element_to_integer(format: Format, bits: Wide) -> Wide {
  if format.kind == KIND_BOOL {
    return Wide(u32(bits.x != 0u), 0u);
  }
  return select(bits, bits | ~wide_mask(format.bits), is_twos_complement(format) & has_sign_bit(format, bits));
}

// In binary, code / (2^width - 1) is the code's digits repeated for ever. The width is from 7 to 16.
fn decode_normalized(negative: bool, code: u32, width: u32) -> Real {
  if code >= (1u << width) - 1u {
    return make_real(negative, WIDE_ONE, 0i);
  }
  var real = make_real(negative, Wide(code, 0u), -i32(width));
  for (var filled = width; filled < 64u; filled *= 2u) {
    real.significand |= wide_shift_right(real.significand, filled);
  }
  // The digits go on, so the value is never a tie.
  real.significand |= WIDE_ONE;
  return real;
}

// The nearest code to |real| * (2^width - 1), for a real that comes from a float or an integer.
fn nearest_normalized(real: Real, width: u32) -> Wide {
  if real.exponent >= 0i {
    return wide_mask(width);
  }
  // x * (2^width - 1) is (x - x / 2^width) * 2^width. The last bit remembers whether the division left anything.
  let inexact = Wide(u32(!wide_is_zero(real.significand & wide_mask(width))), 0u);
  let scaled = wide_subtract(real.significand, wide_shift_right(real.significand, width) | inexact);
  return wide_shift_right_rounding(scaled, u32(63i - real.exponent) - width);
}

fn decode_element(format: Format, bits: Wide) -> Real {
  if format.kind == KIND_FLOAT {
    return decode_float(format, bits);
  }
  let negative = is_twos_complement(format) & has_sign_bit(format, bits);
  let magnitude = wide_negate_if(element_to_integer(format, bits), negative);
  if format.kind == KIND_UNORM || format.kind == KIND_SNORM {
    return decode_normalized(negative, magnitude.x, magnitude_bits(format));
  }
  return make_real(negative, magnitude, 0i);
}

// The format's nearest value, ties to even. Formats without infinity clamp, and those without NaN take it as 0.
fn encode_element(format: Format, real: Real) -> Wide {
  if format.kind == KIND_FLOAT {
    return encode_float(format, real, !format.has_infinity);
  }
  if format.kind == KIND_BOOL {
    return Wide(u32(real.category != REAL_ZERO), 0u);
  }
  if real.category == REAL_ZERO || real.category == REAL_NAN || (real.negative && !is_twos_complement(format)) {
    return WIDE_ZERO;
  }
  let width = magnitude_bits(format);
  // Only integers reach further below zero than above.
  var magnitude = wide_add(wide_mask(width), Wide(u32(real.negative & (format.kind == KIND_SINT)), 0u));
  if real.category == REAL_FINITE && real.exponent < 64i {
    if format.kind == KIND_UNORM || format.kind == KIND_SNORM {
      magnitude = nearest_normalized(real, width);
    } else {
      magnitude = wide_min(magnitude, wide_shift_right_rounding(real.significand, u32(63i - real.exponent)));
    }
  }
  return wide_negate_if(magnitude, real.negative) & wide_mask(format.bits);
}

// The same value in another format, rounded once.
fn convert_element(source: Format, destination: Format, bits: Wide) -> Wide {
  return encode_element(destination, decode_element(source, bits));
}

fn element_to_f32_bits(format: Format, bits: Wide) -> u32 {
  return convert_element(format, FORMAT_F32, bits).x;
}

fn element_from_f32_bits(format: Format, bits: u32) -> Wide {
  return convert_element(FORMAT_F32, format, Wide(bits, 0u));
}

fn element_to_f64_bits(format: Format, bits: Wide) -> Wide {
  return convert_element(format, FORMAT_F64, bits);
}

fn element_from_f64_bits(format: Format, bits: Wide) -> Wide {
  return convert_element(FORMAT_F64, format, bits);
}
