import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame, type FrameLayout } from './pixels.ts';

const plane = (offset: number, stride: number, side: number, channels: number) => ({
  name: '',
  offset,
  stride,
  rows: side,
  columns: side,
  channels,
});
const NV12 = { format: 'NV12', planes: [plane(0, 4, 2, 1), plane(8, 4, 1, 2)] } as const;
const I420 = { format: 'I420', planes: [plane(0, 4, 2, 1), plane(8, 2, 1, 1), plane(10, 2, 1, 1)] } as const;
const RED = [255, 0, 0, 255];
const PAD = 7;

// The codes of full red are those of the standards' colour bars.
test.each([
  [NV12, 'REC709', 63, [102, 240, PAD, PAD]],
  [NV12, 'REC601_NTSC', 81, [90, 240, PAD, PAD]],
  [I420, 'REC601_NTSC_FULL_RANGE', 76, [85, PAD, 255, PAD]],
] as const)('red, as case %#', (shape, colorSpace, luma, chroma) => {
  const layout: FrameLayout = { ...shape, colorSpace, width: 2, height: 2 };
  const bytes = new Uint8Array(12).fill(PAD);
  encodeFrame(new Uint8ClampedArray([...RED, ...RED, ...RED, ...RED]), layout, bytes);
  expect([...bytes]).toEqual([luma, luma, PAD, PAD, luma, luma, PAD, PAD, ...chroma]);
  const errors = Array.from(decodeFrame(bytes, layout), (value, i) => Math.abs(value - RED[i % 4]));
  expect(Math.max(...errors)).toBeLessThanOrEqual(1);
});
