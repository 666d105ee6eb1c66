import { alignDown, alignUp, BINDING_ALIGNMENT, WORD } from './alignment.ts';
import type { ByteRange } from './memory.ts';

/**
 * A compute shader. In group 0, binding 0 is a uniform buffer of parameters and storage buffers follow from binding 1.
 * It is compiled once for each Kernel object, so keep that object.
 */
export interface Kernel {
  readonly label: string;
  readonly code: string;
  /** May be left out if the code has only one. */
  readonly entryPoint?: string;
  /** Values for the code's `override` declarations. */
  readonly constants?: Readonly<Record<string, number>>;
  /**
   * How many storage buffers it has. Declare them all `read_write`: any two allocations may share a GPUBuffer, and
   * WebGPU refuses one that is bound both read-only and writable. Bindings of one dispatch must not overlap.
   */
  readonly storageBuffers: number;
}

export interface Binding extends GPUBufferBinding {
  offset: number;
  size: number;
}

/**
 * The smallest binding that covers a range, and the byte at which the range starts in it (below 256).
 * The caller keeps the binding within the device's `maxStorageBufferBindingSize`.
 */
export function bindRange({ allocation, offset, size }: ByteRange): { binding: Binding; start: number } {
  const first = allocation.bufferOffset + offset;
  const binding = bindBytes(allocation.buffer, first, first + size);
  return { binding, start: first - binding.offset };
}

export function bindBytes(buffer: GPUBuffer, first: number, end: number): Binding {
  const offset = alignDown(first, BINDING_ALIGNMENT);
  return { buffer, offset, size: alignUp(end, WORD) - offset };
}

export interface CompiledKernel {
  readonly pipeline: GPUComputePipeline;
  readonly layout: GPUBindGroupLayout;
}

export class PipelineCache {
  private readonly compiled = new WeakMap<Kernel, CompiledKernel>();

  constructor(private readonly device: GPUDevice) {}

  get(kernel: Kernel): CompiledKernel {
    const compiled = this.compiled.get(kernel) ?? this.compile(kernel);
    this.compiled.set(kernel, compiled);
    return compiled;
  }

  private compile({ label, code, entryPoint, constants, storageBuffers }: Kernel): CompiledKernel {
    const { device } = this;
    const buffers: GPUBufferBindingLayout[] = [
      { type: 'uniform', hasDynamicOffset: true },
      ...Array.from({ length: storageBuffers }, () => ({ type: 'storage' as const })),
    ];
    const layout = device.createBindGroupLayout({
      label,
      entries: buffers.map((buffer, binding) => ({ binding, buffer, visibility: GPUShaderStage.COMPUTE })),
    });
    const pipeline = device.createComputePipeline({
      label,
      layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
      compute: { module: device.createShaderModule({ label, code }), entryPoint, constants },
    });
    return { pipeline, layout };
  }
}
