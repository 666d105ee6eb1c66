// Copies out whatever a program passes to `show`, so that it can be looked at after the program's device has gone.
import type { TensorData, TensorInput } from '../../src/formats/tensor-data.ts';
import { checkedBytes } from '../../src/helpers/transfer.ts';
import { copyOut } from '../../src/vulkan/inspect.ts';
import { snapshotImage } from './snapshot-image.ts';

/** The elements as they are at the call, in bytes of their own. */
export function snapshot(subject: unknown): Promise<TensorData> {
  const copy = copyOut(subject, 'show') ?? snapshotImage(subject);
  if (copy) return copy;
  if (typeof subject === 'object' && subject !== null) {
    if ('tensor' in subject) return snapshot(subject.tensor);
    if ('bytes' in subject) {
      const input = subject as TensorInput;
      const bytes = checkedBytes(input).slice();
      return Promise.resolve({ format: input.format, shape: [...input.shape], bytes });
    }
  }
  const hint = subject instanceof Promise ? ' This is a promise: await it first.' : '';
  throw new TypeError(`show takes a tensor, an image, a view of either or { format, shape, bytes }.${hint}`);
}
