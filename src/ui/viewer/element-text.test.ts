import { expect, test } from 'vitest';
import { decodeElement } from '../../formats/codec.ts';
import { elementFormats, elementSize } from '../../formats/element-formats.ts';
import { parseElement } from '../../formats/element-text.ts';
import { cellText, exactText, widestCellText } from './element-text.ts';

test('a narrow float is shown as the value that it holds', () => {
  const format = 'VK_FORMAT_R8_SFLOAT_FPENCODING_FLOAT8E5M2_ARM';
  expect([cellText(format, 0.1875), exactText(format, 0.1875)]).toEqual(['0.1875', '0.1875']);
  expect([cellText(format, 2 ** -16), exactText(format, 2 ** -16)]).toEqual(['1.5259e-5', '0.0000152587890625']);
});

test.each(elementFormats)('%s fits its column, and its exact text reads back', (format) => {
  for (let step = 0n; step < 256n; step++) {
    const value = decodeElement(format, BigInt.asUintN(8 * elementSize(format), step * 0x9e3779b97f4a7c15n));
    expect(cellText(format, value).length).toBeLessThanOrEqual(widestCellText(format));
    expect(parseElement(format, exactText(format, value))).toBe(value);
  }
});
