// Conversions between a texel's four channel codes and a colour, which is the bits of four floats or integers.
// `widths` has the bits of each channel: zero for one that the format lacks, whose colour means nothing.

fn bytes_of_word(word: u32) -> vec4u {
  return (vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(0xffu);
}

fn channel_masks(widths: vec4u) -> vec4u {
  return select(vec4u(0xffffffffu) >> (32u - widths), vec4u(), widths == vec4u());
}

// No channel crosses a word.
fn split_texel(texel: vec4u, offsets: vec4u, widths: vec4u) -> vec4u {
  let at = offsets >> vec4u(5u);
  let words = vec4u(texel[at.x], texel[at.y], texel[at.z], texel[at.w]);
  return (words >> (offsets & vec4u(31u))) & channel_masks(widths);
}

fn join_texel(codes: vec4u, offsets: vec4u, widths: vec4u) -> vec4u {
  let placed = (codes & channel_masks(widths)) << (offsets & vec4u(31u));
  let at = offsets >> vec4u(5u);
  return vec4u(
    dot(placed, vec4u(at == vec4u(0u))),
    dot(placed, vec4u(at == vec4u(1u))),
    dot(placed, vec4u(at == vec4u(2u))),
    dot(placed, vec4u(at == vec4u(3u))),
  );
}

// Each of `picks` is a component's number, PICK_ZERO or PICK_ONE.
fn swizzle_colour(colour: vec4u, picks: vec4u, one: u32) -> vec4u {
  let at = picks & vec4u(3u);
  let fixed = select(vec4u(), vec4u(one), picks == vec4u(PICK_ONE));
  return select(vec4u(colour[at.x], colour[at.y], colour[at.z], colour[at.w]), fixed, picks >= vec4u(PICK_ZERO));
}

fn extend_signs(codes: vec4u, widths: vec4u) -> vec4i {
  return vec4i(codes << (32u - widths)) >> (32u - widths);
}

fn are_nans(colour: vec4u) -> vec4<bool> {
  return (colour & vec4u(0x7fffffffu)) > vec4u(0x7f800000u);
}

// A NaN gives zero.
fn clamp_colour(colour: vec4u, least: vec4f, most: vec4f) -> vec4f {
  let finite = (colour & vec4u(0x80000000u)) | min(colour & vec4u(0x7fffffffu), vec4u(0x7f7fffffu));
  return clamp(bitcast<vec4f>(select(finite, vec4u(), are_nans(colour))), least, most);
}

// The float nearest to codes / (2^widths - 1). WGSL's division may be off, so its remainder, which is exact, mends it.
fn normalise_codes(codes: vec4f, widths: vec4u) -> vec4f {
  let power = vec4f(vec4u(1u) << max(widths, vec4u(1u)));
  let reciprocal = 1.0 / (power - 1.0);
  let estimate = codes * reciprocal;
  return estimate + ((codes - estimate * power) + estimate) * reciprocal;
}

fn decode_unorm(codes: vec4u, widths: vec4u) -> vec4u {
  return bitcast<vec4u>(normalise_codes(vec4f(vec4i(codes)), widths));
}

fn encode_unorm(colour: vec4u, widths: vec4u) -> vec4u {
  return vec4u(vec4i(round(clamp_colour(colour, vec4f(), vec4f(1.0)) * vec4f(channel_masks(widths)))));
}

fn decode_snorm(codes: vec4u, widths: vec4u) -> vec4u {
  return bitcast<vec4u>(max(normalise_codes(vec4f(extend_signs(codes, widths)), widths - 1u), vec4f(-1.0)));
}

fn encode_snorm(colour: vec4u, widths: vec4u) -> vec4u {
  let largest = vec4f(channel_masks(widths) >> vec4u(1u));
  return vec4u(vec4i(round(clamp_colour(colour, vec4f(-1.0), vec4f(1.0)) * largest)));
}

fn decode_uscaled(codes: vec4u, widths: vec4u) -> vec4u {
  return bitcast<vec4u>(vec4f(codes));
}

fn encode_uscaled(colour: vec4u, widths: vec4u) -> vec4u {
  return vec4u(round(clamp_colour(colour, vec4f(), vec4f(channel_masks(widths)))));
}

fn decode_sscaled(codes: vec4u, widths: vec4u) -> vec4u {
  return bitcast<vec4u>(vec4f(extend_signs(codes, widths)));
}

fn encode_sscaled(colour: vec4u, widths: vec4u) -> vec4u {
  let largest = vec4f(channel_masks(widths) >> vec4u(1u));
  return vec4u(vec4i(round(clamp_colour(colour, -1.0 - largest, largest))));
}

fn decode_uint(codes: vec4u, widths: vec4u) -> vec4u {
  return codes;
}

fn encode_uint(colour: vec4u, widths: vec4u) -> vec4u {
  return min(colour, channel_masks(widths));
}

fn decode_sint(codes: vec4u, widths: vec4u) -> vec4u {
  return vec4u(extend_signs(codes, widths));
}

fn encode_sint(colour: vec4u, widths: vec4u) -> vec4u {
  let largest = vec4i(channel_masks(widths) >> vec4u(1u));
  return vec4u(clamp(vec4i(colour), ~largest, largest));
}

// WGSL's own unpacking need not keep subnormals, infinities or NaNs.
fn widen_halves(codes: vec4u) -> vec4u {
  let magnitude = codes & vec4u(0x7fffu);
  let subnormal = bitcast<vec4u>(vec4f(vec4i(magnitude)) * 0x1p-24f);
  let bias = select(vec4u(0x38000000u), vec4u(0x70000000u), magnitude >= vec4u(0x7c00u));
  return select(magnitude * 0x2000u + bias, subnormal, magnitude < vec4u(0x400u)) | ((codes - magnitude) * 0x10000u);
}

// The nearest floats with five bits of exponent and so many of mantissa, without their signs.
fn narrow_magnitudes(colour: vec4u, mantissas: vec4u) -> vec4u {
  let magnitude = min(colour & vec4u(0x7fffffffu), vec4u(0x47800000u));
  let dropped = 23u - mantissas;
  let nudge = (vec4u(1u) << (dropped - 1u)) - 1u + ((magnitude >> dropped) & vec4u(1u));
  let normal = (magnitude - 0x38000000u + nudge) >> dropped;
  let scale = vec4f(vec4u(0x4000u) << mantissas);
  let subnormal = vec4u(vec4i(round(bitcast<vec4f>(min(magnitude, vec4u(0x38800000u))) * scale)));
  let nan = vec4u(0x3fu) << (mantissas - 1u);
  return select(select(normal, subnormal, magnitude < vec4u(0x38800000u)), nan, are_nans(colour));
}

fn decode_sfloat(codes: vec4u, widths: vec4u) -> vec4u {
  return select(widen_halves(codes), codes, widths.x == 32u);
}

fn encode_sfloat(colour: vec4u, widths: vec4u) -> vec4u {
  let halves = narrow_magnitudes(colour, vec4u(10u)) | ((colour >> vec4u(16u)) & vec4u(0x8000u));
  return select(halves, colour, widths.x == 32u);
}

fn decode_ufloat(codes: vec4u, widths: vec4u) -> vec4u {
  return widen_halves(codes << (15u - widths));
}

// What is negative becomes zero, and what is finite stays so.
fn encode_ufloat(colour: vec4u, widths: vec4u) -> vec4u {
  let mantissas = max(widths, vec4u(6u)) - 5u;
  let codes = narrow_magnitudes(colour, mantissas);
  let finite = select(min(codes, (vec4u(31u) << mantissas) - 1u), vec4u(), vec4i(colour) < vec4i());
  return select(finite, codes, are_nans(colour) | (colour == vec4u(0x7f800000u)));
}

// The fourth channel is the exponent.
fn decode_shared_exponent(codes: vec4u, widths: vec4u) -> vec4u {
  return bitcast<vec4u>(vec4f(codes) * bitcast<f32>((codes.w + 103u) << 23u));
}

fn encode_shared_exponent(colour: vec4u, widths: vec4u) -> vec4u {
  let values = clamp_colour(colour, vec4f(), vec4f(65408.0)).xyz;
  // Half of the last bit of the mantissa is added, in case rounding carries into the exponent.
  let largest = bitcast<u32>(max(max(values.x, values.y), values.z)) + 0x4000u;
  let exponent = max(largest >> 23u, 111u) - 111u;
  return vec4u((vec3u(values * bitcast<f32>((152u - exponent) << 23u)) + 1u) >> vec3u(1u), exponent);
}

// WGSL's pow is coarse, so a step of Newton's method refines the power of 2/5.
fn decode_srgb(codes: vec4u, widths: vec4u) -> vec4u {
  let values = normalise_codes(vec4f(vec4i(codes)), widths);
  let base = (values.xyz + 0.055) / 1.055;
  let square = base * base;
  let rough = pow(base, vec3f(0.4));
  let fourth = (rough * rough) * (rough * rough);
  let curve = square * (rough + 0.2 * (square / fourth - rough));
  let linear = select(curve, values.xyz / 12.92, values.xyz <= vec3f(0.04045));
  return bitcast<vec4u>(vec4f(select(linear, vec3f(1.0), values.xyz == vec3f(1.0)), values.w));
}

fn encode_srgb(colour: vec4u, widths: vec4u) -> vec4u {
  let values = clamp_colour(colour, vec4f(), vec4f(1.0));
  let curve = 1.055 * pow(max(values.xyz, vec3f(0.003)), vec3f(1.0 / 2.4)) - 0.055;
  let encoded = select(curve, values.xyz * 12.92, values.xyz <= vec3f(0.0031308));
  return encode_unorm(bitcast<vec4u>(vec4f(encoded, values.w)), widths);
}
