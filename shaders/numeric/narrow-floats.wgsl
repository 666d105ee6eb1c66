// bfloat16 and the two float8 formats, as their bits in a u32.

const FORMAT_F16 = Format(KIND_FLOAT, 16u, 5u, true);
const FORMAT_BF16 = Format(KIND_FLOAT, 16u, 8u, true);
const FORMAT_E4M3 = Format(KIND_FLOAT, 8u, 4u, false);
const FORMAT_E5M2 = Format(KIND_FLOAT, 8u, 5u, true);

fn bf16_to_f32(a: u32) -> f32 {
  return bitcast<f32>(a * 0x10000u);
}

fn f32_to_bf16(a: f32) -> u32 {
  let bits = bitcast<u32>(a);
  let rounded = (bits + 0x7fffu + u32((bits & 0x10000u) != 0u)) >> 16u;
  return select(rounded, 0x7fc0u, (bits & 0x7fffffffu) > 0x7f800000u);
}

fn e5m2_to_f32(a: u32) -> f32 {
  return f16_to_f32(a * 0x100u);
}

fn e4m3_to_f32(a: u32) -> f32 {
  let magnitude = a & 0x7fu;
  let subnormal = bitcast<u32>(f32(i32(magnitude)) * 0x1p-9f);
  let finite = select(magnitude * 0x100000u + 0x3c000000u, subnormal, magnitude < 8u);
  return bitcast<f32>(select(finite, 0x7fc00000u, magnitude == 0x7fu) | ((a & 0x80u) * 0x1000000u));
}

// Rounds to nearest, for a float8 with `width` mantissa bits. No magnitude is above the code `ceiling`.
fn float8_from_f32(a: f32, width: u32, bias: u32, ceiling: u32, nan: u32) -> u32 {
  let magnitude = bitcast<u32>(a) & 0x7fffffffu;
  let unit = 1u << (23u - width);
  let smallest_normal = (128u - bias) << 23u;
  let nudge = unit / 2u - u32((magnitude & unit) == 0u);
  let normal = (magnitude - smallest_normal + 0x800000u + nudge) >> (23u - width);
  let subnormal = u32(round(bitcast<f32>(min(magnitude, smallest_normal)) * f32(1u << (bias + width - 1u))));
  let code = min(select(normal, subnormal, magnitude < smallest_normal), ceiling);
  return select(code | select(0u, 0x80u, bitcast<i32>(a) < 0i), nan, magnitude > 0x7f800000u);
}

// What is too large gives NaN, or 448 with `saturating`.
fn f32_to_e4m3(a: f32, saturating: bool) -> u32 {
  return float8_from_f32(a, 3u, 7u, select(0x7fu, 0x7eu, saturating), 0x7fu);
}

// What is too large gives infinity, or 57344 with `saturating`.
fn f32_to_e5m2(a: f32, saturating: bool) -> u32 {
  return float8_from_f32(a, 2u, 15u, select(0x7cu, 0x7bu, saturating), 0x7eu);
}
