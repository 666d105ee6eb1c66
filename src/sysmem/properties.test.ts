import fc from 'fast-check';
import { expect, test } from 'vitest';
import { negotiate } from './negotiate.ts';

const RUNS = { seed: 6, numRuns: 250 };
const BYTES_PER_PIXEL = { R8G8B8A8: 4, B8G8R8: 3, NV12: 1, I420: 1, P010: 2 };
const RGB = ['SRGB', 'PASSTHROUGH'];
const YUV = ['REC601_PAL', 'REC709', 'PASSTHROUGH'];

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
const sizeOf = (axis) => fc.record({ width: axis, height: axis });

const entry = (pixelFormat) =>
  fc.record({
    pixelFormat: fc.constant(pixelFormat),
    colorSpaces: fc.shuffledSubarray(pixelFormat.includes('G8') ? RGB : YUV, { minLength: 1 }),
    minSize: rarely(sizeOf(between(1, 60))),
    maxSize: rarely(sizeOf(between(150, 900))),
    requiredMaxSize: sizeOf(between(1, 200)),
    requiredMaxSizeList: rarely(fc.array(sizeOf(between(1, 200)), { maxLength: 2 })),
    sizeAlignment: rarely(sizeOf(fc.constantFrom(1, 2, 16))),
    minBytesPerRow: rarely(between(0, 500)),
    maxBytesPerRow: rarely(between(500, 9000)),
    bytesPerRowDivisor: rarely(fc.constantFrom(1, 3, 8, 48, 64)),
    requireBytesPerRowAtPixelBoundary: rarely(fc.boolean()),
    maxWidthTimesHeight: rarely(between(20_000, 200_000)),
  });

const constraints = fc.record({
  usage: fc.subarray(['cpu-read', 'video-write', 'display'], { minLength: 1 }),
  minBufferCount: between(0, 6),
  maxBufferCount: rarely(between(4, 30)),
  minBufferCountForCamping: between(0, 3),
  minBufferCountForDedicatedSlack: rarely(between(0, 2)),
  minBufferCountForSharedSlack: rarely(between(0, 3)),
  memory: fc.record({
    minSizeBytes: between(1, 50_000),
    maxSizeBytes: rarely(between(40_000, 900_000)),
    cpuDomainSupported: rarely(fc.boolean()),
    ramDomainSupported: fc.constant(true),
    physicallyContiguousRequired: rarely(fc.boolean()),
  }),
  images: fc.option(
    fc.shuffledSubarray(Object.keys(BYTES_PER_PIXEL), { minLength: 3 }).chain((all) => fc.tuple(...all.map(entry))),
    { nil: undefined },
  ),
});

const groups = fc
  .array(constraints, { minLength: 2, maxLength: 4 })
  .map((all) => all.map((wishes, index) => ({ name: `p${index}`, wishes })));

test('the order of the participants, of their names and of their entries changes nothing', () => {
  const shuffled = groups.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  const property = fc.property(shuffled, ([parties, reordered]) => {
    const outcome = negotiate(parties);
    expect(negotiate(reordered)).toEqual(outcome);
    // Participants are taken by name, so only new names make them meet in another order.
    const renamed = reordered.map(({ wishes }, index) => ({
      name: `p${index}`,
      wishes: { ...wishes, images: wishes.images?.toReversed() },
    }));
    expect(negotiate(renamed).settings).toEqual(outcome.settings);
  });
  fc.assert(property, RUNS);
});

function expectImageFits({ image, sizeBytes }, entries) {
  const own = entries.find(({ pixelFormat }) => pixelFormat === image.pixelFormat);
  const { size, planes } = image;
  const [{ bytesPerRow }] = planes;
  const pixelBytes = BYTES_PER_PIXEL[image.pixelFormat];
  expect(own.colorSpaces).toContain(image.colorSpace);
  for (const axis of ['width', 'height']) {
    expect(size[axis]).toBeGreaterThanOrEqual(own.minSize?.[axis] ?? 1);
    expect(image.maxSize[axis]).toBeLessThanOrEqual(own.maxSize?.[axis] ?? Infinity);
    expect(size[axis]).toBeLessThanOrEqual(image.maxSize[axis]);
    expect(size[axis] % (own.sizeAlignment?.[axis] ?? 1)).toBe(0);
  }
  expect(size.width * size.height).toBeLessThanOrEqual(own.maxWidthTimesHeight ?? Infinity);
  expect(bytesPerRow).toBeGreaterThanOrEqual(Math.max(size.width * pixelBytes, own.minBytesPerRow ?? 0));
  expect(bytesPerRow).toBeLessThanOrEqual(own.maxBytesPerRow ?? Infinity);
  expect(bytesPerRow % (own.bytesPerRowDivisor ?? 1)).toBe(0);
  if (own.requireBytesPerRowAtPixelBoundary) expect(bytesPerRow % pixelBytes).toBe(0);
  for (const { width, height } of [size, own.requiredMaxSize, ...(own.requiredMaxSizeList ?? [])]) {
    const row = Math.max(width * pixelBytes, image.minBytesPerRow);
    const padded = Math.ceil(row / image.bytesPerRowDivisor) * image.bytesPerRowDivisor;
    expect(padded * height * (planes.length > 1 ? 1.5 : 1)).toBeLessThanOrEqual(sizeBytes);
    expect(width <= image.maxSize.width && height <= image.maxSize.height).toBe(true);
  }
}

test("a success meets everyone's constraints, and a failure names someone", () => {
  const seen = { images: 0, failures: 0 };
  const property = fc.property(groups, (parties) => {
    const { settings, failure } = negotiate(parties);
    if (failure) {
      seen.failures++;
      expect(failure.message).toContain(`"${failure.conflict[0].participant}"`);
      return;
    }
    if (settings.image) seen.images++;
    const held = parties.reduce(
      (sum, { wishes }) => sum + wishes.minBufferCountForCamping + (wishes.minBufferCountForDedicatedSlack ?? 0),
      0,
    );
    for (const { wishes } of parties) {
      const { minBufferCount, maxBufferCount = 64, minBufferCountForSharedSlack: slack = 0, memory } = wishes;
      expect(settings.bufferCount).toBeGreaterThanOrEqual(Math.max(minBufferCount, held + slack, 1));
      expect(settings.bufferCount).toBeLessThanOrEqual(maxBufferCount);
      expect(settings.sizeBytes).toBeGreaterThanOrEqual(memory.minSizeBytes);
      expect(settings.sizeBytes).toBeLessThanOrEqual(memory.maxSizeBytes ?? Infinity);
      expect(settings.usage).toEqual(expect.arrayContaining(wishes.usage));
      if (memory.cpuDomainSupported === false) expect(settings.coherencyDomain).not.toBe('CPU');
      if (memory.physicallyContiguousRequired) expect(settings.isPhysicallyContiguous).toBe(true);
      if (wishes.images) expectImageFits(settings, wishes.images);
    }
  });
  fc.assert(property, RUNS);
  expect(Math.min(seen.images, seen.failures)).toBeGreaterThan(RUNS.numRuns / 5);
});
