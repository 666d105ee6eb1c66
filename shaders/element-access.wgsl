// Raw elements of 8, 16, 32 and 64 bits at byte addresses. Needs wide-integers.wgsl.
// The including shader declares `memory: array<atomic<u32>>`. No element but a 64-bit one may cross a word.

fn load_element(address: u32, bits: u32) -> Wide {
  let word = atomicLoad(&memory[address >> 2u]);
  if bits == 64u {
    return Wide(word, atomicLoad(&memory[(address >> 2u) + 1u]));
  }
  return Wide((word >> shift_in_word(address, bits)) & element_mask(bits), 0u);
}

// Safe while other invocations store the other elements of the same word.
fn store_element(address: u32, bits: u32, value: Wide) {
  let index = address >> 2u;
  if bits < 32u {
    let shift = shift_in_word(address, bits);
    atomicAnd(&memory[index], ~(element_mask(bits) << shift));
    atomicOr(&memory[index], (value.x & element_mask(bits)) << shift);
    return;
  }
  atomicStore(&memory[index], value.x);
  if bits == 64u {
    atomicStore(&memory[index + 1u], value.y);
  }
}

fn shift_in_word(address: u32, bits: u32) -> u32 {
  return select(0u, (address & 3u) << 3u, bits < 32u);
}

fn element_mask(bits: u32) -> u32 {
  return 0xffffffffu >> (32u - bits);
}
