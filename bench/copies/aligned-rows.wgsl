// Rows whose size is a multiple of 256 bytes and whose strides are multiples of 16. The shape comes as constants.

@group(0) @binding(0) var<storage, read> source: array<vec4u>;
@group(0) @binding(1) var<storage, read_write> destination: array<vec4u>;

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let row = id.x / PIECES;
  let first = (id.x % PIECES) * 16u;
  let origin = row * (SOURCE_STRIDE / 16u) + first;
  let to = row * (TARGET_STRIDE / 16u) + first;
  for (var i = 0u; i < 16u; i++) {
    destination[to + i] = source[origin + i];
  }
}
