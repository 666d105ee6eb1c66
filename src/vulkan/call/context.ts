import type { Gpu } from '../../gpu/gpu.ts';
import type { Print, Warning } from '../errors.ts';
import type { Profile } from '../profile/profile.ts';

/** What all the objects of one `createVulkan` share. */
export interface Context {
  readonly gpu: Gpu;
  readonly profile: Profile;
  readonly onStall: 'wait' | 'throw';
  readonly warn: (warning: Warning) => void;
  readonly print: (print: Print) => void;
  /** Aborted by `destroy`. */
  readonly closed: AbortSignal;
  lastObjectId: number;
}
