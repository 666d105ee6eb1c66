import { expect, test } from 'vitest';
import { isScenario } from './json-places.ts';
import { readScenario } from './read-scenario.ts';
import { barrier, buffer, dispatch, image, inGroup, shader, tensor, textOf } from './testing/scenarios.ts';

function refusalOf(text) {
  try {
    readScenario(text);
  } catch ({ line, message }) {
    return `${line}: ${message}`;
  }
  return 'accepted';
}

const A = buffer('a', 4);
const bytes = (more) => tensor('t', 'R8_UINT', [2, 2, 4], more);
const picture = (more) => image('i', 'R8G8B8A8_UNORM', [2, 2], more);

test.each([
  [[A, { tensro: {} }], [], '3: resources[1]: there is no kind "tensro"; did you mean "tensor"?'],
  [[{ ...A, ...bytes() }], [], '2: resources[0]: must be an object with one key'],
  [[buffer('a', undefined)], [], '2: resources[0].buffer.size: is missing'],
  [[buffer('a', '4')], [], 'size: must be a whole number from 0 to 4294967295, not "4"'],
  [[bytes({ dims: [2, -1] })], [], 'tensor.dims[1]: must be a whole number from 1'],
  [[tensor('t', 'R8_UNIT', [1])], [], 'is not a format of tensors; did you mean "VK_FORMAT_R8_UINT"?'],
  [[bytes({ alias_target: {} })], [], 'alias_target: is no longer part of scenarios'],
  [[image('i', 'BC7_UNORM_BLOCK', [4, 4])], [], 'images of VK_FORMAT_BC7_UNORM_BLOCK are not supported'],
  [[picture({ dims: [1, 2, 2, 4] })], [], 'dims: must be [1, width, height, 1]'],
  [[picture({ mips: 3 })], [], 'mips: is 3, but 2x2 has at most 2'],
  [[picture({ src: 'a.bmp' })], [], 'src: must be a .dds, .png or .npy file'],
  [[picture({ dst: 'a.npy' })], [], 'dst: must be a .dds or .png file'],
  [[picture({ custom_border_color: [1, 1, 1, 1] })], [], 'custom_border_color: needs the border_color'],
  [[A, A], [], '3: resources[1].buffer.uid: "a" is also the uid of resources[0].buffer'],
  [[buffer('a', 4, { dst: 'x' }), bytes({ dst: './x' })], [], '3: resources[1].tensor.dst: "a" is written to the same'],
  [[buffer('a', 2 ** 30, { dst: 'x' }), bytes({ dst: 'y' })], [], 'more than the limit of 1 GiB'],
  [[bytes({ tiling: 'OPTIMAL', ...inGroup('g') }), picture(inGroup('g'))], [], 'image.tiling: must be OPTIMAL'],
  [[bytes(inGroup('g')), picture({ mips: 2, ...inGroup('g') })], [], 'cannot share its memory_group'],
  [[shader('s', { entry: 'go' })], [], 'entry: the entry point of a GLSL shader is always main'],
  [
    [A, barrier('tensor', 'b', { tensor_resource: 'a' })],
    [],
    '"a" is resources[0].buffer, but must be of the kind tensor',
  ],
  [
    [buffer('blr', 4), shader('blur')],
    [dispatch('blru', [])],
    '5: commands[0].dispatch_compute.shader_ref: no resource has the uid "blru"; did you mean "blur"?',
  ],
  [[shader('s'), picture()], [dispatch('s', [{ resource_ref: 'i', lod: 1 }])], 'bindings[0].lod: is 1'],
  [[A], [{ dispatch_barrier: { image_barrier_refs: ['a'] } }], 'image_barrier_refs[0]'],
  [[A], [{ mark_boundary: { resources: ['b'] } }], 'mark_boundary.resources[0]: no resource'],
  [[buffer('a', -1), { graph: {} }], [], '3: resources[1].graph: unsupported: the scenario uses graphs.'],
  [[], [{ dispatch_spirv_graph: {} }, { dispatch_optical_flow: {} }], 'uses graphs and optical flow.'],
  [[shader('s', { stage: 'vertex' })], [{ dispatch_fragment: {} }], 'uses vertex shaders and fragment shaders.'],
  [[shader('s', { type: 'HLSL' })], [], 'uses HLSL.'],
])('refusal %#', (resources, commands, message) => {
  expect(refusalOf(textOf(resources, commands))).toContain(message);
});

test.each([
  ['{"resources": [],\n"commands": [,]}', /^2: bad JSON: .* column 14/],
  ['{"resources": []}', /^1: commands: is missing/],
  ['[]', /^1: a scenario is an object/],
  [`{"resources": [], "commands": [${'0,'.repeat(100_000)}0]}`, /the limit is 100000/],
  [
    '{"commands": [], "resources": [{"raw_data": {\r\n"uid": "\\"{[",\r\n"src":\r\n7}}]}',
    /^4: resources\[0\].raw_data.src/,
  ],
])('refusal of the text %#', (text, message) => expect(refusalOf(text)).toMatch(message));

test('a backslash separates folders', () => {
  const resources = [
    bytes({ src: 'in\\a.npy', dst: 'out\\a.npy' }),
    shader('s', { src: '..\\s', include_dirs: ['a\\b'] }),
  ];
  expect([...readScenario(textOf(resources)).resources.values()]).toMatchObject([
    { src: 'in/a.npy', dst: 'out/a.npy' },
    { src: '../s', include_dirs: ['a/b'] },
  ]);
});

test('fills in defaults, takes older spellings, and warns of unknown keys', () => {
  const resources = [
    picture({ dims: [5, 3], mips: false, dst: '', dts: 'a.png', memory_group: { id: 'g', ofset: 4 } }),
  ];
  const scenario = readScenario(textOf(resources, [{ mark_boundary: { resources: ['i'], frame_id: 3 } }]));
  expect(scenario.resource('i')).toMatchObject({ dims: { width: 5, height: 3 }, mips: 1, dst: undefined, line: 2 });
  expect(scenario.warnings.map(({ warning }) => `${warning.path}: ${warning.message}`)).toEqual([
    expect.stringMatching(/^resources\[0\].image.dts: is not a known key, and is ignored/),
    'resources[0].image.memory_group.ofset: is not a known key, and is ignored.',
  ]);
});

test.each([
  [textOf([A]), true],
  ['{"note": {"a": [1]}, "commands": [ oops', true],
  ['{"call": "vkCreateInstance", "args": {"commands": 1}}\n{"resources": []}', false],
  ['{"capabilities": {}, "profiles": "resources"}', false],
  ['', false],
])('tells a scenario from other JSON %#', (text, wanted) => expect(isScenario(text)).toBe(wanted));
