import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { Extent, ImageKey, Rectangle, Texels } from '../../../workers/inspector/contract.ts';
import { roundedText } from '../viewer/element-text.ts';
import { LatestRequest } from '../viewer/latest-request.ts';
import { pictureStyles } from '../viewer/picture-styles.ts';
import { clamp } from '../viewer/plane.ts';
import type { Replay } from './place.ts';
import { inspectorStyles } from './styles.ts';
import { CHANNELS, texelColours, type Channel, type Look } from './texel-colours.ts';
import { hexByte } from './text.ts';

const MAX_SIDE = 768;
const MAX_ASPECT_RATIO = 16;
const LENS_SIDE = 11;

export interface Texel {
  x: number;
  y: number;
}

function paint(canvas: HTMLCanvasElement | null, texels: Texels | undefined, look: Look): void {
  if (!canvas || !texels) return;
  const { width, height, values } = texels;
  Object.assign(canvas, { width, height });
  canvas.getContext('2d')?.putImageData(new ImageData(texelColours(values, look), width, height), 0, 0);
}

function renderMarker({ x, y }: Texel, { width, height }: Pick<Extent, 'width' | 'height'>) {
  const percent = (texels: number, of: number) => `${(100 * texels) / of}%`;
  return html`<div
    class="marker"
    style="left: ${percent(x + 0.5, width)}; top: ${percent(y + 0.5, height)};
      width: ${percent(1, width)}; height: ${percent(1, height)}"
  ></div>`;
}

/** One slice of an image, and a lens on the texels around the selected one. Fires `texel-select`. */
@customElement('tg-image-picture')
export class ImagePicture extends LitElement {
  @property({ attribute: false }) replay!: Replay;
  @property({ attribute: false }) image!: ImageKey;
  @property({ attribute: false }) extent!: Extent;
  @property({ attribute: false }) look!: Look;
  /** Those that the format has. */
  @property({ attribute: false }) channels: readonly Channel[] = [];
  @property({ attribute: false }) selected: Texel = { x: 0, y: 0 };
  @property() heading = 'Image';

  @query('.whole canvas') private wholeCanvas!: HTMLCanvasElement | null;
  @query('.lens canvas') private lensCanvas!: HTMLCanvasElement | null;
  private readonly whole = new LatestRequest<Texels>(this);
  private readonly lens = new LatestRequest<{ area: Rectangle; centre: Texel; texels: Texels }>(this);
  private painted?: Texels;

  static override styles = [
    inspectorStyles,
    pictureStyles,
    css`
      :host {
        display: grid;
        grid-template: auto minmax(240px, 1fr) auto / minmax(0, 1fr);
        gap: 8px;
      }
      .stage {
        display: grid;
        place-items: center;
        container-type: size;
        border-radius: 6px;
        background: var(--raised);
      }
      .whole,
      .lens {
        position: relative;
        aspect-ratio: var(--aspect);
        background: repeating-conic-gradient(#8884 0 25%, #8881 0 50%) 0 0 / 16px 16px;
      }
      .whole {
        width: min(100cqw, 100cqh * var(--aspect));
      }
      .lens {
        flex: none;
        width: calc(10px * var(--columns));
      }
      .texel {
        flex-wrap: nowrap;
        align-items: start;
        gap: 14px;
      }
      dl.facts {
        flex: 1;
        gap: 0 10px;
      }
    `,
  ];

  private get step() {
    return Math.ceil(Math.max(this.extent.width, this.extent.height) / MAX_SIDE);
  }

  override willUpdate() {
    const { replay, image, step, selected: centre } = this;
    const { width, height } = this.extent;
    const slice = [replay, JSON.stringify(image)];
    this.whole.request(slice, () => replay.engine.texels(image, { x: 0, y: 0, width, height }, step));
    const start = (at: number, size: number) => clamp(at - (LENS_SIDE - 1) / 2, 0, size - LENS_SIDE);
    const [x, y] = [start(centre.x, width), start(centre.y, height)];
    const area = { x, y, width: Math.min(LENS_SIDE, width), height: Math.min(LENS_SIDE, height) };
    this.lens.request([...slice, centre.x, centre.y], async () => ({
      area,
      centre,
      texels: await replay.engine.texels(image, area),
    }));
  }

  override updated(changed: PropertyValues<this>) {
    const restyled = changed.has('look') && JSON.stringify(changed.get('look')) !== JSON.stringify(this.look);
    if (restyled || this.painted !== this.whole.value) paint(this.wholeCanvas, this.whole.value, this.look);
    this.painted = this.whole.value;
    paint(this.lensCanvas, this.lens.value?.texels, this.look);
  }

  override render() {
    const { extent, step } = this;
    const aspect = clamp(extent.width / extent.height, 1 / MAX_ASPECT_RATIO, MAX_ASPECT_RATIO);
    return html`<div class="row">
        <h3>${this.heading}</h3>
        <span class="push muted">${step > 1 ? `1 texel in ${step * step} drawn` : nothing}</span>
      </div>
      <div
        class="stage"
        role="application"
        tabindex="0"
        aria-label="${this.heading}. The arrow keys select a texel."
        @keydown=${this.onKey}
      >
        <div class="whole" style="--aspect: ${aspect}">
          <canvas @click=${(event: MouseEvent) => this.pick(event, { x: 0, y: 0, ...extent })}></canvas>
          ${renderMarker(this.selected, extent)}
        </div>
      </div>
      ${this.renderTexel()}`;
  }

  private renderTexel() {
    if (!this.lens.value) return nothing;
    const { area, centre, texels } = this.lens.value;
    const within = { x: centre.x - area.x, y: centre.y - area.y };
    const index = within.y * area.width + within.x;
    const size = texels.bytes.length / (area.width * area.height);
    const fact = (name: string, value: string) =>
      html`<dt>${name}</dt>
        <dd>${value}</dd>`;
    return html`<div class="row texel">
      <div class="lens" style="--aspect: ${area.width / area.height}; --columns: ${area.width}">
        <canvas @click=${(event: MouseEvent) => this.pick(event, area)}></canvas>
        ${renderMarker(within, area)}
      </div>
      <dl class="facts mono" aria-live="polite">
        ${fact('x, y', `${centre.x}, ${centre.y}`)}
        ${this.channels.map((name) => fact(name, roundedText(texels.values[4 * index + CHANNELS.indexOf(name)] ?? 0)))}
        ${fact('bytes', Array.from(texels.bytes.subarray(size * index, size * (index + 1)), hexByte).join(' '))}
      </dl>
    </div>`;
  }

  private pick({ offsetX, offsetY, target }: MouseEvent, { x, y, width, height }: Rectangle) {
    if (!(target instanceof HTMLElement)) return;
    this.select(x + (offsetX / target.clientWidth) * width, y + (offsetY / target.clientHeight) * height);
  }

  private select(x: number, y: number) {
    const { width, height } = this.extent;
    const detail = { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
    this.dispatchEvent(new CustomEvent('texel-select', { detail }));
  }

  private readonly onKey = (event: KeyboardEvent) => {
    const [dx, dy] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (dx === undefined || dy === undefined || event.altKey) return;
    event.preventDefault();
    const stride = event.shiftKey ? 10 : 1;
    this.select(this.selected.x + stride * dx, this.selected.y + stride * dy);
  };
}
