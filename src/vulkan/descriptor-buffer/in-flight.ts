import { Path } from '../call/path.ts';
import type { ResolvedArray } from '../dispatch/bound-set.ts';
import type { Execution } from '../dispatch/dispatch.ts';
import type { Warning } from '../errors.ts';
import { describeElement } from '../pipeline/describe.ts';

/**
 * The slots that started dispatches name. Whether a shader reaches a good slot is not recorded, so destroying what one
 * refers to cannot be refused, as it is for a descriptor set; the next wait warns of it.
 */
export class SlotsInFlight {
  private readonly arrays = new Map<ResolvedArray, Execution>();

  add(execution: Execution): void {
    for (const array of execution.arrays.values()) if (array.source?.slots.named) this.arrays.set(array, execution);
  }

  *land(): Iterable<Warning> {
    const arrays = [...this.arrays];
    this.arrays.clear();
    for (const [{ source, resolutions }, { command, pipeline }] of arrays) {
      for (const element of source?.slots.named ?? []) {
        const gone = resolutions[element]?.objects.find(({ alive }) => !alive);
        if (!gone || !source) continue;
        const slot = `${describeElement(source.slots.variable, element)} in ${source.buffer}`;
        const message = `${gone} was destroyed before any wait for ${pipeline}, which may still have needed it for ${slot}.`;
        yield Path.of(command).warns('WARNING-descriptor-destroyed-in-flight', message);
      }
    }
  }
}
