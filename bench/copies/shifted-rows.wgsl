// Rows at any alignment, far enough apart in the target to share no word. The shape comes as constants.

@group(0) @binding(0) var<storage, read> source: array<u32>;
@group(0) @binding(1) var<storage, read_write> destination: array<u32>;

// The four source bytes that end just before `end`.
fn word_before(end: u32) -> u32 {
  let shift = (end & 3u) * 8u;
  return (source[(end >> 2u) - 1u] >> shift) | ((source[end >> 2u] << 8u) << (24u - shift));
}

fn merge(word: u32, value: u32, mask: u32) {
  destination[word] = (destination[word] & ~mask) | (value & mask);
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  let piece = id.x % PIECES;
  let start = (id.x / PIECES) * TARGET_STRIDE;
  let end = start + ROW;
  let to_source = (id.x / PIECES) * SOURCE_STRIDE - start;

  let first = (start + 3u) / 4u + piece * 32u;
  let origin = first * 4u + to_source;
  let shift = (origin & 3u) * 8u;
  var low = source[origin >> 2u];
  let count = min(32u, end / 4u - first);
  for (var i = 0u; i < count; i++) {
    let high = source[(origin >> 2u) + i + 1u];
    destination[first + i] = (low >> shift) | ((high << 8u) << (24u - shift));
    low = high;
  }

  if piece == 0u {
    if (start & 3u) != 0u {
      merge(start / 4u, word_before((start | 3u) + 1u + to_source), ~0u << ((start & 3u) * 8u));
    }
    if (end & 3u) != 0u {
      merge(end / 4u, word_before((end | 3u) + 1u + to_source), ~(~0u << ((end & 3u) * 8u)));
    }
  }
}
