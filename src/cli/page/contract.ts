// What the command line can ask of the pages that it drives.
import type { PlayRequest } from '../../../workers/script-contract.ts';

/** Each is made by the module of that name, beside this one. */
export type PageName = 'scripts' | 'dispatch';

interface Page {
  prepare(profilePath: string | undefined): Promise<string | undefined>;
}

export interface ScriptsPage extends Page {
  /** A PlayReport as JSON, which crosses to Node much faster than the objects would. */
  play(request: PlayRequest): Promise<string>;
  /** The line being played, or 0. */
  currentLine(): number;
}

export interface DispatchPage extends Page {
  /** From a DispatchRequest to a DispatchReport, both as JSON. */
  dispatch(request: string): Promise<string>;
}

declare global {
  var cliPage: ScriptsPage | DispatchPage;
}
