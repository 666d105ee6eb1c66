import { grid, GridLayout } from '@lit-labs/virtualizer/layouts/grid.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import type { RangeChangedEvent } from '@lit-labs/virtualizer/events.js';
import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Page, PageRequest } from '../../../workers/inspector/contract.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { clamp } from '../viewer/plane.ts';

const PAGE_SIZE = 128;
const KEPT_PAGES = 32;
const NO_ITEMS: undefined[] = [];

export const ROW_HEIGHT = 26;

/** The default layout guesses at heights and then corrects the scroll position, which undoes a jump. */
class OneColumn extends GridLayout {
  protected override get _idealSize2() {
    return this._viewDim2;
  }
}

const LAYOUT = { ...grid({ itemSize: `${ROW_HEIGHT}px`, gap: '0px', padding: '0px' }), type: OneColumn };

export type ItemSource<Item> = (page: PageRequest) => Promise<Page<Item>>;

/** How an item is drawn. With `level`, the list is a tree. */
export interface ItemView {
  content: unknown;
  selected: boolean;
  level?: number;
  expanded?: boolean;
  tone?: string;
}

/** The pages of one source that have been read lately. */
class Pages<Item> {
  /** One hole for each item, which is all that the virtualizer needs. */
  holes: undefined[] = [];
  private readonly pages = new Map<number, Item[]>();

  constructor(readonly source: ItemSource<Item>) {}

  at(index: number): Item | undefined {
    return this.pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
  }

  async load(first: number, last: number): Promise<this> {
    for (let page = Math.floor(first / PAGE_SIZE); page * PAGE_SIZE <= last; page++) {
      let items = this.pages.get(page);
      if (!items) {
        const answer = await this.source({ start: page * PAGE_SIZE, count: PAGE_SIZE });
        if (answer.total !== this.holes.length) this.holes = new Array<undefined>(answer.total);
        items = answer.items;
      }
      this.pages.delete(page);
      this.pages.set(page, items);
    }
    for (const page of [...this.pages.keys()].slice(0, -KEPT_PAGES)) this.pages.delete(page);
    return this;
  }
}

/** Goes into the styles of an element that draws a list. */
export const listStyles = css`
  tg-paged-list {
    position: relative;
    display: block;
  }
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden auto;
    outline-offset: -2px;
  }
  .item {
    display: flex;
    align-items: center;
    gap: 6px;
    height: ${ROW_HEIGHT}px;
    padding: 0 10px;
    background: var(--tone-surface, none);
    white-space: nowrap;
    cursor: default;
  }
  .item:hover {
    background: var(--tone-surface, var(--raised));
  }
  .item[aria-selected='true'] {
    background: var(--tone-surface, var(--selected));
    box-shadow:
      inset 3px 0 var(--tone, var(--accent)),
      inset 0 0 0 1px color-mix(in srgb, var(--tone, var(--accent)) 45%, transparent);
  }
  .no-items {
    padding: 24px 16px;
    text-align: center;
  }
`;

/**
 * A list of any length, of which only the pages in view are read. It has no shadow root, so that its owner can style
 * the items. Fires `item-select` with the item and its index, and `list-total` with the number of items.
 */
@customElement('tg-paged-list')
export class PagedList<Item> extends LitElement {
  @property({ attribute: false }) source!: ItemSource<Item>;
  @property({ attribute: false }) view!: (item: Item) => ItemView;
  /** The index of the selected item, or of the one that would follow it if it is not in the list. */
  @property({ attribute: false }) cursor?: number;
  @property() label = '';
  @property() kind: 'listbox' | 'tree' = 'listbox';
  @property() emptyText = 'Nothing matches.';

  @state() private range = { first: 0, last: 0 };
  @query('.scroller') private scroller!: HTMLElement;
  private wanted?: Pages<Item>;
  private readonly pages = new LatestRequest<Pages<Item>>(this);
  private shown?: Pages<Item>;
  private mustReveal = true;
  private readonly resizes = new ResizeObserver(() => this.reveal());

  override createRenderRoot() {
    return this;
  }

  override focus() {
    this.scroller.focus({ preventScroll: true });
  }

