// All that went wrong in a replay, or was printed, by the row that it belongs to.
import type { Print, Violation, Warning } from '../../src/vulkan/errors.ts';
import type { TraceEvent } from '../../src/vulkan/trace/events.ts';
import type { Catalogue } from './catalogue.ts';
import type { Finding, Point, Severity, SlotLink } from './contract.ts';
import { mentionsIn, withNames } from './mentions.ts';
import type { Replay, StepRecord } from './replay.ts';
import { argumentTree, nearestMember } from './value-tree.ts';

/** Worst first. */
const SEVERITIES: readonly Severity[] = ['violation', 'error', 'difference', 'warning', 'print'];

/** A finding whose `member` is still the rule's own path, which may lead below the tree. */
export type RawFinding = Omit<Finding, 'call' | 'mentions'>;

/** A clause that starts with a name such as `pProperties` keeps its case. */
const sentence = (clause: string) =>
  clause.replace(/^[a-z](?=[a-z]*[ ,])/, (letter) => letter.toUpperCase()) + (clause.endsWith('.') ? '' : '.');

function fromSaid(said: Violation | Warning | Print, point: Point): RawFinding {
  const { shader } = said;
  if ('text' in said) return { severity: 'print', point, id: '', message: said.text, shader };
  const { set, binding, element = 0 } = shader ?? {};
  const common = {
    point,
    message: said.message,
    member: said.path.split(' -> ')[1],
    shader,
    slot: set === undefined || binding === undefined ? undefined : { point, set, binding, element },
  };
  return 'vuid' in said
    ? { severity: 'violation', id: said.vuid, url: said.url, ...common }
    : { severity: 'warning', id: said.id, ...common };
}

/** The descriptor for which a dispatch was refused. */
function slotAtFault({ arrays, point }: TraceEvent, vuid: string): SlotLink | undefined {
  for (const [{ set, binding }, { faults }] of arrays ?? []) {
    const fault = faults.find(({ rule }) => vuid.endsWith(rule));
    if (fault) return { point, set, binding, element: fault.element };
  }
  return undefined;
}

function* ofStep({ event, played, warnings }: StepRecord): Iterable<RawFinding> {
  const { point } = event;
  const { violations = [], error, result, reason, same, difference } = played;
  for (const violation of violations) {
    if (!violation.shader) yield { ...fromSaid(violation, point), slot: slotAtFault(event, violation.vuid) };
  }
  if (error !== undefined) yield { severity: 'error', point, id: '', message: sentence(error) };
  // A participant's wait has a result only if its collection has failed.
  if (result && (result.startsWith('VK_ERROR') || played.collection))
    yield { severity: 'error', point, id: result, message: reason ?? '' };
  if (difference) yield { severity: 'difference', point, id: '', message: sentence(difference) };
  if (same === false) yield { severity: 'difference', point, id: '', message: 'The two values are not the same.' };
  for (const warning of warnings) yield fromSaid(warning, point);
}

function ofCut(limit: number, point: Point): RawFinding {
  const message = `The inspector stops here, at its limit of ${limit.toLocaleString('en')} rows. tensorglass replay checks a capture to its end.`;
  return { severity: 'error', point, id: '', message };
}

export class Findings {
  /** Worst first, and then in order. */
  readonly all: RawFinding[] = [];
  private readonly byPoint = new Map<Point, RawFinding[]>();

  constructor(
    private readonly replay: Replay,
    private readonly catalogue: Catalogue,
  ) {
    for (const record of replay.steps) for (const finding of ofStep(record)) this.all.push(finding);
    for (const { said, point, step } of replay.trace.shaderNotes) {
      const { event } = replay.stepAt(step);
      // What no call waited for was collected after the last step.
      const wasAwaited = event.point > point && event.calls.some(({ name }) => /Wait|Status|CounterValue/.test(name));
      this.all.push({ ...fromSaid(said, point), reportedAt: wasAwaited ? event.point : undefined });
    }
    if (replay.cutAt !== undefined) this.all.push(ofCut(replay.cutAt, replay.trace.events.length - 1));
    this.all.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || a.point - b.point);
    for (const finding of this.all) {
      if (finding.severity !== 'print') finding.message = withNames(finding.message, catalogue.refWithId);
      for (const point of [finding.point, finding.reportedAt ?? []].flat()) {
        const here = this.byPoint.get(point) ?? [];
        here.push(finding);
        this.byPoint.set(point, here);
      }
    }
  }

  /** Worst first. */
  at(point: Point): readonly RawFinding[] {
    return this.byPoint.get(point) ?? [];
  }

  counts(): Record<Severity, number> {
    const counts = { violation: 0, error: 0, difference: 0, warning: 0, print: 0 };
    for (const { severity } of this.all) counts[severity]++;
    return counts;
  }

  readonly show = (finding: RawFinding): Finding => {
    const { point, member: path } = finding;
    const event = this.replay.eventAt(point);
    const call = this.replay.callOf(event);
    const tree = call && path ? argumentTree(call, this.catalogue.treeContext(point, [path])) : [];
    const member = path && nearestMember(tree, path);
    // A message goes on from its path, so one that the tree cannot show has to stay in front of it.
    const message = path && member !== path ? `${path}: ${finding.message}` : finding.message;
    const mentions = finding.severity === 'print' ? [] : mentionsIn(message, this.catalogue.refWithId);
    return { ...finding, call: this.replay.nameOf(event), member, message, mentions };
  };
}
