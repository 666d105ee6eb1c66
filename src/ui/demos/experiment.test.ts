import { expect, test } from 'vitest';
import { catalogue } from './catalogue/index.ts';
import { apply, changeMarks, experimentIn, insertBefore, mend, mendMarks } from './experiment.ts';

test.each(Object.keys(catalogue))('each switch of %s is recognised in the text, and mends it exactly', async (name) => {
  const { demo } = await catalogue[name]();
  expect(experimentIn(demo, demo.source)?.title).toBeUndefined();
  for (const experiment of Object.values(demo.experiments).flat()) {
    const changed = apply(demo.source, experiment);
    expect(experimentIn(demo, changed)?.title).toBe(experiment.title);
    expect(mend(changed, experiment)).toBe(demo.source);
  }
});

const experiment = { title: '', edits: [['= 2', '= "$&"'], insertBefore('go(b);', 'one();\ntwo();')] };
const text = 'a = 1;\nb = 2;\ngo(b);';

test('the changed lines are marked, with what they were', () => {
  const changed = apply(text, experiment);
  expect(changed).toBe('a = 1;\nb = "$&";\none();\ntwo();\ngo(b);');
  expect(changeMarks(changed, experiment).map(({ line, message }) => [line, message])).toEqual([
    [2, 'Was: = 2'],
    [3, undefined],
    [4, 'Added'],
  ]);
  expect(mendMarks(text, experiment).map(({ line }) => line)).toEqual([2, 3]);
});

test.each([text.replace('2', '3'), text + text])(
  'a switch refuses a text in which it would have to guess',
  (edited) => {
    expect(() => apply(edited, experiment)).toThrow('“= 2”, which must be in the program once');
  },
);
