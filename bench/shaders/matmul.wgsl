@group(0) @binding(0) var<storage> a: array<f32>;
@group(0) @binding(1) var<storage> b: array<f32>;
@group(0) @binding(2) var<storage, read_write> product: array<f32>;

const SIZE = 256u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  var sum = 0f;
  for (var k = 0u; k < SIZE; k++) {
    sum += a[at.y * SIZE + k] * b[k * SIZE + at.x];
  }
  product[at.y * SIZE + at.x] = sum;
}
