import type { ByteRange } from '../../gpu/memory.ts';
import type { GpuWork } from '../../gpu/work.ts';
import type { Execution } from '../dispatch/dispatch.ts';
import type { Print } from '../errors.ts';
import type { CommandBuffer } from '../recording/command-buffer.ts';
import type { Recording } from '../recording/recording.ts';
import type { CommandName } from './command.ts';
import type { Finding } from './path.ts';

/** One execution of one recorded command. */
export interface WorkStep {
  /** The primary command buffer that was submitted. */
  readonly commandBuffer: CommandBuffer;
  /** The entry in its recording, which a secondary command buffer shares with those that execute it. */
  readonly recorded: Recording['work'][number];
  readonly work: GpuWork;
  /** For a dispatch. */
  readonly execution?: Execution;
}

/** A tool's view of what the implementation does. It must make no Vulkan call from these. */
export interface Observer {
  /** The rules have passed. `args` is filled in, and holds objects in place of handles. */
  willCall?(name: CommandName, args: object): void;
  /** The same call has had its effect. */
  didCall?(name: CommandName, args: object, result: unknown): void;
  /** Bytes that the host wrote to mapped memory are about to reach the GPU. */
  willWrite?(range: ByteRange, bytes: Uint8Array): void;
  /** GPU work that is started from here comes just before the step's. */
  willRun?(step: WorkStep): void;
  /** GPU work that is started from here comes just after the step's. */
  didRun?(step: WorkStep): void;
  /** A wait has collected something that a shader had to say. Repeats are not left out. */
  didReport?(execution: Execution, said: Finding | Print): void;
}
