import { expose } from 'comlink';
import { parseJson } from '../src/capture/json.ts';
import { MAX_DATA_FILE_BYTES, MAX_PROFILE_BYTES, MAX_SCRIPT_BYTES } from '../src/capture/limits.ts';
import { playScript } from '../src/capture/player.ts';
import { messageOf } from '../src/capture/script-error.ts';
import { decodeText } from '../src/formats/text.ts';
import { createVulkan, WebGpuUnavailableError } from '../src/index.ts';
import { dispatch } from './script-dispatch.ts';
import type { FileQuery, ScriptWorker } from './script-contract.ts';

async function readFile(path: string, maxBytes: number, beside?: string): Promise<Uint8Array> {
  const query = { path, maxBytes: String(maxBytes), ...(beside && { beside }) } satisfies FileQuery;
  const response = await fetch(`file?${new URLSearchParams(query)}`);
  if (!response.ok) throw new Error(await response.text());
  return new Uint8Array(await response.arrayBuffer());
}

let profile: unknown;
let currentLine: Int32Array = new Int32Array(1);

const worker: ScriptWorker = {
  async prepare(profilePath, sharedLine) {
    currentLine = sharedLine;
    try {
      if (profilePath !== undefined) profile = parseJson(decodeText(await readFile(profilePath, MAX_PROFILE_BYTES)));
      (await createVulkan({ profile })).destroy();
      return undefined;
    } catch (error) {
      const profileAtFault = profilePath !== undefined && !(error instanceof WebGpuUnavailableError);
      return profileAtFault ? `cannot use the profile ${profilePath}: ${messageOf(error)}` : messageOf(error);
    }
  },

  async play({ path, time }) {
    Atomics.store(currentLine, 0, 0);
    let text: string;
    try {
      text = decodeText(await readFile(path, MAX_SCRIPT_BYTES));
    } catch (error) {
      return { steps: [], error: { message: `cannot read the script: ${messageOf(error)}` } };
    }
    return playScript(text, {
      profile,
      time,
      readFile: (dataPath) => readFile(dataPath, MAX_DATA_FILE_BYTES, path),
      onLine: (line) => Atomics.store(currentLine, 0, line),
    });
  },

  dispatch: (request) => dispatch(request, profile),
};

expose(worker);
