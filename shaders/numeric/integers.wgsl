// The integer instructions that WGSL lacks. Needs wide-integers.wgsl.

fn u32_product_high(a: u32, b: u32) -> u32 {
  let middle = (a >> 16u) * (b & 0xffffu) + (((a & 0xffffu) * (b & 0xffffu)) >> 16u);
  let other = (a & 0xffffu) * (b >> 16u) + (middle & 0xffffu);
  return (a >> 16u) * (b >> 16u) + (middle >> 16u) + (other >> 16u);
}

fn i32_product_high(a: i32, b: i32) -> i32 {
  return i32(u32_product_high(u32(a), u32(b))) - select(0i, b, a < 0i) - select(0i, a, b < 0i);
}

fn i64_from_i32(a: i32) -> Wide {
  return Wide(u32(a), select(0u, 0xffffffffu, a < 0i));
}

fn wide_to_index(a: Wide) -> u32 {
  return select(0xffffffffu, a.x, a.y == 0u);
}

fn i64_is_negative(a: Wide) -> bool {
  return i32(a.y) < 0i;
}

// All ones for a negative number, else zero.
fn i64_sign_mask(a: Wide) -> Wide {
  return Wide(select(0u, 0xffffffffu, i64_is_negative(a)));
}

fn wide_not_equal(a: Wide, b: Wide) -> bool {
  return any(a != b);
}

fn u64_less_equal(a: Wide, b: Wide) -> bool {
  return !wide_less(b, a);
}

fn u64_greater(a: Wide, b: Wide) -> bool {
  return wide_less(b, a);
}

fn u64_greater_equal(a: Wide, b: Wide) -> bool {
  return !wide_less(a, b);
}

fn i64_less(a: Wide, b: Wide) -> bool {
  return select(i32(a.y) < i32(b.y), a.x < b.x, a.y == b.y);
}

fn i64_less_equal(a: Wide, b: Wide) -> bool {
  return !i64_less(b, a);
}

fn i64_greater(a: Wide, b: Wide) -> bool {
  return i64_less(b, a);
}

fn i64_greater_equal(a: Wide, b: Wide) -> bool {
  return !i64_less(a, b);
}

fn i64_min(a: Wide, b: Wide) -> Wide {
  return select(b, a, i64_less(a, b));
}

fn i64_max(a: Wide, b: Wide) -> Wide {
  return select(a, b, i64_less(a, b));
}

fn i64_clamp(a: Wide, low: Wide, high: Wide) -> Wide {
  return i64_min(i64_max(a, low), high);
}

fn u64_clamp(a: Wide, low: Wide, high: Wide) -> Wide {
  return wide_min(wide_max(a, low), high);
}

fn i64_negate(a: Wide) -> Wide {
  return wide_subtract(WIDE_ZERO, a);
}

fn i64_abs(a: Wide) -> Wide {
  return wide_negate_if(a, i64_is_negative(a));
}

fn i64_sign(a: Wide) -> Wide {
  return i64_sign_mask(a) | Wide(u32(!wide_is_zero(a)), 0u);
}

fn wide_multiply(a: Wide, b: Wide) -> Wide {
  return Wide(a.x * b.x, u32_product_high(a.x, b.x) + a.x * b.y + a.y * b.x);
}

// 128 bits, lowest word first.
alias DoubleWide = vec4u;

fn wide_full_product(a: Wide, b: Wide) -> DoubleWide {
  let low = a.xxyy * b.xyxy;
  let high = vec4u(
    u32_product_high(a.x, b.x),
    u32_product_high(a.x, b.y),
    u32_product_high(a.y, b.x),
    u32_product_high(a.y, b.y),
  );
  // A word's product leaves room for two more words, so neither row of the long multiplication overflows.
  let first = low.y + high.x;
  let top = high.y + u32(first < low.y);
  let y = first + low.z;
  let carry = high.z + u32(y < first);
  let partial = low.w + top;
  let z = partial + carry;
  return DoubleWide(low.x, y, z, high.w + u32(partial < top) + u32(z < carry));
}

