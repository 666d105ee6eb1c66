import { quote } from '../capture/script-error.ts';
import { MAX_FILE_BYTES } from '../formats/tensor-data.ts';
import { readArray } from './array-files.ts';
import { loadImage, type ImageContents } from './image-files.ts';
import { MAX_DATA_BYTES } from './limits.ts';
import { loadShader } from './load-shader.ts';
import type { Resource, Scenario } from './scenario.ts';
import type { SourceFiles } from './source-files.ts';

export interface Inputs {
  /** Of the tensors, buffers and raw data that have a `src`, and the SPIR-V of the shaders that are dispatched. */
  bytes: Map<Resource, Uint8Array>;
  images: Map<Resource, ImageContents>;
}

/** Once for each shader. */
function warnOfShortPushData(scenario: Scenario, inputs: Inputs): void {
  const warned = new Set<Resource>();
  for (const command of scenario.commands) {
    if (command.kind !== 'dispatch_compute' || !command.push_data_ref) continue;
    const shader = scenario.resource<'shader'>(command.shader_ref);
    const size = inputs.bytes.get(scenario.resource(command.push_data_ref))?.length ?? 0;
    if (size >= shader.push_constants_size || warned.has(shader)) continue;
    warned.add(shader);
    const problem = `${quote(command.push_data_ref)} has ${size} bytes, but push_constants_size is ${shader.push_constants_size}.`;
    scenario.warn(
      command,
      ['push_data_ref'],
      'push-data',
      `${problem} The rest is zeros here, and undefined on a device.`,
    );
  }
}

/** Reads and compiles all that the scenario needs, before anything runs. */
export async function loadInputs(scenario: Scenario, files: SourceFiles): Promise<Inputs> {
  const inputs: Inputs = { bytes: new Map(), images: new Map() };
  const dispatched = new Set(scenario.commands.map((command) => 'shader_ref' in command && command.shader_ref));
  let total = 0;
  for (const resource of scenario.resources.values()) {
    if (resource.kind === 'image') inputs.images.set(resource, await loadImage(scenario, files, resource));
    else if (resource.kind === 'shader') {
      if (dispatched.has(resource.uid)) inputs.bytes.set(resource, await loadShader(scenario, files, resource));
    } else if ('src' in resource && resource.src) {
      inputs.bytes.set(
        resource,
        await files.parse(resource, MAX_FILE_BYTES, (file, onNote) => readArray(resource, file, onNote)),
      );
    }
    total += (inputs.bytes.get(resource) ?? inputs.images.get(resource)?.levels[0])?.length ?? 0;
    if (total > MAX_DATA_BYTES)
      scenario.fail([...resource.at, 'src'], 'the files hold more than the limit of 1 GiB in all');
  }
  warnOfShortPushData(scenario, inputs);
  return inputs;
}
