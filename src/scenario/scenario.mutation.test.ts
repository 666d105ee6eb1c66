import { expect, test } from 'vitest';
import { ScriptError } from '../capture/script-error.ts';
import { writeDds } from '../formats/dds.ts';
import { mutateJson, mutateText } from '../testing/mutate.ts';
import { survivesMutation } from '../testing/mutation-test.ts';
import { isScenario } from './json-places.ts';
import { load } from './testing/load.ts';
import { barrier, buffer, dispatch, image, inGroup, npy, shader, tensor, textOf } from './testing/scenarios.ts';

const FILES = {
  'a.npy': npy('R8_UINT', [1, 2, 4, 1], new Uint8Array(8)),
  'a.dds': writeDds({ format: 'VK_FORMAT_R8_UNORM', width: 4, height: 2, levels: [new Uint8Array(8)] }),
  's.spv': new Uint8Array(Uint32Array.of(0x07230203, 0x10500, 0, 1, 0).buffer),
};

const BORDER = { border_color: 'INT_CUSTOM_EXT', custom_border_color: [0, 0, 0, 1] };
const SAMPLE = textOf(
  [
    buffer('b', 8, { src: 'a.npy', dst: 'b.npy', ...inGroup('g', 256) }),
    tensor('t', 'R8_UINT', [1, 2, 4, 1], { src: 'a.npy', tiling: 'LINEAR', ...inGroup('g') }),
    image('i', 'R8_UNORM', [4, 2], { src: 'a.dds', dst: 'i.dds', mips: 3, ...BORDER }),
    { raw_data: { uid: 'r', src: 'a.npy' } },
    shader('s', { src: 's.spv', type: 'SPIR-V', specialization_constants: [{ id: 0, value: 1.5 }] }),
    barrier('image', 'ib', { image_resource: 'i', old_layout: 'general', new_layout: 'general', src_stage: ['all'] }),
  ],
  [
    dispatch('s', ['b', 't', { resource_ref: 'i', lod: 1 }], { push_data_ref: 'r' }),
    { dispatch_barrier: { image_barrier_refs: ['ib'] } },
    { mark_boundary: { resources: ['t'] } },
  ],
);

test('a mutated scenario is read with its files, or refused clearly and with a line', async () => {
  const { accepted, refused } = await survivesMutation({
    runs: 1500,
    mutate: (random) => random.pick([mutateJson, mutateJson, mutateText])(SAMPLE, random),
    async parse(text) {
      isScenario(text);
      await load(text, FILES).catch((error) => {
        if (error instanceof ScriptError) expect(error.line).toBeGreaterThan(0);
        // One of the layouts has that name.
        throw Object.assign(error, { message: error.message.replace('tensor_aliasing, undefined', '') });
      });
    },
    errors: [ScriptError],
  });
  expect(Math.min(accepted, refused)).toBeGreaterThan(50);
});
