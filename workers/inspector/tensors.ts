// A tensor's elements at any point, and their difference between two.
import { elementSize, formatInfo } from '../../src/formats/element-formats.ts';
import { elementCount } from '../../src/formats/tensor-data.ts';
import { narrowWindow, splitWindow, type ElementWindow } from '../../src/gpu/elements-window.ts';
import { readElements } from '../../src/gpu/elements.ts';
import { computeStatistics } from '../../src/gpu/statistics.ts';
import { Tensor } from '../../src/vulkan/tensor/tensor.ts';
import { resourceBehind } from '../../src/vulkan/trace/geometry.ts';
import type { Catalogue } from './catalogue.ts';
import { sameAt } from './changes.ts';
import type { Elements, Point, Region, Statistics, TensorKey } from './contract.ts';
import type { Past } from './past.ts';
import { Tally } from './tally.ts';

/** So many differences are on the host at once while their statistics are taken. */
const BATCH_COUNT = 2 ** 20;

export class Tensors {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly past: Past,
  ) {}

  async elements(key: TensorKey, region?: Region): Promise<Elements> {
    const window = this.windowOf(key, region);
    if (key.minus === undefined) return this.past.use(window, key.point, readElements);
    const values = await this.differences(window, key.minus, key.point);
    return { values, bytes: new Uint8Array(values.buffer) };
  }

  async bytes(key: TensorKey): Promise<Uint8Array> {
    if (key.minus !== undefined) return (await this.elements(key)).bytes;
    return this.past.elements(this.windowOf(key), key.point);
  }

  async statistics(key: TensorKey, region?: Region): Promise<Statistics> {
    const window = this.windowOf(key, region);
    if (key.minus === undefined) return this.past.use(window, key.point, computeStatistics);
    const tally = new Tally(/^[us](int|scaled)$/.test(formatInfo(key.format).kind));
    for (const piece of splitWindow(window, ({ shape }) => elementCount(shape) <= BATCH_COUNT)) {
      const differences = await this.differences(piece, key.minus, key.point);
      let zeros = 0;
      for (const difference of differences) {
        if (difference === 0) zeros++;
        else tally.add(difference);
      }
      tally.add(0, zeros);
    }
    return tally.statistics;
  }

  private windowOf({ object: id, format }: TensorKey, region?: Region): ElementWindow {
    const { object } = this.catalogue.lifeOf(id);
    const tensor = resourceBehind(object);
    if (!(tensor instanceof Tensor)) throw new TypeError(`${object} is neither a tensor nor a view of one.`);
    if (!tensor.binding) throw new Error(`${tensor} was never bound to memory.`);
    const { window } = tensor;
    if (elementSize(format) !== window.elementSize) {
      throw new RangeError(`${tensor} has elements of ${window.elementSize} bytes, so it cannot be read as ${format}.`);
    }
    return narrowWindow({ ...window, format }, region);
  }

  /** An element whose bits stayed the same differs by 0, even if it is NaN or infinite. */
  private async differences(window: ElementWindow, from: Point, to: Point): Promise<Float64Array<ArrayBuffer>> {
    const [before, after] = await Promise.all([from, to].map((point) => this.past.use(window, point, readElements)));
    const differences = new Float64Array(elementCount(window.shape));
    if (!before || !after) return differences;
    const size = window.elementSize;
    for (let index = 0; index < differences.length; index++) {
      if (sameAt(before.bytes, after.bytes, index * size, size)) continue;
      const [old = 0, now = 0] = [before.values[index], after.values[index]];
      differences[index] =
        typeof old === 'bigint' && typeof now === 'bigint' ? Number(now - old) : Number(now) - Number(old);
    }
    return differences;
  }
}
