import { alignUp, BINDING_ALIGNMENT, KIB, WORD } from './alignment.ts';
import { PipelineCache, type Binding, type Kernel } from './kernels.ts';

const UPLOAD_CAPACITY = 256 * KIB;

/** The size of an indirect dispatch's counts. */
export const COUNTS_SIZE = 3 * WORD;

export interface Dispatch {
  /** The contents of the uniform buffer at binding 0: at most 64 KiB. */
  parameters: ArrayBufferView;
  /** Bindings 1 and up. The bind group is kept for as long as this array is, so never change one. */
  buffers: readonly Binding[];
  /** The counts, or where the GPU finds them. In that case they also replace the parameters' first three words. */
  workgroups: readonly [x: number, y?: number, z?: number] | Place;
}

/** A byte in a GPUBuffer. */
export interface Place {
  readonly buffer: GPUBuffer;
  readonly offset: number;
}

/**
 * Records WebGPU commands, which take effect in order. Parameters and small uploads travel in one buffer of fixed
 * size; when that is full, what has been recorded is submitted early.
 */
export class Encoder {
  /** The adapter's family, such as 'swiftshader'; empty if the browser does not tell. */
  readonly architecture: string;
  private readonly pipelines: PipelineCache;
  private readonly bindGroups = new WeakMap<readonly Binding[], { kernel: Kernel; bindGroup: GPUBindGroup }>();
  private readonly scratchTextures = new Map<string, GPUTexture>();
  private readonly staged = new Uint8Array(UPLOAD_CAPACITY);
  private stagedSize = 0;
  private uploadBuffer: GPUBuffer | undefined;
  private scratchBuffer: GPUBuffer | undefined;
  private commandEncoder: GPUCommandEncoder | undefined;
  private pass: GPUComputePassEncoder | undefined;
  /** What is set in the pass. `offset` is that of the parameters in `staged`, unless the GPU changes them. */
  private bound: { kernel: Kernel; buffers: readonly Binding[]; offset: number | undefined } | undefined;

  constructor(readonly device: GPUDevice) {
    this.architecture = device.adapterInfo?.architecture ?? '';
    this.pipelines = new PipelineCache(device);
  }

  /** One word, for passing bytes from one command to the next. */
  get scratchWord(): GPUBuffer {
    return (this.scratchBuffer ??= this.device.createBuffer({
      label: 'tensorglass scratch',
      size: WORD,
      usage: GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST,
    }));
  }

  /** A texture of bytes for the same purpose. It is kept, so ask for only a few sizes. */
  scratchTexture(width: number, height: number): GPUTexture {
    const label = `tensorglass scratch ${width} x ${height}`;
    const usage = GPUTextureUsage.COPY_SRC | GPUTextureUsage.COPY_DST;
    const texture =
      this.scratchTextures.get(label) ??
      this.device.createTexture({ label, size: [width, height], format: 'r8uint', usage });
    this.scratchTextures.set(label, texture);
    return texture;
  }

  /** WebGPU's own encoder, for copies and clears. Do not keep it across `dispatch` or `stage`. */
  get commands(): GPUCommandEncoder {
    this.pass?.end();
    this.pass = this.bound = undefined;
    return (this.commandEncoder ??= this.device.createCommandEncoder());
  }

  dispatch(kernel: Kernel, { parameters, buffers, workgroups }: Dispatch): void {
    const isIndirect = 'buffer' in workgroups;
    if (!isIndirect && this.isBound(kernel, buffers, parameters)) return this.pass?.dispatchWorkgroups(...workgroups);
    const { pipeline, layout } = this.pipelines.get(kernel);
    const { buffer, offset } = this.stage(parameters, BINDING_ALIGNMENT);
    let kept = this.bindGroups.get(buffers);
    if (kept?.kernel !== kernel) {
      const resources = [{ buffer, size: alignUp(parameters.byteLength, 16) }, ...buffers];
      const entries = resources.map((resource, binding) => ({ binding, resource }));
      kept = { kernel, bindGroup: this.device.createBindGroup({ layout, entries }) };
      this.bindGroups.set(buffers, kept);
    }
    // WebGPU takes no counts from a buffer that the dispatch may write, so they go through the upload buffer.
    if (isIndirect) this.commands.copyBufferToBuffer(workgroups.buffer, workgroups.offset, buffer, offset, COUNTS_SIZE);
    const pass = this.pass ?? this.commands.beginComputePass();
    this.pass = pass;
    if (this.bound?.kernel !== kernel) pass.setPipeline(pipeline);
    this.bound = { kernel, buffers, offset: isIndirect ? undefined : offset };
    pass.setBindGroup(0, kept.bindGroup, [offset]);
    if (isIndirect) pass.dispatchWorkgroupsIndirect(buffer, offset);
    else pass.dispatchWorkgroups(...workgroups);
  }

  /** Puts up to 256 KiB where commands can copy them from, until the next `dispatch` or `stage`. */
  stage(data: ArrayBufferView, alignment = WORD): Place {
    if (alignUp(this.stagedSize, alignment) + data.byteLength > UPLOAD_CAPACITY) this.submit();
    const offset = alignUp(this.stagedSize, alignment);
    this.staged.set(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), offset);
    this.stagedSize = alignUp(offset + data.byteLength, WORD);
    this.uploadBuffer ??= this.device.createBuffer({
      label: 'tensorglass uploads',
      size: UPLOAD_CAPACITY,
      usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.INDIRECT | GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST,
    });
    return { buffer: this.uploadBuffer, offset };
  }

  /** Writes whole words at a word-aligned place. */
  upload(bytes: Uint8Array, target: Place): void {
    for (let done = 0; done < bytes.length; done += UPLOAD_CAPACITY) {
      const piece = bytes.subarray(done, done + UPLOAD_CAPACITY);
      const { buffer, offset } = this.stage(piece);
      this.commands.copyBufferToBuffer(buffer, offset, target.buffer, target.offset + done, piece.length);
    }
  }

  submit(): void {
    const { queue } = this.device;
    if (this.uploadBuffer && this.stagedSize > 0)
      queue.writeBuffer(this.uploadBuffer, 0, this.staged, 0, this.stagedSize);
    if (this.commandEncoder) queue.submit([this.commands.finish()]);
    this.commandEncoder = undefined;
    this.stagedSize = 0;
  }

  destroy(): void {
    this.uploadBuffer?.destroy();
    this.scratchBuffer?.destroy();
    for (const texture of this.scratchTextures.values()) texture.destroy();
  }

  private isBound(kernel: Kernel, buffers: readonly Binding[], parameters: ArrayBufferView): boolean {
    const { bound, staged } = this;
    if (bound?.kernel !== kernel || bound.buffers !== buffers || bound.offset === undefined) return false;
    const { offset } = bound;
    const bytes = new Uint8Array(parameters.buffer, parameters.byteOffset, parameters.byteLength);
    for (let at = 0; at < bytes.length; at++) if (bytes[at] !== staged[offset + at]) return false;
    return true;
  }
}