fn u64_product_high(a: Wide, b: Wide) -> Wide {
  return wide_full_product(a, b).zw;
}

fn i64_product_high(a: Wide, b: Wide) -> Wide {
  return wide_subtract(wide_subtract(u64_product_high(a, b), b & i64_sign_mask(a)), a & i64_sign_mask(b));
}

// Twice a, plus one if `bit` is set.
fn wide_shift_in(a: Wide, bit: bool) -> Wide {
  return a + a + Wide(u32(bit), u32(i32(a.x) < 0i));
}

struct WideDivision {
  quotient: Wide,
  remainder: Wide,
}

// Long division, a step for each bit that the quotient may have.
fn wide_divide(a: Wide, b: Wide) -> WideDivision {
  let steps = u32(clamp(i32(wide_leading_zeros(b)) - i32(wide_leading_zeros(a)) + 1i, 0i, 64i));
  var remainder = wide_shift_right(a, steps);
  // The dividend's bits leave this at the top as the quotient's enter at the bottom.
  var digits = wide_shift_left(a, 64u - steps);
  for (var i = 0u; i < steps; i++) {
    remainder = wide_shift_in(remainder, i64_is_negative(digits));
    let fits = !wide_less(remainder, b);
    remainder = select(remainder, wide_subtract(remainder, b), fits);
    digits = wide_shift_in(digits, fits);
  }
  return WideDivision(digits, remainder);
}

fn u64_divide(a: Wide, b: Wide) -> Wide {
  return wide_divide(a, b).quotient;
}

fn u64_remainder(a: Wide, b: Wide) -> Wide {
  return wide_divide(a, b).remainder;
}

fn i64_divide(a: Wide, b: Wide) -> Wide {
  return wide_negate_if(u64_divide(i64_abs(a), i64_abs(b)), i64_is_negative(a ^ b));
}

// Has the sign of a.
fn i64_remainder(a: Wide, b: Wide) -> Wide {
  return wide_negate_if(u64_remainder(i64_abs(a), i64_abs(b)), i64_is_negative(a));
}

// Has the sign of b.
fn i64_modulo(a: Wide, b: Wide) -> Wide {
  let rest = i64_remainder(a, b);
  return select(rest, wide_add(rest, b), !wide_is_zero(rest) & i64_is_negative(rest ^ b));
}

fn i64_shift_right(a: Wide, distance: u32) -> Wide {
  let mask = i64_sign_mask(a);
  return wide_shift_right(a ^ mask, distance) ^ mask;
}

fn u64_extract_bits(a: Wide, offset: u32, count: u32) -> Wide {
  return wide_shift_right(a, offset) & wide_mask(count);
}

fn i64_extract_bits(a: Wide, offset: u32, count: u32) -> Wide {
  let top = wide_bit(count - 1u);
  return wide_subtract(u64_extract_bits(a, offset, count) ^ top, top);
}

fn wide_insert_bits(a: Wide, field: Wide, offset: u32, count: u32) -> Wide {
  let mask = wide_shift_left(wide_mask(count), offset);
  return (a & ~mask) | (wide_shift_left(field, offset) & mask);
}

fn wide_reverse_bits(a: Wide) -> Wide {
  return reverseBits(a.yx);
}

fn wide_count_bits(a: Wide) -> u32 {
  return countOneBits(a.x) + countOneBits(a.y);
}

// All ones if no bit is set.
fn wide_lowest_bit(a: Wide) -> u32 {
  return select(firstTrailingBit(a.x), firstTrailingBit(a.y) | 32u, a.x == 0u);
}

// All ones if no bit is set.
fn u64_highest_bit(a: Wide) -> u32 {
  return 63u - wide_leading_zeros(a);
}

// The highest bit that differs from the sign.
fn i64_highest_bit(a: Wide) -> u32 {
  return u64_highest_bit(a ^ i64_sign_mask(a));
}
