// 64-bit integers, which WGSL lacks. Shifts take any distance: from 64 up they give 0.

// The low word, then the high one.
alias Wide = vec2u;

const WIDE_ZERO = Wide(0u, 0u);
const WIDE_ONE = Wide(1u, 0u);
const WIDE_TOP_BIT = Wide(0u, 0x80000000u);

fn wide_is_zero(a: Wide) -> bool {
  return (a.x | a.y) == 0u;
}

fn wide_equal(a: Wide, b: Wide) -> bool {
  return all(a == b);
}

// Unsigned, as are wide_min and wide_max.
fn wide_less(a: Wide, b: Wide) -> bool {
  return select(a.y < b.y, a.x < b.x, a.y == b.y);
}

fn wide_min(a: Wide, b: Wide) -> Wide {
  return select(b, a, wide_less(a, b));
}

fn wide_max(a: Wide, b: Wide) -> Wide {
  return select(a, b, wide_less(a, b));
}

fn wide_add(a: Wide, b: Wide) -> Wide {
  let low = a.x + b.x;
  return Wide(low, a.y + b.y + u32(low < a.x));
}

fn wide_subtract(a: Wide, b: Wide) -> Wide {
  return Wide(a.x - b.x, a.y - b.y - u32(a.x < b.x));
}

fn wide_negate_if(a: Wide, negate: bool) -> Wide {
  return select(a, wide_subtract(WIDE_ZERO, a), negate);
}

fn wide_product(a: u32, b: u32) -> Wide {
  let low = vec2u(a, b) & vec2u(0xffffu);
  let high = vec2u(a, b) >> vec2u(16u);
  let middle = low * high.yx;
  let outer = Wide(low.x * low.y, high.x * high.y);
  return wide_add(wide_add(outer, Wide(middle.x << 16u, middle.x >> 16u)), Wide(middle.y << 16u, middle.y >> 16u));
}

fn wide_shift_left(a: Wide, distance: u32) -> Wide {
  let part = distance & 31u;
  // In two steps, because WGSL takes a shift by 32 as a shift by 0.
  let near = Wide(a.x << part, (a.y << part) | ((a.x >> 1u) >> (31u - part)));
  return select(select(WIDE_ZERO, Wide(0u, near.x), distance < 64u), near, distance < 32u);
}

fn wide_shift_right(a: Wide, distance: u32) -> Wide {
  let part = distance & 31u;
  let near = Wide((a.x >> part) | ((a.y << 1u) << (31u - part)), a.y >> part);
  return select(select(WIDE_ZERO, Wide(near.y, 0u), distance < 64u), near, distance < 32u);
}

// Divides by 2^distance, to nearest, ties to even.
fn wide_shift_right_rounding(a: Wide, distance: u32) -> Wide {
  if distance > 64u {
    return WIDE_ZERO;
  }
  let quotient = wide_shift_right(a, distance);
  let fraction = wide_shift_left(a, 64u - distance);
  let round_up = wide_less(WIDE_TOP_BIT, fraction | (quotient & WIDE_ONE));
  return wide_add(quotient, Wide(u32(round_up), 0u));
}

fn wide_bit(position: u32) -> Wide {
  return wide_shift_left(WIDE_ONE, position);
}

// The lowest `count` bits, from 0 to 64.
fn wide_mask(count: u32) -> Wide {
  return wide_subtract(wide_bit(count), WIDE_ONE);
}

fn wide_leading_zeros(a: Wide) -> u32 {
  return select(countLeadingZeros(a.y), 32u + countLeadingZeros(a.x), a.y == 0u);
}
