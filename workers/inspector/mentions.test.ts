import { expect, test } from 'vitest';
import { mentionsIn, withNames } from './mentions.ts';

const OBJECTS = [
  { id: 6, type: 'VkBuffer', name: 'table' },
  { id: 7, type: 'VkImage', name: '' },
];
const lookup = (id: number) => OBJECTS.find((object) => object.id === id);

test.each([
  ['VkBuffer 6 and VkImage 7.', 'VkBuffer 6 "table" and VkImage 7.', ['VkBuffer 6 "table"', 'VkImage 7']],
  ['VkBuffer 6 "a \\" VkImage 7"', 'VkBuffer 6 "a \\" VkImage 7"', ['VkBuffer 6 "a \\" VkImage 7"']],
  ['"VkBuffer 6", VkImage 6, VkBuffer 60', '"VkBuffer 6", VkImage 6, VkBuffer 60', []],
])('the objects in %s', (message, named, linked) => {
  expect(withNames(message, lookup)).toBe(named);
  expect(mentionsIn(named, lookup).map(({ start, end }) => named.slice(start, end))).toEqual(linked);
});
