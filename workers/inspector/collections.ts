// Sysmem's collections through time. Only what changes is noted: an explanation's fields are written once.
import type { PlayedStep } from '../../src/capture/step-player.ts';
import type { Collection, Member } from '../../src/sysmem/collection.ts';
import type { ParticipantState, SysmemExplanation } from '../../src/sysmem/types.ts';
import { BufferCollection } from '../../src/vulkan/collection/collection.ts';
import { objectsIn } from '../../src/vulkan/trace/events.ts';
import type { Catalogue } from './catalogue.ts';
import type { CollectionState, Page, PageRequest, Point } from './contract.ts';
import { pageOf } from './text.ts';

interface History {
  readonly collection: Collection;
  readonly number: number;
  readonly startedAt: Point;
  readonly states: Map<Member, { point: Point; state: ParticipantState }[]>;
  readonly objects: Map<BufferCollection, Point>;
  allocatedAt?: Point;
  failedAt?: Point;
}

function objectOfStep({ call, output }: PlayedStep): BufferCollection | undefined {
  if (!call?.command.includes('BufferCollection')) return undefined;
  return [...objectsIn([output, call.args])].find((object) => object instanceof BufferCollection);
}

function explainAt(
  { collection, states, allocatedAt = Infinity, failedAt = Infinity }: History,
  point: Point,
): SysmemExplanation {
  const { fields, settings, failure } = collection.explain();
  const participants = [...states].flatMap(([{ name }, changes]) => {
    const latest = changes.findLast((change) => change.point <= point);
    return latest ? [{ name, state: latest.state }] : [];
  });
  const allocated = allocatedAt <= point && { settings };
  if (failedAt <= point) return { status: 'failed', participants, fields, ...allocated, failure };
  return allocated
    ? { status: 'allocated', participants, fields, settings }
    : { status: 'pending', participants, fields: [] };
}

export class CollectionLog {
  private readonly histories = new Map<Collection, History>();
  private readonly concerned = new Map<Point, History>();

  get count(): number {
    return this.histories.size;
  }

  didPlay(played: PlayedStep, point: Point): void {
    const object = objectOfStep(played);
    const collection = played.collection ?? object?.connection.collection;
    if (!collection) return;
    const history: History = this.histories.get(collection) ?? {
      collection,
      number: this.count + 1,
      startedAt: point,
      states: new Map(),
      objects: new Map(),
    };
    this.histories.set(collection, history);
    this.concerned.set(point, history);
    if (object && !history.objects.has(object)) history.objects.set(object, point);
    for (const member of collection.members.values()) {
      const changes = history.states.get(member) ?? [];
      if (changes.at(-1)?.state === member.state) continue;
      history.states.set(member, [...changes, { point, state: member.state }]);
    }
    if (collection.settings) history.allocatedAt ??= point;
    if (collection.failure) history.failedAt ??= point;
  }

  /** The one that the row concerns comes first. */
  page(catalogue: Catalogue, point: Point, page: PageRequest): Page<CollectionState> {
    const current = this.concerned.get(point);
    const others = [...this.histories.values()].filter((history) => history.startedAt <= point && history !== current);
    return pageOf(current ? [current, ...others] : others, page, (history) => {
      const { number, startedAt, allocatedAt, failedAt } = history;
      const objects = [...history.objects]
        .filter(([, madeAt]) => madeAt <= point)
        .map(([object]) => ({ participant: object.connection.member.name, object: catalogue.refOf(object) }));
      return {
        number,
        isCurrent: history === current,
        explanation: explainAt(history, point),
        objects,
        startedAt,
        allocatedAt,
        failedAt,
      };
    });
  }
}
