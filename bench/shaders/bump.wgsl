@group(0) @binding(0) var<storage, read_write> counters: array<atomic<u32>, 4>;

@compute @workgroup_size(16)
fn main(@builtin(global_invocation_id) at: vec3u) {
  let shift = (at.x & 3u) * 8u;
  let word = atomicLoad(&counters[at.x >> 2u]);
  atomicXor(&counters[at.x >> 2u], (word ^ (word + (1u << shift))) & (0xffu << shift));
}
