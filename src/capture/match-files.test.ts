import { expect, test } from 'vitest';
import { matchFiles } from './match-files.ts';

function matched(paths, names) {
  const files = new Map(names.map((name, index) => [name, Uint32Array.of(index)]));
  const found = matchFiles(paths, files);
  return paths.map((path) => names[found.get(path)?.[0]]);
}

test.each([
  [['../b/x.bin'], ['top/a/x.bin', 'top/b/x.bin'], ['top/b/x.bin']],
  [['data\\x.bin', './data/x.bin', 'y.bin'], ['x.bin'], ['x.bin', 'x.bin', undefined]],
  [
    ['x.bin', 'a/x.bin'],
    ['a/x.bin', 'x.bin'],
    ['x.bin', 'a/x.bin'],
  ],
])('%j finds the file that ends most like it', (paths, names, expected) => {
  expect(matched(paths, names)).toEqual(expected);
});

test('a missing file does not get the bytes of its namesake', () => {
  const paths = ['before/x.bin', 'after/x.bin'];
  expect(matched(paths, ['top/after/x.bin'])).toEqual([undefined, 'top/after/x.bin']);
  expect(matched(paths, ['x.bin'])).toEqual([undefined, undefined]);
});

test('a whole folder of namesakes is matched', () => {
  const paths = Array.from({ length: 10_000 }, (_, frame) => `${frame}/x.bin`);
  const names = paths.map((path) => `top/${path}`);
  expect(matched(paths, names)).toEqual(names);
});
