import { css, html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Allocation, Frame } from '../../../workers/camera/contract.ts';
import { ROLE_NAMES, ROLES, type Role } from '../../../workers/camera/settings.ts';
import { inspectorStyles } from '../inspector/styles.ts';
import { countText } from '../viewer/element-text.ts';
import { paint } from './pixel-canvas.ts';
import { roleStyles } from './role-styles.ts';

const JOBS: Record<Role, string> = { camera: 'writes', vulkan: 'filters in place', display: 'shows' };

/** The camera's latest buffer byte by byte, the display's picture, and who holds which buffer. */
@customElement('tg-frame-flow')
export class FrameFlow extends LitElement {
  @property({ attribute: false }) allocation!: Allocation;
  @property({ attribute: false }) frame!: Frame;

  static override styles = [
    inspectorStyles,
    roleStyles,
    css`
      :host {
        container-type: inline-size;
        font-variant-numeric: tabular-nums;
      }
      .pictures {
        display: grid;
        grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
        gap: 12px 20px;
      }
      figure {
        margin: 0;
      }
      figcaption {
        margin-bottom: 5px;
        color: var(--muted);
        font-size: 12px;
      }
      b {
        color: var(--role, var(--text));
        font-weight: 600;
      }
      canvas {
        display: block;
        width: 100%;
      }
      .screen {
        border: 1px solid var(--border);
        border-radius: 6px;
      }
      div.screen {
        display: grid;
        place-content: center;
        aspect-ratio: 9 / 5;
        padding: 16px;
        background: var(--raised);
        text-align: center;
      }
      .planes {
        display: flex;
        flex-wrap: wrap;
      }
      .plane {
        padding-right: 4px;
      }
      .plane p {
        margin: 1px 0 4px;
        color: var(--muted);
        font-size: 11px;
      }
      .plane canvas,
      .swatch {
        background: repeating-linear-gradient(135deg, var(--warning) 0 1.5px, var(--warning-surface) 1.5px 5px);
      }
      .swatch {
        display: inline-block;
        width: 11px;
        height: 11px;
        vertical-align: -1px;
      }
      .lanes {
        display: flex;
        flex-wrap: wrap;
        gap: 8px 10px;
        margin-top: 10px;
      }
      .lane {
        position: relative;
        flex: 1 1 auto;
        padding: 4px 18px 0 0;
        border-top: 2px solid var(--role, var(--control-border));
        font-size: 12px;
      }
      .lane:not(:last-child)::after {
        content: '→' / '';
        position: absolute;
        top: 4px;
        right: 0;
        color: var(--muted);
      }
      .lane ul {
        gap: 4px;
        min-height: 38px;
        margin-top: 3px;
      }
      .lane li {
        display: grid;
        min-width: 66px;
        padding: 2px 4px;
        border-radius: 5px;
        background: color-mix(in srgb, var(--role, var(--muted)) 10%, var(--surface));
        font-size: 11px;
        text-align: center;
      }
      @container (width < 560px) {
        .pictures {
          grid-template-columns: minmax(0, 1fr);
        }
      }
    `,
  ];

  override render() {
    return html`<div class="pictures">${this.renderBytes()} ${this.renderScreen()}</div>
      <div class="lanes" role="group" aria-label="Who holds which buffer">
        ${[...ROLES, undefined].map((role) => this.renderLane(role))}
      </div>`;
  }

  private renderBytes() {
    const { written } = this.frame;
    const { planes } = this.allocation.layout;
    const [first] = planes;
    if (!first) return undefined;
    const padding = first.stride - first.columns * first.channels;
    return html`<figure>
      <figcaption class="camera"><b>Camera</b> wrote this to buffer ${written.buffer}</figcaption>
      <div class="planes">
        ${planes.map(
          ({ name, offset, stride, rows }, i) =>
            html`<div class="plane" style=${styleMap({ width: `${(100 * stride) / first.stride}%` })}>
              <canvas
                role="img"
                aria-label="The bytes of plane ${name}"
                style=${styleMap({ aspectRatio: `${stride / first.channels} / ${rows}` })}
                ${paint(written.planes[i])}
              ></canvas>
              <p><b>${name}</b> at ${countText(offset)}, ${rows} rows of ${countText(stride)}</p>
            </div>`,
        )}
      </div>
      <div class="plane">
        <p>
          <span class="swatch"></span> ${padding > 0 ? `${countText(padding)} bytes of padding` : 'No padding'} in a row
          of ${first.name}
        </p>
      </div>
    </figure>`;
  }

  private renderScreen() {
    const { shown } = this.frame;
    return html`<figure>
      <figcaption class="display">
        <b>Display</b> ${shown ? `shows buffer ${shown.buffer}, after Vulkan's tensor shader` : 'has left'}
      </figcaption>
      ${
        shown
          ? html`<canvas class="screen" role="img" aria-label="The display's picture" ${paint(shown.picture)}></canvas>`
          : html`<div class="screen muted">It released its token, so the other two agreed without it.</div>`
      }
    </figure>`;
  }

  private renderLane(role: Role | undefined) {
    const name = role ? ROLE_NAMES[role] : 'Free';
    const held = this.frame.buffers
      .map((state, index) => ({ ...state, index }))
      .filter(({ holder }) => holder === role)
      .sort((a, b) => (b.frame ?? 0) - (a.frame ?? 0));
    const job = held.length === 0 ? 'none' : role ? JOBS[role] : 'slack';
    return html`<div class="lane ${role ?? ''}">
      <b>${name}</b> <span class="muted">${job}</span>
      <ul class="row" aria-label="${name} buffers">
        ${held.map(({ index, frame }) => html`<li><b>buffer ${index}</b> ${frame ? `frame ${frame}` : 'empty'}</li>`)}
      </ul>
    </div>`;
  }
}
