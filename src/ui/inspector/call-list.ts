import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Point, Row, RowFilter } from '../../../workers/inspector/contract.ts';
import { inputValue } from '../events.ts';
import { countText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { dropDown } from './controls.ts';
import { Folds } from './folds.ts';
import './paged-list.ts';
import {
  listStyles,
  ROW_HEIGHT,
  type ItemSelection,
  type ItemSource,
  type ItemView,
  type PagedList,
} from './paged-list.ts';
import { step, type Replay } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { plural, toneOf } from './text.ts';

const KINDS = [
  [undefined, 'All calls'],
  ['work', 'Work'],
  ['dispatches', 'Dispatches'],
  ['findings', 'Findings'],
] as const;

/** Every call, with the commands that a submission ran folded under it. */
@customElement('tg-call-list')
export class CallList extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) point: Point = 0;

  @state() private text = '';
  @state() private only?: RowFilter['only'];
  @state() private folds = new Folds();
  @state() private total?: number;
  @query('tg-paged-list') private list?: PagedList<Row>;
  @query('input') private search!: HTMLInputElement;

  private source!: ItemSource<Row>;
  /** The index of a row that was picked from the list needs no looking up. */
  private picked?: { point: Point; index: number; source: ItemSource<Row> };
  private readonly found = new LatestRequest<number>(this);

  static override styles = [
    inspectorStyles,
    listStyles,
    css`
      :host {
        display: grid;
        grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
        min-height: 0;
      }
      .filters {
        flex-wrap: nowrap;
        padding: 8px 10px;
        border-bottom: 1px solid var(--border);
      }
      input {
        flex: 1;
        width: 0;
      }
      [role='status']:empty {
        display: none;
      }
      .item {
        gap: 0;
        padding: 0 8px 0 4px;
      }
      .point {
        flex: none;
        width: calc(var(--digits) * 1ch + 6px);
        font: 11px var(--mono);
        text-align: right;
      }
      .twisty {
        flex: none;
        width: 20px;
        color: var(--muted);
        font-size: 9px;
        line-height: ${ROW_HEIGHT}px;
        text-align: center;
      }
      .guide {
        flex: none;
        align-self: stretch;
        width: 12px;
        border-left: 1px solid var(--control-border);
      }
      .name {
        flex: 0 1 auto;
        color: var(--category, inherit);
      }
      .summary {
        flex: 1 1 0;
        margin: 0 6px 0 8px;
        font-size: 12px;
      }
      .dispatch {
        --category: var(--accent);
        font-weight: 700;
      }
      .transfer,
      .host-access {
        --category: var(--blue);
      }
      .submit,
      .wait {
        --category: var(--violet);
      }
      .destroy {
        --category: var(--pink);
      }
      .label {
        --category: var(--green);
      }
      .item .badge {
        background: var(--tone);
        color: var(--surface);
      }
    `,
  ];

  override focus() {
    this.list?.focus();
  }

  focusSearch(): void {
    this.search.select();
    this.search.focus();
  }

  private get filter(): RowFilter | undefined {
    const { only } = this;
    const text = this.text.trim() || undefined;
    return text || only ? { text, only } : undefined;
  }

  override willUpdate(changed: PropertyValues) {
    const { replay, point, filter } = this;
    if (changed.has('replay')) this.folds = new Folds();
    if (changed.has('point')) this.folds = this.folds.revealing(point);
    const { folds } = this;
    if (['replay', 'text', 'only', 'folds'].some((name) => changed.has(name))) {
      this.source = filter ? (page) => replay.engine.rows(page, filter) : foldedRows(replay, folds);
    }
    if (filter) this.found.request([this.source, point], () => replay.engine.indexOf(point, filter));
  }

  override render() {
    const { picked, point, source, filter } = this;
    const isPicked = picked?.point === point && picked.source === source;
    const cursor = !filter ? this.folds.indexOf(point) : isPicked ? picked.index : this.found.value;
    const select = ({ detail: { item, index } }: ItemSelection<Row>) => {
      this.picked = { point: item.point, index, source };
      step(this, { point: item.point });
    };
    return html`<div class="row filters">
        <input
          type="search"
          aria-label="Search the calls"
          aria-keyshortcuts="/"
          placeholder="Search calls and objects"
          spellcheck="false"
          @input=${(event: Event) => (this.text = inputValue(event))}
          @keydown=${this.onSearchKey}
        />
        <span class="muted" role="status">${filter ? `${countText(this.total ?? 0)} found` : nothing}</span>
        ${dropDown<RowFilter['only']>('Show', KINDS, this.only, (only) => (this.only = only))}
      </div>
      <tg-paged-list
        label="Calls"
        kind="tree"
        emptyText="No call matches."
        style="--digits: ${String(this.replay.overview.rowCount).length}"
        .source=${source}
        .view=${(row: Row) => this.viewOf(row)}
        .cursor=${cursor}
        @item-select=${select}
        @list-total=${({ detail }: CustomEvent<number | undefined>) => (this.total = detail)}
        @keydown=${this.onListKey}
      ></tg-paged-list>`;
  }

  private viewOf(row: Row): ItemView {
    const { point, name, category, summary, depth, severity, nested } = row;
    const expanded = nested > 0 && !this.filter ? !this.folds.has(point) : undefined;
    const twisty = html`<span class="twisty" aria-hidden="true" @click=${() => expanded === undefined || this.fold(row)}
      >${expanded === undefined ? '' : expanded ? '▼' : '▶'}</span
    >`;
    const guides = Array.from({ length: depth }, () => html`<span class="guide"></span>`);
    const text = expanded === false ? plural(nested, 'command') : summary;
    return {
      selected: point === this.point,
      level: this.filter ? 1 : depth + 1,
      expanded,
      tone: severity && severity !== 'print' ? toneOf(severity) : undefined,
      content: html`<span class="point muted">${point + 1}</span>
        ${depth > 0 && expanded !== undefined ? [html`<span class="twisty"></span>`, guides, twisty] : [twisty, guides]}
        <span class="name clip mono ${category}">${name}</span>
        <span class="summary clip muted" title=${summary}>${text}</span>
        ${severity && html`<span class="badge ${toneOf(severity)}">${severity}</span>`}`,
    };
  }

  private fold({ point, nested }: Row) {
    this.folds = this.folds.toggled(point, nested);
  }

  private readonly onSearchKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    void this.goToMatch();
  };

  /** The first match from the current point on, or else the first of all. */
  private async goToMatch() {
    const { filter, replay } = this;
    this.focus();
    if (!filter) return;
    const from = async (start: number) => (await replay.engine.rows({ start, count: 1 }, filter)).items[0];
    const row = (await from(await replay.engine.indexOf(this.point, filter))) ?? (await from(0));
    if (row) step(this, { point: row.point });
  }

  private readonly onListKey = (event: KeyboardEvent) => {
    if ((event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') || event.altKey || this.filter) return;
    event.preventDefault();
    void this.moveSideways(event.key === 'ArrowRight');
  };

  private async moveSideways(inwards: boolean) {
    const [row] = (await this.replay.engine.rows({ start: this.point, count: 1 })).items;
    if (!row) return;
    if (row.nested > 0 && this.folds.has(row.point) === inwards) this.fold(row);
    else if (inwards && row.nested > 0) step(this, { point: row.point + 1 });
    else if (!inwards && row.depth > 0) step(this, { point: row.startedAt });
  }
}

function foldedRows({ engine, overview }: Replay, folds: Folds): ItemSource<Row> {
  return async (page) => {
    const runs = await Promise.all(folds.runsOf(page).map((run) => engine.rows(run)));
    return { total: folds.indexOf(overview.rowCount), items: runs.flatMap(({ items }) => items) };
  };
}
