import { alignDown, alignUp, BINDING_ALIGNMENT, MIB, WORD } from '../alignment.ts';
import { ShaderBindingError } from './dispatch.ts';

/** Bytes of a buffer that a dispatch reaches. */
export interface Span<Buffer> {
  readonly buffer: Buffer;
  readonly first: number;
  readonly end: number;
  readonly isWritten: boolean;
  /** Set if the shader chooses among spans as it runs, which is fastest when they share a binding. */
  readonly isInArray: boolean;
}

/** Whole words that hold some spans, and share no byte with any other span. */
export interface Piece<Buffer> {
  readonly buffer: Buffer;
  readonly first: number;
  end: number;
  isWritten: boolean;
  readonly spans: Span<Buffer>[];
}

/** One storage binding: part of a buffer where it lies, or a scratch buffer to which pieces are copied. */
export interface Slot<Buffer> {
  readonly direct?: { readonly buffer: Buffer; readonly offset: number };
  size: number;
  /** Each with the byte of the binding at which it starts. */
  readonly pieces: { readonly piece: Piece<Buffer>; readonly start: number }[];
}

export interface BindingLimits {
  readonly slots: number;
  /** In bytes: a multiple of four. */
  readonly slotSize: number;
}

type DirectSlot<Buffer> = Slot<Buffer> & Required<Pick<Slot<Buffer>, 'direct'>>;

/**
 * Fits spans into a few bindings. Spans that overlap stay together, so aliases stay aliases. Copying is the last
 * resort, and the smallest pieces are the ones copied.
 */
export function packSpans<Buffer>(spans: readonly Span<Buffer>[], limits: BindingLimits): Slot<Buffer>[] {
  const piecesByBuffer = findPieces(spans, limits);
  const bindAll = (join: (piece: Piece<Buffer>) => boolean) => {
    const bound = piecesByBuffer.map((pieces) => bindInPlace(pieces, limits, join));
    return { direct: bound.flatMap(({ direct }) => direct), strays: bound.flatMap(({ strays }) => strays) };
  };
  // A binding of its own puts a resource at offset zero, and spares one that is only read the atomics.
  const apart = bindAll(({ spans }) => spans.some(({ isInArray }) => isInArray));
  if (apart.strays.length === 0 && apart.direct.length <= limits.slots) return apart.direct;

  const { direct, strays } = bindAll(() => true);
  const largestFirst = direct.toSorted((a, b) => bytesIn(b) - bytesIn(a));
  for (let kept = Math.min(direct.length, limits.slots); kept >= 0; kept--) {
    const copied = largestFirst.slice(kept).flatMap(({ pieces }) => pieces.map(({ piece }) => piece));
    const gathered = gather([...strays, ...copied], limits);
    if (kept + gathered.length <= limits.slots) return [...largestFirst.slice(0, kept), ...gathered];
  }
  const total = piecesByBuffer.flat().reduce((sum, piece) => sum + sizeOf(piece), 0);
  throw new ShaderBindingError(
    `The dispatch's descriptors cover ${mebibytes(total)}, which does not fit the ${limits.slots} bindings of ` +
      `${mebibytes(limits.slotSize)} that this WebGPU device leaves for them. Bind fewer or smaller resources at once.`,
  );
}

/** For each buffer, in order of first use, its pieces from first to last. */
function findPieces<Buffer>(spans: readonly Span<Buffer>[], { slotSize }: BindingLimits): Piece<Buffer>[][] {
  const byBuffer = new Map<Buffer, Piece<Buffer>[]>(spans.map(({ buffer }) => [buffer, []]));
  for (const span of spans.toSorted((a, b) => a.first - b.first)) {
    const pieces = byBuffer.get(span.buffer) ?? [];
    let piece = pieces.at(-1);
    const first = alignDown(span.first, WORD);
    if (!piece || first >= piece.end) {
      piece = { buffer: span.buffer, first, end: first + WORD, isWritten: false, spans: [] };
      pieces.push(piece);
    }
    piece.end = Math.max(piece.end, alignUp(span.end, WORD));
    piece.isWritten ||= span.isWritten;
    piece.spans.push(span);
    if (sizeOf(piece) <= slotSize) continue;
    const subject = piece.spans.length > 1 ? 'Descriptors that overlap cover' : 'A descriptor covers';
    throw new ShaderBindingError(
      `${subject} ${sizeOf(piece)} bytes, but this WebGPU device binds at most ${slotSize} at once (maxStorageBufferBindingSize).`,
    );
  }
  return [...byBuffer.values()];
}

/** Bindings start on multiples of 256 and must not overlap, which may leave some pieces without one. */
function bindInPlace<Buffer>(pieces: Piece<Buffer>[], limits: BindingLimits, join: (piece: Piece<Buffer>) => boolean) {
  const direct: DirectSlot<Buffer>[] = [];
  const strays: Piece<Buffer>[] = [];
  let joinable: DirectSlot<Buffer> | undefined;
  for (const piece of pieces) {
    const offset = alignDown(piece.first, BINDING_ALIGNMENT);
    const last = direct.at(-1);
    const overlaps = last !== undefined && offset < last.direct.offset + last.size;
    const isJoining = join(piece);
    const host = overlaps ? last : isJoining ? joinable : undefined;
    if (host && piece.end - host.direct.offset <= limits.slotSize) {
      // The binding grows over those that lie between.
      for (const swallowed of direct.splice(direct.lastIndexOf(host) + 1)) {
        for (const { piece } of swallowed.pieces) host.pieces.push({ piece, start: piece.first - host.direct.offset });
      }
      host.size = piece.end - host.direct.offset;
      host.pieces.push({ piece, start: piece.first - host.direct.offset });
    } else if (overlaps || piece.end - offset > limits.slotSize) {
      strays.push(piece);
      continue;
    } else {
      const start = piece.first - offset;
      direct.push({ direct: { buffer: piece.buffer, offset }, size: piece.end - offset, pieces: [{ piece, start }] });
    }
    if (isJoining) joinable = direct.at(-1);
  }
  return { direct, strays };
}

function gather<Buffer>(pieces: readonly Piece<Buffer>[], { slotSize }: BindingLimits): Slot<Buffer>[] {
  const slots: Slot<Buffer>[] = [];
  for (const piece of pieces.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    let slot = slots.find(({ size }) => size + sizeOf(piece) <= slotSize);
    if (!slot) slots.push((slot = { size: 0, pieces: [] }));
    slot.pieces.push({ piece, start: slot.size });
    slot.size += sizeOf(piece);
  }
  return slots;
}

export function sizeOf({ first, end }: Piece<unknown>): number {
  return end - first;
}

function bytesIn({ pieces }: Slot<unknown>): number {
  return pieces.reduce((sum, { piece }) => sum + sizeOf(piece), 0);
}

function mebibytes(bytes: number): string {
  return `${Math.ceil(bytes / MIB)} MiB`;
}
