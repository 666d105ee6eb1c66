// What a trace remembers. It holds the implementation's own objects, which keep their descriptions once destroyed.
import type { ByteRange } from '../../gpu/memory.ts';
import { isHandle } from '../../registry/handle.ts';
import type { CommandName } from '../call/command.ts';
import { objectOf, VulkanObject } from '../call/object.ts';
import type { ComputeState } from '../dispatch/compute-state.ts';
import type { Arrays } from '../dispatch/descriptor-uses.ts';
import type { Buffer } from '../memory/buffer.ts';

export type Members = Readonly<Record<string, unknown>>;

/** What was bound when a dispatch was recorded. */
export type BoundState = Readonly<Pick<ComputeState, 'pipeline' | 'sets' | 'pushed'>>;

export interface TracedCall {
  readonly name: CommandName;
  /** The event of the step that made it. */
  readonly point: number;
  /** As the program wrote them. */
  readonly given: unknown;
  /** Filled in, with objects for handles. Missing if the call was refused. */
  args?: Members;
  result?: unknown;
  bound?: BoundState;
  /** For a descriptor that holds an address, the buffer that was there. */
  addressed?: Buffer;
  /** For a recorded command, the events in which it ran. */
  executions?: number[];
}

/** The debug labels that are open, innermost first. */
export interface Labels {
  readonly name: string;
  readonly outer?: Labels;
}

/** A step of the program, or one execution of a recorded command. */
export interface TraceEvent {
  readonly point: number;
  /** The index of the step, or of the one that started the execution. */
  readonly step: number;
  /** 0 for a step, 1 for an execution, 2 for one in a secondary command buffer. */
  readonly depth: number;
  /** Those that the step made, or the one that recorded the command. */
  readonly calls: TracedCall[];
  readonly labels?: Labels;
  /** Dispatches with the same descriptors share their lists, which may be long. */
  reads: readonly ByteRange[];
  writes: readonly ByteRange[];
  /** The descriptors that a dispatch found, or those that a refused one would have. */
  arrays?: Arrays;
}

export interface Life {
  readonly object: VulkanObject;
  readonly createdBy?: TracedCall;
  readonly created: number;
  /** When it was bound to memory. */
  bound?: number;
  destroyed?: number;
}

export function isAliveAt({ created, destroyed = Infinity }: Life, point: number): boolean {
  return created <= point && point < destroyed;
}

/** The object that a value is, or is the handle of. */
export function asObject(value: unknown): VulkanObject | undefined {
  if (value instanceof VulkanObject) return value;
  return isHandle(value) ? objectOf(value) : undefined;
}

/** Every object in some arguments or a result, in order. */
export function objectsIn(value: unknown, found = new Set<VulkanObject>()): Set<VulkanObject> {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return found;
  const object = asObject(value);
  if (object) return found.add(object);
  for (const member of Object.values(value)) objectsIn(member, found);
  return found;
}
