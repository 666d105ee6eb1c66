import type { VkFormat, VkImageLayout } from '../../registry/generated/names.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { BufferView } from '../image/buffer-view.ts';
import type { Sampler } from '../image/sampler.ts';
import type { ImageView } from '../image/view.ts';
import type { Buffer } from '../memory/buffer.ts';
import type { Resource } from '../memory/resource.ts';
import type { TensorView } from '../tensor/view.ts';
import { hasVariableCount, type Binding, type DescriptorSetLayout } from './set-layout.ts';
import { SAMPLER } from './types.ts';

/** What one descriptor holds. A null view or buffer makes it a null descriptor. */
export type Written = Readonly<
  | { kind: 'tensor'; view: TensorView | null }
  | { kind: 'buffer'; buffer: Buffer | null; offset: bigint; range: bigint }
  | { kind: 'texels'; buffer: Buffer | null; offset: bigint; range: bigint; format: VkFormat; view?: BufferView }
  | { kind: 'image'; view: ImageView | null; layout: VkImageLayout; sampler?: Sampler }
  | { kind: 'sampler'; sampler: Sampler }
>;

/** The tensor, buffer or image that a descriptor reaches. */
export function resourceOf(written: Written): Resource | undefined {
  if (written.kind === 'sampler') return undefined;
  if (written.kind === 'tensor') return written.view?.tensor;
  return written.kind === 'image' ? written.view?.image : (written.buffer ?? undefined);
}

/** All that must stay alive for a descriptor to be valid. */
export function objectsOf(written: Written | undefined): DeviceChild[] {
  if (!written) return [];
  const resource = resourceOf(written);
  const view = 'view' in written ? written.view : undefined;
  const sampler = 'sampler' in written ? written.sampler : undefined;
  return [view, resource, resource?.binding?.memory, sampler].filter((one) => one !== null && one !== undefined);
}

/** An immutable sampler takes the place of any that was written. */
function withSampler(
  written: Written | undefined,
  sampler: Sampler | undefined,
  { type }: Binding,
): Written | undefined {
  if (!sampler) return written;
  if (type === SAMPLER) return { kind: 'sampler', sampler };
  return written?.kind === 'image' ? { ...written, sampler } : written;
}

/** The part of an update that falls in one binding. */
export interface Run {
  readonly binding: Binding;
  readonly first: number;
  readonly count: number;
}

/** The descriptors of a set, or those that were pushed. */
export class DescriptorTable {
  /** Rises with each change. */
  version = 0;
  private readonly elements = new Map<Binding, (Written | undefined)[]>();

  constructor(
    readonly layout: DescriptorSetLayout,
    private readonly variableCount = 0,
  ) {
    for (const binding of layout.bindings) {
      if (binding.type !== SAMPLER || !binding.immutableSamplers) continue;
      this.elements.set(
        binding,
        binding.immutableSamplers.map((sampler) => ({ kind: 'sampler', sampler })),
      );
    }
  }

  get written(): ReadonlyMap<Binding, readonly (Written | undefined)[]> {
    return this.elements;
  }

  countOf(binding: Binding): number {
    return hasVariableCount(binding) ? this.variableCount : binding.count;
  }

  at(binding: Binding, element: number): Written | undefined {
    return this.elements.get(binding)?.[element];
  }

  /** Where an update lands. Past the end of a binding it goes on in the next; the runs fall short if there is none. */
  locate(bindingNumber: number, firstElement: number, count: number): Run[] {
    const runs: Run[] = [];
    let [skip, left] = [firstElement, count];
    for (
      let binding = this.layout.declared(bindingNumber);
      binding && left > 0;
      binding = this.layout.bindingAfter(binding)
    ) {
      const taken = Math.min(this.countOf(binding) - skip, left);
      if (taken > 0) runs.push({ binding, first: skip, count: taken });
      skip = Math.max(skip - this.countOf(binding), 0);
      left -= Math.max(taken, 0);
    }
    return runs;
  }

  /** How many descriptors a binding and all after it have, counted no further than `enough`. */
  roomFrom({ number }: Binding, enough: number): number {
    return this.locate(number, 0, enough).reduce((total, { count }) => total + count, 0);
  }

  read(runs: readonly Run[]): (Written | undefined)[] {
    return runs.flatMap(({ binding, first, count }) =>
      Array.from({ length: count }, (_, i) => this.at(binding, first + i)),
    );
  }

  write(runs: readonly Run[], descriptors: readonly (Written | undefined)[]): void {
    this.version++;
    let next = 0;
    for (const { binding, first, count } of runs) {
      const elements = this.elements.get(binding) ?? [];
      this.elements.set(binding, elements);
      for (let i = 0; i < count; i++)
        elements[first + i] = withSampler(descriptors[next++], binding.immutableSamplers?.[first + i], binding);
    }
  }

  /** The same descriptors, in a table of an identically defined layout. */
  copyAs(layout: DescriptorSetLayout): DescriptorTable {
    const copy = new DescriptorTable(layout);
    for (const [{ number }, elements] of this.elements) {
      const binding = layout.declared(number);
      if (binding) copy.elements.set(binding, elements.slice());
    }
    return copy;
  }
}
