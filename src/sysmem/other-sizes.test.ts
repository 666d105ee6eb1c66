import { expect, test } from 'vitest';
import { negotiate } from './negotiate.ts';
import { checkedPlaneLayouts } from './other-sizes.ts';

const size = (width, height) => ({ width, height });
const entry = {
  pixelFormat: 'NV12',
  colorSpaces: ['REC709'],
  requiredMaxSize: size(64, 32),
  bytesPerRowDivisor: 16,
  maxBytesPerRow: 100,
  maxWidthTimesHeight: 4096,
};
const wishes = { usage: ['cpu-write'], minBufferCount: 1, images: [entry] };
const { image } = negotiate([{ name: 'camera', wishes }]).settings;

test('a smaller image has shorter rows', () => {
  expect(checkedPlaneLayouts(image, size(20, 4))).toEqual([
    { offset: 0, bytesPerRow: 32, rows: 4 },
    { offset: 128, bytesPerRow: 32, rows: 2 },
  ]);
});

test.each([
  [undefined, size(2, 2), /^image is missing/],
  [{ image }, size(2, 2), /^image is an object, but must be the `image` of the settings/],
  [image, undefined, /^size.width is missing/],
  [image, size(2, 1.5), /^size.height is 1.5/],
  [image, size(3, 2), /width of 3.*steps of 2/],
  [image, size(98, 2), /112 bytes in a row.*at most 96/],
  [image, size(64, 66), /4224 pixels.*at most 4096/],
])('request %# is refused', (settings, wanted, message) => {
  expect(() => checkedPlaneLayouts(settings, wanted)).toThrow(message);
});
