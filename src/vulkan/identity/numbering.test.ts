import { expect, test } from 'vitest';
import { FormerOwners } from './former-owners.ts';
import { Region } from './numbering.ts';

function take(region, living = []) {
  const number = region.find(1, (first) => (living.includes(first) ? first + 1 : undefined));
  region.advance(number + 1, { wasChosen: false });
  return number;
}

test('a region that is used up starts again, around what still lives', () => {
  const region = new Region(256, 512);
  expect(Array.from({ length: 256 }, () => take(region))).toEqual(Array.from({ length: 256 }, (_, i) => 256 + i));
  expect(take(region, [256, 257])).toBe(258);
});

test('a replay moves the cursor well ahead, and never back or out of the region', () => {
  const region = new Region(0, 256_000);
  for (const chosen of [5, 3, 300_000]) region.advance(chosen + 1, { wasChosen: true });
  expect(take(region)).toBe(1000);
});

test('the latest former owner is named, and only a bounded number are kept', () => {
  const former = new FormerOwners();
  for (let index = 0; index < 20_000; index++) former.add(10 * index, 5, `owner ${index}`);
  former.add(199_990, 1, 'last');
  const owners = [0, 180_004, 180_005, 199_990, 199_991].map((number) => former.of(number));
  expect(owners).toEqual([undefined, 'owner 18000', undefined, 'last', 'owner 19999']);
});
