import type { LogLine, Problem, ShaderPlace } from '../../../workers/playground/contract.ts';
import type { LineMark } from '../editor-lines.ts';
import { placeFacts } from '../shader-place.ts';

function markAt(severity: LineMark['severity'], rule: string, place: ShaderPlace | undefined): LineMark[] {
  if (place?.line === undefined) return [];
  return [{ line: place.line, severity, message: `${rule}\n${placeFacts(place).join(', ')}` }];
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
