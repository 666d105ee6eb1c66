// The rows of a replay: pages of them, searches, and each one in full.
import type { PlayedStep } from '../../src/capture/step-player.ts';
import { firstWhere } from '../../src/gpu/first-where.ts';
import { commandSchema } from '../../src/registry/index.ts';
import type { Members, TraceEvent } from '../../src/vulkan/trace/events.ts';
import { tablesOf } from './call-tables.ts';
import type { Catalogue } from './catalogue.ts';
import type { CallDetail, Page, PageRequest, Point, Row, RowFilter, ValueNode } from './contract.ts';
import type { Findings } from './findings.ts';
import type { Replay } from './replay.ts';
import { categoryOf, operandsOf, rangeOfStep, summariseCall, summariseStep } from './row-text.ts';
import { describeRef, matcherOf, pageOf } from './text.ts';
import type { Uses } from './uses.ts';
import { argumentTree, looseTree, outputTree } from './value-tree.ts';

const REFERENCE_PAGES = 'https://docs.vulkan.org/refpages/latest/refpages/source';
const MOST_LISTED = 256;
const MOST_REMEMBERED_FILTERS = 8;

/** What a step that is no call was given. */
function inputsOf(played: PlayedStep, event: TraceEvent): Members {
  const { step } = played;
  if (step.kind === 'open') return { extensions: step.extensions, features: step.features };
  if (step.kind === 'same') return { values: operandsOf(step.values) };
  if (step.kind === 'await') return { task: step.task };
  if (step.kind === 'use') return { device: step.device };
  if (step.kind === 'assign') return { view: step.view, type: step.type };
  return { ...rangeOfStep(played, event) };
}

function bytesRead({ output, size = 0 }: PlayedStep): Members {
  return output instanceof Uint8Array && output.length < size ? { firstBytes: output } : { bytes: output };
}

export class Timeline {
  private readonly events: readonly TraceEvent[];
  /** For each row, the point of the next one that is no deeper. */
  private readonly ends: Int32Array;
  /** By step, for its executions too. */
  private readonly searchTexts = new Map<number, string>();
  private readonly filtered = new Map<string, readonly TraceEvent[]>();

  constructor(
    private readonly replay: Replay,
    private readonly catalogue: Catalogue,
    private readonly findings: Findings,
    private readonly uses: Uses,
  ) {
    const events = (this.events = replay.trace.events);
    this.ends = new Int32Array(events.length);
    for (const { point, depth } of events.toReversed()) {
      let end = point + 1;
      while ((events[end]?.depth ?? 0) > depth) end = this.ends[end] ?? events.length;
      this.ends[point] = end;
    }
  }

  rows(page: PageRequest, filter?: RowFilter): Page<Row> {
    return pageOf(this.passing(filter), page, (event) => this.row(event));
  }

  indexOf(point: Point, filter?: RowFilter): number {
    return firstWhere(this.passing(filter), (event) => event.point >= point);
  }

  call(point: Point): CallDetail {
    const { replay, catalogue, findings, uses } = this;
    const event = replay.eventAt(point);
    const call = replay.callOf(event);
    const own = findings.at(point).slice(0, MOST_LISTED);
    const labels: string[] = [];
    for (let open = event.labels; open && labels.length < MOST_LISTED; open = open.outer) labels.unshift(open.name);
    const { played } = replay.originOf(event);
    const returned = typeof call?.result === 'string' ? call.result : undefined;
    const name = call && (commandSchema(call.name)?.aliasOf ?? call.name);
    return {
      row: this.row(event),
      ...this.values(
        event,
        own.flatMap(({ member }) => member ?? []),
      ),
      result: event.depth > 0 ? undefined : (played.result ?? returned),
      url: name && `${REFERENCE_PAGES}/${name}.html`,
      findings: own.map(findings.show),
      reads: uses.readBy(event).map(catalogue.refOf),
      writes: uses.touched(event, event.writes).map(catalogue.refOf),
      executions: call?.executions?.slice(0, MOST_LISTED) ?? [],
      labels,
      tables: tablesOf(replay.originOf(event)),
    };
  }

