import type { Dispatch, Generated, Translation } from '../../../workers/playground/shader/contract.ts';
import type { TensorData } from '../../formats/tensor-data.ts';
import type { SamplerOptions } from '../../helpers/shader/samplers.ts';
import type { TensorShelf } from '../playground/tensor-shelf.ts';
import { takesGrey, type Plan } from './plan.ts';
import { splitValues, type Settings } from './settings.ts';

/** Fills a plan with its data, or throws what is wrong with the form. */
export async function dispatchOf(
  translation: Translation,
  { rows, groups, groupsProblem }: Plan,
  settings: Settings,
  shelf: TensorShelf,
): Promise<Dispatch> {
  if (groupsProblem) throw new Error(`Workgroups: ${groupsProblem}`);
  const inputs = new Map<string, TensorData | Generated>();
  const outputs = new Map<string, readonly number[]>();
  const samplers = new Map<string, SamplerOptions>();
  const greyInputs = new Set<string>();
  for (const { name, names, variable, data, shape, problem } of rows) {
    if (problem) throw new Error(`${name}: ${problem}`);
    const { values, filter, addressMode } = settings.bindings.get(name) ?? {};
    if (variable.hasSampler) for (const own of names) samplers.set(own, { filter, addressMode });
    if (variable.kind === 'sampler') continue;
    const input =
      typeof data === 'string'
        ? {
            pattern: data,
            format: variable.formats[0],
            shape,
            channels: variable.texels?.channels,
            values: splitValues(values || '1'),
          }
        : await shelf.read(data.origin, data.name);
    for (const own of names) {
      if (variable.writes) outputs.set(own, shape);
      if (!variable.writes || data !== 'zeros') inputs.set(own, input);
      if (typeof data !== 'string' && takesGrey(variable, data)) greyInputs.add(own);
    }
  }
  const pushConstants = translation.pushConstants.map(
    ({ name, initial }) => [name, splitValues(settings.pushConstants.get(name)?.trim() || initial)] as const,
  );
  return { inputs, outputs, samplers, greyInputs, groups, pushConstants: new Map(pushConstants) };
}
