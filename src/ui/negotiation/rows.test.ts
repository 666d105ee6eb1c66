import { expect, test } from 'vitest';
import { negotiate } from '../../sysmem/negotiate.ts';
import { collisionRows, groupsOf, headlineOf } from './rows.ts';

function explain(changes = {}) {
  const entry = (pixelFormat) => ({ pixelFormat, colorSpaces: ['REC709'], minSize: { width: 8, height: 8 } });
  const wishes = { usage: ['cpu-read'], minBufferCountForCamping: 2, images: ['NV12', 'I420'].map(entry) };
  return negotiate([
    { name: 'a', wishes },
    { name: 'b', wishes: { ...wishes, ...changes } },
  ]);
}

test('the chosen format comes before the others, and a derived field names its sources once', () => {
  const groups = groupsOf(explain());
  expect(groups.map(({ title, isAside }) => [title, isAside])).toEqual([
    ['Count', false],
    ['Format', false],
    ['I420 images', false],
    ['Memory', false],
    ['NV12 images, if it were chosen', true],
  ]);
  expect(groups[0].rows.at(-1)).toMatchObject({
    field: 'bufferCount',
    asks: [],
    sources: ['minBufferCountForCamping'],
  });
  expect(groups[2].rows.find(({ field }) => field === 'colorSpace').asks).toEqual([
    { participant: 'a', value: 'REC709' },
    { participant: 'b', value: 'REC709' },
  ]);
});

test('what collides moves from the message into rows', () => {
  const { failure } = explain({ maxBufferCount: 3 });
  expect(headlineOf(failure)).toBe('The number of buffers needed is 4, but the most allowed is 3.');
  expect(collisionRows(failure).map(({ field, asks }) => [field, asks.map(({ participant }) => participant)])).toEqual([
    ['minBufferCountForCamping', ['a', 'b']],
    ['maxBufferCount', ['b']],
  ]);
});
