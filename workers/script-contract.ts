import type { ScriptReport } from '../src/capture/report.ts';

export interface PlayRequest {
  /** As the host's file service knows it. */
  path: string;
  time: boolean;
}

/** Plays call scripts for the command line. It reads files from the service at `file`, beside the worker's own URL. */
export interface ScriptWorker {
  /**
   * Loads the profile and tries the GPU; gives the reason if no script could run.
   * The worker keeps `currentLine[0]` up to date, so that a script that hangs it can still be located.
   */
  prepare(profilePath: string | undefined, currentLine: Int32Array<SharedArrayBuffer>): Promise<string | undefined>;
  play(request: PlayRequest): Promise<ScriptReport>;
}

/** The query of a request to the file service. It answers with the bytes, or with an error status and the reason. */
export interface FileQuery {
  path: string;
  /** The file whose folder a relative `path` starts in. */
  beside?: string;
  maxBytes: string;
}
