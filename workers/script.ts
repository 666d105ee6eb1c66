import { expose } from 'comlink';
import type { Capture } from '../src/capture/capture.ts';
import { MAX_CAPTURE_BYTES, MAX_DATA_FILE_BYTES, MAX_SCRIPT_BYTES } from '../src/capture/limits.ts';
import { playCapture, playScript } from '../src/capture/player.ts';
import { readCapture } from '../src/capture/read-capture.ts';
import { messageOf } from '../src/capture/script-error.ts';
import { decodeText } from '../src/formats/text.ts';
import { hasZipMagic } from '../src/formats/zip.ts';
import { FileError } from '../src/index.ts';
import { isScenario } from '../src/scenario/json-places.ts';
import { recordForHost } from './script-capture.ts';
import type { PlayReport, PlayRequest, ScriptWorker } from './script-contract.ts';
import { readFile } from './script-files.ts';
import { prepare, profile, sharedDevice } from './script-setup.ts';

let currentLine: Int32Array = new Int32Array(1);

const onLine = (line: number) => Atomics.store(currentLine, 0, line);

async function play({ path, mode, time }: PlayRequest): Promise<PlayReport> {
  let text: string;
  try {
    const bytes = await readFile(path, MAX_SCRIPT_BYTES);
    if (hasZipMagic(bytes)) throw new FileError('it is a zip file; for a capture, use `tensorglass replay`');
    text = decodeText(bytes);
  } catch (error) {
    return { steps: [], error: { message: `cannot read the script: ${messageOf(error)}` } };
  }
  // A call script may have no steps, but this is more likely a scenario that was never written.
  if (/\.json$/i.test(path) && !/\S/.test(text)) return { steps: [], error: { message: 'the file is empty' } };
  const recording = recordForHost();
  const options = { profile, time, onLine, onStart: mode === 'record' ? recording.start : undefined };
  const report = isScenario(text)
    ? await (await import('./script-scenario.ts')).playForHost(text, { ...options, path })
    : await playScript(text, { ...options, readFile: (dataPath) => readFile(dataPath, MAX_DATA_FILE_BYTES, path) });
  return { ...report, ...(await recording.deliver()) };
}

async function replay({ path, time }: PlayRequest): Promise<PlayReport> {
  let capture: Capture;
  try {
    capture = readCapture(await readFile(path, MAX_CAPTURE_BYTES), 'the file');
  } catch (error) {
    const message = error instanceof FileError ? error.message : `cannot read the capture: ${messageOf(error)}`;
    return { steps: [], error: { message } };
  }
  return playCapture(capture, { time, onLine, gpuDevice: await sharedDevice() });
}

const worker: ScriptWorker = {
  prepare(profilePath, sharedLine) {
    currentLine = sharedLine;
    return prepare(profilePath);
  },

  play(request) {
    onLine(0);
    return request.mode === 'replay' ? replay(request) : play(request);
  },
};

expose(worker);
