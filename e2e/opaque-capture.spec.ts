import { expect, test } from '@playwright/test';
import fc from 'fast-check';

const GRAPHS = 6;
const FEATURES = `tensors shaderTensorAccess synchronization2 bufferDeviceAddress bufferDeviceAddressCaptureReplay
  descriptorBuffer descriptorBufferTensorDescriptors descriptorBufferCaptureReplay`.match(/\w+/g);

const some = (members, minLength = 1) => fc.array(fc.record(members), { minLength, maxLength: 4, size: 'max' });
const word = fc.noBias(fc.nat());
/** Stands for an index into a list, whose length it is taken modulo. */
const choice = fc.nat(11);
const pair = fc.tuple(choice, choice);

/** Turns choices into indices, and gives each resource a place of its own in its memory. Buffer 0 takes the results. */
function settle({ memoryCount, picks, ...lists }) {
  const memories = Array.from({ length: memoryCount }, () => ({ size: 256 }));
  const place = ({ memory, ...resource }) => {
    const offset = (memories[memory % memoryCount].size += 1024) - 1024;
    return { ...resource, memory: memory % memoryCount, offset };
  };
  const among = (name) => picks[name].map((index) => index % lists[name].length);
  return {
    ...lists,
    memories,
    buffers: lists.buffers.map(place),
    tensors: lists.tensors.map(place),
    images: lists.images.map(place),
    tensorViews: lists.tensorViews.map(({ tensor }) => ({ tensor: tensor % lists.tensors.length })),
    imageViews: lists.imageViews.map(({ image, layer }) => ({ image: image % lists.images.length, layer })),
    picks: {
      buffers: picks.buffers.map((index) => 1 + (index % (lists.buffers.length - 1))),
      tensorViews: among('tensorViews'),
      imageViews: among('imageViews'),
      samplers: among('samplers'),
    },
  };
}

const plans = fc
  .record({
    memoryCount: fc.integer({ min: 1, max: 3 }),
    buffers: some({ memory: choice, size: fc.integer({ min: 32, max: 1024 }), word }, 2),
    tensors: some({ memory: choice, length: fc.integer({ min: 1, max: 256 }), word }),
    images: some({ memory: choice, texels: fc.tuple(word, word, word, word) }),
    tensorViews: some({ tensor: choice }),
    imageViews: some({ image: choice, layer: fc.nat(1) }),
    samplers: some({ repeats: fc.boolean() }),
    picks: fc.record({ buffers: pair, tensorViews: pair, imageViews: pair, samplers: pair }),
  })
  .map(settle);

function ordersOf(plan) {
  const steps = ['memory', 'buffer', 'tensor', 'image', 'tensorView', 'imageView', 'sampler'].flatMap((kind) =>
    plan[kind === 'memory' ? 'memories' : `${kind}s`].map((_, index) => [kind, index]),
  );
  const all = [...steps, ['stranger'], ['stranger']];
  return fc.noBias(fc.shuffledSubarray(all, { minLength: all.length }));
}

const cases = fc
  .sample(
    plans.chain((plan) => fc.tuple(fc.constant(plan), ordersOf(plan), ordersOf(plan))),
    { seed: 4, numRuns: GRAPHS },
  )
  .map(([plan, order, replayOrder], index) => ({
    plan: { ...plan, features: FEATURES, profile: index % 2 ? 'awkward' : 'default' },
    order,
    replayOrder,
  }));

/** What the shader must read. It samples past the right edge, where repeating gives the left texel. */
function expectedResults({ picks, buffers, tensors, tensorViews, images, imageViews, samplers }) {
  const sample = (view, sampler) => {
    const { image, layer } = imageViews[picks.imageViews[view]];
    return images[image].texels[2 * layer + (samplers[picks.samplers[sampler]].repeats ? 0 : 1)];
  };
  return [
    ...picks.buffers.map((index) => buffers[index].word),
    ...picks.tensorViews.map((index) => tensors[tensorViews[index].tensor].word),
    ...[sample(0, 0), sample(1, 1), sample(0, 1)],
  ];
}

/** Runs jobs in a page of a browser context of its own, which shares nothing with any other. */
async function inNewPage(browser, baseURL, jobs) {
  const page = await browser.newPage({ baseURL });
  await page.route('**/blank', (route) => route.fulfill({ contentType: 'text/html', body: '<title>Blank</title>' }));
  await page.goto('/blank');
  const outcomes = await page.evaluate(async (text) => {
    const { runGraph } = await import('/e2e/support/object-graph.ts');
    const done = [];
    for (const job of JSON.parse(text)) done.push(await runGraph(job));
    return done;
  }, JSON.stringify(jobs));
  await page.close();
  return outcomes;
}

test('random object graphs, replayed in another order in a new page, run from their old descriptor bytes', async ({
  browser,
  baseURL,
}) => {
  const captures = await inNewPage(browser, baseURL, cases);
  expect(captures.map(({ results }) => results)).toEqual(cases.map(({ plan }) => expectedResults(plan)));
  expect(captures.flatMap(({ warnings }) => warnings)).toEqual([]);

  const replays = cases.map(({ plan, replayOrder }, index) => ({ plan, order: replayOrder, capture: captures[index] }));
  const controls = replays.map((job) => ({ ...job, withoutData: true }));
  const outcomes = await inNewPage(browser, baseURL, [...replays, ...controls]);
  expect(outcomes.slice(0, GRAPHS)).toEqual(captures);
  // It is the opaque data that does it, not luck.
  for (const [index, { descriptors }] of outcomes.slice(GRAPHS).entries())
    expect(descriptors).not.toEqual(captures[index].descriptors);
});
