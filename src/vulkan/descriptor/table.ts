import type { Struct } from '../call/command.ts';
import type { TensorView } from '../tensor/view.ts';
import { hasVariableCount, type Binding, type DescriptorSetLayout } from './set-layout.ts';

/** What was written to one descriptor. A null view or buffer makes it a null descriptor. */
export type Written = { readonly view: TensorView | null } | Struct<'VkDescriptorBufferInfo'>;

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
      let binding = this.layout.binding(bindingNumber);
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
      const binding = layout.binding(number);
      if (binding) copy.elements.set(binding, elements.slice());
    }
    return copy;
  }
}
