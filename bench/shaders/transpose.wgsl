@group(0) @binding(0) var<storage> source: array<u32>;
@group(0) @binding(1) var<storage, read_write> result: array<atomic<u32>>;

const SIZE = 1024u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  let read = at.y * SIZE + at.x;
  let value = (source[read >> 2u] >> ((read & 3u) * 8u)) & 0xffu;
  let write = at.x * SIZE + at.y;
  let shift = (write & 3u) * 8u;
  atomicAnd(&result[write >> 2u], ~(0xffu << shift));
  atomicOr(&result[write >> 2u], value << shift);
}
