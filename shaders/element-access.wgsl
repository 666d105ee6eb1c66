// Raw elements of 8, 16, 32 and 64 bits at byte addresses, as (low, high). Pass constant sizes, so that the tests fold.
// The including shader declares `memory: array<atomic<u32>>`. No element but a 64-bit one may cross a word.

fn load_word(index: u32) -> u32 {
  return atomicLoad(&memory[index]);
}

fn store_word(index: u32, word: u32) {
  atomicStore(&memory[index], word);
}

fn load_element(address: u32, bits: u32) -> vec2u {
  let word = load_word(address >> 2u);
  if bits == 64u {
    return vec2u(word, load_word((address >> 2u) + 1u));
  }
  if bits == 32u {
    return vec2u(word, 0u);
  }
  return vec2u((word >> shift_in_word(address)) & element_mask(bits), 0u);
}

// The word that holds a byte. Any address will do: one outside the memory gives its last word.
fn load_word_around(address: u32) -> u32 {
  return load_word(min(address >> 2u, arrayLength(&memory) - 1u));
}

// The four bytes from `address` on, out of the word that holds the first and the word after it.
fn join_words(address: u32, low: u32, high: u32) -> u32 {
  let shift = shift_in_word(address);
  return (low >> shift) | ((high << 1u) << (31u - shift));
}

// Safe while other invocations store the other elements of the same word.
fn store_element(address: u32, bits: u32, value: vec2u) {
  let index = address >> 2u;
  if bits < 32u {
    let shift = shift_in_word(address);
    atomicAnd(&memory[index], ~(element_mask(bits) << shift));
    atomicOr(&memory[index], (value.x & element_mask(bits)) << shift);
  } else {
    store_word(index, value.x);
    if bits == 64u {
      store_word(index + 1u, value.y);
    }
  }
}

// These two are for elements that may cross a word.
fn load_bytewise(address: u32, bits: u32) -> vec2u {
  var value = vec2u();
  for (var byte = 0u; byte < bits / 8u; byte++) {
    value[byte >> 2u] |= load_element(address + byte, 8u).x << shift_in_word(byte);
  }
  return value;
}

fn store_bytewise(address: u32, bits: u32, value: vec2u) {
  for (var byte = 0u; byte < bits / 8u; byte++) {
    store_element(address + byte, 8u, vec2u(value[byte >> 2u] >> shift_in_word(byte), 0u));
  }
}

// The bits of `field`, moved to the bottom of the word, where `mask` covers them. A CPU adapter shifts one invocation
// at a time, but adds floats for four at once. The last place of `pivot` is worth the field's lowest bit, so their sum
// is exact, and has the field at the end of its mantissa.
fn bits_without_shift(word: u32, field: u32, pivot: f32, mask: u32) -> u32 {
  return bitcast<u32>(f32(i32(word & field)) + pivot) & mask;
}

fn shift_in_word(address: u32) -> u32 {
  return (address & 3u) * 8u;
}

fn element_mask(bits: u32) -> u32 {
  return 0xffffffffu >> (32u - bits);
}
