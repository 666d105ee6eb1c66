import { css, html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { baseStyles } from './styles.ts';
import { clamp } from './viewer/plane.ts';

const NARROWEST = 320;
const KEY_STEP = 40;

/**
 * Resizes the two columns of its parent's grid that it lies between. The parent must be positioned, have a gap of
 * 10px, and take its columns from the custom property `variable` where that is set.
 */
@customElement('tg-splitter')
export class Splitter extends LitElement {
  /** The one on its left, from 1. */
  @property({ type: Number }) column = 1;
  @property() variable = '--columns';
  @property() label = '';

  @state() private percent = 50;
  private grip = 0;

  static override styles = [
    baseStyles,
    css`
      :host {
        position: absolute;
        inset: 0 -10px 0 auto;
        grid-row: 1 / -1;
        width: 10px;
      }
      div {
        display: grid;
        place-items: center;
        height: 100%;
        border-radius: 5px;
        cursor: col-resize;
        touch-action: none;
        user-select: none;
      }
      div:focus-visible {
        outline-offset: -2px;
      }
      div::after {
        content: '';
        width: 2px;
        height: 28px;
        border-radius: 1px;
        background: var(--control-border);
      }
      div:hover::after {
        height: 100%;
        background: var(--accent);
      }
      @container page (width < 900px) {
        :host {
          display: none;
        }
      }
    `,
  ];

  override willUpdate() {
    this.style.gridColumn = `${this.column} / span 1`;
  }

  override render() {
    return html`<div
      role="separator"
      tabindex="0"
      aria-orientation="vertical"
      aria-label=${this.label}
      aria-valuenow=${this.percent}
      title="Drag to resize, double-click to reset"
      @focus=${() => this.measure()}
      @pointerdown=${this.onPress}
      @pointermove=${this.onMove}
      @dblclick=${() => this.setColumns('')}
      @keydown=${this.onKey}
    ></div>`;
  }

  private measure() {
    const tracks = getComputedStyle(this.parentElement ?? this).gridTemplateColumns;
    const widths = tracks.split(' ').map(parseFloat);
    const [left = 0, right = 0] = widths.slice(this.column - 1);
    this.percent = Math.round((100 * left) / (left + right));
    return { widths, left, both: left + right };
  }

  private setColumns(columns: string) {
    this.parentElement?.style.setProperty(this.variable, columns);
    this.measure();
  }

  private moveBy(distance: number) {
    const { widths, left, both } = this.measure();
    const width = clamp(left + distance, NARROWEST, both - NARROWEST);
    widths.splice(this.column - 1, 2, width, both - width);
    // As fractions, they keep their proportions when the window changes.
    this.setColumns(widths.map((width) => `minmax(${NARROWEST}px, ${width}fr)`).join(' '));
  }

  private readonly onPress = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    (currentTarget as Element).setPointerCapture(pointerId);
    this.grip = clientX - this.getBoundingClientRect().left;
  };

  private readonly onMove = ({ currentTarget, pointerId, clientX }: PointerEvent) => {
    if (!(currentTarget as Element).hasPointerCapture(pointerId)) return;
    this.moveBy(clientX - this.grip - this.getBoundingClientRect().left);
  };

  private readonly onKey = (event: KeyboardEvent) => {
    const { key, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey) return;
    if (key === 'Enter') this.setColumns('');
    else if (key === 'ArrowLeft') this.moveBy(-KEY_STEP);
    else if (key === 'ArrowRight') this.moveBy(KEY_STEP);
    else return;
    event.preventDefault();
  };
}
