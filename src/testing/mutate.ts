// Each mutator takes a valid input and a randomSource, and returns a damaged copy.
import { unzipSync, zipSync } from 'fflate';
import { isLosslessNumber, LosslessNumber, parse, stringify } from 'lossless-json';

/** Lengths and counts at which parsers go wrong. */
export const EDGE_WORDS = [
  0, 1, 2, 3, 0x7f, 0xff, 0x100, 0x7fff, 0xffff, 0x10000, 0xffffff, 0x10000000, 0x40000000, 0x7fffffff, 0x80000000,
  0xfffffffe, 0xffffffff,
];
const EDGE_NUMBERS = `0 -0 -1 1 2 3 0.5 255 65536 1e6 268435456 2147483647 2147483648 4294967295 4294967296 1e15
  9007199254740993 -9223372036854775809 18446744073709551615 18446744073709551616 1e308 1e999 -1e999 5e-324`.split(
  /\s+/,
);
const EDGE_TEXTS = [
  '',
  ' ',
  '.',
  '$',
  '0',
  '-1',
  '__proto__',
  'constructor',
  'toString',
  'length',
  '\0',
  '\ud800',
  'é😀',
];
const SYNTAX = [...'{}[]()"\',:\\-.0e#$/* \n\r\0', '\uFEFF', 'null', '\\u', '999999'];

/** Mostly one edit, so that the parser gets past the others to what lies behind them. */
function* editsOf(random, edits) {
  for (let left = random.pick([1, 1, 1, 2, 2, 4]); left > 0; left--) yield random.pick(edits);
}

/** Headers and directories are at the ends of a file. */
function placeIn(length, random) {
  if (length === 0) return 0;
  const nearEnd = random.below(Math.min(length, 160));
  return random.pick([nearEnd, length - 1 - nearEnd, random.below(length), random.below(length)]);
}

const spanOf = (random) => 1 + random.below(random.pick([1, 4, 16, 256]));

function spliced(items, at, removed, inserted = []) {
  const after = items.subarray(at + removed);
  const result = new items.constructor(at + inserted.length + after.length);
  result.set(items.subarray(0, at));
  result.set(inserted, at);
  result.set(after, at + inserted.length);
  return result;
}

function pieceOf(items, random) {
  const from = placeIn(items.length, random);
  return items.slice(from, from + spanOf(random));
}

const overwritten = (items, at, values) => spliced(items, at, values.length, values);

const SPLICES = [
  (items, at) => items.slice(0, at),
  (items, at, random) => spliced(items, at, spanOf(random)),
  (items, at, random) => spliced(items, at, 0, pieceOf(items, random)),
  (items, at, random) => overwritten(items, at, pieceOf(items, random)),
];

const edgeBytes = (random) => new Uint8Array(Uint32Array.of(random.pick(EDGE_WORDS)).buffer);

const BYTE_EDITS = [
  ...SPLICES,
  (bytes, at, random) => overwritten(bytes, at, [bytes[at] ^ (1 << random.below(8))]),
  (bytes, at, random) => overwritten(bytes, at, [random.below(256)]),
  (bytes, at, random) => overwritten(bytes, at, [bytes[at] + random.below(9) - 4]),
  (bytes, at, random) => overwritten(bytes, at, edgeBytes(random)),
  (bytes, at, random) => overwritten(bytes, at, edgeBytes(random).reverse()),
  (bytes, at, random) => overwritten(bytes, at & ~1, edgeBytes(random).subarray(0, 2)),
  (bytes, at, random) => overwritten(bytes, at & ~3, edgeBytes(random)),
];

const WORD_EDITS = [
  ...SPLICES,
  (words, at, random) => overwritten(words, at, [words[at] ^ (1 << random.below(32))]),
  (words, at, random) => overwritten(words, at, [words[at] + random.below(9) - 4]),
  (words, at, random) => overwritten(words, at, [random.below(200)]),
  (words, at, random) => overwritten(words, at, [random.pick(words)]),
  (words, at, random) => overwritten(words, at, [random.pick(EDGE_WORDS)]),
];

function mutateItems(items, random, edits) {
  for (const edit of editsOf(random, edits)) items = edit(items, placeIn(items.length, random), random);
  return items;
}

export const mutateBytes = (bytes, random) => mutateItems(bytes, random, BYTE_EDITS);

/** For a file of little-endian 32-bit words. It takes and returns bytes. */
export function mutateWords(bytes, random) {
  return new Uint8Array(mutateItems(new Uint32Array(new Uint8Array(bytes).buffer), random, WORD_EDITS).buffer);
}

