@group(0) @binding(0) var<storage> source: array<u32, SIZE * SIZE / 4>;
@group(0) @binding(1) var<storage, read_write> result: array<atomic<u32>, SIZE * SIZE / 4>;

const SIZE = 1024u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) at: vec3u) {
  let value = source[at.y * (SIZE / 4u) + (at.x >> 2u)] >> ((at.x & 3u) * 8u);
  let write = at.x * (SIZE / 4u) + (at.y >> 2u);
  // 256 to the power of the byte's place, as SwiftShader multiplies faster than it shifts.
  let place = select(1u, 0x100u, (at.y & 1u) != 0u) * select(1u, 0x10000u, (at.y & 2u) != 0u);
  // No other invocation writes this byte, so one exchange of bits will do.
  atomicXor(&result[write], (atomicLoad(&result[write]) ^ (value * place)) & (0xffu * place));
}
