import { describe, expect, test } from 'vitest';
import { sysmemPlaneLayouts } from './formats.ts';
import { negotiate } from './negotiate.ts';

const size = (width, height) => ({ width, height });
const RAW = { minBufferCount: 1, memory: { minSizeBytes: 1 } };

/** Participants by name. Each has a usage, unless it gives its own. */
const outcomeOf = (parties) =>
  negotiate(Object.entries(parties).map(([name, wishes]) => ({ name, wishes: { usage: ['video-read'], ...wishes } })));
const images = (...entries) => ({
  minBufferCount: 1,
  images: entries.map(([pixelFormat, rest]) => ({ pixelFormat, colorSpaces: ['SRGB'], ...rest })),
});
const rgba = (rest) => images(['R8G8B8A8', rest]);
const both = (first, second = first) => images(['B8G8R8A8', second], ['R8G8B8A8', first]);
const conflictOf = ({ failure }) => failure.conflict.map((claim) => Object.values(claim).join(' '));
const rowOf = ({ fields }, name) => fields.findLast(({ field }) => field === name);

describe('worked examples', () => {
  test('counts', () => {
    const A = {
      ...RAW,
      minBufferCountForCamping: 2,
      minBufferCountForDedicatedSlack: 1,
      minBufferCountForSharedSlack: 1,
    };
    const B = { minBufferCountForCamping: 1, minBufferCountForSharedSlack: 2, minBufferCount: 4 };
    const outcome = outcomeOf({ A, B });
    expect(outcome.settings.bufferCount).toBe(6);
    expect(rowOf(outcome, 'minBufferCountForSharedSlack')).toEqual({
      field: 'minBufferCountForSharedSlack',
      rule: 'largest',
      asked: [expect.objectContaining({ participant: 'A', value: '1' }), expect.objectContaining({ value: '2' })],
      value: '2',
      decidedBy: ['B'],
    });
    expect(conflictOf(outcomeOf({ A, B: { ...B, maxBufferCount: 5 } }))).toEqual([
      'A minBufferCountForCamping 2',
      'B minBufferCountForCamping 1',
      'A minBufferCountForDedicatedSlack 1',
      'B minBufferCountForSharedSlack 2',
      'B maxBufferCount 5',
    ]);
  });

  test('format and stride', () => {
    const A = both({ requiredMaxSize: size(100, 50), bytesPerRowDivisor: 64 });
    expect(outcomeOf({ A, B: both({ bytesPerRowDivisor: 48 }) }).settings).toMatchObject({
      sizeBytes: 28800,
      image: { pixelFormat: 'R8G8B8A8', bytesPerRowDivisor: 192, planes: [{ bytesPerRow: 576 }] },
    });
  });

  test('a conflict of colour spaces drops one format', () => {
    const yuv = (planar, rest) =>
      images(
        ['I420', { colorSpaces: [planar], ...rest }],
        ['NV12', { colorSpaces: ['REC601_NTSC', 'REC709'], ...rest }],
      );
    const outcome = outcomeOf({
      A: yuv('REC709', { minSize: size(641, 481) }),
      B: yuv('REC601_NTSC', { bytesPerRowDivisor: 64 }),
    });
    const planes = [{ bytesPerRow: 704 }, { offset: 339328, bytesPerRow: 704, rows: 241 }];
    expect(outcome.settings).toMatchObject({
      sizeBytes: 508992,
      image: { pixelFormat: 'NV12', colorSpace: 'REC709', size: size(642, 482), planes },
    });
    expect(rowOf(outcome, 'candidate')).toMatchObject({ pixelFormat: 'I420', value: 'dropped', decidedBy: ['A', 'B'] });
  });

  test('a conflict of dimensions fails all formats', () => {
    const A = both({ requiredMaxSize: size(1920, 1080) });
    const large = { maxSize: size(4096, 4096) };
    expect(outcomeOf({ A, B: both(large, { maxSize: size(1280, 720) }) }).failure.message).toBe(
      'For B8G8R8A8, the required width is 1920, but the largest allowed is 1280: "A" has requiredMaxSize.width 1920; "B" has maxSize.width 1280.',
    );
    expect(outcomeOf({ A, B: rgba(large) }).settings.sizeBytes).toBe(8294400);
  });
});

const SMALL = { minSize: size(4, 4) };
const memory = (rest, usage = 'video-read') => ({ ...RAW, usage: [usage], memory: { minSizeBytes: 1, ...rest } });

