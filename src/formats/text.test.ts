import { expect, test } from 'vitest';
import { decodeText } from './text.ts';

const encoders = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.keys(encoders))('%s reads the same with and without a byte-order mark', (encoding) => {
  for (const text of ['', '1', '{\r\n "größe": "一张量 🙂"\r\n}']) {
    for (const mark of ['', '\uFEFF', '\uFEFF\uFEFF']) expect(decodeText(encoders[encoding](mark + text))).toBe(text);
  }
});

test.each([
  ['Latin-1', Buffer.from('a\r\nb\r\ngröße', 'latin1'), 'Line 3 is not valid UTF-8 text. Save the file as UTF-8.'],
  ['cut UTF-16', encoders['UTF-16LE']('\uFEFFa\nb').subarray(0, -1), 'Line 2 is not valid UTF-16LE'],
  ['UTF-32', Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), 'UTF-32'],
  ['a stray zero', Buffer.from('{ "calls": [\n\0 ], "name": "copy" }'), 'line 2 holds a NUL'],
])('%s is refused with the cause', (_, bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});
