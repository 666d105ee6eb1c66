import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { LatestRequest } from '../viewer/latest-request.ts';
import { clamp } from '../viewer/plane.ts';
import { ScrollAxis } from '../viewer/scroll-axis.ts';
import { inspectorStyles } from './styles.ts';
import { hexByte } from './text.ts';

const ROW_HEIGHT = 20;
const CHARACTER_WIDTH = 7.3;
const BYTE_WIDTH = 21;

export type ByteReader = (offset: number, size: number) => Promise<Uint8Array>;

export interface ByteSource {
  size: number;
  read: ByteReader;
  /** Bytes that differ from these are marked. */
  readEarlier?: ByteReader;
}

export interface ByteMark {
  offset: number;
  size: number;
  tone: 'good' | 'caution' | 'bad' | 'plain';
  label: string;
  current?: boolean;
}

interface Window {
  offset: number;
  bytes: Uint8Array;
  earlier?: Uint8Array;
}

/** Any number of bytes, of which only those in view are read. Fires `mark-select` with a mark that is clicked. */
@customElement('tg-hex-view')
export class HexView extends LitElement {
  @property({ attribute: false }) source!: ByteSource;
  @property({ attribute: false }) marks: readonly ByteMark[] = [];
  /** Scrolled into view whenever it changes. */
  @property({ attribute: false }) offset = 0;
  @property() label = 'Bytes';

  /** The offset of the first byte in view. */
  @state() private top = 0;
  @state() private viewport = { width: 0, height: 0 };
  @query('.scroller') private scroller!: HTMLElement;

  private columns = 16;
  private down = new ScrollAxis(0, ROW_HEIGHT, 0);
  /** Where the scroll bar was last seen or put. When compressed, it cannot express every row. */
  private scrolled = 0;
  private readonly window = new LatestRequest<Window>(this);
  private readonly resizes = new ResizeObserver(() => {
    if (this.scroller.clientWidth === 0) return;
    this.viewport = { width: this.scroller.clientWidth, height: this.scroller.clientHeight };
    this.scrolled = this.scroller.scrollTop;
  });

  static override styles = [
    inspectorStyles,
    css`
      :host {
        position: relative;
        min-height: 160px;
      }
      .scroller {
        position: absolute;
        inset: 0;
        overflow: hidden auto;
        overflow-anchor: none;
        scrollbar-gutter: stable;
        border: 1px solid var(--border);
        border-radius: 6px;
        font: 12px / ${ROW_HEIGHT}px var(--mono);
      }
      .window {
        position: sticky;
        top: 0;
        overflow: clip;
      }
      .line {
        display: flex;
        white-space: pre;
      }
      .offset {
        margin-right: 4px;
        padding: 0 8px;
        background: var(--raised);
      }
      .byte {
        flex: 0 0 ${BYTE_WIDTH}px;
        background: var(--tone-surface, none);
        text-align: center;
      }
      .byte.bad,
      .byte.caution {
        color: var(--tone);
      }
      .byte.opening {
        box-shadow: inset 1px 0 var(--tone);
      }
      .byte.changed {
        font-weight: 700;
        text-decoration: underline;
      }
      .byte.current {
        background: color-mix(in srgb, var(--tone) 18%, var(--surface));
        color: var(--text);
      }
      .remark {
        margin: 0 6px 0 10px;
        color: var(--tone, var(--muted));
      }
    `,
  ];

