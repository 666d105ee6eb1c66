// The resources and commands of a scenario, under the names that its file uses.
import * as v from 'valibot';
import { quote, suggest } from '../capture/script-error.ts';
import { elementFormats, isElementFormat, type ElementFormat } from '../formats/element-formats.ts';
import { texelFormat } from '../formats/texel-formats.ts';
import { enumByName, enumNames } from '../registry/index.ts';

function shown(input: unknown): string {
  if (typeof input === 'string') return quote(input);
  if (typeof input === 'object' && input !== null) return Array.isArray(input) ? 'a list' : 'an object';
  return String(input);
}

export const expecting =
  (what: string) =>
  ({ input }: { input: unknown }) =>
    input === undefined ? 'is missing' : `must be ${what}, not ${shown(input)}`;

const whole = (least: number, most: number) => {
  const message = expecting(`a whole number from ${least} to ${most}`);
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
};
const uint32 = whole(0, 2 ** 32 - 1);
const byteCount = whole(0, Number.MAX_SAFE_INTEGER);
const text = v.pipe(v.string(expecting('a string')), v.maxLength(65_536, 'has more than 65536 characters'));
const name = v.pipe(text, v.maxLength(1024, 'has more than 1024 characters'));
/** A scenario that was written on Windows plays anywhere. */
const anyPath = v.pipe(
  name,
  v.transform((given) => given.replaceAll('\\', '/')),
);
const path = v.pipe(anyPath, v.nonEmpty('must name a file'));
const flag = v.boolean(expecting('true or false'));
const list = <Item extends v.GenericSchema>(item: Item) => v.array(item, expecting('a list'));
const object = <Entries extends v.ObjectEntries>(entries: Entries) => v.object(entries, expecting('an object'));
const oneOf = <const Options extends readonly string[]>(...options: Options) =>
  v.picklist(options, expecting(`one of ${options.join(', ')}`));
/** An empty string is the same as none. */
const ifAny = (schema: v.GenericSchema<string>) =>
  v.pipe(
    v.optional(schema, ''),
    v.transform((given) => given || undefined),
  );

const DEPTH_FORMATS = ['VK_FORMAT_D32_SFLOAT', 'VK_FORMAT_D32_SFLOAT_S8_UINT'];

const tensorFormat = v.pipe(
  name,
  v.custom<ElementFormat>(
    isElementFormat,
    ({ input }) => `${shown(input)} is not a format of tensors${suggest(String(input), elementFormats)}`,
  ),
  v.transform((format) => format as ElementFormat),
);
const imageFormat = v.pipe(
  name,
  v.check(
    (format) => format.startsWith('VK_FORMAT_') && enumByName(format) !== undefined,
    ({ input }) => `${shown(input)} is not a VkFormat${suggest(input, enumNames('VkFormat'))}`,
  ),
  v.check(
    (format) => texelFormat(format) !== undefined || DEPTH_FORMATS.includes(format),
    ({ input }) => `images of ${input} are not supported, only those of uncompressed colour and of 32-bit depth`,
  ),
);

const imageSize = v.pipe(
  list(whole(1, 2 ** 32 - 1)),
  v.transform((dims) => (dims.length === 2 ? [1, ...dims, 1] : dims)),
  v.check((dims) => dims.length === 4 && dims[0] === 1 && dims[3] === 1, 'must be [1, width, height, 1]'),
  v.transform(([, width = 1, height = 1]) => ({ width, height })),
);

/** It was once a flag, which no longer makes any levels. */
const mips = v.pipe(
  v.unknown(),
  v.transform((given) => (typeof given === 'boolean' || given === 'false' ? 1 : given)),
  whole(1, 32),
);

const inMemory = {
  uid: name,
  shader_access: oneOf('readonly', 'writeonly', 'readwrite', 'image_read'),
  src: ifAny(anyPath),
  dst: ifAny(anyPath),
  memory_group: v.optional(object({ id: name, offset: v.optional(byteCount, 0) })),
};
const tiling = oneOf('LINEAR', 'OPTIMAL');
const filter = v.optional(oneOf('NEAREST', 'LINEAR'), 'NEAREST');
const BORDERS = ['TRANSPARENT_BLACK', 'OPAQUE_BLACK', 'OPAQUE_WHITE', 'CUSTOM_EXT'] as const;