  override connectedCallback() {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  override willUpdate(changed: PropertyValues<this>) {
    const wanted = (this.wanted = this.wanted?.source === this.source ? this.wanted : new Pages(this.source));
    const { first, last } = this.range;
    const [from, to] = [Math.floor(first / PAGE_SIZE), Math.floor(last / PAGE_SIZE)];
    this.pages.request([wanted, from, to], () => wanted.load(first, last));
    this.mustReveal ||= changed.has('cursor') || this.shown !== this.pages.value;
  }

  override updated() {
    if (this.shown !== this.pages.value) {
      this.shown = this.pages.value;
      this.dispatchEvent(new CustomEvent('list-total', { detail: this.shown?.holes.length }));
    }
    if (!this.mustReveal || !this.shown) return;
    this.mustReveal = false;
    this.reveal();
  }

  override render() {
    const pages = this.pages.value;
    const { cursor = -1, range } = this;
    const items = pages?.holes ?? NO_ITEMS;
    const isDrawn = cursor >= range.first && cursor <= range.last && pages?.at(cursor) !== undefined;
    return html`<div
        class="scroller"
        role=${items.length > 0 ? this.kind : 'group'}
        tabindex="0"
        aria-label=${this.label}
        aria-activedescendant=${isDrawn ? this.idOf(cursor) : nothing}
        @keydown=${this.onKey}
      >
        <div role="none" style="height: ${items.length * ROW_HEIGHT}px">
          <div role="none" @rangeChanged=${this.onRange}>
            ${virtualize({ items, layout: LAYOUT, keyFunction: (_, index) => index, renderItem: (_, index) => this.renderItem(index) })}
          </div>
        </div>
      </div>
      ${pages && items.length === 0 ? html`<p class="no-items muted">${this.emptyText}</p>` : nothing}`;
  }

  private renderItem(index: number) {
    const pages = this.pages.value;
    const item = pages?.at(index);
    const view = item === undefined ? undefined : this.view(item);
    return html`<div
      id=${this.idOf(index)}
      class="item ${view?.tone ?? ''}"
      role=${this.kind === 'tree' ? 'treeitem' : 'option'}
      aria-selected=${view?.selected ?? false}
      aria-level=${view?.level ?? nothing}
      aria-expanded=${view?.expanded ?? nothing}
      aria-posinset=${index + 1}
      aria-setsize=${pages?.holes.length ?? 0}
      @click=${() => this.select(index, pages)}
    >
      ${view?.content ?? html`<span class="muted">…</span>`}
    </div>`;
  }

  private idOf(index: number) {
    return `${this.label.replaceAll(' ', '-')}-${index}`;
  }

  /** Rows are all of one height, so this needs no layout. Unlike `scrollIntoView`, it leaves the page still. */
  private reveal() {
    const { scroller, cursor = 0 } = this;
    if (!this.hasUpdated) return;
    const { scrollTop, clientHeight } = scroller;
    const top = cursor * ROW_HEIGHT;
    const nearest = clamp(scrollTop, top + 2 * ROW_HEIGHT - clientHeight, top - ROW_HEIGHT);
    const jumped = Math.abs(nearest - scrollTop) > 3 * ROW_HEIGHT;
    scroller.scrollTop = jumped ? top - (clientHeight - ROW_HEIGHT) / 2 : nearest;
  }

  /** A key acts on the latest source, though the rows of the one before may still be on show. */
  private async select(index: number, pages = this.wanted) {
    this.cursor = index;
    // A failure to read is reported when the page is scrolled into view.
    const item = pages?.at(index) ?? (await pages?.load(index, index).catch(() => undefined))?.at(index);
    if (item === undefined || this.cursor !== index) return;
    this.dispatchEvent(new CustomEvent('item-select', { detail: { item, index } }));
  }

  private readonly onRange = ({ first, last }: RangeChangedEvent) => {
    const range = { first: Math.max(0, first), last: Math.max(0, last) };
    // Drawing can make the virtualizer report the same range again, and the two would take turns for ever.
    if (range.first !== this.range.first || range.last !== this.range.last) this.range = range;
  };

  private readonly onKey = (event: KeyboardEvent) => {
    const { cursor = 0 } = this;
    const pages = this.pages.value;
    const item = pages?.at(cursor);
    const isBetween = this.cursor === undefined || (item !== undefined && !this.view(item).selected);
    const page = Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
    const target = new Map([
      ['ArrowUp', cursor - 1],
      ['ArrowDown', isBetween ? cursor : cursor + 1],
      ['PageUp', cursor - page],
      ['PageDown', cursor + page],
      ['Home', 0],
      ['End', Infinity],
    ]).get(event.key);
    if (target === undefined || !pages?.holes.length) return;
    event.preventDefault();
    void this.select(clamp(target, 0, pages.holes.length - 1));
  };
}

export type ItemSelection<Item> = CustomEvent<{ item: Item; index: number }>;
