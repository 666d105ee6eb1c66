import { recordCapture, type CaptureRecording } from '../src/capture/recorder.ts';
import { messageOf } from '../src/capture/script-error.ts';
import type { Vulkan } from '../src/index.ts';
import type { CaptureReport } from './script-contract.ts';

/** A recording for the command line. If it was never started, there is nothing to deliver. */
export function recordForHost() {
  let recording: CaptureRecording | undefined;
  return {
    start: (vk: Vulkan) => void (recording = recordCapture(vk)),

    async deliver(): Promise<CaptureReport> {
      if (!recording) return {};
      try {
        // The browser would copy any other kind of body to whoever drives it, as text.
        const response = await fetch('capture', { method: 'PUT', body: new Blob([await recording.finish()]) });
        return response.ok ? {} : { captureError: await response.text() };
      } catch (error) {
        return { captureError: messageOf(error) };
      }
    },
  };
}
