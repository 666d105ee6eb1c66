// The bindings of copy-rows.wgsl when the two sides do not overlap.

@group(0) @binding(1) var<storage, read_write> destination: array<atomic<u32>>;
@group(0) @binding(2) var<storage, read_write> source: array<u32>;

fn source_word(index: u32) -> u32 {
  return source[index];
}
