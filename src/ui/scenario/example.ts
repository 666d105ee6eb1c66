import type { ScenarioFolder } from '../../../workers/playground/contract.ts';

const addresses = import.meta.glob<string>(['./scenario/*.{json,png,npy}', './scenario/shaders/*'], {
  base: '../../../examples',
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** examples/scenario, as if the user had opened it. */
export async function exampleFolder(): Promise<ScenarioFolder> {
  const files = Object.entries(addresses).map(async ([key, address]) => {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`${address} did not load: HTTP ${response.status}`);
    return { path: key.slice('./'.length), file: await response.blob() };
  });
  return { files: await Promise.all(files), scenarios: ['scenario/scenario.json'] };
}
