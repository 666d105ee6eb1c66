import { planSamplers, SAMPLER_CHOICES, type SamplerOptions } from '../../helpers/shader/samplers.ts';
import type { Resource } from '../../spirv/reflection.ts';
import { ArgumentError } from '../../vulkan/errors.ts';
import type { Named } from './flags.ts';

/** A filter, an address mode or both, in either order. */
function optionsOf({ name, value }: Named): SamplerOptions {
  const words = value.split(',').map((word) => word.trim().toLowerCase());
  const chosen = Object.entries(SAMPLER_CHOICES).flatMap(([member, choices]) => {
    const word = words.find((candidate) => choices.includes(candidate));
    return word === undefined ? [] : [[member, word] as const];
  });
  if (chosen.length === words.length) return Object.fromEntries(chosen);
  const { filter, addressMode } = SAMPLER_CHOICES;
  const advice = `give a filter (${filter.join(', ')}), an address mode (${addressMode.join(', ')}), or one of each.`;
  throw new ArgumentError(`--sampler ${name}=${value}`, advice);
}

export function samplersOf(flags: readonly Named[], resources: readonly Resource[]): Record<string, SamplerOptions> {
  const samplers = Object.fromEntries(flags.map((flag) => [flag.name, optionsOf(flag)]));
  // Refuses a wrong name before the browser is waited for.
  planSamplers(resources, samplers);
  return samplers;
}
