import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 200;

/** The candidate that `name` was most likely meant to be, if any is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toLowerCase();
  let best: { candidate: string; edits: number } | undefined;
  for (const candidate of candidates) {
    const offered = candidate.toLowerCase();
    const edits = distance(wanted, offered);
    const isClose = edits <= Math.max(2, wanted.length / 2) || (wanted.length > 3 && offered.includes(wanted));
    if (isClose && (!best || edits < best.edits)) best = { candidate, edits };
  }
  return best?.candidate;
}

/** A sentence to append to an error about an unknown name, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`;
}
