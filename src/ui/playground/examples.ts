import { NO_SETTINGS, type BindingChoice, type Settings } from '../shader/settings.ts';
import { standingAlone } from '../standing-alone.ts';
import type { EditorMode } from './modes.ts';

export interface Example {
  /** Under examples/. Drafts refer to it. */
  path: string;
  mode: EditorMode;
  group: string;
  title: string;
  summary: string;
  text: string;
  settings: Settings;
  /** Devices to try it on, one after the other. */
  devices?: readonly string[];
}

const sources = import.meta.glob<string>(['./*.js', './mistakes/*.js', './playground/*.comp'], {
  base: '../../../examples',
  query: '?raw',
  import: 'default',
  eager: true,
});

type Entry = readonly [path: string, title: string, summary: string, settings?: Settings];

function form(bindings: Record<string, BindingChoice>, pushConstants: Record<string, string> = {}): Settings {
  return {
    ...NO_SETTINGS,
    bindings: new Map(Object.entries(bindings)),
    pushConstants: new Map(Object.entries(pushConstants)),
  };
}

function group(name: string, entries: readonly Entry[], devices?: readonly string[]): Example[] {
  return entries.map(([path, title, summary, settings = NO_SETTINGS]) => {
    const text = sources[`./${path}`];
    if (text === undefined) throw new Error(`There is no examples/${path}.`);
    const mode = path.endsWith('.js') ? 'program' : 'shader';
    return { path, mode, group: name, title, summary, text: standingAlone(text), settings, devices };
  });
}

/** Each mode opens on its first. */
export const examples: readonly Example[] = [
  ...group('Tensors', [
    ['first-tensor.js', 'A first tensor', 'Upload an array, make a view of it and look at it.'],
    ['views.js', 'One tensor, many views', 'The same bytes as two kinds of float8, snorm8 and int8.'],
    ['padded-copy.js', 'A padded copy', 'Copy into a tensor with padded rows, and see the memory under it.'],
    ['broken-rule.js', 'A broken rule', 'An invalid call names its VUID, the member at fault and the line.'],
    ['run-shader.js', 'A shader, from a program', 'Run GLSL four times with different push constants.'],
    ['your-files.js', 'Your files', 'Read the arrays that you dropped, and measure them on the GPU.'],
  ]),
  ...group('Descriptor buffers, images and replay', [
    [
      'descriptor-buffer.js',
      'A descriptor buffer',
      'Get a descriptor as bytes, write them to memory and dispatch through them.',
    ],
    ['image-alias.js', 'An image as a tensor', 'Bind both to the same memory, with the row pitch as a stride.'],
    [
      'opaque-capture.js',
      'Opaque capture and replay',
      'Remake a view from its blob, so that another device takes the old descriptor bytes.',
    ],
    [
      'buffer-collection.js',
      'A buffer collection',
      'Negotiate buffers with a camera through Sysmem, and import its NV12 frame.',
    ],
  ]),
  ...group(
    'Portability mistakes',
    [
      [
        'mistakes/binding-at-zero.js',
        'Binding 0 at offset 0',
        'Passes on the default device. The awkward one has that binding elsewhere.',
      ],
      [
        'mistakes/wrong-stride.js',
        'The wrong stride',
        "Steps through an array by another type's descriptor size, which differs on the awkward device.",
      ],
      [
        'mistakes/unaligned-sets.js',
        'Unaligned sets',
        'Steps between sets by the layout size, which the awkward device does not align.',
      ],
      [
        'mistakes/row-pitch.js',
        'A row pitch taken for granted',
        'Aliases a packed tensor to a linear image, whose rows the awkward device pads.',
      ],
      [
        'mistakes/stale-descriptor.js',
        'A stale descriptor',
        'Keeps a descriptor whose view is destroyed. Every device catches this one.',
      ],
    ],
    ['default', 'awkward'],
  ),
  ...group('Shaders', [
    [
      'playground/mandelbrot.comp',
      'Mandelbrot set',
      'Push and specialisation constants, a loop and debugPrintfEXT.',
      form({ picture: { shape: '288 × 384' } }, { centre: '-0.7436, 0.1313', width: '0.0024' }),
    ],
    [
      'playground/edges.comp',
      'Edges, in int8',
      'A 3 × 3 convolution. Drop a PNG to run it on your own picture.',
      form({
        image: { shape: '256 × 256' },
        weights: { data: 'values', shape: '3 × 3', values: '-1 0 1  -2 0 2  -1 0 1' },
      }),
    ],
    [
      'playground/swirl.comp',
      'A swirl, with images',
      'Sample one image and write another. Drop a PNG, and save the result as one.',
      form({ photo: { shape: '384 × 384' } }, { turns: '0.6' }),
    ],
    [
      'playground/matrix-product.comp',
      'Tiled matrix product',
      'Shared memory and barriers.',
      form({ a: { data: 'picture', shape: '96 × 128' }, b: { data: 'noise', shape: '128 × 128' } }),
    ],
    [
      'playground/out-of-bounds.comp',
      'A read out of bounds',
      'The warning names the line, the invocation and the coordinates.',
      form({ image: { shape: '128 × 128' } }),
    ],
  ]),
];

export const blankTexts: Readonly<Record<EditorMode, string>> = {
  program: `import { createVulkan, openDevice } from 'tensorglass';
import { show } from 'tensorglass/playground';

const gpu = openDevice(await createVulkan());
const { vk, device } = gpu;

`,
  shader: `#version 460
#extension GL_ARM_tensors : require

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) uniform writeonly tensorARM<float, 2> result;

void main() {
  uvec2 at = gl_GlobalInvocationID.xy;
  tensorWriteARM(result, uint[](at.y, at.x), float(at.x));
}
`,
};
