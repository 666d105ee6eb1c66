import { loadInputs } from '../load-inputs.ts';
import { readScenario } from '../read-scenario.ts';
import { SourceFiles } from '../source-files.ts';
import { inFolder } from './scenarios.ts';

/** All that comes before the first Vulkan call. */
export async function load(text, files = {}) {
  const scenario = readScenario(text);
  const { path, readFile } = inFolder(files);
  const sources = new SourceFiles(scenario, path, readFile);
  return { scenario, sources, inputs: await loadInputs(scenario, sources) };
}
