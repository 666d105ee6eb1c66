import type { LogLine, Problem, ShaderPlace } from '../../../workers/playground/contract.ts';
import type { Translation } from '../../../workers/playground/shader/contract.ts';
import type { LineMark } from '../editor-lines.ts';
import { placeFacts } from '../shader-place.ts';

function markAt(severity: LineMark['severity'], rule: string, place: ShaderPlace | undefined): LineMark[] {
  if (place?.line === undefined) return [];
  return [{ line: place.line, severity, message: `${rule}\n${placeFacts(place).join(', ')}` }];
}

/** Where a listing stands in for the source, findings get its lines. */
export function inListing<Finding extends { shader?: ShaderPlace }>(
  findings: readonly Finding[],
  { listing }: Translation,
): Finding[] {
  return findings.map((finding) => {
    const { shader } = finding;
    return listing && shader
      ? { ...finding, shader: { ...shader, line: listing.lines.get(shader.wordOffset ?? 0) } }
      : finding;
  });
}

/** One mark for each line: the first of its worst findings. */
export function shaderMarks(problem: Problem | undefined, log: readonly LogLine[]): LineMark[] {
  const findings: LineMark[] = [
    ...(problem?.diagnostics ?? []).flatMap(({ line, message }) =>
      line === undefined ? [] : { line, severity: 'error' as const, message },
    ),
    ...(problem?.position
      ? [{ line: problem.position.line, severity: 'error' as const, message: problem.message }]
      : []),
    ...(problem?.violations ?? []).flatMap(({ vuid, shader }) => markAt('error', vuid, shader)),
    ...log.flatMap(({ level, text, shader }) =>
      level === 'warn' ? markAt('warning', text.split(':')[0] ?? '', shader) : [],
    ),
  ];
  const byLine = new Map<number, LineMark>();
  for (const mark of findings) if (!byLine.has(mark.line)) byLine.set(mark.line, mark);
  return [...byLine.values()];
}
