// The f32 operations for which WGSL's own would not do.

// A function, because WGSL refuses a constant that is NaN or infinite.
fn f32_from_bits(bits: u32) -> f32 {
  return bitcast<f32>(bits);
}

// The same number, by a route through integers that a compiler cannot fuse or reorder arithmetic across.
fn f32_pinned(a: f32) -> f32 {
  let bits = bitcast<u32>(a);
  return bitcast<f32>(select(bits, bits | 0x400000u, (bits & 0x7fffffffu) > 0x7f800000u));
}

// Both parts are exact, so this rounds once. Some GPUs round twice in f32(a) from 2^31 up.
fn u32_to_f32(a: u32) -> f32 {
  return f32(a & 0xffff0000u) + f32(i32(a & 0xffffu));
}

// Some GPUs divide two exponentials, and give NaN once those overflow.
fn f32_tanh(a: f32) -> f32 {
  let magnitude = bitcast<u32>(a) & 0x7fffffffu;
  return select(tanh(a), sign(a), (magnitude > 0x41200000u) & (magnitude <= 0x7f800000u));
}

// What is too small for a normal half becomes zero.
fn f32_quantize_to_f16(a: f32) -> f32 {
  let bits = f32_to_f16(a);
  return f16_to_f32(select(bits, bits & 0x8000u, (bits & 0x7c00u) == 0u));
}
