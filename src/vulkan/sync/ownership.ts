// Which queue family owns each exclusive resource. It is followed for whole resources, in the order of submission.
import type { Resource } from '../memory/resource.ts';
import { QUEUE_FAMILY_EXTERNAL } from './queue-family.ts';

export interface FamilyPair {
  readonly srcQueueFamilyIndex: number;
  readonly dstQueueFamilyIndex: number;
}

export interface Ownership {
  /** The family that last wrote or acquired it. */
  readonly owner?: number;
  /** Releases that have not been acquired yet, one entry for each pair of families. */
  readonly releases?: readonly Releases[];
}

interface Releases {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly isOverwritten: boolean;
}

export type OwnershipEvent =
  | { readonly kind: 'read' | 'write' | 'barrier'; readonly resource: Resource }
  | { readonly kind: 'release' | 'acquire'; readonly resource: Resource; readonly otherFamily: number };

export type OwnershipFault = 'unreleased' | 'overwritten' | 'notOwner' | 'notShared';

export function isTransfer(resource: Resource, barrier: FamilyPair): boolean {
  return !resource.concurrentFamilies && barrier.srcQueueFamilyIndex !== barrier.dstQueueFamilyIndex;
}

export function barrierEvent(resource: Resource, barrier: FamilyPair, family: number): OwnershipEvent {
  const namesFamily = barrier.srcQueueFamilyIndex === family || barrier.dstQueueFamilyIndex === family;
  if (!isTransfer(resource, barrier) || !namesFamily) return { kind: 'barrier', resource };
  return barrier.srcQueueFamilyIndex === family
    ? { kind: 'release', resource, otherFamily: barrier.dstQueueFamilyIndex }
    : { kind: 'acquire', resource, otherFamily: barrier.srcQueueFamilyIndex };
}

/** What is wrong with an event on a queue of `family`, if anything. */
export function faultOf(
  event: OwnershipEvent,
  family: number,
  { owner, releases = [] }: Ownership,
): [OwnershipFault, string] | undefined {
  const { resource } = event;
  if (event.kind === 'acquire' && event.otherFamily !== QUEUE_FAMILY_EXTERNAL) {
    const release = releases.find(({ from, to }) => from === event.otherFamily && to === family);
    if (!release)
      return [
        'unreleased',
        `it acquires ${resource}, which family ${event.otherFamily} has not released to family ${family}.`,
      ];
    if (release.isOverwritten) return ['overwritten', `it acquires ${resource}, which was written after its release.`];
  }
  if (event.kind !== 'read' && event.kind !== 'write') return undefined;
  if (resource.concurrentFamilies?.includes(family) === false) {
    return ['notShared', `it uses ${resource}, which was not created to be shared with queue family ${family}.`];
  }
  if (event.kind === 'read' && !resource.concurrentFamilies && owner !== undefined && owner !== family) {
    return ['notOwner', `it reads ${resource} in queue family ${family}, but family ${owner} owns it.`];
  }
  return undefined;
}

function recount(releases: readonly Releases[], from: number, to: number, change: 1 | -1): Releases[] {
  const old = releases.find((release) => release.from === from && release.to === to);
  const count = (old?.count ?? 0) + change;
  const others = releases.filter((release) => release !== old);
  return count > 0
    ? [...others, { from, to, count, isOverwritten: change < 0 && old?.isOverwritten === true }]
    : others;
}

export function ownershipAfter(event: OwnershipEvent, family: number, before: Ownership): Ownership {
  const { releases = [] } = before;
  switch (event.kind) {
    case 'write':
      return { owner: family, releases: releases.map((release) => ({ ...release, isOverwritten: true })) };
    case 'release':
      if (event.otherFamily === QUEUE_FAMILY_EXTERNAL) return before;
      return { ...before, releases: recount(releases, family, event.otherFamily, 1) };
    case 'acquire':
      return { owner: family, releases: recount(releases, event.otherFamily, family, -1) };
    default:
      return before;
  }
}
