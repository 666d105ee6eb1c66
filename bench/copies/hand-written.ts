import alignedRows from './aligned-rows.wgsl?raw';
import shiftedRows from './shifted-rows.wgsl?raw';

/** Rows of a two-dimensional copy, in bytes. */
export interface Rows {
  readonly count: number;
  readonly size: number;
  readonly sourceStride: number;
  readonly targetStride: number;
}

export interface CopySetUp {
  readonly device: GPUDevice;
  readonly source: GPUBuffer;
  readonly target: GPUBuffer;
  readonly rows: Rows;
}

/** Raw WebGPU that knows the shape and checks nothing. All that can be made ahead is made by `prepare`, untimed. */
export interface Candidate {
  readonly name: string;
  prepare(setUp: CopySetUp): (encoder: GPUCommandEncoder) => void;
}

export const oneBufferCopy: Candidate = {
  name: 'one buffer copy',
  prepare({ source, target, rows }) {
    return (encoder) => encoder.copyBufferToBuffer(source, 0, target, 0, rows.count * rows.size);
  },
};

export const bufferCopyPerRow: Candidate = {
  name: 'a buffer copy a row',
  prepare({ source, target, rows: { count, size, sourceStride, targetStride } }) {
    return (encoder) => {
      for (let row = 0; row < count; row++) {
        encoder.copyBufferToBuffer(source, row * sourceStride, target, row * targetStride, size);
      }
    };
  },
};

/** Into a texture and out again, in tiles of `height` rows that are `period` rows apart: a legal pitch. */
export function throughTexture(format: 'r8uint' | 'rgba32uint', period: number, height: number): Candidate {
  return {
    name: `${format} texture, ${height} rows a tile`,
    prepare({ device, source, target, rows }) {
      const size = [rows.size / (format === 'r8uint' ? 1 : 16), height];
      const usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;
      const tile = { texture: device.createTexture({ size, format, usage }) };
      const firstRows = [...Array(rows.count).keys()].filter((row) => row % (period * height) < period);
      const layouts = firstRows.map((row) => ({
        from: { buffer: source, offset: row * rows.sourceStride, bytesPerRow: period * rows.sourceStride },
        to: { buffer: target, offset: row * rows.targetStride, bytesPerRow: period * rows.targetStride },
      }));
      return (encoder) => {
        for (const { from, to } of layouts) {
          encoder.copyBufferToTexture(from, tile, size);
          encoder.copyTextureToBuffer(tile, to, size);
        }
      };
    },
  };
}

export const alignedKernel = kernel('kernel, 16 vec4u an invocation', alignedRows, 256);
export const shiftedKernel = kernel('kernel, 32 shifted words an invocation', shiftedRows, 128);

function kernel(name: string, code: string, bytesPerInvocation: number): Candidate {
  return {
    name,
    prepare({ device, source, target, rows }) {
      const pieces = Math.ceil(rows.size / bytesPerInvocation);
      const shape = {
        PIECES: pieces,
        ROW: rows.size,
        SOURCE_STRIDE: rows.sourceStride,
        TARGET_STRIDE: rows.targetStride,
      };
      const constants = Object.entries(shape).map(([constant, value]) => `const ${constant} = ${value}u;\n`);
      const module = device.createShaderModule({ code: constants.join('') + code });
      const pipeline = device.createComputePipeline({ layout: 'auto', compute: { module } });
      const entries = [source, target].map((buffer, binding) => ({ binding, resource: { buffer } }));
      const bindGroup = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
      return (encoder) => {
        const pass = encoder.beginComputePass();
        pass.setPipeline(pipeline);
        pass.setBindGroup(0, bindGroup);
        pass.dispatchWorkgroups((rows.count * pieces) / 64);
        pass.end();
      };
    },
  };
}
