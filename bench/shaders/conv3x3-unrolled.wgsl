@group(0) @binding(0) var<storage> image: array<u32>;
@group(0) @binding(1) var<storage> weights: array<u32>;
@group(0) @binding(2) var<storage, read_write> result: array<atomic<u32>>;

const SIZE = 64u;
const CHANNELS = 16u;
const WORDS = CHANNELS / 4u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  var sum = 0i;
  for (var ky = 0u; ky < 3u; ky++) {
    for (var kx = 0u; kx < 3u; kx++) {
      let y = at.y + ky - 1u;
      let x = at.x + kx - 1u;
      let inside = (y < SIZE) & (x < SIZE);
      let pixel = (y * SIZE + x) * WORDS;
      let tap = ((at.z * 3u + ky) * 3u + kx) * WORDS;
      sum += dot4I8Packed(select(0u, image[pixel], inside), weights[tap]);
      sum += dot4I8Packed(select(0u, image[pixel + 1u], inside), weights[tap + 1u]);
      sum += dot4I8Packed(select(0u, image[pixel + 2u], inside), weights[tap + 2u]);
      sum += dot4I8Packed(select(0u, image[pixel + 3u], inside), weights[tap + 3u]);
    }
  }
  let write = (at.y * SIZE + at.x) * CHANNELS + at.z;
  let shift = (write & 3u) * 8u;
  atomicAnd(&result[write >> 2u], ~(0xffu << shift));
  atomicOr(&result[write >> 2u], (u32(clamp(sum >> 11u, -128i, 127i)) & 0xffu) << shift);
}
