import type { OpenDevice } from '../helpers/open-device.ts';
import type { ImageObject } from './image-object.ts';
import type { Inputs } from './load-inputs.ts';
import type { MemoryObject } from './memory-groups.ts';
import type { Command, Resource, Scenario } from './scenario.ts';

/** A scenario that is being played. */
export interface Run {
  readonly gpu: OpenDevice;
  readonly scenario: Scenario;
  readonly inputs: Inputs;
  /** By uid. */
  readonly objects: Map<string, MemoryObject>;
  /** The images whose layouts the scenario's own barriers set. The others are given the layout that each use needs. */
  readonly steered: Set<ImageObject>;
  /** Says which entry the calls that follow are made for, and gives it back. */
  blame<Blamed extends Resource | Command>(entry: Blamed): Blamed;
}

/** For a reference that has been checked. */
export const objectOf = <Kind extends MemoryObject['kind']>({ objects }: Run, uid: string) =>
  objects.get(uid) as Extract<MemoryObject, { kind: Kind }>;
