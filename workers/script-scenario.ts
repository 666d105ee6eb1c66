import { messageOf } from '../src/capture/script-error.ts';
import { playScenario, type ScenarioOptions } from '../src/scenario/play.ts';
import type { PlayReport } from './script-contract.ts';
import { bytesOrReason, readFileIfThere } from './script-files.ts';

/** Plays a scenario for the command line, which writes the files. */
export async function playForHost(text: string, options: Omit<ScenarioOptions, 'readFile'>): Promise<PlayReport> {
  const { report, outputs, shaders } = await playScenario(text, { ...options, readFile: readFileIfThere });
  try {
    // The browser would copy any other kind of body to whoever drives it, as text.
    const body = new Blob(outputs.map(({ file }) => file as Uint8Array<ArrayBuffer>));
    await bytesOrReason(await fetch('arrays', { method: 'PUT', body }));
  } catch (error) {
    return { ...report, error: { message: `cannot hand over the outputs: ${messageOf(error)}` } };
  }
  return { ...report, scenario: { shaders, outputs: outputs.map(({ dst, file }) => ({ dst, size: file.length })) } };
}