const access = oneOf(
  'compute_shader_read',
  'compute_shader_write',
  'memory_read',
  'memory_write',
  'graph_read',
  'graph_write',
);
const stages = v.optional(list(oneOf('compute', 'all', 'graph', 'graphics')), ['all']);
const barrier = { uid: name, src_access: access, dst_access: access, src_stage: stages, dst_stage: stages };
const layout = oneOf('general', 'tensor_aliasing', 'undefined');

export const RESOURCES = {
  buffer: object({ ...inMemory, size: uint32 }),
  tensor: object({
    ...inMemory,
    dims: v.pipe(list(whole(1, Number.MAX_SAFE_INTEGER)), v.maxLength(64, 'has more than 64 dimensions')),
    format: tensorFormat,
    tiling: v.optional(tiling, 'LINEAR'),
    alias_target: v.optional(v.never('is no longer part of scenarios: give both resources the same memory_group')),
  }),
  image: object({
    ...inMemory,
    dims: imageSize,
    format: imageFormat,
    mips: v.optional(mips, 1),
    tiling: v.optional(tiling),
    color_attachment: v.optional(flag),
    min_filter: filter,
    mag_filter: filter,
    mip_filter: filter,
    border_address_mode: v.optional(oneOf('CLAMP_EDGE', 'CLAMP_BORDER', 'REPEAT', 'MIRRORED_REPEAT'), 'CLAMP_EDGE'),
    border_color: v.optional(oneOf(...BORDERS.flatMap((border) => [`FLOAT_${border}`, `INT_${border}`] as const))),
    custom_border_color: v.optional(
      v.pipe(list(v.number(expecting('a number'))), v.length(4, 'must have four numbers')),
    ),
  }),
  raw_data: object({ uid: name, src: path }),
  shader: object({
    uid: name,
    src: path,
    type: oneOf('GLSL', 'SPIR-V'),
    stage: v.optional(oneOf('compute')),
    entry: v.optional(name, 'main'),
    build_options: v.optional(text, ''),
    include_dirs: v.optional(v.pipe(list(anyPath), v.maxLength(100, 'has more than 100 folders')), []),
    push_constants_size: v.optional(uint32, 0),
    specialization_constants: v.optional(
      list(object({ id: uint32, value: v.union([v.number(), flag], expecting('a number, true or false')) })),
      [],
    ),
  }),
  memory_barrier: object(barrier),
  buffer_barrier: object({ ...barrier, buffer_resource: name, size: byteCount, offset: v.optional(byteCount, 0) }),
  tensor_barrier: object({ ...barrier, tensor_resource: name }),
  image_barrier: object({
    ...barrier,
    image_resource: name,
    old_layout: layout,
    new_layout: layout,
    subresource_range: v.optional(
      object({
        base_mip_level: v.optional(uint32, 0),
        level_count: v.optional(uint32, 1),
        base_array_layer: v.optional(uint32, 0),
        layer_count: v.optional(uint32, 1),
      }),
      {},
    ),
  }),
};

const references = v.optional(list(name), []);

export const COMMANDS = {
  dispatch_compute: object({
    shader_ref: name,
    push_data_ref: ifAny(name),
    rangeND: v.pipe(list(uint32), v.maxLength(3, 'has more than three workgroup counts')),
    bindings: list(
      object({
        set: uint32,
        id: uint32,
        resource_ref: name,
        lod: v.optional(uint32),
        descriptor_type: v.optional(oneOf('VK_DESCRIPTOR_TYPE_AUTO', 'VK_DESCRIPTOR_TYPE_STORAGE_IMAGE')),
      }),
    ),
    implicit_barrier: v.optional(flag, true),
  }),
  dispatch_barrier: object({
    memory_barrier_refs: references,
    buffer_barrier_refs: references,
    tensor_barrier_refs: references,
    image_barrier_refs: references,
  }),
  mark_boundary: object({ resources: references, frame_id: v.optional(v.unknown()) }),
};

/** What is part of the format, but needs more than compute shaders. */
export const REFUSED: Readonly<Record<string, string>> = {
  graph: 'graphs',
  graph_constant: 'graphs',
  dispatch_graph: 'graphs',
  dispatch_spirv_graph: 'graphs',
  dispatch_optical_flow: 'optical flow',
  dispatch_fragment: 'fragment shaders',
};
