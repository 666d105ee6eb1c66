import { KIB, MIB } from './alignment.ts';

const SMALLEST_BUFFER = 4 * KIB;
const MOST_IDLE_BYTES = 8 * MIB;
const MOST_IDLE_BUFFERS = 16;

/** Mappable buffers for reads. A read holds its own until it ends; only a few are kept for the next. */
export class StagingPool {
  private readonly idle: GPUBuffer[] = [];

  constructor(private readonly create: (descriptor: GPUBufferDescriptor) => GPUBuffer) {}

  take(size: number): GPUBuffer {
    const rounded = Math.max(SMALLEST_BUFFER, 2 ** Math.ceil(Math.log2(size)));
    const index = this.idle.findIndex((buffer) => buffer.size === rounded);
    const [reused] = index < 0 ? [] : this.idle.splice(index, 1);
    const usage = GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST;
    return reused ?? this.create({ label: 'tensorglass staging', size: rounded, usage });
  }

  give(buffer: GPUBuffer): void {
    if (buffer.size > MOST_IDLE_BYTES) return buffer.destroy();
    buffer.unmap();
    this.idle.push(buffer);
    while (this.idle.length > MOST_IDLE_BUFFERS || this.idleBytes > MOST_IDLE_BYTES) this.idle.shift()?.destroy();
  }

  destroy(): void {
    for (const buffer of this.idle.splice(0)) buffer.destroy();
  }

  private get idleBytes(): number {
    return this.idle.reduce((sum, { size }) => sum + size, 0);
  }
}
