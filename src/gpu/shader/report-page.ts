import { isImage } from '../../spirv/backend/layout.ts';
import { FAULT_LOG, PAGE, PAGE_WORDS, RECORD, type Fault } from '../../spirv/backend/report-layout.ts';
import type { Resource, Site } from '../../spirv/reflection.ts';
import { WORD } from '../alignment.ts';
import type { Encoder } from '../encoder.ts';
import type { Gpu } from '../gpu.ts';
import type { Allocation } from '../memory.ts';
import type { ShaderReport, ShaderReportKind, Triple } from './dispatch.ts';
import { argumentWords, formatPrintf } from './printf.ts';
import { allocateForShaders } from './scratch.ts';

/** What it takes to explain one dispatch's records. */
export interface Reporting<Tag> {
  readonly tag: Tag;
  readonly sites: readonly Site[];
  readonly faults: readonly Fault[];
  readonly arrayLengths: ReadonlyMap<Resource, number>;
  /** Set for an indirect dispatch, whose counts are copied to the cells after those of the faults. */
  readonly mostGroups?: Triple | undefined;
}

/** A report, and the dispatch's first cell, by which reports are put in order. */
type Found<Tag> = [firstCell: number, report: ShaderReport<Tag>];

const NOWHERE = { element: 0, invocation: [0, 0, 0] } satisfies Partial<ShaderReport<unknown>>;

/** A buffer in which a run of dispatches leave their reports. */
export class ReportPage<Tag> {
  readonly allocation: Allocation;
  /** The dispatch that owns each cell. */
  private owners: (Reporting<Tag> & { firstCell: number })[] = [];
  private staleWords: [first: number, count: number][] = [];

  constructor(private readonly gpu: Gpu) {
    this.allocation = allocateForShaders(gpu, PAGE_WORDS * WORD);
  }

  /** Returns the dispatch's first cell, or undefined if the page is full. */
  reserve(reporting: Reporting<Tag>): number | undefined {
    const cells = Math.max(reporting.faults.length + (reporting.mostGroups ? 3 : 0), 1);
    if (this.owners.length + cells > PAGE.MOST_CELLS) return undefined;
    const owner = { ...reporting, firstCell: PAGE.CELLS + this.owners.length };
    for (let cell = 0; cell < cells; cell++) this.owners.push(owner);
    return owner.firstCell;
  }

  /** Comes before each dispatch that uses the page. */
  prepare(encoder: Encoder): void {
    for (const [first, count] of this.staleWords.splice(0)) {
      encoder.commands.clearBuffer(this.allocation.buffer, first * WORD, count * WORD);
    }
  }

  /** The reports, by dispatch; within one, faults by source line and then prints by invocation. Leaves the page free. */
  async drain(): Promise<ShaderReport<Tag>[]> {
    // A submission that was refused halfway leaves dispatches that never ran, and the page as its last user left it.
    if (this.staleWords.length > 0) {
      this.owners = [];
      return this.gpu.idle().then(() => []);
    }
    const hasIndirect = this.owners.some(({ mostGroups }) => mostGroups);
    const head = await this.read(0, PAGE.CELLS + (hasIndirect ? this.owners.length : 0));
    const logged = await Promise.all([
      this.readFaults(FAULT_LOG.descriptor, head, 'errors'),
      this.readFaults(FAULT_LOG.bounds, head, 'out-of-bounds accesses'),
      this.readLines(head),
    ]);
    const found = [...(hasIndirect ? this.judgeCounts(head) : []), ...logged.flat()];
    if (head.some((word) => word !== 0)) this.staleWords.push([0, PAGE.CELLS + this.owners.length]);
    if (head[PAGE.LINE_COUNT]) this.staleWords.push([PAGE.LINE_LOG, PAGE.MOST_LINE_WORDS]);
    this.owners = [];
    return found.sort(([a], [b]) => a - b).map(([, report]) => report);
  }

  private judgeCounts(cells: Uint32Array): Found<Tag>[] {
    return [...new Set(this.owners)].flatMap(({ tag, firstCell, faults, mostGroups }): Found<Tag>[] => {
      const counts = [...cells.subarray(firstCell + faults.length, firstCell + faults.length + 3)];
      if (!mostGroups?.some((most, axis) => (counts[axis] ?? 0) > most)) return [];
      return [[firstCell, { ...NOWHERE, tag, kind: 'indirect-too-large', coordinates: counts }]];
    });
  }

