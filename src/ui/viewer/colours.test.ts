import { expect, test } from 'vitest';
import { colourOf, finiteRange } from './colours.ts';

test('NaN and each infinity have a colour that no finite value has', () => {
  const range = { min: 0, max: 255 };
  const colours = (values) => new Set(values.map((value) => colourOf(value, range).join()));
  const finite = [...Array(256).keys()];
  expect(colours([...finite, NaN, Infinity, -Infinity]).size).toBe(colours(finite).size + 3);
});

test.each([Number.MAX_VALUE, 1, Number.MIN_VALUE])('a range of ±%d spans the whole ramp', (limit) => {
  const shades = (limit) => [-limit, 0, limit].map((value) => colourOf(value, { min: -limit, max: limit }));
  expect(new Set(shades(limit).map(String)).size).toBe(3);
  expect(shades(limit)).toEqual(shades(2));
});

test('the range leaves out what is not finite', () => {
  expect(finiteRange([NaN, 3, -Infinity, -2n, Infinity])).toEqual({ min: -2, max: 3 });
});
