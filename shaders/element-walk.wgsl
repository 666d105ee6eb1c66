// Visits a strided window in row-major order. Each invocation takes one stretch of consecutive elements.
// `Walk` is written by src/gpu/elements-walk.ts.

const WORKGROUP_SIZE = 64u;

struct Walk {
  start: u32,
  count: u32,
  stretch: u32,
  rank: u32,
  // Innermost first: the extent in x, the stride in bytes in y.
  axes: array<vec4u, 6>,
  // What the kernel needs besides.
  argument: u32,
}

@group(0) @binding(0) var<uniform> walk: Walk;
@group(0) @binding(1) var<storage, read_write> memory: array<atomic<u32>>;

struct Cursor {
  index: u32,
  end: u32,
  address: u32,
  row_end: u32,
  stride: u32,
}

fn begin_walk(invocation: u32) -> Cursor {
  let index = min(invocation * walk.stretch, walk.count);
  return seek(index, min(index + walk.stretch, walk.count));
}

fn advance(cursor: Cursor) -> Cursor {
  var next = cursor;
  next.index++;
  next.address += next.stride;
  if next.index == next.row_end {
    next = seek(next.index, next.end);
  }
  return next;
}

fn seek(index: u32, end: u32) -> Cursor {
  let row = walk.axes[0];
  var rest = index / row.x;
  let column = index - rest * row.x;
  var address = walk.start + column * row.y;
  for (var i = 1u; i < walk.rank; i++) {
    let axis = walk.axes[i];
    let outer = rest / axis.x;
    address += (rest - outer * axis.x) * axis.y;
    rest = outer;
  }
  return Cursor(index, end, address, index - column + row.x, row.y);
}
