import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { formatInfo, type ElementFormat } from '../../formats/element-formats.ts';
import { baseStyles } from '../styles.ts';
import {
  colourOf,
  cssColour,
  finiteRange,
  NAN_COLOUR,
  NEGATIVE_INFINITY_COLOUR,
  POSITIVE_INFINITY_COLOUR,
  rampGradient,
  type Rgb,
  type ValueRange,
} from './colours.ts';
import { countText, exactText, indexText, roundedText } from './element-text.ts';
import { LatestRequest } from './latest-request.ts';
import { pictureStyles } from './picture-styles.ts';
import { clamp, wholeBlock, type Block, type Cell } from './plane.ts';
import type { Elements } from './tensor-source.ts';
import type { Slice } from './tiles.ts';

/** Beyond this, cells are stretched so that a thin slice stays visible. */
const MAX_ASPECT_RATIO = 8;

interface Picture extends Slice {
  block: Block;
  elements: Elements;
  ownRange: ValueRange;
}

async function loadPicture(slice: Slice): Promise<Picture> {
  const block = wholeBlock(slice.plane);
  const elements = await slice.view.read(block.region);
  return { ...slice, block, elements, ownRange: finiteRange(elements.values) };
}

/** A slice as colours, with a legend. Fires `element-select` with an index. */
@customElement('tg-heat-map')
export class HeatMap extends LitElement {
  @property({ attribute: false }) slice!: Slice;
  @property({ attribute: false }) selected: readonly number[] = [];
  /** Until it is known, the range of the elements drawn serves. */
  @property({ attribute: false }) range?: ValueRange;
  @property() heading = 'Heat map';
  /** Of the elements that the slice's values were computed from, if it is not the view's. */
  @property({ attribute: false }) format?: ElementFormat;

  @state() private hovered?: Cell;
  @query('canvas') private canvas?: HTMLCanvasElement | null;
  private readonly picture = new LatestRequest<Picture>(this);
  private painted?: Picture;

  static override styles = [
    baseStyles,
    pictureStyles,
    css`
      :host {
        display: grid;
        grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
        gap: 8px;
      }
      .title {
        flex-wrap: nowrap;
        height: 20px;
        white-space: nowrap;
      }
      .title span {
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .stage {
        display: grid;
        place-items: center;
        container-type: size;
        border-radius: 6px;
        background: var(--raised);
      }
      .picture {
        position: relative;
        width: min(100cqw, 100cqh * var(--aspect));
        aspect-ratio: var(--aspect);
      }
      .legend {
        gap: 2px 14px;
        font-size: 11px;
      }
      .legend span {
        display: flex;
        align-items: center;
        gap: 5px;
      }
      .legend .specials {
        gap: 14px;
      }
      .legend .scale {
        flex: 1 1 170px;
      }
      i {
        width: 10px;
        height: 10px;
        border-radius: 2px;
      }
      .scale i {
        flex: 1;
      }
    `,
  ];

  override willUpdate() {
    const { slice } = this;
    this.picture.request([slice.view, slice.plane.key, slice.revision], () => loadPicture(slice));
  }

  override updated(changed: PropertyValues<this>) {
    const picture = this.picture.value;
    if (!picture || !this.canvas || (picture === this.painted && !changed.has('range'))) return;
    this.painted = picture;
    const { plane, block, elements, ownRange } = picture;
    const image = new ImageData(plane.columns, plane.rows);
    for (let row = 0; row < plane.rows; row++) {
      for (let column = 0; column < plane.columns; column++) {
        const value = elements.values[block.offsetOf({ row, column })];
        if (value === undefined) break;
        const pixel = 4 * (row * plane.columns + column);
        image.data.set(colourOf(Number(value), this.range ?? ownRange), pixel);
        image.data[pixel + 3] = 255;
      }
    }
    this.canvas.width = image.width;
    this.canvas.height = image.height;
    this.canvas.getContext('2d')?.putImageData(image, 0, 0);
  }

  override render() {
    const picture = this.picture.value;
    const { min, max } = this.range ?? picture?.ownRange ?? finiteRange([]);
    const hasSpecials = formatInfo(this.format ?? this.slice.view.format).kind === 'float';
    const swatch = (colour: Rgb, name: string) =>
      html`<span><i style="background: ${cssColour(colour)}"></i>${name}</span>`;
    return html`
      <div class="row title">
        <h3>${this.heading}</h3>
        ${picture && this.renderCaption(picture)}
      </div>
      <div class="stage">${picture ? this.renderPicture(picture) : html`<span class="muted">Reading…</span>`}</div>
      <div class="row legend mono muted">
        <span class="scale">
          ${min <= max ? roundedText(min) : nothing}<i style="background: ${rampGradient(this.range?.diverging)}"></i>
          ${min <= max ? roundedText(max) : nothing}
        </span>
        <span class="specials" ?hidden=${!hasSpecials}
          >${swatch(NEGATIVE_INFINITY_COLOUR, '−∞')} ${swatch(POSITIVE_INFINITY_COLOUR, '+∞')}
          ${swatch(NAN_COLOUR, 'NaN')}</span
        >
      </div>
    `;
  }

  private renderCaption({ view, plane, block, elements }: Picture) {
    const { hovered } = this;
    const index = hovered && hovered.row < plane.rows && hovered.column < plane.columns && plane.indexAt(hovered);
    if (index) {
      const text = exactText(view.format, elements.values[block.offsetOf(hovered)] ?? 0);
      return html`<span class="push mono">${indexText(index)} = ${text}</span>`;
    }
    const notes = [
      plane.wrapped && plane.rows > 1 && `wrapped every ${countText(plane.columns * plane.sampling)}`,
      plane.sampling > 1 && `1 element in ${countText(plane.sampling)} drawn`,
    ];
    return html`<span class="push muted">${notes.filter(Boolean).join(', ')}</span>`;
  }

  private renderPicture({ plane }: Picture) {
    const { rows, columns } = plane;
    const { row, column } = plane.cellOf(this.selected);
    const percent = (cells: number, of: number) => `${(100 * cells) / of}%`;
    const cellUnder = ({ clientX, clientY }: MouseEvent): Cell => {
      const { left, top, width, height } = this.canvas?.getBoundingClientRect() ?? new DOMRect();
      return {
        row: clamp(Math.floor(((clientY - top) / height) * rows), 0, rows - 1),
        column: clamp(Math.floor(((clientX - left) / width) * columns), 0, columns - 1),
      };
    };
    const select = (event: MouseEvent) => {
      const detail = plane.indexAt(cellUnder(event));
      if (detail) this.dispatchEvent(new CustomEvent('element-select', { detail }));
    };
    return html`<div
      class="picture"
      style="--aspect: ${clamp(plane.aspectRatio, 1 / MAX_ASPECT_RATIO, MAX_ASPECT_RATIO)}"
    >
      <canvas
        role="img"
        aria-label="Heat map of the slice. The grid of values holds the same elements."
        @mousemove=${(event: MouseEvent) => (this.hovered = cellUnder(event))}
        @mouseleave=${() => (this.hovered = undefined)}
        @click=${select}
      ></canvas>
      <div
        class="marker"
        style="left: ${percent(column + 0.5, columns)}; top: ${percent(row + 0.5, rows)};
          width: ${percent(1, columns)}; height: ${percent(1, rows)}"
      ></div>
    </div>`;
  }
}
