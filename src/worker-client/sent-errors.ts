// Cloning an error for another thread or process would drop its class and its members.
import { FileError } from '../formats/tensor-data.ts';
import { GlslError } from '../glsl/errors.ts';
import { WebGpuUnavailableError } from '../gpu/request-device.ts';
import { SysmemError } from '../sysmem/types.ts';
import {
  ArgumentError,
  ProfileError,
  ResultError,
  StallError,
  UnsupportedError,
  ValidationError,
  type Print,
  type Warning,
} from '../vulkan/errors.ts';

const CLASSES = new Map<string, { prototype: Error }>(
  Object.entries({
    ArgumentError,
    FileError,
    GlslError,
    ProfileError,
    RangeError,
    ReferenceError,
    ResultError,
    StallError,
    SysmemError,
    TypeError,
    UnsupportedError,
    ValidationError,
    WebGpuUnavailableError,
  }),
);

export interface SentError {
  name: string;
  message: string;
  members: object;
}

export type Sent<T> = { value: T } | { error: SentError };

export async function settle<T>(job: () => T | Promise<T>): Promise<Sent<T>> {
  try {
    return { value: await job() };
  } catch (error) {
    const { name, message } = error instanceof Error ? error : new Error(String(error));
    // Those of other errors may be impossible to clone.
    return { error: { name, message, members: CLASSES.has(name) ? { ...(error as object) } : {} } };
  }
}

/** The value, or else throws the error again, with the stack of the side that asked. */
export function received<T>(sent: Sent<T>): T {
  if (!('error' in sent)) return sent.value;
  const { name, message, members } = sent.error;
  const error = Object.assign(new Error(message), { name }, members);
  Object.setPrototypeOf(error, (CLASSES.get(name) ?? Error).prototype);
  // The stack's heading still names the class that it was made as.
  error.stack = error.stack?.replace(/^Error:/, `${name}:`);
  throw error;
}

/** What shaders had to say comes with the outcome, so that it is heard first, even if the job fails. */
export type Heard<T> = Sent<T> & { warnings: Warning[]; prints: Print[] };

export function heard<T>(
  answer: Heard<T>,
  listeners: { onWarning(warning: Warning): void; onPrint(print: Print): void },
): T {
  for (const print of answer.prints) listeners.onPrint(print);
  for (const warning of answer.warnings) listeners.onWarning(warning);
  return received(answer);
}