const TEXT_EDITS = [
  (text, at) => text.slice(0, at),
  (text, at, random) => text.slice(0, at) + text.slice(at + spanOf(random)),
  (text, at, random) => text.slice(0, at) + pieceOf(text, random) + text.slice(at),
  (text, at, random) => text.slice(0, at) + random.pick(SYNTAX) + text.slice(at + random.below(2)),
  (text, at, random) => text.slice(0, at) + random.pick(SYNTAX).repeat(20_000) + text.slice(at),
  (text, at, random) => text.slice(0, at) + text.slice(at).replace(/\d+/, random.pick(EDGE_NUMBERS)),
];

export const mutateText = (text, random) => mutateItems(text, random, TEXT_EDITS);

const isContainer = (value) => typeof value === 'object' && value !== null && !isLosslessNumber(value);

/** Every `[container, key]` under a value. */
function placesIn(container, places = []) {
  for (const [key, value] of Object.entries(container)) {
    places.push([container, key]);
    if (isContainer(value)) placesIn(value, places);
  }
  return places;
}

/** It is written out as it is, so it can be what no value is, such as a member named `__proto__`. */
const verbatim = (text) => Object.assign(new LosslessNumber('0'), { value: text });
const copyOf = (value) => verbatim(stringify(value));

const VALUE_EDITS = [
  (_, random) => verbatim(random.pick(EDGE_NUMBERS)),
  (_, random) => verbatim(random.pick(EDGE_NUMBERS)),
  (_, random) => random.pick(EDGE_TEXTS),
  (_, random) => verbatim(random.pick(['null', 'true', 'false', '[]', '{}', '[null]', '[[]]', '[{}]'])),
  (_, random, another) => copyOf(another()),
  (_, random, another) => copyOf(another()),
  (value) => [value],
  (value) => stringify(value),
  (value, random) => verbatim(`{${JSON.stringify(random.pick(EDGE_TEXTS))}:${stringify(value)}}`),
  (value, random) =>
    stringify(value)
      .slice(1, 9)
      .padEnd(random.pick([100, 50_000]), random.pick(['a', '9', '.0'])),
  (value, random) => {
    const [item, count] = [stringify(Array.isArray(value) ? (value[0] ?? 0) : value), random.pick([2, 33, 5000])];
    return verbatim(`[${Array(Math.min(count, Math.ceil(100_000 / item.length))).fill(item)}]`);
  },
  (value, random) => {
    const [[open, close], depth] = [
      random.pick([
        ['[', ']'],
        ['{"a":', '}'],
      ]),
      random.pick([3, 50, 20_000]),
    ];
    return verbatim(open.repeat(depth) + stringify(value) + close.repeat(depth));
  },
];

const JSON_EDITS = [
  ...VALUE_EDITS.map((edit) => (container, key, random, places) => {
    const another = () => Reflect.get(...random.pick(places));
    container[key] = edit(container[key], random, another);
  }),
  (container, key) => (Array.isArray(container) ? container.splice(key, 1) : Reflect.deleteProperty(container, key)),
  (container, key, random, places) => {
    if (Array.isArray(container)) container.splice(random.below(container.length), 0, copyOf(container[key]));
    else container[random.pick(places)[1]] = copyOf(container[key]);
  },
];

/** JSON text in, and well-formed JSON text out, with other types, numbers, depths, lengths and members. */
export function mutateJson(text, random) {
  const root = [parse(text)];
  for (const edit of editsOf(random, JSON_EDITS)) {
    const places = placesIn(root);
    if (places.length > 0) edit(...random.pick(places), random, places);
  }
  return stringify(root[0] ?? null);
}

/** For a JSON value on each line. Lines are changed, lost, repeated and moved. */
export function mutateJsonLines(text, random) {
  const lines = text.split('\n').filter((line) => line.trim());
  const at = random.below(lines.length);
  if (random.below(5) > 0) return lines.with(at, mutateJson(lines[at], random)).join('\n');
  const [line] = random.below(2) ? lines.splice(at, 1) : [lines[at]];
  if (random.below(3) > 0) lines.splice(random.below(lines.length + 1), 0, line);
  return lines.join('\n');
}

/** Changes one member of a zip archive with `mutate(bytes, name)`, and gives it the checksum that it then needs. */
export function mutateZipMember(archive, random, mutate) {
  const members = unzipSync(archive);
  const name = random.pick(Object.keys(members));
  return zipSync({ ...members, [name]: mutate(members[name], name) }, { level: 0 });
}
