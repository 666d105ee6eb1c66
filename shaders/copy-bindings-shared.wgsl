// The binding of copy-rows.wgsl when the two sides are close or interleaved: writable bindings may not overlap.

@group(0) @binding(1) var<storage, read_write> destination: array<atomic<u32>>;

fn source_word(index: u32) -> u32 {
  return atomicLoad(&destination[index]);
}
