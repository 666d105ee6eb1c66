// Exact, and without the shifts that SwiftShader is slow at.

// Each byte, times 2^24.
fn bytes_of(word: u32) -> vec4f {
  return vec4f(f32(i32(word * 0x1000000u)), top_of(word * 0x10000u), top_of(word * 0x100u), top_of(word));
}

fn top_of(word: u32) -> f32 {
  return f32(i32(word & 0xff000000u));
}

fn dot4(a: u32, b: u32) -> i32 {
  // Its last place is worth 2^48.
  const PIVOT = 0x1.8p71f;
  return bitcast<i32>(dot(bytes_of(a), bytes_of(b)) + PIVOT) - bitcast<i32>(PIVOT);
}
