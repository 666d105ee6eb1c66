import { expect } from 'vitest';
import { objectOf } from '../call/object.ts';
import { ValidationError } from '../errors.ts';

/** What a call throws or rejects with. It must do one of the two. */
export async function failureOf(call) {
  try {
    await call();
  } catch (error) {
    return error;
  }
  expect.unreachable('The call succeeded.');
}

export async function violationsOf(call) {
  const error = await failureOf(call);
  if (!(error instanceof ValidationError)) throw error;
  return error.violations;
}

export const distinctIds = (violations) => [...new Set(violations.map(({ vuid }) => vuid))].sort();

/** All the state that can be reached from a handle, as text, but for the GPU's and the profile. */
export function stateOf(handle) {
  const numbers = new Map();
  const lines = [];
  const name = (value) => {
    if (typeof value !== 'object' || value === null) return String(value);
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `#${numbers.get(value)}`;
  };
  name(objectOf(handle));
  for (const [object, number] of numbers) {
    const entries = object instanceof Map || object instanceof Set ? [...object.entries()] : Object.entries(object);
    const kept = entries.filter(([key]) => !['gpu', 'profile', 'profileJson'].includes(key));
    lines.push(`#${number} ${kept.map((entry) => entry.map(name).join('=')).join(' ')}`);
  }
  return lines.join('\n');
}
