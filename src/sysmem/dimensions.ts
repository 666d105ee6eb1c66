// The sizes and row lengths that one pixel format may have, and the bytes that its largest image takes.
import { bytesOfPlanes, sysmemPlaneLayouts, roundUp, traitsOf, type PixelFormat } from './formats.ts';
import {
  claimOf,
  claimsOf,
  commonMultiple,
  fixed,
  larger,
  requireAtMost,
  type Decided,
  type Ledger,
  type Party,
  type Rule,
} from './ledger.ts';
import { NO_LIMIT, type ImageConstraints, type Size } from './types.ts';

export type Entry = Party<ImageConstraints>;
type FieldOf<Type> = {
  [Key in keyof ImageConstraints]-?: NonNullable<ImageConstraints[Key]> extends Type ? Key : never;
}[keyof ImageConstraints];
type Axis = keyof Size;
type DecidedSize = Record<Axis, Decided>;

export const AXES = ['width', 'height'] as const;

const byAxis = <Value>(make: (axis: Axis) => Value) => ({ width: make('width'), height: make('height') });
const plain = (size: DecidedSize): Size => byAxis((axis) => size[axis].value);

/** Whoever asked for the unit has a share in a value that it changes. */
function rounded(amount: Decided, unit: Decided, direction: 'up' | 'down'): Decided {
  if (amount.value === NO_LIMIT || amount.value % unit.value === 0) return amount;
  const value = roundUp(amount.value, unit.value) - (direction === 'down' ? unit.value : 0);
  return { value, claims: claimsOf(amount, unit) };
}

const scaled = ({ value, claims }: Decided, factor: number) => ({ value: value * factor, claims });
const areaOf = ({ width, height }: DecidedSize) => ({
  value: width.value * height.value,
  claims: claimsOf(width, height),
});

/** Intersects, normalises and checks the entries for one format. */
export function mergeDimensions(format: PixelFormat | 'DO_NOT_CARE', entries: readonly Entry[], ledger: Ledger) {
  const number = (field: FieldOf<number>, rule: Rule, start: number) =>
    ledger.merge(entries, field, rule, start, (entry) => entry[field]);
  const size = (field: FieldOf<Size>, rule: Rule, start: number) =>
    byAxis((axis) => ledger.merge(entries, `${field}.${axis}`, rule, start, (entry) => entry[field]?.[axis]));
  const { bytesPerPixel, rowDivisor, alignment } = traitsOf(format);

  const sizeAlignment = size('sizeAlignment', 'largest', alignment);
  const [least, most] = [size('minSize', 'largest', 1), size('maxSize', 'smallest', NO_LIMIT)];
  const minSize = byAxis((axis) => rounded(least[axis], sizeAlignment[axis], 'up'));
  const maxSize = byAxis((axis) => rounded(most[axis], sizeAlignment[axis], 'down'));
  const requiredMinSize = size('requiredMinSize', 'smallest', NO_LIMIT);
  const requiredMaxSizes = [size('requiredMaxSize', 'largest', 0), ...listedSizes(entries, ledger)];

  const wholePixels = ledger.any(entries, 'requireBytesPerRowAtPixelBoundary');
  const ownDivisor = commonMultiple(rowDivisor, wholePixels.value ? bytesPerPixel : 1);
  const asked = number('bytesPerRowDivisor', 'least common multiple', ownDivisor);
  const divisor = ownDivisor > rowDivisor ? { ...asked, claims: claimsOf(asked, wholePixels) } : asked;
  const shortestRow = larger(number('minBytesPerRow', 'largest', 0), scaled(minSize.width, bytesPerPixel));
  const minBytesPerRow = rounded(shortestRow, divisor, 'up');
  const maxBytesPerRow = rounded(number('maxBytesPerRow', 'smallest', NO_LIMIT), divisor, 'down');
  const maxArea = number('maxWidthTimesHeight', 'smallest', Number.MAX_SAFE_INTEGER);
  const displayRectAlignment = size('displayRectAlignment', 'largest', 1);
  const startOffsetDivisor = number('startOffsetDivisor', 'largest', 1);

  for (const axis of AXES) {
    const [smallest, largest] = [`For ${format}, the smallest ${axis}`, 'the largest allowed'];
    requireAtMost(smallest, minSize[axis], largest, maxSize[axis]);
    requireAtMost(smallest, minSize[axis], 'one that must be allowed', requiredMinSize[axis]);
    for (const required of requiredMaxSizes)
      requireAtMost(`For ${format}, the required ${axis}`, required[axis], largest, maxSize[axis]);
  }
  requireAtMost(`For ${format}, the shortest row`, minBytesPerRow, 'the longest allowed', maxBytesPerRow);
  requireAtMost(`For ${format}, the smallest area`, areaOf(minSize), 'the largest allowed', maxArea);
  const rows = { minBytesPerRow, maxBytesPerRow, divisor, startOffsetDivisor };
  return { sizeAlignment, displayRectAlignment, minSize, maxSize, requiredMaxSizes, maxArea, ...rows };
}
export type Dimensions = ReturnType<typeof mergeDimensions>;

