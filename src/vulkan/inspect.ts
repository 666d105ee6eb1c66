// A debugger's access to tensors: it needs no particular usage or memory type, and comes after all work that has started.
import type { ElementValue } from '../formats/codec.ts';
import { isElementFormat, type ElementFormat } from '../formats/element-formats.ts';
import type { TensorData } from '../formats/tensor-data.ts';
import {
  readElementBytes,
  readElements,
  writeElements,
  type Elements,
  type ElementWindow,
  type Region,
} from '../gpu/elements.ts';
import { rangeOf } from '../gpu/memory.ts';
import { computeStatistics, type Statistics, type StatisticsOptions } from '../gpu/statistics.ts';
import type { VkTensorViewARM } from '../registry/generated/names.ts';
import { isHandle } from '../registry/handle.ts';
import { forCaller } from './call/dispatch.ts';
import { objectOf } from './call/object.ts';
import { Path } from './call/path.ts';
import { mismatch } from './call/read-values.ts';
import { ArgumentError, UnsupportedError } from './errors.ts';
import { Tensor } from './tensor/tensor.ts';
import { TensorView } from './tensor/view.ts';

export interface TensorViewInspector {
  readonly format: ElementFormat;
  readonly shape: readonly number[];
  /** The raw bits and the values of a region, or of everything, in row-major order. */
  read(region?: Region): Promise<Elements>;
  /** Rounds the values to the view's format, and stores them in row-major order. */
  write(region: Region, values: ArrayLike<ElementValue>): Promise<void>;
  statistics(options?: StatisticsOptions): Promise<Statistics>;
}

type Subject = Tensor | TensorView;

function windowOf(subject: Subject, caller: string): ElementWindow {
  const [tensor, { format }] = subject instanceof Tensor ? [subject, subject.description] : [subject.tensor, subject];
  const gone = [subject, tensor, tensor.binding?.memory].find((object) => object && !object.alive);
  if (gone) throw new ArgumentError(caller, `${gone} has been destroyed.`);
  if (!tensor.binding) throw new ArgumentError(caller, `${tensor} is not bound to memory yet.`);
  if (!isElementFormat(format)) throw new UnsupportedError(`The elements of ${format} cannot be decoded.`);
  return { ...tensor.window, format };
}

async function access<Result>(
  subject: Subject,
  caller: string,
  mode: 'read' | 'write',
  use: (window: ElementWindow) => Promise<Result>,
) {
  try {
    // Only held-up work is waited for, so that otherwise nothing later can come between the call and its access.
    if (subject.device.runner.isBehind) await subject.device.runner.drained();
    const window = windowOf(subject, caller);
    const ranges = [rangeOf(window)];
    subject.device.mappings.before([{ reads: ranges, writes: mode === 'write' ? ranges : [] }]);
    return await use(window);
  } catch (error) {
    throw forCaller(error);
  }
}

export function inspectTensorView(handle: VkTensorViewARM): TensorViewInspector {
  const caller = 'inspectTensorView';
  const view = isHandle(handle) ? objectOf(handle) : undefined;
  if (!(view instanceof TensorView)) throw mismatch(Path.of(caller), 'a VkTensorViewARM', handle);
  const { gpu } = view.context;
  const { format, shape } = windowOf(view, caller);
  return {
    format,
    shape: [...shape],
    read: (region) => access(view, caller, 'read', (window) => readElements(gpu, window, region)),
    write: (region, values) =>
      access(view, caller, 'write', (window) => {
        writeElements(gpu, window, region, values);
        view.device.mappings.watcher?.didAssign(view, region, values);
        return view.device.settle();
      }),
    statistics: (options) => access(view, caller, 'read', (window) => computeStatistics(gpu, window, options)),
  };
}

/** The packed elements of a tensor or a view as they are at the call, or nothing if the value is neither. */
export function copyOut(value: unknown, caller: string): Promise<TensorData> | undefined {
  const subject = isHandle(value) ? objectOf(value) : undefined;
  if (!(subject instanceof Tensor || subject instanceof TensorView)) return undefined;
  return access(subject, caller, 'read', async (window) => {
    const bytes = await readElementBytes(subject.context.gpu, window);
    return { format: window.format, shape: window.shape, bytes };
  });
}
