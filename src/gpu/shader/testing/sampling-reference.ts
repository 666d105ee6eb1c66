// Sampling in doubles, step by step as the Vulkan specification defines it.
import { colourAt, swizzled } from './images.ts';

const BORDERS = { 'transparent-black': [0, 0, 0, 0], 'opaque-black': [0, 0, 0, 1], 'opaque-white': [1, 1, 1, 1] };
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);
const modulo = (a, b) => ((a % b) + b) % b;
const mirror = (n) => (n >= 0 ? n : -(1 + n));
const blend = (a, b, weight) => a.map((value, at) => value * (1 - weight) + b[at] * weight);

const WRAPS = {
  repeat: (i, size) => modulo(i, size),
  'mirrored-repeat': (i, size) => size - 1 - mirror(modulo(i, 2 * size) - size),
  'clamp-to-edge': (i, size) => clamp(i, 0, size - 1),
  'clamp-to-border': (i, size) => clamp(i, -1, size),
  'mirror-clamp-to-edge': (i, size) => clamp(mirror(i), 0, size - 1),
};

/** For each face: its axis and sign, and what gives s and t. */
const FACES = [
  ([x, y, z]) => [-z, -y, x],
  ([x, y, z]) => [z, -y, -x],
  ([x, y, z]) => [x, z, y],
  ([x, y, z]) => [x, -z, -y],
  ([x, y, z]) => [x, -y, z],
  ([x, y, z]) => [-x, -y, -z],
];

export const sizeAt = (image, level) => image.levels[level].shape.toReversed();

export function wrappedColour(image, sampler, texel, layer, level) {
  const size = sizeAt(image, level);
  const at = texel.map((i, axis) => WRAPS[sampler.addressModes[axis]](i, size[axis]));
  if (at.every((i, axis) => i >= 0 && i < size[axis]))
    return colourAt(image, [at[0], at[1] ?? 0, at[2] ?? layer], level);
  const has = (wanted) => image.format.channels.some(({ component }) => component === wanted);
  const border = BORDERS[sampler.border] ?? [...new Float32Array(Uint32Array.from(sampler.border).buffer)];
  return border.map((value, component) => (has(component) ? value : Number(component === 3)));
}

function filter(place, isLinear, fetch, chosen = []) {
  if (chosen.length === place.length) return fetch(chosen);
  const along = (i) => filter(place, isLinear, fetch, [...chosen, i]);
  const u = place[chosen.length];
  if (!isLinear) return along(Math.floor(u));
  const first = Math.floor(u - 0.5);
  return blend(along(first), along(first + 1), u - 0.5 - first);
}

function betweenLevels(image, sampler, lod, inLevel) {
  const lambda = clamp(lod + sampler.lodBias, sampler.minLod, sampler.maxLod);
  const isLinear = (lambda <= 0 ? sampler.magFilter : sampler.minFilter) === 'linear';
  const last = image.levels.length - 1;
  const exact = clamp(lambda, 0, last);
  const level = sampler.mipmapMode === 'nearest' ? Math.ceil(exact + 0.5) - 1 : exact;
  const [high, low] = [Math.floor(level), Math.min(Math.floor(level) + 1, last)];
  return swizzled(image, blend(inLevel(high, isLinear), inLevel(low, isLinear), level - high));
}

/** `position` has one to three components. */
export function sample(image, sampler, position, { layer = 0, lod = 0, offset = [] } = {}) {
  return betweenLevels(image, sampler, lod, (level, isLinear) => {
    const size = sizeAt(image, level);
    const place = position.map((s, axis) => s * (sampler.unnormalized ? 1 : size[axis]) + (offset[axis] ?? 0));
    const slice = clamp(Math.round(layer), 0, size[2] - 1);
    return filter(place, isLinear, (texel) => wrappedColour(image, sampler, texel, slice, level));
  });
}

function onCube(direction) {
  const locals = FACES.map((face) => face(direction));
  const face = locals.reduce((best, local, at) => (local[2] >= locals[best][2] ? at : best), 0);
  const [s, t, major] = locals[face];
  return { face, position: [s / major / 2 + 0.5, t / major / 2 + 0.5] };
}

function cubeColour(image, { face, layer, level }, [i, j]) {
  const [size] = sizeAt(image, level);
  const inside = (k) => clamp(k, 0, size - 1);
  if (i !== inside(i) && j !== inside(j)) {
    const fetch = (texel) => cubeColour(image, { face, layer, level }, texel);
    return blend(blend(fetch([i, inside(j)]), fetch([inside(i), j]), 1 / 2), fetch([inside(i), inside(j)]), 1 / 3);
  }
  // A texel past an edge is the one that a ray meets just beyond that edge.
  const local = [...[i, j].map((k) => clamp((2 * k + 1) / size - 1, -1.0001, 1.0001)), 1];
  const axes = [0, 1, 2].map((axis) => FACES[face]([0, 1, 2].map((other) => Number(other === axis))));
  const met = onCube(axes.map((row) => row.reduce((sum, weight, at) => sum + weight * local[at], 0)));
  return colourAt(image, [...met.position.map((s) => Math.floor(s * size)), 6 * layer + met.face], level);
}

export function sampleCube(image, sampler, direction, { layer = 0, lod = 0 } = {}) {
  const { face, position } = onCube(direction);
  return betweenLevels(image, sampler, lod, (level, isLinear) => {
    const place = position.map((s) => s * sizeAt(image, level)[0]);
    return filter(place, isLinear, (texel) => cubeColour(image, { face, layer, level }, texel));
  });
}

/** The red components. */
export function gatherCube(image, direction, layer) {
  const { face, position } = onCube(direction);
  const [i, j] = position.map((s) => Math.floor(s * sizeAt(image, 0)[0] - 0.5));
  const texels = [
    [i, j + 1],
    [i + 1, j + 1],
    [i + 1, j],
    [i, j],
  ];
  return texels.map((texel) => cubeColour(image, { face, layer, level: 0 }, texel)[0]);
}
