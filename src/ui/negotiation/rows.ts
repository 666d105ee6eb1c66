// Arranges an explanation for reading: by subject, and with each claim shown once.
import type { Claim, FieldDecision, SysmemExplanation, SysmemFailure } from '../../sysmem/types.ts';

export interface Ask {
  readonly participant: string;
  /** Named only if it is not the row's own. */
  readonly field?: string;
  readonly value: string;
}

export interface Row {
  readonly field: string;
  readonly asks: readonly Ask[];
  /** The other rows that it follows from. */
  readonly sources: readonly string[];
  /** Absent in a collision. */
  readonly decision?: FieldDecision;
}

export interface Group {
  readonly title: string;
  readonly rows: readonly Row[];
  /** A format that all accept, but that was not chosen. */
  readonly isAside: boolean;
}

function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}

export function collisionRows({ conflict }: SysmemFailure): Row[] {
  return Array.from(
    groupBy(conflict, ({ field }) => field),
    ([field, claims]) => ({
      field,
      asks: claims.map(({ participant, value }) => ({ participant, value })),
      sources: [],
    }),
  );
}

/** The message, less the list of claims at its end, which the table shows. */
export function headlineOf({ message, conflict: [first] }: SysmemFailure): string {
  const end = first ? message.indexOf(`: "${first.participant}" has ${first.field} `) : -1;
  return end < 0 ? message : `${message.slice(0, end)}.`;
}

function rowOf(decision: FieldDecision, tabled: ReadonlySet<string>): Row {
  const { field, asked } = decision;
  // A list of colour spaces is claimed as "NV12 colorSpaces", and decides "colorSpace".
  const isOwn = (claim: Claim) => claim.field === field || claim.field.endsWith(` ${field}s`);
  const isElsewhere = (claim: Claim) => !isOwn(claim) && tabled.has(claim.field);
  const asks = asked
    .filter((claim) => !isElsewhere(claim))
    .map((claim) => ({ ...claim, field: isOwn(claim) ? undefined : claim.field }));
  return { field, asks, sources: [...new Set(asked.filter(isElsewhere).map((claim) => claim.field))], decision };
}

export function groupsOf({ fields }: SysmemExplanation): Group[] {
  const chosen = fields.find(({ field }) => field === 'pixelFormat')?.value;
  const tabled = new Set(fields.map(({ field }) => field));
  const titleOf = ({ field, pixelFormat }: FieldDecision) => {
    if (pixelFormat)
      return pixelFormat === chosen ? `${pixelFormat} images` : `${pixelFormat} images, if it were chosen`;
    if (/bufferCount/i.test(field)) return 'Count';
    return field === 'pixelFormat' ? 'Format' : 'Memory';
  };
  const groups = Array.from(groupBy(fields, titleOf), ([title, decisions]) => {
    const format = decisions[0]?.pixelFormat;
    const isAside = chosen !== undefined && format !== undefined && format !== chosen;
    return { title, isAside, rows: decisions.map((decision) => rowOf(decision, tabled)) };
  });
  const rank = ({ title, isAside }: Group) => (isAside ? 4 : ({ Count: 0, Format: 1, Memory: 3 }[title] ?? 2));
  return groups.sort((a, b) => rank(a) - rank(b));
}
