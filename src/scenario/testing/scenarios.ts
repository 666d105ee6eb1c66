// Scenarios for tests, written briefly.
import { writeNpy } from '../../formats/npy.ts';
import { plainPath } from '../../formats/paths.ts';

const access = { shader_access: 'readwrite' };
export const buffer = (uid, size, more = {}) => ({ buffer: { uid, size, ...access, ...more } });
export const tensor = (uid, format, dims, more = {}) => ({
  tensor: { uid, dims, format: `VK_FORMAT_${format}`, ...access, ...more },
});
export const image = (uid, format, [width, height], more = {}) => ({
  image: { uid, dims: [1, width, height, 1], format: `VK_FORMAT_${format}`, ...access, ...more },
});
export const shader = (uid, more = {}) => ({ shader: { uid, src: `${uid}.comp`, type: 'GLSL', ...more } });
export const barrier = (kind, uid, more = {}) => ({
  [`${kind}_barrier`]: { uid, src_access: 'compute_shader_write', dst_access: 'compute_shader_read', ...more },
});
export const inGroup = (id, offset = 0) => ({ memory_group: { id, offset } });

/** A binding is a uid, or an object with more members. They are numbered in order. */
export const dispatch = (shader_ref, bound, more = {}) => ({
  dispatch_compute: {
    shader_ref,
    rangeND: [1],
    bindings: bound.map((one, id) => ({ set: 0, id, ...(typeof one === 'string' ? { resource_ref: one } : one) })),
    ...more,
  },
});

/** One entry a line: resource `n` is on line `n + 2`. */
export function textOf(resources, commands = []) {
  const lines = (entries) => entries.map((entry) => `\n${JSON.stringify(entry)}`).join(',');
  return `{"resources": [${lines(resources)}\n], "commands": [${lines(commands)}\n]}`;
}

export const npy = (format, shape, bytes) => writeNpy({ format: `VK_FORMAT_${format}`, shape, bytes });

/** The files lie in the folder `dir`, with the scenario. */
export function inFolder(files) {
  const readFile = async (path) => {
    const content = path.startsWith('dir/') ? files[plainPath(path.slice('dir/'.length))] : undefined;
    return typeof content === 'string' ? new TextEncoder().encode(content) : content;
  };
  return { path: 'dir/scenario.json', readFile };
}
