/** What an expectation can state of a step. More VUIDs than expected are welcome, and warnings are not judged. */
function judged({ line, vuids, result, sha256, same }, wanted) {
  const expectedVuids = wanted?.vuids && vuids?.filter((vuid) => wanted.vuids.includes(vuid));
  return { line, vuids: (expectedVuids?.length ? expectedVuids : vuids)?.toSorted(), result, sha256, same };
}

export function judgedSteps(steps, wantedSteps) {
  const wantedAt = (line) => wantedSteps.find((step) => step.line === line);
  return steps
    .map((step) => judged(step, wantedAt(step.line)))
    .filter(({ vuids, result, sha256, same }) => (vuids ?? result ?? sha256 ?? same) !== undefined);
}
