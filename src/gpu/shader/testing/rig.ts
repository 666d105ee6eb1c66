import { afterAll, beforeAll } from 'vitest';
import { elementSize } from '../../../formats/element-formats.ts';
import { compileGlsl } from '../../../glsl/index.ts';
import { readModule, specialize } from '../../../spirv/index.ts';
import { Gpu } from '../../gpu.ts';
import { rangeOf } from '../../memory.ts';
import { noise, whole } from '../../testing/bytes.ts';
import { ShaderProgram, ShaderReporter } from '../program.ts';

export const NULL = { kind: 'null' };
export const INVALID = { kind: 'invalid' };

const EXTENSIONS = [
  'ARM_tensors',
  'EXT_shader_explicit_arithmetic_types',
  'EXT_nonuniform_qualifier',
  'EXT_debug_printf',
  'EXT_shader_8bit_storage',
  'EXT_shader_16bit_storage',
  'EXT_scalar_block_layout',
  'EXT_buffer_reference2',
  'EXT_buffer_reference_uvec2',
  'EXT_shader_image_load_formatted',
  'EXT_samplerless_texture_functions',
];
const PREAMBLE = ['#version 460', ...EXTENSIONS.map((name) => `#extension GL_${name} : require`)];

export async function programOf(body) {
  const code = await compileGlsl([...PREAMBLE, body].join('\n'));
  return new ShaderProgram(specialize(readModule(code), 'main', new Map()));
}

/** The line of a report, counted from the first of the body that `programOf` was given. */
export function lineOf({ site }) {
  return site.line - PREAMBLE.length;
}

/** A device for the tests of a file or a describe block, with short ways to bind and run. */
export function useRig(open = () => Gpu.request()) {
  const rig = {
    gpu: undefined,
    reporter: undefined,
    pipelinesMade: 0,

    /** Lies in an allocation that is full of noise. `bytes` is a copy, for the test to keep in step. */
    tensor(format, shape, { offset = 0, padding = 0, seed = 1, allocationSize = 0 } = {}) {
      const size = elementSize(format);
      const strides = [size];
      for (const count of shape.slice(1).reverse())
        strides.unshift((strides[0] / size) * count * size + padding * size);
      const layout = { offset, elementSize: size, shape, strides };
      const allocation = rig.gpu.allocate(Math.max(offset + rangeOf(layout).size + 13, allocationSize));
      const bytes = noise(offset + rangeOf(layout).size + 13, seed);
      rig.gpu.write(allocation, 0, bytes);
      return { kind: 'tensor', format, window: { ...layout, allocation }, allocation, bytes };
    },

    /** Holds `words`, or that many zero words. */
    buffer(words) {
      const bytes = new Uint8Array(new Uint32Array(words).buffer);
      const allocation = rig.gpu.allocate(bytes.length);
      rig.gpu.write(allocation, 0, bytes);
      return { kind: 'buffer', range: whole(allocation) };
    },

    async words({ range }, Type = Uint32Array) {
      return [...new Type((await rig.gpu.read(range)).buffer)];
    },

    /** `bindings` has a descriptor, or an array of them, for each binding number. */
    work(program, bindings, { groups = [1, 1, 1], push = [], checkUniformity = () => false, ...rest } = {}) {
      return program.dispatch(rig.gpu, rig.reporter, {
        groups,
        pushConstants: push instanceof Uint8Array ? push : new Uint8Array(new Uint32Array(push).buffer),
        descriptors: ({ binding }) => (Array.isArray(bindings[binding]) ? bindings[binding] : [bindings[binding]]),
        checkUniformity,
        tag: 'dispatch',
        ...rest,
      });
    },

    run(program, bindings, options) {
      rig.gpu.run([rig.work(program, bindings, options)]);
      return rig.reporter.collect();
    },
  };
  beforeAll(async () => {
    rig.gpu = await open();
    rig.reporter = new ShaderReporter(rig.gpu);
    const { device } = rig.gpu;
    const create = device.createComputePipeline.bind(device);
    device.createComputePipeline = (descriptor) => {
      if (/^shader\b/.test(descriptor.label)) rig.pipelinesMade++;
      return create(descriptor);
    };
  });
  afterAll(() => {
    rig.reporter.destroy();
    rig.gpu.destroy();
  });
  return rig;
}

/** Where an element lies in the tensor's allocation, or undefined if it is outside. */
export function addressOf({ window: { offset, shape, strides } }, coordinates) {
  if (coordinates.some((at, axis) => at < 0 || at >= shape[axis])) return undefined;
  return coordinates.reduce((address, at, axis) => address + at * strides[axis], offset);
}

export function contentsOf(rig, { allocation, bytes }) {
  return rig.gpu.read({ allocation, offset: 0, size: bytes.length });
}
