import type { Statement } from '../ir/program.ts';
import { breakOneLevelAtATime } from './breaks.ts';
import { dropDeadVariables } from './dead-variables.ts';
import { inlineTemporaries } from './inline.ts';
import { tidy } from './tidy.ts';
import { unrollShortLoops } from './unroll.ts';

/** Takes a function's body from one statement for each instruction to what a person would have written. */
export function simplify(body: Statement[]): Statement[] {
  return breakOneLevelAtATime(unrollShortLoops(tidy(inlineTemporaries(dropDeadVariables(body)))));
}
