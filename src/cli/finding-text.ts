import type { Print, Violation, Warning } from '../vulkan/errors.ts';

export const joinParts = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(': ');

export const count = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export const listed = (numbers: readonly number[]) => `[${numbers.join(', ')}]`;

export function describeWarning(place: string, { id, path, message }: Warning): string[] {
  return [`${place}: warning: ${id}`, `  ${joinParts(path, message)}`];
}

export function describeViolation(place: string, { vuid, path, message, url }: Violation): string[] {
  return [`${place}: violation: ${vuid}`, `  ${joinParts(path, message)}`, ...(url ? [`  ${url}`] : [])];
}

/** Every line of the text gets the place, so that none can pass for a report. */
export function describePrint(place: string, { text, shader }: Print): string[] {
  const lines = text
    .replace(/\r?\n$/, '')
    .replaceAll('\t', '  ')
    .split(/\r?\n/);
  return lines.map((line) => `${place}: invocation ${listed(shader.invocation)}: ${line}`);
}
