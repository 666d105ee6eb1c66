import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { baseStyles } from '../styles.ts';
import { colourOf, cssColour, type ValueRange } from './colours.ts';
import { widestCellText } from './element-text.ts';
import { LatestRequest } from './latest-request.ts';
import { clamp, type Cell } from './plane.ts';
import { ScrollAxis } from './scroll-axis.ts';
import { Tiles, tilesCovering, type Slice } from './tiles.ts';

const ROW_HEIGHT = 24;
const widthOf = (characters: number) => Math.ceil(characters * 7.3) + 14;

/** The values of a slice, of any size. Fires `element-select` with an index, and `element-edit` on Enter. */
@customElement('tg-value-grid')
export class ValueGrid extends LitElement {
  @property({ attribute: false }) slice!: Slice;
  @property({ attribute: false }) selected: readonly number[] = [];
  @property({ attribute: false }) range?: ValueRange;
  @property() label = 'Values';
  /** The room in a cell, if not that of the format's widest value. */
  @property({ attribute: false }) characters?: number;

  @state() private first: Cell = { row: 0, column: 0 };
  @state() private viewport = { width: 0, height: 0 };
  @query('[role=grid]') private scroller!: HTMLElement;

  private down = new ScrollAxis(0, 1, 0);
  private across = new ScrollAxis(0, 1, 0);
  private labelWidth = 0;
  /** Where the scroll bars were last seen or put. When compressed they cannot express every `first`. */
  private scrolled = { top: 0, left: 0 };
  private readonly tiles = new LatestRequest<Tiles>(this);
  private readonly resizes = new ResizeObserver(() => {
    this.viewport = { width: this.scroller.clientWidth, height: this.scroller.clientHeight };
  });

  static override styles = [
    baseStyles,
    css`
      :host {
        position: relative;
      }
      [role='grid'] {
        position: absolute;
        inset: 0;
        overflow: auto;
        overflow-anchor: none;
        border: 1px solid var(--border);
        border-radius: 6px;
        font: 12px / ${ROW_HEIGHT - 1}px var(--mono);
      }
      .window {
        position: sticky;
        top: 0;
        left: 0;
        overflow: clip;
      }
      [role='row'] {
        display: flex;
        height: ${ROW_HEIGHT}px;
      }
      [role='row'] > * {
        flex: 0 0 var(--cell-width);
        padding: 0 6px;
        overflow: hidden;
        border: solid var(--surface);
        border-width: 0 1px 1px 0;
        text-align: right;
        white-space: nowrap;
        cursor: default;
      }
      [role='row'] > :first-child {
        flex-basis: var(--label-width);
      }
      [role$='header'] {
        background: var(--raised);
        color: var(--muted);
      }
      .current {
        color: var(--accent);
        font-weight: 700;
      }
      [aria-selected='true'] {
        outline: 2px solid var(--text);
        outline-offset: -2px;
      }
      [aria-busy='true'] [role='gridcell'] {
        opacity: 0.3;
        transition: opacity 0s 0.15s;
      }
    `,
  ];

  override focus() {
    this.scroller.focus();
  }

