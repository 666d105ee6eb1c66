// Its `dot4` comes from one of the two files beside it.

@group(0) @binding(0) var<storage> image: array<vec4u, SIZE * SIZE>;
@group(0) @binding(1) var<storage> weights: array<vec4u, CHANNELS * 9>;
@group(0) @binding(2) var<storage, read_write> result: array<atomic<u32>, SIZE * SIZE * CHANNELS / 4>;

const SIZE = 64u;
const CHANNELS = 16u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  var sum = 0i;
  for (var ky = 0u; ky < 3u; ky++) {
    for (var kx = 0u; kx < 3u; kx++) {
      let y = at.y + ky - 1u;
      let x = at.x + kx - 1u;
      let pixels = image[y * SIZE + x];
      let taps = weights[(at.z * 3u + ky) * 3u + kx];
      let products = dot4(pixels.x, taps.x) + dot4(pixels.y, taps.y) + dot4(pixels.z, taps.z) + dot4(pixels.w, taps.w);
      sum += select(0i, products, (y < SIZE) & (x < SIZE));
    }
  }
  let write = (at.y * SIZE + at.x) * (CHANNELS / 4u) + (at.z >> 2u);
  let shift = (at.z & 3u) * 8u;
  let value = u32(clamp(sum >> 11u, -128i, 127i));
  atomicXor(&result[write], (atomicLoad(&result[write]) ^ (value << shift)) & (0xffu << shift));
}