  private async readFaults(log: number, head: Uint32Array, subject: string): Promise<Found<Tag>[]> {
    const logged = head[log] ?? 0;
    const kept = Math.min(logged, PAGE.MOST_FAULTS);
    const words = await this.read(
      PAGE.FAULT_LOGS + log * PAGE.MOST_FAULTS * PAGE.FAULT_STRIDE,
      kept * PAGE.FAULT_STRIDE,
    );
    const records = Array.from({ length: kept }, (_, at) => words.subarray(at * PAGE.FAULT_STRIDE));
    // Of the records for one cell, the map keeps the last: the lowest invocation's.
    const lowest = new Map(records.sort((a, b) => byInvocation(b, a)).map((record) => [record[RECORD.cell], record]));
    const found = [...lowest.values()].flatMap((record) => this.explainFault(record));
    found.sort(([, a], [, b]) => (a.site?.line ?? 0) - (b.site?.line ?? 0) || (a.site?.id ?? 0) - (b.site?.id ?? 0));
    const text = `More ${subject} were found than the ${PAGE.MOST_FAULTS} that are kept between two waits.`;
    return [...found, ...this.overflow(logged - kept, text, ({ faults }) => faults.length > 0)];
  }

  private explainFault(record: Uint32Array): Found<Tag>[] {
    const cell = record[RECORD.cell] ?? 0;
    const owner = this.owners[cell - PAGE.CELLS];
    const fault = owner?.faults[cell - owner.firstCell];
    if (!owner || !fault) return [];
    const { site } = fault;
    const { resource } = site;
    const family =
      resource?.type.kind === 'tensor' ? 'tensor' : resource && isImage(resource.type) ? 'image' : 'buffer';
    const arrayLength = (resource && owner.arrayLengths.get(resource)) ?? 0;
    const element = site.index === 'dynamic' ? (record[RECORD.element] ?? 0) : (site.index ?? 0);
    const kinds: Record<Fault['kind'], ShaderReportKind> = {
      descriptor: element < arrayLength ? 'invalid-descriptor' : 'index-out-of-bounds',
      bounds: `${family}-out-of-bounds`,
      address: 'invalid-address',
      alignment: 'misaligned-address',
      uniformity: 'non-uniform-index',
    };
    const report: ShaderReport<Tag> = {
      tag: owner.tag,
      kind: kinds[fault.kind],
      site,
      element,
      invocation: invocationOf(record),
    };
    const details = [...record.subarray(RECORD.details, RECORD.details + fault.detailWords)];
    if (fault.kind === 'uniformity') report.otherElement = details[0] ?? 0;
    else if (!resource) report.address = details.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
    else if (report.kind === 'image-out-of-bounds')
      report.coordinates = [0, 1, 2, 3].map((at) => (details[at] ?? 0) | 0);
    else if (details.length > 0) report.coordinates = details;
    return [[owner.firstCell, report]];
  }

  private async readLines(head: Uint32Array): Promise<Found<Tag>[]> {
    const words = await this.read(PAGE.LINE_LOG, Math.min(head[PAGE.LINE_WORD_COUNT] ?? 0, PAGE.MOST_LINE_WORDS));
    const lines: { record: Uint32Array; found: Found<Tag> }[] = [];
    for (let at = 0; at < words.length;) {
      const owner = this.owners[(words[at + RECORD.cell] ?? 0) - PAGE.CELLS];
      const site = owner?.sites[words[at + RECORD.site] ?? 0];
      // The first line that did not fit left zeros.
      if (!owner || !site) break;
      const types = site.argumentTypes ?? [];
      const record = words.subarray(at, at + RECORD.details + argumentWords(types));
      const text = formatPrintf(site.format ?? '', types, record.subarray(RECORD.details));
      const report = {
        tag: owner.tag,
        kind: 'printf',
        site,
        element: 0,
        invocation: invocationOf(record),
        text,
      } as const;
      lines.push({ record, found: [owner.firstCell, report] });
      at += record.length;
    }
    const dropped = (head[PAGE.LINE_COUNT] ?? 0) - lines.length;
    const text = `${dropped} printed lines were dropped: at most ${PAGE.MOST_LINES}, or 1 MiB of arguments, are kept between two waits.`;
    return [
      ...lines.sort((a, b) => byInvocation(a.record, b.record)).map(({ found }) => found),
      ...this.overflow(dropped, text, ({ sites }) => sites.some(({ operation }) => operation === 'printf')),
    ];
  }

  /** Which dispatches lost reports is not known, so the last that may have is named. */
  private overflow(count: number, text: string, mayHave: (owner: Reporting<Tag>) => boolean): Found<Tag>[] {
    const owner = count > 0 ? this.owners.findLast(mayHave) : undefined;
    return owner ? [[owner.firstCell, { ...NOWHERE, tag: owner.tag, kind: 'overflow', count, text }]] : [];
  }

  private async read(first: number, count: number): Promise<Uint32Array> {
    if (count === 0) return new Uint32Array();
    const bytes = await this.gpu.read({ allocation: this.allocation, offset: first * WORD, size: count * WORD });
    return new Uint32Array(bytes.buffer);
  }
}

function invocationOf(record: Uint32Array): [number, number, number] {
  const [x = 0, y = 0, z = 0] = record.subarray(RECORD.invocation);
  return [x, y, z];
}

function byInvocation(a: Uint32Array, b: Uint32Array): number {
  const difference = (axis: number) => (a[RECORD.invocation + axis] ?? 0) - (b[RECORD.invocation + axis] ?? 0);
  return difference(2) || difference(1) || difference(0);
}
