import type { Gpu } from '../../gpu/gpu.ts';
import { ArgumentError, type Print, type Warning } from '../errors.ts';
import type { Numbering } from '../identity/numbering.ts';
import type { Identity } from '../identity/pin.ts';
import type { Profile } from '../profile/profile.ts';
import type { CommandName } from './command.ts';
import type { Faults } from './faults.ts';
import type { Observer } from './observer.ts';

/** What all the objects of one `createVulkan` share. */
export interface Context {
  readonly gpu: Gpu;
  readonly profile: Profile;
  /** The Vulkan Profiles file that `profile` was read from. */
  readonly profileJson: unknown;
  /** How many physical devices an instance has. */
  readonly physicalDeviceCount: number;
  readonly numbering: Numbering;
  readonly faults: Faults;
  readonly onStall: 'wait' | 'throw';
  readonly warn: (warning: Warning) => void;
  readonly print: (print: Print) => void;
  /** Aborted by `destroy`. */
  readonly closed: AbortSignal;
  readonly observers: Set<Observer>;
  /** Stands between the program and every command, valid or not. */
  intercept?: (name: CommandName, args: unknown, invoke: (args: unknown) => unknown) => unknown;
  /** While it is set, an object that is made takes this address or slot, unless the call itself asks for one. */
  pinned?: Identity;
  lastObjectId: number;
}

/** The context of each object that `createVulkan` returned, for the tools that are part of the library. */
export const contexts = new WeakMap<object, Context>();

export function contextOf(vk: object, caller: string): Context {
  const context = contexts.get(vk);
  if (!context) throw new ArgumentError(caller, 'expected the object that createVulkan returned.');
  return context;
}
