import { FileError, startsWithBytes } from './tensor-data.ts';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** How much of a file with no byte-order mark is searched for the zero bytes of UTF-16. */
const SAMPLE_BYTES = 1024;

/** Decodes a user's text file: UTF-8 or UTF-16, with or without a byte-order mark. Line endings stay as they are. */
export function decodeText(bytes: Uint8Array): string {
  if (startsWithBytes(bytes, [0xff, 0xfe, 0, 0]) || startsWithBytes(bytes, [0, 0, 0xfe, 0xff])) {
    throw new FileError('The file is UTF-32 text. Save it as UTF-8.');
  }
  const encoding = detectEncoding(bytes);
  const text = decodeStrictly(bytes, encoding);
  if (text.includes('\0')) {
    const line = lineAt(text, text.indexOf('\0'));
    throw new FileError(`The file is not UTF-8 or UTF-16 text: line ${line} holds a NUL character.`);
  }
  // A tool that adds a mark to a file that has one leaves two, and the decoder takes off only the first.
  return text.replace(/^\uFEFF+/, '');
}

/** As `decodeText`, for a language such as GLSL that is itself ASCII: the code page of its comments does not matter. */
export function decodeSourceCode(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    if (bytes.includes(0)) throw error;
    return new TextDecoder().decode(bytes);
  }
}

function detectEncoding(bytes: Uint8Array): Encoding {
  if (startsWithBytes(bytes, [0xff, 0xfe])) return 'UTF-16LE';
  if (startsWithBytes(bytes, [0xfe, 0xff])) return 'UTF-16BE';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  // Each ASCII character of UTF-16 has a zero byte. A stray zero in UTF-8 must not make it look like that.
  if (Math.max(even, odd) <= sample.length / 16) return 'UTF-8';
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(lenient, lenient.indexOf('\uFFFD'));
    throw new FileError(`Line ${line} is not valid ${encoding} text. Save the file as UTF-8.`);
  }
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split(/\r\n?|\n/).length;
}
