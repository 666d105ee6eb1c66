import bindingsApart from '../../../shaders/copy-bindings-apart.wgsl?raw';
import bindingsShared from '../../../shaders/copy-bindings-shared.wgsl?raw';
import copyRows from '../../../shaders/copy-rows.wgsl?raw';
import { BINDING_ALIGNMENT, MIB, WORD } from '../alignment.ts';
import type { Encoder } from '../encoder.ts';
import { bindBytes, type Binding, type Kernel } from '../kernels.ts';
import type { Route } from './route.ts';
import { countRows, SINGLE_ROW, spanOf, splitUntil, type RowCopy } from './rows.ts';

const COPY_APART: Kernel = { label: 'copy rows', code: bindingsApart + copyRows, storageBuffers: 2 };
const COPY_SHARED: Kernel = { label: 'copy rows in one binding', code: bindingsShared + copyRows, storageBuffers: 1 };

const NS_PER_DISPATCH = 60_000;
const NS_PER_ROW = 30;
const NS_PER_BYTE = 2;

// These three mirror copy-rows.wgsl.
const WORKGROUP_SIZE = 64;
const MOST_AXES = 14;
const HEADER_WORDS = 8;

/** Starting an invocation costs far more than moving a word, so each moves about this many bytes. */
const PIECE_SIZE = 256;

/** Both sides together fit the smallest binding that WebGPU guarantees, with room to align each. */
const LARGEST_SPAN = 64 * MIB - 2 * BINDING_ALIGNMENT;
const MOST_INVOCATIONS = 65535 * WORKGROUP_SIZE;

/** Copies any rows at all, with a compute shader that takes the shape as parameters. */
export const kernelRoute: Route = {
  cost: ({ rowSize, axes }) => NS_PER_DISPATCH + countRows(axes) * (NS_PER_ROW + rowSize * NS_PER_BYTE),

  encode(encoder, copy) {
    for (const part of splitUntil(copy, fitsOneDispatch)) dispatch(encoder, part);
  },
};

function fitsOneDispatch(copy: RowCopy): boolean {
  return (
    copy.axes.length <= MOST_AXES &&
    Math.max(spanOf(copy, 'sourceStride'), spanOf(copy, 'targetStride')) <= LARGEST_SPAN &&
    shareOut(copy).invocations <= MOST_INVOCATIONS
  );
}

/** Divides the rows among invocations. */
function shareOut({ rowSize, axes }: RowCopy) {
  // A row that starts inside a word reaches up to three bytes further from that word's start.
  const piecesPerRow = Math.ceil((rowSize + WORD - 1) / PIECE_SIZE);
  const rowsPerInvocation = Math.ceil(PIECE_SIZE / Math.max(rowSize, 2 * WORD));
  // Walk the innermost axis that is long enough to keep an invocation busy, or else the longest.
  const useful = (count: number) => Math.min(count, rowsPerInvocation);
  const walk = axes.reduce(
    (best, axis) => (useful(axis.count) > useful(best.count) ? axis : best),
    axes[0] ?? SINGLE_ROW,
  );
  const others = axes.filter((axis) => axis !== walk);
  const invocations = piecesPerRow * Math.ceil(walk.count / rowsPerInvocation) * countRows(others);
  return { piecesPerRow, rowsPerInvocation, axes: [walk, ...others], invocations };
}

function dispatch(encoder: Encoder, copy: RowCopy): void {
  const { source, target, rowSize } = copy;
  const from = bindBytes(source.buffer, source.offset, source.offset + spanOf(copy, 'sourceStride'));
  const to = bindBytes(target.buffer, target.offset, target.offset + spanOf(copy, 'targetStride'));
  const shared = unionIfOverlapping(from, to);
  const { piecesPerRow, rowsPerInvocation, axes, invocations } = shareOut(copy);

  const parameters = new Uint32Array(HEADER_WORDS + 4 * MOST_AXES);
  parameters.set([
    source.offset - (shared ?? from).offset,
    target.offset - (shared ?? to).offset,
    rowSize,
    invocations,
  ]);
  parameters.set([PIECE_SIZE, piecesPerRow, rowsPerInvocation, axes.length], 4);
  for (const [index, { count, sourceStride, targetStride }] of axes.entries()) {
    parameters.set([count, sourceStride, targetStride], HEADER_WORDS + 4 * index);
  }
  encoder.dispatch(shared ? COPY_SHARED : COPY_APART, {
    parameters,
    buffers: shared ? [shared] : [to, from],
    workgroups: [Math.ceil(invocations / WORKGROUP_SIZE)],
  });
}

function unionIfOverlapping(a: Binding, b: Binding): Binding | undefined {
  const first = Math.min(a.offset, b.offset);
  const end = Math.max(a.offset + a.size, b.offset + b.size);
  return a.buffer === b.buffer && end - first < a.size + b.size ? bindBytes(a.buffer, first, end) : undefined;
}
