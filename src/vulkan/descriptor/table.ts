import type { Struct } from '../call/command.ts';
import type { DeviceChild } from '../device/device-child.ts';
import type { TensorView } from '../tensor/view.ts';
import { hasVariableCount, type Binding, type DescriptorSetLayout } from './set-layout.ts';

/** What was written to one descriptor. A null view or buffer makes it a null descriptor. */
export type Written = { readonly view: TensorView | null } | Struct<'VkDescriptorBufferInfo'>;

/** All that must stay alive for a descriptor to be valid. */
export function objectsOf(written: Written | undefined): DeviceChild[] {
  if (!written) return [];
  const [view, resource] = 'view' in written ? [written.view, written.view?.tensor] : [null, written.buffer];
  return [view, resource, resource?.binding?.memory].filter((object) => object !== null && object !== undefined);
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
  ) {}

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
      for (let i = 0; i < count; i++) elements[first + i] = descriptors[next++];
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
