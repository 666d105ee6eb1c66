import edges from '../../../examples/playground/edges.comp?raw';
import mandelbrot from '../../../examples/playground/mandelbrot.comp?raw';
import matrixProduct from '../../../examples/playground/matrix-product.comp?raw';
import outOfBounds from '../../../examples/playground/out-of-bounds.comp?raw';
import { NO_SETTINGS, type BindingChoice, type Settings } from './settings.ts';
import type { ShaderFile } from './shader-file.ts';

export interface ShaderExample {
  file: ShaderFile;
  settings: Settings;
}

function example(name: string, text: string, bindings: Record<string, BindingChoice>, pushed = {}): ShaderExample {
  const pushConstants = new Map<string, string>(Object.entries(pushed));
  const settings = { ...NO_SETTINGS, bindings: new Map(Object.entries(bindings)), pushConstants };
  return { file: { name, text }, settings };
}

/** The mode opens on the first. */
export const shaderExamples: readonly [ShaderExample, ...ShaderExample[]] = [
  example(
    'Mandelbrot set',
    mandelbrot,
    { picture: { shape: '288 × 384' } },
    { centre: '-0.7436, 0.1313', width: '0.0024' },
  ),
  example('Edges, in int8', edges, {
    image: { shape: '256 × 256' },
    weights: { data: 'values', shape: '3 × 3', values: '-1 0 1  -2 0 2  -1 0 1' },
  }),
  example('Tiled matrix product', matrixProduct, {
    a: { data: 'picture', shape: '96 × 128' },
    b: { data: 'noise', shape: '128 × 128' },
  }),
  example('A read out of bounds', outOfBounds, { image: { shape: '128 × 128' } }),
];
