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

// The part of a row that lies in an invocation's stretch. The length is 0 once the stretch is done.
struct Run {
  index: u32,
  length: u32,
  address: u32,
  stride: u32,
  stretch_end: u32,
}

fn first_run(invocation: u32) -> Run {
  let index = min(invocation * walk.stretch, walk.count);
  return run_at(index, min(index + walk.stretch, walk.count));
}

fn next_run(run: Run) -> Run {
  return run_at(run.index + run.length, run.stretch_end);
}

fn run_at(index: u32, stretch_end: u32) -> Run {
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
  return Run(index, min(row.x - column, stretch_end - index), address, row.y, stretch_end);
}

fn address_in(run: Run, position: u32) -> u32 {
  return run.address + position * run.stride;
}