test.each([
  [{ ...RAW, usage: [] }, {}, /need a usage/],
  [{ ...RAW, usage: ['none', 'cpu-read'] }, {}, /exclude/],
  [{ ...RAW, usage: ['none'] }, { usage: ['none'] }, /Nobody has a use/],
  [{ memory: RAW.memory }, {}, /Nobody asks for a buffer/],
  [RAW, { maxBufferCount: 0 }, /maximum of 0/],
  [RAW, { minBufferCount: 65 }, /limit is 64/],
  [rgba({}), {}, /Nobody gives a size/],
  [memory({ minSizeBytes: 9 }), memory({ maxSizeBytes: 8 }), /is 9, but the largest allowed is 8/],
  [memory({ minSizeBytes: 2 ** 28 + 1 }), {}, /size of a buffer/],
  [memory({ minSizeBytes: 2 ** 28 }), { minBufferCount: 5 }, /size of the collection/],
  [memory({ secureRequired: true }, 'cpu-read'), {}, /cannot reach secure/],
  [memory({ secureRequired: true }), memory({}, 'cpu-read'), /No coherency domain/],
  [memory({ secureRequired: true }), memory({ permittedHeaps: ['SYSTEM_RAM'] }), /No permitted heap is for secure/],
  [memory({ cpuDomainSupported: false }, 'cpu-read'), {}, /CPU usage needs/],
  [memory({ permittedHeaps: ['DEVICE_LOCAL'] }), memory({ permittedHeaps: ['SYSTEM_RAM'] }), /No heap/],
  [memory({ permittedHeaps: ['DEVICE_LOCAL'] }), memory({}, 'cpu-read'), /only the INACCESSIBLE/],
  [images(['R8', SMALL], ['R8']), {}, /same pixel format/],
  [images(['R8', SMALL], ['DO_NOT_CARE']), {}, /same pixel format/],
  [images(['NV12', SMALL]), {}, /SRGB is not a colour space of NV12/],
  [rgba({ ...SMALL, colorSpaces: [] }), {}, /needs a colour space/],
  [rgba({ ...SMALL, colorSpaces: ['DO_NOT_CARE', 'SRGB'] }), {}, /must be alone/],
  [rgba({ ...SMALL, colorSpaces: ['DO_NOT_CARE'] }), {}, /nobody names a colour space/],
  [rgba({ ...SMALL, pixelFormatModifier: 'DO_NOT_CARE' }), images(['DO_NOT_CARE']), /nobody names a modifier/],
  [rgba({ ...SMALL, isAlphaPresent: true }), rgba({ isAlphaPresent: false }), /no agreement on alpha/],
  [rgba({ ...SMALL, sizeAlignment: size(3, 1) }), {}, /power of two/],
  [rgba({ ...SMALL, bytesPerRowDivisor: 0 }), {}, /cannot be 0/],
  [rgba(SMALL), rgba({ requiredMinSize: size(2, 4) }), /must be allowed is 2/],
  [rgba(SMALL), rgba({ maxWidthTimesHeight: 15 }), /area is 16/],
  [
    rgba({ requiredMaxSizeList: [size(9, 1)] }),
    rgba({ maxBytesPerRow: 35 }),
    /row is 36, but the longest allowed is 32/,
  ],
  [rgba({ ...SMALL, bytesPerRowDivisor: 2 ** 20 - 1 }), rgba({ bytesPerRowDivisor: 2 ** 20 + 1 }), /shortest row/],
])('%j and %j fail', (A, B, message) => {
  const { failure, settings } = outcomeOf({ A, B });
  expect(settings).toBeUndefined();
  expect(failure).toMatchObject({ code: 'CONSTRAINTS_INTERSECTION_EMPTY', message: expect.stringMatching(message) });
});

test.each([
  [memory({}, 'display'), {}, 'SYSTEM_RAM', 'RAM'],
  [memory({}, 'display'), memory({}, 'cpu-write'), 'SYSTEM_RAM', 'CPU'],
  [memory({ secureRequired: true }), {}, 'SECURE', 'INACCESSIBLE'],
  [memory({ permittedHeaps: ['SECURE', 'DEVICE_LOCAL'] }), {}, 'DEVICE_LOCAL', 'INACCESSIBLE'],
  [memory({}, 'permit-allocation'), { usage: ['none'] }, 'SYSTEM_RAM', 'CPU'],
])('%j and %j get %s and %s', (A, B, heap, coherencyDomain) => {
  expect(outcomeOf({ A, B }).settings).toMatchObject({ heap, coherencyDomain });
});

test('listed sizes are pooled, so a portrait and a landscape frame need no square', () => {
  const [A, B] = [size(100, 10), size(10, 120)].map((one) => rgba({ requiredMaxSizeList: [one] }));
  expect(outcomeOf({ A, B }).settings.sizeBytes).toBe(4800);
});

test('the chroma planes of I420 have half the stride', () => {
  expect(sysmemPlaneLayouts({ pixelFormat: 'I420', minBytesPerRow: 0, bytesPerRowDivisor: 16 }, size(20, 4))).toEqual([
    { offset: 0, bytesPerRow: 32, rows: 4 },
    { offset: 128, bytesPerRow: 16, rows: 2 },
    { offset: 160, bytesPerRow: 16, rows: 2 },
  ]);
});
