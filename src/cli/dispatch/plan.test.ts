import { expect, test } from 'vitest';
import { packedSize } from '../../formats/tensor-data.ts';
import { planOutputs } from './plan.ts';
import { samplersOf } from './samplers.ts';

const FLOAT = { kind: 'float', bits: 32, encoding: 'ieee' };
const IMAGE = { dimension: '2D', arrayed: false, sampledType: FLOAT };
const PHOTO = { name: 'photo', set: 0, binding: 0, reads: true, type: { kind: 'combined-image-sampler', ...IMAGE } };
const RGBA8 = { kind: 'storage-image', ...IMAGE, format: 'VK_FORMAT_R8G8B8A8_UNORM' };
const tensor = (rank) => ({ kind: 'tensor', element: FLOAT, rank });

function given(name, formatName, shape) {
  const format = `VK_FORMAT_${formatName}`;
  return { name, source: 'file', array: { format, shape, bytes: new Uint8Array(packedSize(format, shape)) } };
}

function plan(type, out, ...expected) {
  const resources = [PHOTO, { name: 'y', set: 0, binding: 1, writes: true, type }];
  const outs = out ? [{ name: 'y', ...out }] : [];
  return planOutputs(resources, [given('photo', 'R8_UNORM', [2, 5, 3])], outs, expected)[0];
}

test.each([
  [RGBA8, 'y.npy', [2, 5, 4]],
  [tensor(2), 'y.png', [2, 5]],
  [tensor(4), 'Y.PNG', [1, 2, 5, 3]],
])('an output without DIMS is as large as the picture that goes in: %#', (type, path, shape) => {
  expect(plan(type, { path }).shape).toEqual(shape);
});

test.each([
  ['R8_UINT', 'VK_FORMAT_R8_UINT'],
  ['R64_SFLOAT', 'VK_FORMAT_R8_UNORM'],
])('an array of %s that is expected of an image gives its shape, and how it is read', (format, actualFormat) => {
  expect(plan(RGBA8, undefined, given('y', format, [6, 7]))).toMatchObject({
    shape: [6, 7, 1],
    expectations: [{ actualFormat }],
  });
});

test.each([
  ['--out y=y.npy: needs a shape', tensor(3), { path: 'y.npy' }],
  ['--out y=y.png:2x2x5: The shape is [2, 2, 5], but a PNG needs', tensor(3), { path: 'y.png', shape: [2, 2, 5] }],
  [
    'has shape [2, 5, 4] and 16 bits, but the output has shape [2, 5, 4] and 8 bits',
    RGBA8,
    undefined,
    given('y', 'R16_UNORM', [2, 5, 4]),
  ],
  [
    'has shape [2, 5, 3] and 8 bits, but the output has shape [2, 5, 4]',
    RGBA8,
    { path: 'y.png', shape: [2, 5] },
    given('y', 'R8_UNORM', [2, 5, 3]),
  ],
])('a misfit is found without the browser: %s', (says, ...args) => {
  expect(() => plan(...args)).toThrow(says);
});

test('--sampler takes a filter and an address mode, in either order', () => {
  const parse = (value, name = 'photo') => samplersOf([{ name, value }], [PHOTO]);
  expect(parse('Repeat, nearest')).toEqual({ photo: { filter: 'nearest', addressMode: 'repeat' } });
  for (const value of ['cubic', 'linear,nearest', 'linear,']) expect(() => parse(value)).toThrow('give a filter');
  expect(() => parse('linear', 'foto')).toThrow('no such variable');
});
