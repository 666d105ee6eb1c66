// Copies rows of bytes between any two alignments. An invocation takes one piece from each of several rows.
// It follows copy-bindings-apart.wgsl or copy-bindings-shared.wgsl, which give it `destination` and `source_word`.

struct Axis {
  count: u32,
  source_stride: u32,
  target_stride: u32,
  unused: u32,
}

// All offsets, sizes and strides are in bytes.
struct Copy {
  source_start: u32,
  target_start: u32,
  row_size: u32,
  invocations: u32,
  piece_size: u32,
  pieces_per_row: u32,
  rows_per_invocation: u32,
  axis_count: u32,
  // An invocation's rows are neighbours along the first of these.
  axes: array<Axis, 14>,
}

@group(0) @binding(0) var<uniform> copy: Copy;

// Copies one to three bytes into a word whose other bytes are padding, or another invocation's.
fn copy_part_of_word(origin: u32, to: u32, size: u32) {
  let shift = (origin & 3u) * 8u;
  let low = source_word(origin >> 2u) >> shift;
  let high = (source_word((origin + size - 1u) >> 2u) << 8u) << (24u - shift);
  let position = (to & 3u) * 8u;
  let mask = ((1u << (size * 8u)) - 1u) << position;
  // Nobody else changes the bits under the mask, so flipping those that differ cannot race.
  let old = atomicLoad(&destination[to >> 2u]);
  atomicXor(&destination[to >> 2u], (old ^ ((low | high) << position)) & mask);
}

fn copy_words(origin: u32, first_word: u32, count: u32) {
  // Each word is joined from two. When the sides are aligned alike, the first of them contributes nothing.
  let shift = ((origin + 3u) & 3u) * 8u;
  let next = (origin + 3u) >> 2u;
  var low = source_word(origin >> 2u);
  for (var i = 0u; i < count; i++) {
    let high = source_word(next + i);
    atomicStore(&destination[first_word + i], ((low >> 8u) >> shift) | (high << (24u - shift)));
    low = high;
  }
}

fn copy_piece(source_row: u32, target_row: u32, piece: u32) {
  // Pieces meet at the target's word boundaries, so only a row's two ends need atomic updates.
  let piece_start = (target_row & ~3u) + piece * copy.piece_size;
  let start = max(piece_start, target_row);
  let end = max(start, min(piece_start + copy.piece_size, target_row + copy.row_size));
  let words_start = min((start + 3u) & ~3u, end);
  let words_end = max(end & ~3u, words_start);
  let to_source = source_row - target_row;
  if start < words_start {
    copy_part_of_word(start + to_source, start, words_start - start);
  }
  if words_start < words_end {
    copy_words(words_start + to_source, words_start >> 2u, (words_end - words_start) >> 2u);
  }
  if words_end < end {
    copy_part_of_word(words_end + to_source, words_end, end - words_end);
  }
}

@compute @workgroup_size(64)
fn main(@builtin(global_invocation_id) id: vec3u) {
  if id.x >= copy.invocations {
    return;
  }
  let walk = copy.axes[0];
  let groups = (walk.count + copy.rows_per_invocation - 1u) / copy.rows_per_invocation;
  let piece = id.x % copy.pieces_per_row;
  var rest = id.x / copy.pieces_per_row;
  let first_row = (rest % groups) * copy.rows_per_invocation;
  rest /= groups;

  var source_start = copy.source_start;
  var target_start = copy.target_start;
  for (var i = 1u; i < copy.axis_count; i++) {
    let axis = copy.axes[i];
    source_start += (rest % axis.count) * axis.source_stride;
    target_start += (rest % axis.count) * axis.target_stride;
    rest /= axis.count;
  }

  let end_row = min(first_row + copy.rows_per_invocation, walk.count);
  for (var row = first_row; row < end_row; row++) {
    copy_piece(source_start + row * walk.source_stride, target_start + row * walk.target_stride, piece);
  }
}
