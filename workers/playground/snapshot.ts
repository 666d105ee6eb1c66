// Copies out whatever a program passes to `show`, so that it can be looked at after the program's device has gone.
import { isElementFormat } from '../../src/formats/element-formats.ts';
import type { TensorData } from '../../src/formats/tensor-data.ts';
import { readElementBytes } from '../../src/gpu/elements.ts';
import { rangeOf } from '../../src/gpu/memory.ts';
import { checkedBytes, type TensorInput } from '../../src/helpers/transfer.ts';
import { isHandle } from '../../src/registry/index.ts';
import { objectOf } from '../../src/vulkan/call/object.ts';
import { ArgumentError, UnsupportedError } from '../../src/vulkan/errors.ts';
import { Tensor } from '../../src/vulkan/tensor/tensor.ts';
import { TensorView } from '../../src/vulkan/tensor/view.ts';

/** Reads behind Vulkan's back, as a debugger does: a tensor needs no particular usage or memory type to be shown. */
function readTensor(tensor: Tensor, view?: TensorView): Promise<TensorData> {
  const gone = [view, tensor, tensor.binding?.memory].find((object) => object && !object.alive);
  if (gone) throw new ArgumentError('show', `${gone} has been destroyed.`);
  if (!tensor.binding) throw new ArgumentError('show', `${tensor} is not bound to memory yet.`);
  const { format } = view ?? tensor.description;
  if (!isElementFormat(format)) throw new UnsupportedError(`The elements of ${format} cannot be decoded.`);
  const window = { ...tensor.window, format };
  tensor.device.mappings.before([{ reads: [rangeOf(window)], writes: [] }]);
  return readElementBytes(tensor.context.gpu, window).then((bytes) => ({ format, shape: window.shape, bytes }));
}

/** The elements as they are at the call, in bytes of their own. */
export function snapshot(subject: unknown): Promise<TensorData> {
  const object = isHandle(subject) && objectOf(subject);
  if (object instanceof Tensor) return readTensor(object);
  if (object instanceof TensorView) return readTensor(object.tensor, object);
  if (typeof subject === 'object' && subject !== null) {
    if ('tensor' in subject) return snapshot(subject.tensor);
    if ('bytes' in subject) {
      const input = subject as TensorInput;
      const bytes = checkedBytes(input).slice();
      return Promise.resolve({ format: input.format, shape: [...input.shape], bytes });
    }
  }
  const hint = subject instanceof Promise ? ' This is a promise: await it first.' : '';
  throw new TypeError(`show takes a tensor, a tensor view or { format, shape, bytes }.${hint}`);
}
