@group(0) @binding(0) var<storage> a: array<vec4f, SIZE * SIZE / 4>;
@group(0) @binding(1) var<storage> b: array<f32, SIZE * SIZE>;
@group(0) @binding(2) var<storage, read_write> product: array<f32, SIZE * SIZE>;

const SIZE = 256u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  var sum = 0f;
  for (var k = 0u; k < SIZE / 4u; k++) {
    let left = a[at.y * (SIZE / 4u) + k];
    let right = k * (SIZE * 4u) + at.x;
    sum += left.x * b[right];
    sum += left.y * b[right + SIZE];
    sum += left.z * b[right + 2u * SIZE];
    sum += left.w * b[right + 3u * SIZE];
  }
  product[at.y * SIZE + at.x] = sum;
}
