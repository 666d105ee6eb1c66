import type { PlayRequest } from '../../../workers/script-contract.ts';

/** What the command line can ask of the page that it drives. */
export interface CliPage {
  prepare(profilePath: string | undefined): Promise<string | undefined>;
  /** A ScriptReport as JSON, which crosses to Node much faster than the objects would. */
  play(request: PlayRequest): Promise<string>;
  /** From a DispatchRequest to a DispatchReport, both as JSON. */
  dispatch(request: string): Promise<string>;
  /** The line being played, or 0. */
  currentLine(): number;
}

declare global {
  var cliPage: CliPage;
}