  override connectedCallback() {
    super.connectedCallback();
    void this.updateComplete.then(() => this.resizes.observe(this.scroller));
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private get digits() {
    return Math.max(4, this.source.size.toString(16).length);
  }

  override willUpdate(changed: PropertyValues<this>) {
    const { source, viewport } = this;
    const room = viewport.width - (this.digits + (this.marks.length > 0 ? 13 : 16)) * CHARACTER_WIDTH - 36;
    const columns = (this.columns = room >= 16 * BYTE_WIDTH ? 16 : 8);
    this.down = new ScrollAxis(Math.ceil(source.size / columns), ROW_HEIGHT, viewport.height);
    if (changed.has('offset')) this.top = this.offset - 2 * columns;
    const offset = (this.top = columns * clamp(Math.floor(this.top / columns), 0, this.down.lastFirst));
    const size = columns * (this.down.page + 1);
    this.window.request([source, offset, size], async () => {
      const [bytes, earlier] = await Promise.all([source.read(offset, size), source.readEarlier?.(offset, size)]);
      return { offset, bytes, earlier };
    });
  }

  override updated() {
    const row = this.top / this.columns;
    if (this.down.firstAt(this.scrolled) === row) return;
    this.scroller.scrollTop = this.down.offsetOf(row);
    this.scrolled = this.scroller.scrollTop;
  }

  override render() {
    const window = this.window.value;
    const count = Math.ceil((window?.bytes.length ?? 0) / this.columns);
    return html`<div
      class="scroller"
      role="group"
      tabindex="0"
      aria-label=${this.label}
      @scroll=${this.onScroll}
      @wheel=${this.onWheel}
      @keydown=${this.onKey}
    >
      <div style="height: calc(100% + ${this.down.range}px)">
        <div class="window" style="height: ${this.viewport.height}px">
          ${window && Array.from({ length: count }, (_, row) => this.renderLine(window, row * this.columns))}
        </div>
      </div>
    </div>`;
  }

  private renderLine({ offset, bytes, earlier }: Window, start: number) {
    const { columns } = this;
    const from = offset + start;
    const own = [...bytes.subarray(start, start + columns)];
    const marks = this.marks.filter((mark) => mark.offset < from + columns && mark.offset + mark.size > from);
    const renderByte = (byte: number, column: number) => {
      const mark = marks.find(({ offset, size }) => from + column >= offset && from + column < offset + size);
      const old = earlier?.[start + column] ?? byte;
      const look = old !== byte ? 'caution changed' : mark ? `${mark.tone} ${mark.current ? 'current' : ''}` : '';
      return html`<span
        class="byte ${look} ${mark?.offset === from + column ? 'opening' : ''} ${byte === 0 ? 'muted' : ''}"
        title=${old !== byte ? `Was ${hexByte(old)}` : (mark?.label ?? nothing)}
        @click=${() => mark && this.dispatchEvent(new CustomEvent('mark-select', { detail: mark }))}
        >${hexByte(byte)}</span
      >`;
    };
    const opening = marks.find((mark) => mark.offset >= from);
    const text = String.fromCharCode(...own.map((byte) => (byte >= 32 && byte < 127 ? byte : 183)));
    return html`<div class="line">
      <span class="offset muted">${from.toString(16).padStart(this.digits, '0')}</span>
      ${own.map(renderByte)}
      <span class="remark clip ${opening?.tone ?? ''}">${this.marks.length > 0 ? opening?.label : text}</span>
    </div>`;
  }

  private readonly onScroll = () => {
    const { scrollTop, clientWidth, clientHeight } = this.scroller;
    // A change of size moves the scroll bar too, before the observer has heard of it.
    const isResized = clientWidth !== this.viewport.width || clientHeight !== this.viewport.height;
    if (scrollTop !== this.scrolled && !isResized) this.top = this.down.firstAt(scrollTop) * this.columns;
    this.scrolled = scrollTop;
  };

  /** A compressed scroll bar would skip rows at each turn of the wheel. */
  private readonly onWheel = (event: WheelEvent) => {
    if (event.ctrlKey || !this.down.compressed) return;
    event.preventDefault();
    this.top += this.columns * Math.sign(event.deltaY) * Math.ceil(Math.abs(event.deltaY) / ROW_HEIGHT);
  };

  private readonly onKey = (event: KeyboardEvent) => {
    const { page } = this.down;
    const rows = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page, Home: -Infinity, End: Infinity }[
      event.key
    ];
    if (rows === undefined) return;
    event.preventDefault();
    this.top += rows * this.columns;
  };
}
