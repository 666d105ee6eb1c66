import type { Findings, Path } from '../call/path.ts';
import { WHOLE_SIZE } from './memory-types.ts';

interface Sized {
  readonly size: bigint;
  toString(): string;
}

export function* checkOffsetInside(object: Sized, offset: bigint, vuid: string, at: Path): Findings {
  if (offset >= object.size) yield at.breaks(vuid, `is ${offset}, but ${object} has only ${object.size} bytes.`);
}

export function* checkSizeFits(object: Sized, offset: bigint, size: bigint, vuid: string, at: Path): Findings {
  if (offset + size <= object.size) return;
  yield at.breaks(
    vuid,
    `${size} bytes from offset ${offset} end at ${offset + size}, past the ${object.size} of ${object}.`,
  );
}

/** For a size that may be VK_WHOLE_SIZE. */
export function* checkSizeOrWhole(
  object: Sized,
  offset: bigint,
  size: bigint,
  vuids: { zero: string; fits: string },
  at: Path,
): Findings {
  if (size === 0n) yield at.breaks(vuids.zero, 'is 0, but must be more, or VK_WHOLE_SIZE.');
  if (size !== WHOLE_SIZE) yield* checkSizeFits(object, offset, size, vuids.fits, at);
}

export function* checkMultiple(value: bigint, unit: bigint, vuid: string, at: Path, unitName?: string): Findings {
  if (unit === 0n || value % unit === 0n) return;
  yield at.breaks(vuid, `is ${value}, which is not a multiple of ${unitName ? `${unitName}, ` : ''}${unit}.`);
}
