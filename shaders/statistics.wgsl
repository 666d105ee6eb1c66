// Statistics of a window of FORMAT, in integers alone. `survey` finds the extremes, `choose_scale` lays a fixed-point
// scale over them, and `accumulate` sums and bins on that scale. src/gpu/statistics-totals.ts reads the totals.
// For 8- and 16-bit formats, they walk the table of statistics-tally.wgsl in place of the window.
// Needs element-codecs.wgsl, element-access.wgsl and element-walk.wgsl.

const MAX_BINS = 1024u;
// Workgroups take turns among copies of the bins, so that fewer contend for each.
const BIN_COPIES = 4u;
const IS_FLOAT = FORMAT.kind == KIND_FLOAT;
const IS_TALLIED = FORMAT.bits <= 16u;

// Keys, which sort as unsigned integers. The lowest is inverted, so that zeroed memory means "none yet".
struct Extremes {
  inverted_low: Wide,
  high: Wide,
}

struct Scale {
  // The exponent field of the float that is furthest from zero.
  exponent: u32,
  // A bin is 2^bin_shift positions wide.
  bin_shift: u32,
  // Of the lowest element.
  position: Wide,
  // Offsets from `position` lose this many bits before they are squared, which leaves at most 32.
  square_shift: u32,
}

struct Totals {
  extremes: Extremes,
  scale: Scale,
  zeros: atomic<u32>,
  nans: atomic<u32>,
  infinities: atomic<u32>,
  // Three sums of three words each, lowest word first: offsets, shifted offsets, and the squares of those.
  sums: array<atomic<u32>, 9>,
  bins: array<array<atomic<u32>, MAX_BINS>, BIN_COPIES>,
  by_invocation: array<Extremes>,
}

@group(0) @binding(2) var<storage, read_write> totals: Totals;

// Elements that have the same bits.
struct Sample {
  bits: Wide,
  count: u32,
}

fn sample_at(run: Run, position: u32) -> Sample {
  if IS_TALLIED {
    let bits = (run.index + position) & element_mask(FORMAT.bits);
    return Sample(Wide(bits, 0u), load_element(address_in(run, position), 32u).x);
  }
  return Sample(load_element(address_in(run, position), FORMAT.bits), 1u);
}

fn key_of_zero() -> Wide {
  return select(WIDE_ZERO, sign_bit(FORMAT), IS_FLOAT || is_twos_complement(FORMAT));
}

// Equal values have equal keys: the two zeros of a float, the two codes of a snorm for -1, and every true.
fn key_of(bits: Wide) -> Wide {
  if IS_FLOAT {
    return wide_add(key_of_zero(), wide_negate_if(bits & ~sign_bit(FORMAT), has_sign_bit(FORMAT, bits)));
  }
  if FORMAT.kind == KIND_BOOL {
    return element_to_integer(FORMAT, bits);
  }
  let key = bits ^ key_of_zero();
  return Wide(max(key.x, u32(FORMAT.kind == KIND_SNORM)), key.y);
}

fn float_of(key: Wide) -> Wide {
  let negative = wide_less(key, key_of_zero());
  return wide_negate_if(wide_subtract(key, key_of_zero()), negative) | select(WIDE_ZERO, sign_bit(FORMAT), negative);
}

fn is_finite(bits: Wide) -> bool {
  return !IS_FLOAT || !wide_less(largest_float(FORMAT), bits & ~sign_bit(FORMAT));
}

// Where a finite float lies, rounded down, on a scale with zero at 2^63 and the leading one of `exponent` at 2^62.
fn float_position(bits: Wide, exponent: u32) -> Wide {
  let magnitude = bits & ~sign_bit(FORMAT);
  let aligned = wide_shift_left(float_significand(FORMAT, magnitude), 62u - mantissa_bits(FORMAT));
  let distance = exponent - float_scale(FORMAT, magnitude);
  // Rounding -x down is inverting the bits of x - 1, rounded down.
  let negative = has_sign_bit(FORMAT, bits) & !wide_is_zero(magnitude);
  let shifted = wide_shift_right(wide_subtract(aligned, Wide(u32(negative), 0u)), distance);
  return select(shifted, ~shifted, negative) ^ WIDE_TOP_BIT;
}