function listedSizes(entries: readonly Entry[], ledger: Ledger): DecidedSize[] {
  const field = 'requiredMaxSizeList';
  const sizes = entries.flatMap(({ name, wishes }) =>
    (wishes[field] ?? []).map((size) => {
      const claims = [claimOf(name, field, `${size.width} × ${size.height}`)];
      return byAxis((axis) => ({ value: size[axis], claims }));
    }),
  );
  const claims = sizes.flatMap(({ width }) => width.claims);
  if (sizes.length > 0)
    ledger.note(field, 'all of them', { value: claims.map(({ value }) => value).join(', '), claims });
  return sizes;
}

/** The settings for the chosen format, and the bytes of the largest image that must fit. */
export function measure(pixelFormat: PixelFormat, dimensions: Dimensions, ledger: Ledger) {
  const { minSize, maxSize, sizeAlignment, minBytesPerRow, maxBytesPerRow, divisor, maxArea } = dimensions;
  const rows = { pixelFormat, minBytesPerRow: minBytesPerRow.value, bytesPerRowDivisor: divisor.value };
  const measureOne = (required: DecidedSize) => {
    const size = byAxis((axis) => rounded(larger(minSize[axis], required[axis]), sizeAlignment[axis], 'up'));
    const pixelBytes = scaled(size.width, traitsOf(pixelFormat).bytesPerPixel);
    const stride = rounded(larger(pixelBytes, minBytesPerRow), divisor, 'up');
    for (const axis of AXES) requireAtMost(`For ${pixelFormat}, the ${axis}`, size[axis], 'the limit', maxSize[axis]);
    requireAtMost(`For ${pixelFormat}, the length of a row`, stride, 'the longest allowed', maxBytesPerRow);
    requireAtMost(`For ${pixelFormat}, the area`, areaOf(size), 'the largest allowed', maxArea);
    const planes = sysmemPlaneLayouts(rows, plain(size));
    return { size, stride, planes, bytes: { value: bytesOfPlanes(planes), claims: claimsOf(stride, size.height) } };
  };
  const [{ size, stride, planes, bytes } = measureOne(byAxis(() => fixed(0)))] = dimensions.requiredMaxSizes
    .map(measureOne)
    .sort((a, b) => b.bytes.value - a.bytes.value || b.size.width.value - a.size.width.value);
  const shown = { value: `${size.width.value} × ${size.height.value}`, claims: claimsOf(size.width, size.height) };
  ledger.note('size', 'the largest required or minimum size, aligned', shown);
  ledger.note('bytesPerRow', 'a row of pixels or the minimum, rounded up to the divisor', stride);
  const settings = {
    ...rows,
    maxBytesPerRow: maxBytesPerRow.value,
    minSize: plain(minSize),
    maxSize: plain(maxSize),
    sizeAlignment: plain(sizeAlignment),
    displayRectAlignment: plain(dimensions.displayRectAlignment),
    maxWidthTimesHeight: maxArea.value,
    startOffsetDivisor: dimensions.startOffsetDivisor.value,
    size: plain(size),
    planes,
  };
  return { settings, bytes };
}
