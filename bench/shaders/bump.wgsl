@group(0) @binding(0) var<storage, read_write> counters: array<atomic<u32>>;

@compute @workgroup_size(16)
fn main(@builtin(global_invocation_id) at: vec3u) {
  let shift = (at.x & 3u) * 8u;
  let value = ((atomicLoad(&counters[at.x >> 2u]) >> shift) + 1u) & 0xffu;
  atomicAnd(&counters[at.x >> 2u], ~(0xffu << shift));
  atomicOr(&counters[at.x >> 2u], value << shift);
}
