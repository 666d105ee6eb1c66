import { expect, test } from 'vitest';
import { inputFor, planDispatch, suggestGroups } from './plan.ts';
import { NO_SETTINGS, withChoice } from './settings.ts';

const tensor = (name, more = {}) => ({
  name,
  kind: 'tensor',
  formats: ['VK_FORMAT_R32_SFLOAT'],
  rank: 2,
  minimumLength: 1,
  ...more,
});
const plan = (variables, settings = NO_SETTINGS) => planDispatch({ variables, workgroupSize: [8, 4, 1] }, settings, []);

test.each([
  [[100], [13, 1, 1]],
  [
    [9, 17],
    [3, 3, 1],
  ],
  [
    [1, 16, 32, 3],
    [4, 4, 3],
  ],
  [
    [2, 3, 16, 32],
    [4, 4, 6],
  ],
])('workgroups cover the shape %j', (shape, groups) => expect(suggestGroups(shape, [8, 4, 1])).toEqual(groups));

test('an output follows an input of its rank, unless the shader fixes its shape', () => {
  const variables = [
    tensor('a'),
    tensor('b', { writes: true }),
    tensor('c', { shape: [2, 2] }),
    tensor('d', { rank: 1 }),
  ];
  const { rows, groups } = plan(variables, withChoice(NO_SETTINGS, 'a', { shape: '8x16' }));
  expect(rows.map(({ shape }) => shape.join('x'))).toEqual(['8x16', '8x16', '2x2', '4096']);
  expect(groups).toEqual([2, 2, 1]);
});

test('a long descriptor array is one row', () => {
  const { rows } = plan([tensor('few', { arrayLength: 2 }), tensor('many', { arrayLength: 1000 })]);
  expect(rows.map(({ name, names }) => `${name} ${names.length}`)).toEqual(['few[0] 1', 'few[1] 1', 'many 1000']);
});

test.each([
  [{ shape: '4 x four' }, '"four" is not a size'],
  [{ shape: '4 x 0' }, '1 or more'],
  [{ shape: '1024 x 1024' }, '512 MiB in all'],
  [{ data: { origin: 'file', name: 'gone.npy' } }, 'gone.npy has been closed'],
])('%j is refused', (choice, problem) => {
  const { rows } = plan([tensor('a', { arrayLength: 200 })], withChoice(NO_SETTINGS, 'a', choice));
  expect(rows[0].problem).toContain(problem);
});

test('a second picture replaces the first, and leaves typed weights alone', () => {
  const variables = ['image', 'weights'].map((name) => tensor(name, { reads: true }));
  const picture = (name) => ({ origin: 'file', name, format: 'VK_FORMAT_R8_UNORM', shape: [4, 6, 3] });
  const settings = withChoice(withChoice(NO_SETTINGS, 'weights', { data: 'values' }), 'image', {
    data: picture('a.png'),
  });
  const planned = planDispatch({ variables, workgroupSize: [1, 1, 1] }, settings, [picture('a.png')]);
  expect(planned.rows[0].shape).toEqual([4, 6]);
  expect(['b.png', 'weights.PNG'].map((name) => inputFor(planned, picture(name)).name)).toEqual(['image', 'weights']);
});
