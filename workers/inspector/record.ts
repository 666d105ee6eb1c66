// Makes a capture file of a call script, as `tensorglass run --capture` does.
import type { Capture } from '../../src/capture/capture.ts';
import { playOrThrow } from '../../src/capture/player.ts';
import { recordCapture, type CaptureRecording } from '../../src/capture/recorder.ts';
import type { OnProgress, Recorded } from './contract.ts';

const STEPS_PER_REPORT = 1000;

export async function recordScript(script: Capture, gpuDevice?: GPUDevice, onProgress?: OnProgress): Promise<Recorded> {
  let recording!: CaptureRecording;
  let done = 0;
  const { error } = await playOrThrow(script, {
    gpuDevice,
    onStart: (vk) => (recording = recordCapture(vk)),
    onLine() {
      if (done % STEPS_PER_REPORT === 0) onProgress?.({ done, total: script.steps.length });
      done++;
    },
  });
  return { bytes: await recording.finish(), error: error && `Line ${error.line}: ${error.message}` };
}