  override connectedCallback() {
    super.connectedCallback();
    void this.updateComplete.then(() => this.resizes.observe(this.scroller));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  override willUpdate(changed: PropertyValues) {
    const { slice, viewport } = this;
    const { view, plane, revision } = slice;
    this.labelWidth = widthOf(Math.max(2, String(this.rowLabel(plane.rows - 1)).length));
    const cellWidth = widthOf(Math.max(this.characters ?? widestCellText(view.format), String(plane.columns).length));
    this.down = new ScrollAxis(plane.rows, ROW_HEIGHT, viewport.height - ROW_HEIGHT);
    this.across = new ScrollAxis(plane.columns, cellWidth, viewport.width - this.labelWidth);

    const reveal = changed.has('selected') || changed.has('viewport');
    const { row, column } = reveal ? plane.cellOf(this.selected) : this.first;
    this.first = {
      row: this.down.revealing(row, this.first.row),
      column: this.across.revealing(column, this.first.column),
    };

    const wanted = tilesCovering(this.down.visibleFrom(this.first.row), this.across.visibleFrom(this.first.column));
    this.tiles.request([view, plane.key, revision, JSON.stringify(wanted)], () =>
      Tiles.load(slice, wanted, this.tiles.value),
    );
  }

  override updated() {
    const { scroller, first, scrolled, down, across } = this;
    // A scroll bar that already agrees is left alone, since moving it would cut a smooth scroll short.
    const agrees = (axis: ScrollAxis, cell: number, offset: number) =>
      axis.firstAt(offset) === cell || axis.offsetOf(cell) === Math.round(offset);
    if (!agrees(down, first.row, scrolled.top)) {
      scroller.scrollTop = down.offsetOf(first.row);
      scrolled.top = scroller.scrollTop;
    }
    if (!agrees(across, first.column, scrolled.left)) {
      scroller.scrollLeft = across.offsetOf(first.column);
      scrolled.left = scroller.scrollLeft;
    }
  }

  override render() {
    const { plane } = this.slice;
    const { width, height } = this.viewport;
    const selected = plane.cellOf(this.selected);
    const rows = this.down.visibleFrom(this.first.row);
    const columns = this.across.visibleFrom(this.first.column);
    const selectedInView = rows.includes(selected.row) && columns.includes(selected.column);
    return html`<div
      role="grid"
      tabindex="0"
      aria-label=${this.label}
      aria-rowcount=${plane.rows + 1}
      aria-colcount=${plane.columns + 1}
      aria-activedescendant=${selectedInView ? `cell-${selected.row}-${selected.column}` : nothing}
      aria-busy=${!this.tiles.value?.isOf(this.slice)}
      style="--cell-width: ${this.across.cellSize}px; --label-width: ${this.labelWidth}px"
      @scroll=${this.onScroll}
      @wheel=${this.onWheel}
      @keydown=${this.onKey}
    >
      <div role="none" style="width: calc(100% + ${this.across.range}px); height: calc(100% + ${this.down.range}px)">
        <div role="rowgroup" class="window" style="width: ${width}px; height: ${height}px">
          <div role="row" aria-rowindex="1">
            <div role="columnheader" aria-colindex="1"><span class="unseen">Row</span></div>
            ${columns.map(
              (column) =>
                html`<div
                  role="columnheader"
                  aria-colindex=${column + 2}
                  class=${column === selected.column ? 'current' : ''}
                >
                  ${plane.wrapped ? `+${column}` : column}
                </div>`,
            )}
          </div>
          ${rows.map(
            (row) =>
              html`<div role="row" aria-rowindex=${row + 2}>
                <div role="rowheader" aria-colindex="1" class=${row === selected.row ? 'current' : ''}>
                  ${this.rowLabel(row)}
                </div>
                ${columns.map((column) => this.renderCell({ row, column }, selected))}
              </div>`,
          )}
        </div>
      </div>
    </div>`;
  }

  private renderCell(cell: Cell, selected: Cell) {
    if (!this.slice.plane.indexAt(cell)) return nothing;
    const element = this.tiles.value?.at(cell);
    const isUnchanged = this.range?.diverging && element?.value === 0;
    const tint = element && this.range && !isUnchanged ? cssColour(colourOf(element.value, this.range), 0.24) : 'none';
    return html`<div
      role="gridcell"
      id="cell-${cell.row}-${cell.column}"
      aria-colindex=${cell.column + 2}
      aria-selected=${cell.row === selected.row && cell.column === selected.column}
      style="background: ${tint}"
      @click=${() => this.select(cell)}
      @dblclick=${this.edit}
    >
      ${element?.text}
    </div>`;
  }

  private rowLabel(row: number): number {
    const { wrapped, columns } = this.slice.plane;
    return wrapped ? row * columns : row;
  }

  private select(wanted: Cell) {
    const { plane } = this.slice;
    const cell = { row: clamp(wanted.row, 0, plane.rows - 1), column: clamp(wanted.column, 0, plane.columns - 1) };
    while (!plane.indexAt(cell)) cell.column--;
    this.dispatchEvent(new CustomEvent('element-select', { detail: plane.indexAt(cell) }));
  }

  private readonly edit = () => this.dispatchEvent(new Event('element-edit'));

  private readonly onScroll = () => {
    const { scrollTop: top, scrollLeft: left } = this.scroller;
    this.first = {
      row: top === this.scrolled.top ? this.first.row : this.down.firstAt(top),
      column: left === this.scrolled.left ? this.first.column : this.across.firstAt(left),
    };
    this.scrolled = { top, left };
  };

  /** A compressed scroll bar would skip cells at each turn of the wheel. */
  private readonly onWheel = (event: WheelEvent) => {
    if (event.ctrlKey || !(this.down.compressed || this.across.compressed)) return;
    event.preventDefault();
    const [x, y] = event.shiftKey ? [event.deltaX || event.deltaY, 0] : [event.deltaX, event.deltaY];
    const moved = (first: number, pixels: number, axis: ScrollAxis) =>
      clamp(first + Math.sign(pixels) * Math.ceil(Math.abs(pixels) / axis.cellSize), 0, axis.lastFirst);
    const { row, column } = this.first;
    this.first =
      Math.abs(x) > Math.abs(y)
        ? { row, column: moved(column, x, this.across) }
        : { row: moved(row, y, this.down), column };
  };

  private readonly onKey = (event: KeyboardEvent) => {
    const { row, column } = this.slice.plane.cellOf(this.selected);
    const far = event.ctrlKey || event.metaKey;
    const target = new Map<string, Cell>([
      ['ArrowUp', { row: row - 1, column }],
      ['ArrowDown', { row: row + 1, column }],
      ['ArrowLeft', { row, column: column - 1 }],
      ['ArrowRight', { row, column: column + 1 }],
      ['PageUp', { row: row - this.down.page, column }],
      ['PageDown', { row: row + this.down.page, column }],
      ['Home', { row: far ? 0 : row, column: 0 }],
      ['End', { row: far ? Infinity : row, column: Infinity }],
    ]).get(event.key);
    if (target) this.select(target);
    else if (event.key === 'F2' || (event.key === 'Enter' && !far)) this.edit();
    else return;
    event.preventDefault();
  };
}
