import type { ElementValue } from '../formats/codec.ts';
import { isElementFormat, type ElementFormat } from '../formats/element-formats.ts';
import { readElements, writeElements, type Elements, type ElementWindow, type Region } from '../gpu/elements.ts';
import { rangeOf } from '../gpu/memory.ts';
import { computeStatistics, type Statistics, type StatisticsOptions } from '../gpu/statistics.ts';
import type { VkTensorViewARM } from '../registry/generated/names.ts';
import { isHandle } from '../registry/handle.ts';
import { forCaller } from './call/dispatch.ts';
import { objectOf } from './call/object.ts';
import { Path } from './call/path.ts';
import { mismatch } from './call/read-values.ts';
import { ArgumentError, UnsupportedError } from './errors.ts';
import { TensorView } from './tensor/view.ts';

/** A debugger's access to the elements of a view, in any memory type. It comes after all work that has started. */
export interface TensorViewInspector {
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** The raw bits and the values of a region, or of everything, in row-major order. */
  read(region?: Region): Promise<Elements>;
  /** Rounds the values to the view's format, and stores them in row-major order. */
  write(region: Region, values: ArrayLike<ElementValue>): Promise<void>;
  statistics(options?: StatisticsOptions): Promise<Statistics>;
}

function windowOf(view: TensorView): ElementWindow {
  const { tensor, format } = view;
  const gone = [view, tensor, tensor.binding?.memory].find((object) => !object?.alive);
  if (gone) throw new ArgumentError('inspectTensorView', `${gone} has been destroyed.`);
  if (!isElementFormat(format)) throw new UnsupportedError(`The elements of ${format} cannot be decoded.`);
  return { ...tensor.window, format };
}

export function inspectTensorView(handle: VkTensorViewARM): TensorViewInspector {
  const view = isHandle(handle) ? objectOf(handle) : undefined;
  if (!(view instanceof TensorView)) throw mismatch(Path.of('inspectTensorView'), 'a VkTensorViewARM', handle);
  const { device, context } = view;

  const access = async <Result>(isWrite: boolean, use: (window: ElementWindow) => Promise<Result>) => {
    try {
      const window = windowOf(view);
      const ranges = [rangeOf(window)];
      device.mappings.before([{ reads: ranges, writes: isWrite ? ranges : [] }]);
      return await use(window);
    } catch (error) {
      throw forCaller(error);
    }
  };
  const { format, shape } = windowOf(view);
  return {
    format,
    shape: [...shape],
    read: (region) => access(false, (window) => readElements(context.gpu, window, region)),
    write: (region, values) =>
      access(true, (window) => {
        writeElements(context.gpu, window, region, values);
        return device.settle();
      }),
    statistics: (options) => access(false, (window) => computeStatistics(context.gpu, window, options)),
  };
}
