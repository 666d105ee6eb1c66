import { expect, test } from 'vitest';
import { NAN_COLOUR } from '../viewer/colours.ts';
import { texelColours } from './texel-colours.ts';

const plain = { channels: ['R', 'G', 'B'], black: 0, white: 1, srgb: false };

test.each([
  ['clamps, and leaves alpha out', [2, -1, 0.2, 0], {}, [255, 0, 51, 255]],
  ['shows alpha when asked', [1, 1, 1, 0.2], { channels: ['R', 'A'] }, [255, 0, 0, 51]],
  ['draws one channel in grey', [1, 0.2, 1, 0], { channels: ['G'] }, [51, 51, 51, 255]],
  ['stretches a range', [100, 120, 200, 1], { black: 100, white: 200 }, [0, 51, 255, 255]],
  ['encodes sRGB again', [0.2158605, 0, 1, 1], { srgb: true }, [128, 0, 255, 255]],
  ['marks a NaN', [0, NaN, 0, 1], {}, [...NAN_COLOUR, 255]],
])('%s', (_, texel, look, expected) => {
  expect([...texelColours(Float64Array.from(texel), { ...plain, ...look })]).toEqual(expected);
});
