// How a translated shader tells the host of faults and prints; src/spirv/backend/report-layout.ts has the layout.
// The including shader declares `reports: array<atomic<u32>>`, `dispatch`, `invocation` and the constants.

// Ranks the invocations of a dispatch: the lowest gets the highest key, and none gets zero.
fn invocation_key(grid: vec2u) -> u32 {
  return max(~(invocation.x + grid.x * (invocation.y + grid.y * invocation.z)), 1u);
}

// Logs a record unless a lower invocation has logged the same fault, so that a flood leaves only a few.
fn log_fault(cell: u32, log: u32, key: u32, record: ptr<function, array<u32, FAULT_WORDS>>) {
  if atomicMax(&reports[cell], key) < key {
    let count = atomicAdd(&reports[log], 1u);
    let start = FAULT_LOGS + (log * MOST_FAULTS + count) * FAULT_STRIDE;
    for (var word = 0u; word < select(0u, FAULT_WORDS, count < MOST_FAULTS); word++) {
      atomicStore(&reports[start + word], (*record)[word]);
    }
  }
}

// Starts a line, and gives the place for its arguments, or zero if the log is full.
fn begin_line(site: u32, argument_words: u32) -> u32 {
  if atomicAdd(&reports[LINE_COUNT], 1u) >= MOST_LINES {
    return 0u;
  }
  let size = LINE_HEADER + argument_words;
  let used = atomicAdd(&reports[LINE_WORD_COUNT], size);
  if used + size > MOST_LINE_WORDS {
    return 0u;
  }
  let start = LINE_LOG + used;
  atomicStore(&reports[start], dispatch.first_cell);
  atomicStore(&reports[start + 1u], invocation.x);
  atomicStore(&reports[start + 2u], invocation.y);
  atomicStore(&reports[start + 3u], invocation.z);
  atomicStore(&reports[start + 4u], site);
  return start + LINE_HEADER;
}

// One step of a 64-bit hash. For a given value, it maps states one to one.
fn mix_hash(state: vec2u, value: u32) -> vec2u {
  var low = (state.x ^ value) * 0x9e3779b1u;
  var high = (state.y + (low ^ (low >> 15u))) * 0x85ebca6bu;
  high ^= high >> 13u;
  low = (low + high) * 0xc2b2ae35u;
  return vec2u(low ^ (low >> 16u), high);
}

// The hash that tells one workgroup of one dispatch from all others.
fn workgroup_hash(size: vec3u) -> vec2u {
  let group = invocation / size;
  // Zeros would hash to zeros, which is what an empty entry of the table holds.
  let seed = vec2u(0x243f6a88u, 0x13198a2eu);
  return mix_hash(mix_hash(mix_hash(mix_hash(seed, dispatch.serial), group.x), group.y), group.z);
}

// Gives an index that another invocation chose at this execution of a site, or else `index` itself.
// Each leaves its index in a table, added to both halves of the execution's hash. What another execution left, or
// half of a racing entry, does not give the same index twice, so the table needs no lock and no clearing.
fn rival_index(execution: vec2u, index: u32, length: u32) -> u32 {
  let entry = INDEX_TABLE + 2u * ((execution.x ^ (execution.y >> 16u)) % INDEX_TABLE_ENTRIES);
  let low = atomicExchange(&reports[entry], execution.x + index) - execution.x;
  let high = atomicExchange(&reports[entry + 1u], execution.y + index) - execution.y;
  return select(index, low, (low == high) & (low < length));
}