fn merge(a: Extremes, b: Extremes) -> Extremes {
  return Extremes(wide_max(a.inverted_low, b.inverted_low), wide_max(a.high, b.high));
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn survey(@builtin(global_invocation_id) id: vec3u) {
  var extremes = totals.by_invocation[id.x];
  var zeros = 0u;
  var nans = 0u;
  var infinities = 0u;
  for (var run = first_run(id.x); run.length > 0u; run = next_run(run)) {
    for (var i = 0u; i < run.length; i++) {
      let sample = sample_at(run, i);
      let key = key_of(sample.bits);
      let finite = is_finite(sample.bits);
      let infinite = IS_FLOAT && is_float_infinity(FORMAT, sample.bits & ~sign_bit(FORMAT));
      let counts = finite & (sample.count > 0u);
      extremes = merge(extremes, Extremes(select(WIDE_ZERO, ~key, counts), select(WIDE_ZERO, key, counts)));
      zeros += select(0u, sample.count, wide_equal(key, key_of_zero()));
      infinities += select(0u, sample.count, infinite);
      nans += select(0u, sample.count, !finite & !infinite);
    }
  }
  totals.by_invocation[id.x] = extremes;
  atomicAdd(&totals.zeros, zeros);
  atomicAdd(&totals.nans, nans);
  atomicAdd(&totals.infinities, infinities);
}

// Its argument is the most bins to use: 2 or more, since zero is always an edge.
@compute @workgroup_size(1)
fn choose_scale() {
  var extremes = Extremes();
  for (var i = 0u; i < arrayLength(&totals.by_invocation); i++) {
    extremes = merge(extremes, totals.by_invocation[i]);
  }
  totals.extremes = extremes;

  var low = ~extremes.inverted_low;
  var high = extremes.high;
  if wide_less(high, low) {
    return;
  }
  var exponent = 0u;
  var bin_shift = 0u;
  if IS_FLOAT {
    exponent = float_scale(FORMAT, wide_max(float_of(low) & ~sign_bit(FORMAT), float_of(high) & ~sign_bit(FORMAT)));
    low = float_position(float_of(low), exponent);
    high = float_position(float_of(high), exponent);
    // Narrower bins would have edges that a double cannot tell apart.
    bin_shift = 62u - mantissa_bits(FORMAT_F64);
  }
  while !wide_less(bins_between(low, high, bin_shift), Wide(walk.argument, 0u)) {
    bin_shift++;
  }
  let square_shift = 32u - min(wide_leading_zeros(wide_subtract(high, low)), 32u);
  totals.scale = Scale(exponent, bin_shift, low, square_shift);
}

fn bins_between(low: Wide, high: Wide, bin_shift: u32) -> Wide {
  return wide_subtract(wide_shift_right(high, bin_shift), wide_shift_right(low, bin_shift));
}

// Adds `count` times `term` to a sum of 96 bits.
fn add_to_sum(sum: vec3u, term: Wide, count: u32) -> vec3u {
  var product = vec3u(term, 0u);
  if IS_TALLIED {
    let low = wide_product(term.x, count);
    product = vec3u(low.x, wide_add(wide_product(term.y, count), Wide(low.y, 0u)));
  }
  let low = wide_add(sum.xy, product.xy);
  return vec3u(low, sum.z + product.z + u32(wide_less(low, sum.xy)));
}

// Each word's carry follows by itself, so invocations may interleave in any order.
fn add_to_total(first_word: u32, sum: vec3u) {
  var carry = 0u;
  for (var i = 0u; i < 3u; i++) {
    let term = sum[i] + carry;
    let before = atomicAdd(&totals.sums[first_word + i], term);
    carry = u32(term < carry) + u32(before + term < term);
  }
}

@compute @workgroup_size(WORKGROUP_SIZE)
fn accumulate(@builtin(global_invocation_id) id: vec3u, @builtin(workgroup_id) group: vec3u) {
  let scale = totals.scale;
  let first_bin = wide_shift_right(scale.position, scale.bin_shift).x;
  var offsets = vec3u();
  var shifted_offsets = vec3u();
  var squares = vec3u();
  for (var run = first_run(id.x); run.length > 0u; run = next_run(run)) {
    for (var i = 0u; i < run.length; i++) {
      let sample = sample_at(run, i);
      if is_finite(sample.bits) & (sample.count > 0u) {
        let position = select(key_of(sample.bits), float_position(sample.bits, scale.exponent), IS_FLOAT);
        let offset = wide_subtract(position, scale.position);
        let shifted = wide_shift_right(offset, scale.square_shift).x;
        offsets = add_to_sum(offsets, offset, sample.count);
        shifted_offsets = add_to_sum(shifted_offsets, Wide(shifted, 0u), sample.count);
        squares = add_to_sum(squares, wide_product(shifted, shifted), sample.count);
        let bin = wide_shift_right(position, scale.bin_shift).x - first_bin;
        atomicAdd(&totals.bins[group.x % BIN_COPIES][bin], sample.count);
      }
    }
  }
  add_to_total(0u, offsets);
  add_to_total(3u, shifted_offsets);
  add_to_total(6u, squares);
}
