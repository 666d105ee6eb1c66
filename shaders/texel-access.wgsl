// Texels of up to 16 bytes at byte addresses. What a load gives beyond the texel's own bytes means nothing.
// The including shader declares `memory` and `table`, and has element-access.wgsl.

// One mip level. `size` is the width, the height, and the depth or the number of layers.
struct ImageLevel {
  start: u32,
  size: vec3u,
  strides: vec3u,
}

// The levels after the first are in the table, from the word `first` on.
fn image_level(base: ImageLevel, first: u32, index: u32) -> ImageLevel {
  if index == 0u {
    return base;
  }
  let at = first + (index - 1u) * LEVEL_WORDS;
  return ImageLevel(
    base.start + table[at],
    vec3u(table[at + 3u], table[at + 2u], table[at + 1u]),
    vec3u(base.strides.x, table[at + 5u], table[at + 4u]),
  );
}

fn texel_address(level: ImageLevel, at: vec3u) -> u32 {
  return level.start + dot(at, level.strides);
}

// For a texel that crosses no word.
fn load_narrow_texel(address: u32, bytes: u32) -> vec4u {
  return vec4u(load_word(address >> 2u) >> shift_in_word(address), 0u, 0u, 0u);
}

fn store_narrow_texel(address: u32, bytes: u32, texel: vec4u) {
  store_element(address, bytes * 8u, texel.xy);
}

// For a texel that is made of whole words.
fn load_aligned_texel(address: u32, bytes: u32) -> vec4u {
  let index = address >> 2u;
  var texel = vec4u(load_word(index), 0u, 0u, 0u);
  if bytes > 4u {
    texel.y = load_word(index + 1u);
  }
  if bytes > 8u {
    texel.z = load_word(index + 2u);
  }
  if bytes > 12u {
    texel.w = load_word(index + 3u);
  }
  return texel;
}

fn store_aligned_texel(address: u32, bytes: u32, texel: vec4u) {
  let index = address >> 2u;
  store_word(index, texel.x);
  if bytes > 4u {
    store_word(index + 1u, texel.y);
  }
  if bytes > 8u {
    store_word(index + 2u, texel.z);
  }
  if bytes > 12u {
    store_word(index + 3u, texel.w);
  }
}

fn load_any_texel(address: u32, bytes: u32) -> vec4u {
  var texel = vec4u();
  for (var byte = 0u; byte < bytes; byte += 4u) {
    texel[byte >> 2u] = join_words(address, load_word_around(address + byte), load_word_around(address + byte + 4u));
  }
  return texel;
}

fn store_any_texel(address: u32, bytes: u32, texel: vec4u) {
  let unit = select(1u, 4u, ((address | bytes) & 3u) == 0u);
  for (var byte = 0u; byte < bytes; byte += unit) {
    store_element(address + byte, unit * 8u, vec2u(texel[byte >> 2u] >> shift_in_word(byte), 0u));
  }
}
