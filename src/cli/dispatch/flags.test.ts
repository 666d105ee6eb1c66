import { expect, test } from 'vitest';
import { collecting, parseGroups, parseNamed, parseOut, parseTolerance } from './flags.ts';

test.each([
  ['y=y.npy:8x16', { name: 'y', path: 'y.npy', shape: [8, 16] }],
  ['0.1[2]=C:\\lr=0.1 at 12:30\\y:4', { name: '0.1[2]', path: 'C:\\lr=0.1 at 12:30\\y', shape: [4] }],
  ['y=y:3.NPY', { name: 'y', path: 'y:3.NPY' }],
])('--out %s', (text, parsed) => expect(parseOut(text)).toEqual(parsed));

test('groups may leave out the last counts', () => {
  expect(['4', '4,2', '4, 2, 3'].map(parseGroups)).toEqual([[4], [4, 2], [4, 2, 3]]);
});

test.each([
  ...[
    'y.npy:4',
    '=y.npy:4',
    'y=',
    'y=y.npy:',
    'y=y.npy:8,16',
    'y=y.npy:8x',
    'y=y.npy:8x0',
    `y=y.npy:${'9'.repeat(20)}`,
  ].map((text) => [text, parseOut]),
  ...['', '4,', '1,1,1,1', '-1', '1.5', '4294967296'].map((text) => [text, parseGroups]),
  ...['', '-1', 'nan', 'Infinity'].map((text) => [text, parseTolerance]),
  ['x=b.npy', (text) => collecting(parseNamed)(text, [{ name: 'x', value: 'a.npy' }])],
])('"%s" is refused', (text, parse) => {
  expect(() => parse(text)).toThrow(expect.objectContaining({ code: 'commander.invalidArgument' }));
});
