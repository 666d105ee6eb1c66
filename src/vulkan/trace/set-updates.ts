import type { Args } from '../call/command.ts';
import type { Binding } from '../descriptor/set-layout.ts';
import { runsOf } from '../descriptor/set.ts';
import type { DescriptorTable, Run, Written } from '../descriptor/table.ts';

interface Update {
  readonly point: number;
  readonly run: Run;
  readonly descriptors: readonly (Written | undefined)[];
}

/** What each descriptor of a set held at any point. */
export class SetUpdates {
  private readonly updates = new Map<DescriptorTable, Update[]>();

  didUpdate({ pDescriptorWrites, pDescriptorCopies }: Args<'vkUpdateDescriptorSets'>, point: number): void {
    for (const update of [...pDescriptorWrites, ...pDescriptorCopies]) {
      const table = update.dstSet?.table;
      if (!table) continue;
      const updates = this.updates.get(table) ?? [];
      for (const run of runsOf(table, update)) updates.push({ point, run, descriptors: table.read([run]) });
      this.updates.set(table, updates);
    }
  }

  /** The last update of one descriptor, up to the point. */
  find(table: DescriptorTable, binding: Binding, element: number, point: number) {
    const update = this.updates.get(table)?.findLast(({ run, point: at }) => {
      return at <= point && run.binding === binding && element >= run.first && element < run.first + run.count;
    });
    return update && { point: update.point, written: update.descriptors[element - update.run.first] };
  }
}