  private values(event: TraceEvent, wanted: readonly string[]): { args: ValueNode[]; output?: ValueNode } {
    const call = this.replay.callOf(event);
    const context = this.catalogue.treeContext(call?.point ?? event.point, wanted);
    if (call) return { args: argumentTree(call, context), output: outputTree(call, context) };
    const { played, event: origin } = this.replay.originOf(event);
    const device = origin.calls.find(({ name }) => name === 'vkCreateDevice')?.result;
    const outputs = played.step.kind === 'read' ? bytesRead(played) : device ? { device } : {};
    return { args: looseTree(inputsOf(played, event), context), output: looseTree(outputs, context)[0] };
  }

  private row(event: TraceEvent): Row {
    const { replay } = this;
    const { point, depth, step } = event;
    const [name, origin] = [replay.nameOf(event), replay.originOf(event)];
    return {
      point,
      name,
      category: categoryOf(name),
      summary: this.summary(event),
      depth,
      nested: (this.ends[point] ?? 0) - point - 1,
      line: origin.played.step.line,
      ...(depth > 0 && { recordedAt: origin.event.point, startedAt: replay.stepAt(step).event.point }),
      writes: event.writes.length > 0,
      hasDispatch: event.arrays !== undefined,
      severity: this.findings.at(point)[0]?.severity,
    };
  }

  private summary(event: TraceEvent): string {
    const call = this.replay.callOf(event);
    if (call) return summariseCall(call, this.catalogue);
    const touched = this.uses.touched(event, [...event.writes, ...event.reads]);
    return summariseStep(this.replay.originOf(event).played, event, touched, this.catalogue);
  }

  private passing({ text = '', only, object }: RowFilter = {}): readonly TraceEvent[] {
    if (!text.trim() && !only && object === undefined) return this.events;
    const key = JSON.stringify([text, only, object]);
    const known = this.filtered.get(key);
    if (known) return known;
    const matches = matcherOf(text);
    const touches = object === undefined ? undefined : this.uses.of(this.catalogue.lifeOf(object));
    const candidates = touches?.flatMap(({ event, role }) => (only !== 'writes' || role === 'write' ? [event] : []));
    const events = (candidates ?? this.events).filter(
      (event) => this.isOfKind(event, only) && (!text || matches(this.searchText(event))),
    );
    if (this.filtered.size === MOST_REMEMBERED_FILTERS) this.filtered.clear();
    this.filtered.set(key, events);
    return events;
  }

  private isOfKind(event: TraceEvent, kind: RowFilter['only']): boolean {
    if (kind === undefined) return true;
    if (kind === 'findings') return this.findings.at(event.point).length > 0;
    if (kind === 'dispatches') return event.arrays !== undefined;
    if (kind === 'writes') return event.writes.length > 0;
    const category = categoryOf(this.replay.nameOf(event));
    if (event.depth === 0)
      return (
        event.arrays !== undefined || (category === 'submit' && !this.isRecorded(event)) || category === 'host-access'
      );
    return ['dispatch', 'transfer', 'label', 'submit'].includes(category);
  }

  private isRecorded(event: TraceEvent): boolean {
    return this.replay.nameOf(event).startsWith('vkCmd');
  }

  private searchText(event: TraceEvent): string {
    const origin = this.replay.originOf(event).event;
    let text = this.searchTexts.get(origin.step);
    if (text === undefined) {
      const call = this.replay.callOf(origin);
      const objects = (call ? this.uses.namedBy(call) : []).map((object) => describeRef(this.catalogue.refOf(object)));
      text = [this.replay.nameOf(origin), this.summary(origin), ...objects].join(' ').toLowerCase();
      this.searchTexts.set(origin.step, text);
    }
    const said = this.findings.at(event.point).map(({ id, message }) => ` ${id} ${message}`.toLowerCase());
    return text + said.join('');
  }
}
