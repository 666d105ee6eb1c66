// Counts how often each bit pattern of an 8- or 16-bit FORMAT occurs, which is all that statistics need to know.
// Needs element-access.wgsl and element-walk.wgsl.

// An entry's low bits are its pattern. So the table has 256 copies of the 8-bit patterns, one for each workgroup.
@group(0) @binding(2) var<storage, read_write> table: array<atomic<u32>, 65536>;

const SIZE = FORMAT.bits / 8u;
const PER_WORD = 4u / SIZE;

@compute @workgroup_size(WORKGROUP_SIZE)
fn tally(@builtin(global_invocation_id) id: vec3u, @builtin(workgroup_id) group: vec3u) {
  let copy = (group.x << FORMAT.bits) & 0xffffu;
  for (var run = first_run(id.x); run.length > 0u; run = next_run(run)) {
    var i = 0u;
    while i < run.length {
      let address = address_in(run, i);
      if (run.stride == SIZE) & (address % 4u == 0u) & (run.length - i >= PER_WORD) {
        count_word(copy, load_element(address, 32u).x);
        i += PER_WORD;
      } else {
        count_pattern(copy, load_element(address, FORMAT.bits).x);
        i++;
      }
    }
  }
}

fn count_pattern(copy: u32, bits: u32) {
  atomicAdd(&table[copy | (bits & element_mask(FORMAT.bits))], 1u);
}

// Written out, because a turn of a loop costs a software GPU as much as the count does.
fn count_word(copy: u32, word: u32) {
  count_pattern(copy, word);
  count_pattern(copy, word >> 16u);
  if SIZE == 1u {
    count_pattern(copy, word >> 8u);
    count_pattern(copy, word >> 24u);
  }
}
