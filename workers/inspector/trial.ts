// What another replay of the same capture does differently.
import type { Point, Trial } from './contract.ts';
import { areSameBytes } from './descriptors.ts';
import type { RawFinding } from './findings.ts';
import type { Inspection } from './inspection.ts';

const MOST_LISTED = 256;

/** Steps are the same in both. Their rows are too, as far as both get. */
function pointIn(open: Inspection, trial: Inspection, point: Point): Point {
  const { step } = trial.replay.eventAt(point);
  const { steps, trace } = open.replay;
  const start = steps[step]?.event.point ?? Infinity;
  const end = steps[step + 1]?.event.point ?? trace.events.length;
  return Math.min(start + point - trial.replay.stepAt(step).event.point, end - 1);
}

export function compareReplays(open: Inspection, trial: Inspection): Trial {
  const moved = (point: Point) => pointIn(open, trial, point);
  const keyOf = ({ replay }: Inspection, { severity, id, point }: RawFinding) =>
    `${severity} ${id} ${replay.eventAt(point).step}`;
  const known = new Set(open.findings.all.map((finding) => keyOf(open, finding)));
  const findings = trial.findings.all
    .filter((finding) => !['warning', 'print'].includes(finding.severity) && !known.has(keyOf(trial, finding)))
    .slice(0, MOST_LISTED)
    .map(trial.findings.show)
    .map(({ point, reportedAt, slot, ...rest }) => ({
      ...rest,
      point: moved(point),
      reportedAt: reportedAt === undefined ? undefined : moved(reportedAt),
      slot: slot && { ...slot, point: moved(slot.point) },
    }));

  const before = new Map(open.descriptors.all.map(({ step, bytes }) => [step, bytes]));
  const broken = trial.descriptors.all.filter(({ step, bytes }) => !areSameBytes(before.get(step) ?? bytes, bytes));
  const last = trial.replay.steps.at(-1);
  const wasStopped = last?.played.violations !== undefined || last?.played.error !== undefined;
  return {
    stoppedAt: last && wasStopped ? moved(last.event.point) : undefined,
    findings,
    descriptorCount: trial.descriptors.all.length,
    brokenCount: broken.length,
    broken: broken.slice(0, MOST_LISTED).map((made) => ({
      ...trial.descriptors.compare(made, before.get(made.step)),
      point: moved(made.point),
    })),
  };
}
